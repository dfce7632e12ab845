import { engine, highWord, polynomial, withHighWord } from './doubles';

const SINE_SERIES = [
  0.00833333333332249, -0.0001984126982985795, 2.7557313707070068e-6, -2.5050760253406863e-8,
  1.58969099521155e-10,
];
const FIRST_SINE_TERM = -0.16666666666666632;
const COSINE_SERIES = [
  0.0416666666666666, -0.001388888888887411, 2.480158728947673e-5, -2.7557314351390663e-7,
  2.087572321298175e-9, -1.1359647557788195e-11,
];
/** Half of pi in pieces of 33 bits, each with all that follows it, and how many bits may cancel before it is needed. */
const HALF_PI = { piece: 1.5707963267341256, tail: 6.077100506506192e-11 };
const FINER_PIECES = [
  { piece: 6.077100506303966e-11, tail: 2.0222662487959506e-21, cancelled: 16 },
  { piece: 2.0222662487111665e-21, tail: 8.4784276603689e-32, cancelled: 49 },
];
/** Larger angles need many more digits of pi, and are left to the engine. */
export const MAX_ANGLE = 800_000;

export const sizeOf = (x: number): number => highWord(x) & 0x7fffffff;

/** Takes whole quarter turns off a positive angle. What is left is `high + low`. */
export function reduce(angle: number): { quarters: number; high: number; low: number } {
  if (sizeOf(angle) <= 0x3fe921fb) return { quarters: 0, high: angle, low: 0 };

  const quarters = Math.trunc(angle * (2 / Math.PI) + 0.5);
  let left = angle - quarters * HALF_PI.piece;
  let excess = quarters * HALF_PI.tail;
  for (const { piece, tail, cancelled } of FINER_PIECES) {
    if ((sizeOf(angle) >> 20) - (sizeOf(left - excess) >> 20) <= cancelled) break;
    const before = left;
    left = before - quarters * piece;
    excess = quarters * tail - (before - left - quarters * piece);
  }
  const high = left - excess;
  return { quarters, high, low: left - high - excess };
}

function smallSine(x: number, low: number, isReduced: boolean): number {
  const z = x * x;
  const cube = z * x;
  const rest = polynomial(z, SINE_SERIES);
  if (!isReduced) return x + cube * (FIRST_SINE_TERM + z * rest);
  return x - (z * (0.5 * low - cube * rest) - low - cube * FIRST_SINE_TERM);
}

function smallCosine(x: number, low: number): number {
  const z = x * x;
  const rest = z * (z * polynomial(z, COSINE_SERIES)) - x * low;
  if (sizeOf(x) < 0x3fd33333) return 1 - (0.5 * z - rest);
  const shift = sizeOf(x) > 0x3fe90000 ? 0.28125 : withHighWord(0, sizeOf(x) - 0x200000);
  return 1 - shift - (0.5 * z - shift - rest);
}

/** The sine of a positive angle that is first advanced by some quarter turns. */
function sineAfter(angle: number, advance: number): number {
  const { quarters, high, low } = reduce(angle);
  const quadrant = (quarters + advance) % 4;
  const value = quadrant % 2 === 0 ? smallSine(high, low, quarters > 0) : smallCosine(high, low);
  return quadrant < 2 ? value : -value;
}

export const sin = (x: number): number =>
  Math.abs(x) < MAX_ANGLE ? Math.sign(x) * sineAfter(Math.abs(x), 0) : engine.sin(x);

export const cos = (x: number): number =>
  Math.abs(x) < MAX_ANGLE ? sineAfter(Math.abs(x), 1) : engine.cos(x);
