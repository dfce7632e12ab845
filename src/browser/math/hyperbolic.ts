import { engine } from './doubles';
import { exp, expm1 } from './exponentials';

/** From here on, e to the minus x is too small to count. */
const LARGE = 22;
const TINY = 2 ** -28;

export function sinh(x: number): number {
  const size = Math.abs(x);
  if (!(size >= TINY && size < 700)) return engine.sinh(x);
  const half = Math.sign(x) / 2;
  if (size >= LARGE) return half * exp(size);

  const t = expm1(size);
  return half * (size < 1 ? 2 * t - (t * t) / (t + 1) : t + t / (t + 1));
}

export function cosh(x: number): number {
  const size = Math.abs(x);
  if (!(size < 700)) return engine.cosh(x);
  if (size >= Math.LN2 / 2) return 0.5 * exp(size) + 0.5 / exp(size);

  const t = expm1(size);
  return 1 + (t * t) / (2 * (1 + t));
}

export function tanh(x: number): number {
  const size = Math.abs(x);
  if (!(size >= TINY && size < LARGE)) return engine.tanh(x);
  if (size >= 1) return Math.sign(x) * (1 - 2 / (expm1(2 * size) + 2));

  const t = expm1(-2 * size);
  return Math.sign(x) * (-t / (t + 2));
}
