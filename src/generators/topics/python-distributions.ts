// The distributions under the names that Python's `random` module has for them, with its arguments in its order.

import { FLOAT, INTEGER } from '../../core/model/type';
import { vonMises } from '../../core/random/distributions';
import { generator, type Topic } from '../generator';
import { number, positive } from '../parameters';
import { BOUNDS, truncatedSampler } from '../parts/truncation';
import { distributions, exponentialSampler } from './distributions';
import {
  betaSampler,
  binomialSampler,
  COUNT_BOUNDS,
  gammaSampler,
  PROBABILITY,
  paretoSampler,
  SHAPE,
  TRIALS,
  weibullSampler,
} from './skewed-distributions';

const FULL_TURN = 2 * Math.PI;

export const pythonDistributions: Topic = {
  random: generator({
    summary: "Python's name for `uniform(0, 1)`.",
    parameters: {},
    returns: FLOAT,
    build: (_, context) => distributions.uniform.build({ a: 0, b: 1 }, context),
  }),
  gauss: { ...distributions.normal, summary: "Python's name for `normal`." },
  normalvariate: { ...distributions.normal, summary: "Python's other name for `normal`." },
  lognormvariate: { ...distributions.lognormal, summary: "Python's name for `lognormal`." },
  expovariate: generator({
    summary: "Python's name for `exponential(rate=lambd)`.",
    parameters: { lambd: positive(1), ...BOUNDS },
    returns: FLOAT,
    build: (args) => exponentialSampler(1 / args.lambd, args),
  }),
  betavariate: generator({
    summary: "Python's name for `beta`.",
    parameters: { alpha: SHAPE, beta: SHAPE, ...BOUNDS },
    returns: FLOAT,
    example: '2, 6',
    build: (args) => betaSampler(args.alpha, args.beta, args),
  }),
  gammavariate: generator({
    summary: "Python's name for `gamma(shape=alpha, scale=beta)`.",
    parameters: { alpha: SHAPE, beta: positive(), ...BOUNDS },
    returns: FLOAT,
    example: '3, 2',
    build: (args) => gammaSampler(args.alpha, args.beta, args),
  }),
  binomialvariate: generator({
    summary: "Python's name for `binomial`.",
    parameters: { n: TRIALS, p: PROBABILITY, ...COUNT_BOUNDS },
    returns: INTEGER,
    example: '20, 0.3',
    build: ({ n, p, min, max }) => binomialSampler(n, p, min, max),
  }),
  paretovariate: generator({
    summary: "Python's name for `pareto(alpha, scale=1)`.",
    parameters: { alpha: positive(), ...BOUNDS },
    returns: FLOAT,
    example: '3',
    build: (args) => paretoSampler(args.alpha, 1, args),
  }),
  weibullvariate: generator({
    summary: "Python's name for `weibull(scale=alpha, shape=beta)`. The scale comes first.",
    parameters: { alpha: positive(), beta: positive(), ...BOUNDS },
    returns: FLOAT,
    example: '10, 1.5',
    build: (args) => weibullSampler(args.beta, args.alpha, args),
  }),
  vonmisesvariate: generator({
    summary: 'An angle from 0 to 2π that lies the nearer to `mu` the larger `kappa` is.',
    parameters: { mu: number(), kappa: number(undefined, { min: 0 }) },
    returns: FLOAT,
    example: '3, 4',
    build: ({ mu, kappa }) =>
      truncatedSampler({ min: 0, max: FULL_TURN }, 0, (random) => {
        const angle = mu + vonMises(random, kappa);
        return angle - Math.floor(angle / FULL_TURN) * FULL_TURN;
      }),
  }),
};
