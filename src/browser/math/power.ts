import { head, highWord, isOrdinary, polynomial, timesPowerOfTwo, withHighWord } from './doubles';
import { EXP_SERIES } from './exponentials';

const LOG_SERIES = [
  0.5999999999999946, 0.4285714285785502, 0.33333332981837743, 0.272728123808534,
  0.23066074577556175, 0.20697501780033842,
];
/** Each constant is whole, and then as a head and the rest. This one is 2 / (3 ln 2). */
const SCALE = { whole: 0.9617966939259756, high: 0.9617967009544373, low: -7.028461650952758e-9 };
const LN2 = { whole: Math.LN2, high: 0.6931471824645996, low: -1.904654299957768e-9 };
/** The two numbers that a mantissa is measured from, with their logarithms to base 2. */
const ONE = { value: 1, high: 0, low: 0, word: 0 };
const THREE_HALVES = {
  value: 1.5,
  high: 0.5849624872207642,
  low: 1.350039202129749e-8,
  word: 1 << 18,
};

/** The logarithm to base 2, as a head and the rest, which together hold more digits than a double. */
function preciseLog2(x: number): { high: number; low: number } {
  const fraction = highWord(x) & 0xfffff;
  const carry = fraction < 0xbb67a ? 0 : 1;
  const origin = fraction > 0x3988e && carry === 0 ? THREE_HALVES : ONE;
  const exponent = (highWord(x) >> 20) - 1023 + carry;
  const word = fraction | ((0x3ff - carry) << 20);
  const mantissa = withHighWord(x, word);

  const distance = mantissa - origin.value;
  const inverse = 1 / (mantissa + origin.value);
  const s = distance * inverse;
  const sHigh = head(s);
  const sumHigh = withHighWord(0, ((word >> 1) | 0x20000000) + 0x80000 + origin.word);
  const sumLow = mantissa - (sumHigh - origin.value);
  const sLow = inverse * (distance - sHigh * sumHigh - sHigh * sumLow);

  const square = s * s;
  const rest = square * square * polynomial(square, LOG_SERIES) + sLow * (sHigh + s);
  const seriesHigh = head(3 + sHigh * sHigh + rest);
  const seriesLow = rest - (seriesHigh - 3 - sHigh * sHigh);

  const u = sHigh * seriesHigh;
  const v = sLow * seriesHigh + seriesLow * s;
  const productHigh = head(u + v);
  const scaledHigh = SCALE.high * productHigh;
  const scaledLow = SCALE.low * productHigh + (v - (productHigh - u)) * SCALE.whole + origin.low;
  const high = head(scaledHigh + scaledLow + origin.high + exponent);
  return { high, low: scaledLow - (high - exponent - origin.high - scaledHigh) };
}

/** 2 to the power of `high + low`. */
function preciseExp2(high: number, low: number): number {
  const size = Math.abs(head(high + low));
  const whole = size > 0.5 ? Math.sign(high + low) * Math.floor(size + 0.5) : 0;
  const t = head(low + (high - whole));
  const u = t * LN2.high;
  const v = (low - (t - (high - whole))) * LN2.whole + t * LN2.low;
  const z = u + v;
  const lost = v - (z - u);
  const c = z - z * z * polynomial(z * z, EXP_SERIES);
  // Here V8 differs from fdlibm, which subtracts what was lost after dividing.
  const r = (z * c) / (c - 2 - (lost + z * lost));
  return timesPowerOfTwo(1 - (r - z), whole);
}

/** What the build puts in place of `x ** y`. Bigints come here too, and are left to the engine. */
export function power(x: number, y: number): number {
  const estimate = x ** y;
  if (typeof x !== 'number' || !(Math.abs(y) < 2 ** 31) || y === 0 || y === 1) return estimate;
  if (!isOrdinary(Math.abs(x)) || !isOrdinary(Math.abs(estimate))) return estimate;
  if (y === 2) return x * x;
  if (y === -1) return 1 / x;
  if (y === 0.5) return Math.sqrt(x);

  const { high, low } = preciseLog2(Math.abs(x));
  const yHigh = head(y);
  return Math.sign(estimate) * preciseExp2(yHigh * high, (y - yHigh) * high + y * low);
}
