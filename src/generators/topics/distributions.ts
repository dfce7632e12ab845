import { FLOAT, INTEGER } from '../../core/model/type';
import {
  exponentialBelow,
  normalBetween,
  poissonWeights,
  Zipf,
} from '../../core/random/distributions';
import type { Random } from '../../core/random/random';
import { runningTotals, weightedIndex } from '../../core/random/weights';
import { requireFinite } from '../../core/values/numbers';
import { checkBoundsInOrder, generator, refuseArguments, type Topic } from '../generator';
import { anyInteger, integer, number, optional, positive } from '../parameters';
import {
  alsoCalled,
  BOUNDS,
  type Bounds,
  DISTINCT_FLOATS,
  truncatedSampler,
} from '../parts/truncation';
import { evenSpectrum } from '../patterns/spectrum';
import type { Sampler } from '../sampler';
import { integerRange } from '../samplers/integer-sampler';

/** Beyond this many standard deviations, the square of a bound would overflow. */
const MAX_DEVIATIONS = 1e150;

export function exponentialSampler(mean: number, bounds: Bounds): Sampler {
  return truncatedSampler(
    bounds,
    0,
    (random, min, max) => min + mean * exponentialBelow(random, (max - min) / mean),
  );
}

function drawNormal(random: Random, mean: number, std: number, min: number, max: number): number {
  if (std === 0) return mean;
  const low = (min - mean) / std;
  const high = (max - mean) / std;
  const isWithinReach = low < MAX_DEVIATIONS && high > -MAX_DEVIATIONS;
  return isWithinReach ? mean + std * normalBetween(random, low, high) : mean;
}

function poissonSampler(mean: number, min: number, max: number): Sampler {
  checkBoundsInOrder(['min', min], ['max', max]);
  // Counts further than this from the likeliest never come up.
  const reach = Math.ceil(8 * Math.sqrt(mean) + 12);
  const likeliest = Math.min(max, Math.max(min, Math.floor(mean)));
  const first = Math.max(min, likeliest - reach);
  const last = Math.min(max, likeliest + reach);
  const totals = runningTotals(poissonWeights(mean, first, last));
  return { draw: (random) => first + weightedIndex(totals, random.float()) };
}

export const distributions: Topic = {
  randint: generator({
    summary: 'A whole number from `a` to `b`, both included.',
    parameters: { a: alsoCalled('min low', anyInteger()), b: alsoCalled('max high', anyInteger()) },
    returns: INTEGER,
    example: '1, 6',
    range: { kind: 'bounds', low: 'a', high: 'b' },
    build: ({ a, b }) => integerRange(['a', a], ['b', b]),
  }),
  uniform: generator({
    summary: 'A float from `a` to `b`.',
    parameters: { a: alsoCalled('min low', number(0)), b: alsoCalled('max high', number(1)) },
    returns: FLOAT,
    range: { kind: 'bounds', low: 'a', high: 'b' },
    build: ({ a, b }) => ({
      draw: (random: Random) => requireFinite(a + random.float() * (b - a)),
      spectrum: () => evenSpectrum(a === b ? 1 : DISTINCT_FLOATS),
    }),
  }),
  normal: generator({
    summary: 'A float from a bell curve, cut off at `min` and `max`.',
    parameters: {
      mean: alsoCalled('mu loc', number(0)),
      std: alsoCalled('sigma sd stddev scale', number(1, { min: 0 })),
      ...BOUNDS,
    },
    returns: FLOAT,
    build: (args) =>
      truncatedSampler(args, -Infinity, (random, min, max) =>
        drawNormal(random, args.mean, args.std, min, max),
      ),
  }),
  lognormal: generator({
    summary: 'A positive float whose logarithm is normal, with that `mean` and `sigma`.',
    parameters: {
      mean: alsoCalled('mu', number(0)),
      sigma: alsoCalled('std sd', positive(1)),
      ...BOUNDS,
    },
    returns: FLOAT,
    build: (args) =>
      truncatedSampler(args, 0, (random, min, max) =>
        Math.exp(drawNormal(random, args.mean, args.sigma, Math.log(min), Math.log(max))),
      ),
  }),
  exponential: generator({
    summary: 'A waiting time with the given `mean`, or with a `rate` of one over that.',
    parameters: {
      mean: alsoCalled('scale', optional(positive())),
      ...BOUNDS,
      rate: alsoCalled('lambd lam', optional(positive())),
    },
    returns: FLOAT,
    build(args) {
      if (args.mean !== null && args.rate !== null) {
        refuseArguments('mean and rate say the same thing.', 'Give only one of them.');
      }
      const mean = args.mean ?? 1 / (args.rate ?? 1);
      return exponentialSampler(mean, args);
    },
  }),
  poisson: generator({
    summary: 'A count of events with the given `mean`.',
    parameters: {
      mean: alsoCalled('lam mu rate lambd', number(1, { min: 0, max: 1e9 })),
      min: integer(0, { min: 0 }),
      max: optional(integer(undefined, { min: 0 })),
    },
    returns: INTEGER,
    build: ({ mean, min, max }) => poissonSampler(mean, min, max ?? Infinity),
  }),
  zipf: generator({
    summary: 'A rank k with the weight 1/k^`s`, so that small ones are by far the most common.',
    parameters: {
      s: alsoCalled('a', number(1.2, { min: 0, max: 100 })),
      min: integer(1, { min: 1 }),
      max: integer(2 ** 31 - 1, { min: 1 }),
    },
    returns: INTEGER,
    build({ s, min, max }) {
      checkBoundsInOrder(['min', min], ['max', max]);
      const ranks = new Zipf(s, min);
      return { draw: (random: Random) => ranks.draw(random, max) };
    },
  }),
};
