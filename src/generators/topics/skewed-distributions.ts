// The distributions whose shape is a parameter. Like the others, each is cut off at `min` and `max`.

import { FLOAT, INTEGER } from '../../core/model/type';
import { binomialWeights, exponentialBelow } from '../../core/random/distributions';
import { LogConcave } from '../../core/random/log-concave';
import { runningTotals, weightedIndex } from '../../core/random/weights';
import { checkBoundsInOrder, generator, refuseArguments, type Topic } from '../generator';
import { integer, number, optional, positive } from '../parameters';
import { alsoCalled, BOUNDS, type Bounds, truncatedSampler } from '../parts/truncation';
import type { Sampler } from '../sampler';

/** Outside these limits, rounding errors would swamp the density of a gamma or a beta. */
export const SHAPE = number(undefined, { min: 1e-6, max: 1e12 });
export const PROBABILITY = number(0.5, { min: 0, max: 1 });
export const TRIALS = integer(1, { min: 0, max: 1e10 });
export const COUNT_BOUNDS = {
  min: integer(0, { min: 0 }),
  max: optional(integer(undefined, { min: 0 })),
};

const logOdds = (share: number): number => Math.log(share) - Math.log1p(-share);
/** `log(1 + exp(x))`, in a form that cannot overflow. */
const softPlus = (x: number): number => Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));

function checkMinIsBelow(end: number, { min }: Bounds): void {
  if (min === null || min < end) return;
  refuseArguments(`min must be below ${end}, where the distribution ends.`, 'Lower min.');
}

/** It draws the log of the odds, whose density is log-concave for every `a` and `b`. */
export function betaSampler(a: number, b: number, bounds: Bounds): Sampler {
  checkMinIsBelow(1, bounds);
  const logDensity = (odds: number): number => -a * softPlus(-odds) - b * softPlus(odds);
  let odds: LogConcave | undefined;
  return truncatedSampler(bounds, 0, (random, min, max) => {
    odds ??= new LogConcave(logDensity, Math.log(a / b), logOdds(min), logOdds(Math.min(1, max)));
    return 1 / (1 + Math.exp(-odds.draw(random)));
  });
}

/** It draws the log of the ratio to the mean, whose density is log-concave for every shape. */
export function gammaSampler(shape: number, scale: number, bounds: Bounds): Sampler {
  const logMean = Math.log(shape) + Math.log(scale);
  const logDensity = (log: number): number => shape * (log - Math.expm1(log));
  let logs: LogConcave | undefined;
  return truncatedSampler(bounds, 0, (random, min, max) => {
    logs ??= new LogConcave(logDensity, 0, Math.log(min) - logMean, Math.log(max) - logMean);
    return Math.exp(logMean + logs.draw(random));
  });
}

export function paretoSampler(alpha: number, scale: number, bounds: Bounds): Sampler {
  return truncatedSampler(bounds, scale, (random, min, max) => {
    const limit = alpha * Math.log(max / min);
    return min * Math.exp(exponentialBelow(random, limit) / alpha);
  });
}

export function weibullSampler(shape: number, scale: number, bounds: Bounds): Sampler {
  return truncatedSampler(bounds, 0, (random, min, max) => {
    const start = (min / scale) ** shape;
    if (start === Infinity) return min;
    const limit = (max / scale) ** shape - start;
    if (limit === 0) return max;
    return scale * (start + exponentialBelow(random, limit)) ** (1 / shape);
  });
}

export function binomialSampler(n: number, p: number, min: number, max: number | null): Sampler {
  const lowest = Math.max(min, p === 1 ? n : 0);
  const highest = Math.min(max ?? n, p === 0 ? 0 : n);
  checkBoundsInOrder(['min', min], ['max', max ?? Infinity]);
  if (lowest > highest) {
    refuseArguments(
      `With n=${n} and p=${p}, no count lies within min and max.`,
      'Widen the range, or leave it out.',
    );
  }
  // Counts further than this from the likeliest never come up.
  const reach = Math.ceil(8 * Math.sqrt(n * p * (1 - p)) + 12);
  const likeliest = Math.min(highest, Math.max(lowest, Math.floor(n * p)));
  const first = Math.max(lowest, likeliest - reach);
  const last = Math.min(highest, likeliest + reach);
  const totals = runningTotals(binomialWeights(n, p, first, last));
  return { draw: (random) => first + weightedIndex(totals, random.float()) };
}

