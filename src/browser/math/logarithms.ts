import {
  engine,
  head,
  highWord,
  isOrdinary,
  LN2_HIGH,
  LN2_LOW,
  polynomial,
  withHighWord,
} from './doubles';

const SERIES = [
  0.6666666666666735, 0.3999999999940942, 0.2857142874366239, 0.22222198432149784,
  0.1818357216161805, 0.15313837699209373, 0.14798198605116586,
];
const EVEN_TERMS = SERIES.filter((_, i) => i % 2 === 0);
const ODD_TERMS = SERIES.filter((_, i) => i % 2 === 1);

/** Splits x into (1 + f) times 2 to the k, with 1 + f between the roots of 1/2 and 2. */
function split(x: number): { f: number; k: number; fraction: number } {
  const fraction = highWord(x) & 0xfffff;
  const carry = (fraction + 0x95f64) & 0x100000;
  const k = (highWord(x) >> 20) - 1023 + (carry >> 20);
  return { f: withHighWord(x, fraction | (carry ^ 0x3ff00000)) - 1, k, fraction };
}

function seriesOf(s: number): number {
  const z = s * s;
  const w = z * z;
  return z * polynomial(w, EVEN_TERMS) + w * polynomial(w, ODD_TERMS);
}

export function log(x: number): number {
  if (!isOrdinary(x)) return engine.log(x);
  const { f, k, fraction } = split(x);
  const isNearPowerOfTwo = (0xfffff & (2 + fraction)) < 3;
  if (isNearPowerOfTwo) return k * LN2_HIGH - (f * f * (0.5 - (1 / 3) * f) - k * LN2_LOW - f);

  const s = f / (2 + f);
  const rest = seriesOf(s);
  const isNearRootOfTwo = ((fraction - 0x6147a) | (0x6b851 - fraction)) > 0;
  if (!isNearRootOfTwo) return k * LN2_HIGH - (s * (f - rest) - k * LN2_LOW - f);

  const halfSquare = 0.5 * f * f;
  return k * LN2_HIGH - (halfSquare - (s * (halfSquare + rest) + k * LN2_LOW) - f);
}

export function log10(x: number): number {
  if (!isOrdinary(x) || Number.isInteger(engine.log10(x))) return engine.log10(x);
  const exponent = (highWord(x) >> 20) - 1023;
  const carry = exponent < 0 ? 1 : 0;
  const mantissa = withHighWord(x, (highWord(x) & 0xfffff) | ((0x3ff - carry) << 20));
  const k = exponent + carry;
  const rest = k * 3.694239077158931e-13 + Math.LOG10E * log(mantissa);
  return rest + k * 0.30102999566361177;
}

export function log2(x: number): number {
  if (!isOrdinary(x) || x === 1) return engine.log2(x);
  const { f, k } = split(x);
  const halfSquare = 0.5 * f * f;
  const s = f / (2 + f);
  const high = head(f - halfSquare);
  const low = f - high - halfSquare + s * (halfSquare + seriesOf(s));

  const scaledHigh = high * 1.4426950407214463;
  const scaledLow = (low + high) * 1.6751713164886512e-10 + low * 1.4426950407214463;
  const sum = k + scaledHigh;
  return scaledLow + (k - sum + scaledHigh) + sum;
}

export function log1p(x: number): number {
  if (!(x > -1 && x < 1e15)) return engine.log1p(x);
  const word = highWord(x);
  if ((word & 0x7fffffff) < 0x3e200000) return x - x * x * 0.5;

  let f = x;
  let k = 0;
  let lost = 0;
  const isSmall = word < 0x3fda827a && (word > 0 || word <= (0xbfd2bec4 | 0));
  if (!isSmall) {
    const sum = 1 + x;
    const fraction = highWord(sum) & 0xfffff;
    const carry = fraction < 0x6a09e ? 0 : 1;
    lost = (sum >= 2 ? 1 - (sum - x) : x - (sum - 1)) / sum;
    k = (highWord(sum) >> 20) - 1023 + carry;
    f = withHighWord(sum, fraction | ((0x3ff - carry) << 20)) - 1;
  }
  const halfSquare = 0.5 * f * f;
  const s = f / (2 + f);
  const rest = s * (halfSquare + s * s * polynomial(s * s, SERIES));
  if (k === 0) return f - (halfSquare - rest);
  return k * LN2_HIGH - (halfSquare - (rest + (k * LN2_LOW + lost)) - f);
}
