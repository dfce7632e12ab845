import { engine, isOrdinary, polynomial } from './doubles';

const EVEN_TERMS = [
  0.3333333333333293, 0.14285714272503466, 0.09090887133436507, 0.06661073137387531,
  0.049768779946159324, 0.016285820115365782,
];
const ODD_TERMS = [
  -0.19999999999876483, -0.11111110405462356, -0.0769187620504483, -0.058335701337905735,
  -0.036531572744216916,
];
/** What Math.PI lacks of pi. */
const PI_LOW = 1.2246467991473532e-16;
/** Tangents below each limit are measured from a known angle, which is `high + low`. */
const KNOWN_ANGLES = [
  {
    limit: 11 / 16,
    high: 0.4636476090008061,
    low: 2.2698777452961687e-17,
    from: (x: number) => (2 * x - 1) / (2 + x),
  },
  { limit: 19 / 16, high: Math.PI / 4, low: PI_LOW / 4, from: (x: number) => (x - 1) / (x + 1) },
  {
    limit: 39 / 16,
    high: 0.982793723247329,
    low: 1.3903311031230998e-17,
    from: (x: number) => (x - 1.5) / (1 + 1.5 * x),
  },
  { limit: 1e18, high: Math.PI / 2, low: PI_LOW / 2, from: (x: number) => -1 / x },
];

/** How far the arctangent of a small number is below that number. */
function shortfall(x: number): number {
  const z = x * x;
  const w = z * z;
  return x * (z * polynomial(w, EVEN_TERMS) + w * polynomial(w, ODD_TERMS));
}

export function atan(x: number): number {
  const size = Math.abs(x);
  const known = KNOWN_ANGLES.find(({ limit }) => size < limit);
  if (!known || size < 2 ** -27) return engine.atan(x);
  if (size < 7 / 16) return x - shortfall(x);

  const rest = known.from(size);
  return Math.sign(x) * (known.high - (shortfall(rest) - known.low - rest));
}

export function atan2(y: number, x: number): number {
  const slope = Math.abs(y / x);
  if (!isOrdinary(slope)) return engine.atan2(y, x);
  return Math.sign(y) * (x > 0 ? atan(slope) : Math.PI - (atan(slope) - PI_LOW));
}