/** As in Python, the two ends may come in either order. */
function triangularSampler(ends: number[], peak: number | null, bounds: Bounds): Sampler {
  const low = Math.min(...ends);
  const high = Math.max(...ends);
  const mode = peak ?? (low + high) / 2;
  if (mode < low || mode > high) {
    refuseArguments(
      `mode (${mode}) is not between low (${low}) and high (${high}).`,
      'Give the arguments in the order low, high, mode.',
    );
  }
  if (low === high) return { draw: () => low };
  checkMinIsBelow(high, bounds);

  const leftArea = (high - low) * (mode - low);
  const rightArea = (high - low) * (high - mode);
  const shareBelowMode = (mode - low) / (high - low);
  function shareBelow(x: number): number {
    if (x >= high) return 1;
    return x < mode ? (x - low) ** 2 / leftArea : 1 - (high - x) ** 2 / rightArea;
  }
  return truncatedSampler(bounds, low, (random, min, max) => {
    const share = shareBelow(min) + random.float() * (shareBelow(max) - shareBelow(min));
    if (share < shareBelowMode) return low + Math.sqrt(share * leftArea);
    return high - Math.sqrt((1 - share) * rightArea);
  });
}

export const skewedDistributions: Topic = {
  beta: generator({
    summary: 'A share from 0 to 1, with the mean `a / (a + b)`.',
    parameters: { a: alsoCalled('alpha', SHAPE), b: alsoCalled('beta', SHAPE), ...BOUNDS },
    returns: FLOAT,
    example: '2, 6',
    build: (args) => betaSampler(args.a, args.b, args),
  }),
  gamma: generator({
    summary: 'A positive float with a long right tail, and the mean `shape * scale`.',
    parameters: {
      shape: alsoCalled('alpha a k', SHAPE),
      scale: alsoCalled('beta theta', positive(1)),
      ...BOUNDS,
    },
    returns: FLOAT,
    example: '3, 2',
    build: (args) => gammaSampler(args.shape, args.scale, args),
  }),
  binomial: generator({
    summary: 'How many of `n` trials succeed, each with the chance `p`.',
    parameters: { n: TRIALS, p: PROBABILITY, ...COUNT_BOUNDS },
    returns: INTEGER,
    example: '20, 0.3',
    build: ({ n, p, min, max }) => binomialSampler(n, p, min, max),
  }),
  triangular: generator({
    summary: 'A float from `low` (0) to `high` (1) that is likeliest at `mode`, or in the middle.',
    parameters: {
      low: alsoCalled('left', optional(number())),
      high: alsoCalled('right', optional(number())),
      mode: optional(number()),
      ...BOUNDS,
    },
    returns: FLOAT,
    example: '0, 9, 3',
    build(args) {
      const ends = [args.low ?? args.min ?? 0, args.high ?? args.max ?? 1];
      return triangularSampler(ends, args.mode, args);
    },
  }),
  pareto: generator({
    summary: 'A float from `scale` up, whose tail is the heavier the smaller `alpha` is.',
    parameters: {
      alpha: alsoCalled('a b shape', positive()),
      scale: alsoCalled('xm', positive(1)),
      ...BOUNDS,
    },
    returns: FLOAT,
    example: '3, 100',
    build: (args) => paretoSampler(args.alpha, args.scale, args),
  }),
  weibull: generator({
    summary: 'A lifetime. With a `shape` above 1, the old fail more often than the young.',
    parameters: { shape: alsoCalled('a c k', positive()), scale: positive(1), ...BOUNDS },
    returns: FLOAT,
    example: '1.5, 10',
    build: (args) => weibullSampler(args.shape, args.scale, args),
  }),
};
