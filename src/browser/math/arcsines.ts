import { engine, head, polynomial } from './doubles';

const NUMERATOR = [
  0, 0.16666666666666666, -0.3255658186224009, 0.20121253213486293, -0.04005553450067941,
  0.0007915349942898145, 3.479331075960212e-5,
];
const DENOMINATOR = [
  1, -2.403394911734414, 2.0209457602335057, -0.6882839716054533, 0.07703815055590194,
];
/** What Math.PI / 2 lacks of half of pi. */
const HALF_PI_LOW = 6.123233995736766e-17;

/** By what share the arcsine of a small number exceeds it, given the number's square. */
const excess = (square: number): number =>
  polynomial(square, NUMERATOR) / polynomial(square, DENOMINATOR);

/** What the head of a square root lacks of the true root. */
function restOfRoot(square: number): number {
  const root = Math.sqrt(square);
  return (square - head(root) * head(root)) / (root + head(root));
}

export function asin(x: number): number {
  const size = Math.abs(x);
  if (!(size > 0 && size < 1)) return engine.asin(x);
  if (size < 0.5) return x + x * excess(x * x);

  const square = (1 - size) / 2;
  const root = Math.sqrt(square);
  if (head(size) >= head(0.975)) {
    return Math.sign(x) * (Math.PI / 2 - (2 * (root + root * excess(square)) - HALF_PI_LOW));
  }
  const small = 2 * root * excess(square) - (HALF_PI_LOW - 2 * restOfRoot(square));
  return Math.sign(x) * (Math.PI / 4 - (small - (Math.PI / 4 - 2 * head(root))));
}

export function acos(x: number): number {
  const size = Math.abs(x);
  if (!(size < 1)) return engine.acos(x);
  if (size < 0.5) return Math.PI / 2 - (x - (HALF_PI_LOW - x * excess(x * x)));

  const square = (1 - size) / 2;
  const root = Math.sqrt(square);
  if (x < 0) return Math.PI - 2 * (root + (excess(square) * root - HALF_PI_LOW));
  return 2 * (head(root) + (excess(square) * root + restOfRoot(square)));
}
