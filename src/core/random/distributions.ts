// Draws from distributions that are not uniform. The order of the calls to `random` fixes the seeded values.

import type { Random } from './random';

/** An interval that begins this many standard deviations from the mean lies in a tail. */
const TAIL_START = 0.5;
/** In an interval narrower than this, the normal curve is nearly flat. */
const NARROW_WIDTH = 2;

/** An exponential variate of rate 1 that is at most `limit`, by inverting its distribution. */
export const exponentialBelow = (random: Random, limit: number): number =>
  -Math.log1p(random.float() * Math.expm1(-limit));

/** A standard normal variate between two bounds. It takes a few draws at most, however far out they lie. */
export function normalBetween(random: Random, low: number, high: number): number {
  if (high < -TAIL_START) return -normalInTail(random, -high, -low);
  if (low > TAIL_START) return normalInTail(random, low, high);
  if (high - low < NARROW_WIDTH) return normalInNarrowInterval(random, low, high);

  for (;;) {
    const z = standardNormal(random);
    if (z >= low && z <= high) return z;
  }
}

/** Rejection sampling under an exponential curve that starts at `low`. */
function normalInTail(random: Random, low: number, high: number): number {
  for (;;) {
    const beyond = exponentialBelow(random, (high - low) * low) / low;
    if (isUnderNormalCurve(random, beyond)) return low + beyond;
  }
}

/** Rejection sampling under a flat line. */
function normalInNarrowInterval(random: Random, low: number, high: number): number {
  for (;;) {
    const z = low + random.float() * (high - low);
    if (isUnderNormalCurve(random, z)) return z;
  }
}

const isUnderNormalCurve = (random: Random, z: number): boolean =>
  random.float() < Math.exp(-(z ** 2) / 2);

/** The Box-Muller transform. */
function standardNormal(random: Random): number {
  // Subtracting from 1 rules out 0, which has no logarithm.
  const radius = Math.sqrt(-2 * Math.log(1 - random.float()));
  return radius * Math.cos(2 * Math.PI * random.float());
}

/**
 * Draws whole numbers from `first` on, where k has the weight 1/k^exponent. It takes constant time, by Hörmann and
 * Derflinger's rejection-inversion: pick a point in the area under the smooth curve, and round it to a rank.
 */
export class Zipf {
  private readonly areaStart: number;
  /** The upper bound of the previous draw, for which `areaEnd` holds. */
  private last = 0;
  private areaEnd = 0;

  constructor(
    private readonly exponent: number,
    private readonly first = 1,
  ) {
    this.areaStart = this.areaUpTo(first + 0.5) - 1;
  }

  draw(random: Random, last: number): number {
    if (last !== this.last) {
      this.last = last;
      this.areaEnd = this.areaUpTo(last + 0.5);
    }
    for (;;) {
      const area = this.areaStart + random.float() * (this.areaEnd - this.areaStart);
      const x = this.positionOf(area);
      const rank = Math.min(last, Math.max(this.first, Math.round(x)));
      if (rank <= x || area >= this.areaUpTo(rank + 0.5) - this.weightOf(rank)) return rank;
    }
  }

  /** The weight of a rank, in units of the first one's. */
  private weightOf(rank: number): number {
    return Math.exp(-this.exponent * Math.log(rank / this.first));
  }

  /** The area under the curve of weights, from `first` to `x`. */
  private areaUpTo(x: number): number {
    const log = Math.log(x / this.first);
    const power = 1 - this.exponent;
    return this.first * (power === 0 ? log : Math.expm1(power * log) / power);
  }

  /** The inverse of `areaUpTo`. */
  private positionOf(area: number): number {
    const scaled = area / this.first;
    const power = 1 - this.exponent;
    const log = power === 0 ? scaled : Math.log1p(Math.max(-1, scaled * power)) / power;
    return this.first * Math.exp(log);
  }
}

/** Relative Poisson weights for the counts from `first` to `last`. The highest is 1. */
export function poissonWeights(mean: number, first: number, last: number): Float64Array {
  // The weights themselves would overflow, so they are built up as logarithms.
  const logs = new Float64Array(last - first + 1);
  for (let i = 1; i < logs.length; i++) logs[i] = logs[i - 1] + Math.log(mean / (first + i));
  return weightsOfLogs(logs);
}

/** Relative binomial weights for the counts from `first` to `last`. The highest is 1. */
export function binomialWeights(n: number, p: number, first: number, last: number): Float64Array {
  const logOdds = Math.log(p) - Math.log1p(-p);
  const logs = new Float64Array(last - first + 1);
  for (let i = 1; i < logs.length; i++) {
    const count = first + i;
    logs[i] = logs[i - 1] + logOdds + Math.log((n - count + 1) / count);
  }
  return weightsOfLogs(logs);
}

function weightsOfLogs(logs: Float64Array): Float64Array {
  const highest = logs.reduce((a, b) => Math.max(a, b));
  return logs.map((log) => Math.exp(log - highest));
}

/** An angle from -π to π with the density `exp(kappa * cos(angle))`, by rejection under a bell curve. */
export function vonMises(random: Random, kappa: number): number {
  if (kappa === 0) return (2 * random.float() - 1) * Math.PI;
  const limit = 2 * Math.sqrt(kappa);
  for (;;) {
    const z = normalBetween(random, -limit, limit);
    const angle = (z / limit) * Math.PI;
    const logDensity = -2 * (kappa * Math.sin(angle / 2) ** 2);
    if (random.float() < Math.exp(logDensity + z ** 2 / 2)) return angle;
  }
}
