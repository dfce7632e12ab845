// Node rounds logarithms, powers and sines as Sun's fdlibm does, and browsers each in their own way.
// This folder follows fdlibm's methods, so that a seeded float keeps its last digit in a browser.
// The order of every operation matters, and tests/browser/math.test.js compares the results with Node's.

/** The engine's own functions, for arguments whose results are exact, or that are out of range. */
export const engine = Math;

/** ln 2, as a part whose multiples are exact, and the rest. */
export const LN2_HIGH = 0.6931471803691238;
export const LN2_LOW = 1.9082149292705877e-10;

const view = new DataView(new ArrayBuffer(8));

/** The sign, the exponent and the first 20 bits of the fraction. */
export function highWord(x: number): number {
  view.setFloat64(0, x);
  return view.getInt32(0);
}

export function withHighWord(x: number, word: number): number {
  view.setFloat64(0, x);
  view.setInt32(0, word);
  return view.getFloat64(0);
}

/** A number without its last 32 bits, so that the product of two is exact. */
export function head(x: number): number {
  view.setFloat64(0, x);
  view.setInt32(4, 0);
  return view.getFloat64(0);
}

export const timesPowerOfTwo = (x: number, exponent: number): number =>
  withHighWord(x, highWord(x) + (exponent << 20));

/** Whether a number is positive, and neither infinite nor nearly too small to hold. */
export const isOrdinary = (x: number): boolean => x > 1e-300 && x < Infinity;

/** Evaluates a polynomial by Horner's rule. The constant term is first. */
export function polynomial(x: number, coefficients: readonly number[]): number {
  let sum = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) sum = coefficients[i] + x * sum;
  return sum;
}
