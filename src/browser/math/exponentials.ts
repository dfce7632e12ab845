import { engine, highWord, LN2_HIGH, LN2_LOW, polynomial, timesPowerOfTwo } from './doubles';

export const EXP_SERIES = [
  0.16666666666666602, -0.0027777777777015593, 6.613756321437934e-5, -1.6533902205465252e-6,
  4.1381367970572385e-8,
];
const EXPM1_SERIES = [
  1, -0.03333333333333313, 0.0015873015872548146, -7.93650757867488e-5, 4.008217827329362e-6,
  -2.0109921818362437e-7,
];

/** The whole number of times that ln 2 goes into x, to the nearest. */
function halvingsOf(x: number): number {
  const size = highWord(x) & 0x7fffffff;
  if (size <= 0x3fd62e42) return 0;
  if (size < 0x3ff0a2b2) return Math.sign(x);
  return Math.trunc(Math.LOG2E * x + Math.sign(x) / 2);
}

export function exp(x: number): number {
  if (!(Math.abs(x) < 700) || x === 1) return engine.exp(x);
  if (Math.abs(x) < 2 ** -28) return 1 + x;

  const k = halvingsOf(x);
  const high = x - k * LN2_HIGH;
  const low = k * LN2_LOW;
  const r = high - low;
  const c = r - r * r * polynomial(r * r, EXP_SERIES);
  if (k === 0) return 1 - ((r * c) / (c - 2) - r);
  return timesPowerOfTwo(1 - (low - (r * c) / (2 - c) - high), k);
}

export function expm1(x: number): number {
  if (!(x > -38 && x < 700) || Math.abs(x) < 2 ** -54) return engine.expm1(x);

  const k = halvingsOf(x);
  const high = x - k * LN2_HIGH;
  const r = high - k * LN2_LOW;
  const lost = high - r - k * LN2_LOW;
  const halfSquare = r * (0.5 * r);
  const series = polynomial(halfSquare, EXPM1_SERIES);
  const t = 3 - series * (0.5 * r);
  const ratio = halfSquare * ((series - t) / (6 - r * t));
  if (k === 0) return r - (r * ratio - halfSquare);

  const e = r * (ratio - lost) - lost - halfSquare;
  if (k === -1) return 0.5 * (r - e) - 0.5;
  if (k === 1) return r < -0.25 ? -2 * (e - (r + 0.5)) : 1 + 2 * (r - e);
  if (k < 0 || k > 56) return timesPowerOfTwo(1 - (e - r), k) - 1;

  const scale = timesPowerOfTwo(1, -k);
  return timesPowerOfTwo(k < 20 ? 1 - scale - (e - r) : r - (e + scale) + 1, k);
}
