import { engine, head, polynomial } from './doubles';
import { MAX_ANGLE, reduce, sizeOf } from './sines';

const FIRST_TERM = 0.3333333333333341;
const ODD_TERMS = [
  0.13333333333320124, 0.021869488294859542, 0.0035920791075913124, 0.0005880412408202641,
  7.817944429395571e-5, -1.8558637485527546e-5,
];
const EVEN_TERMS = [
  0.05396825397622605, 0.0088632398235993, 0.0014562094543252903, 0.0002464631348184699,
  7.140724913826082e-5, 2.590730518636337e-5,
];
/** What Math.PI / 4 lacks of a quarter of pi. */
const QUARTER_PI_LOW = 3.061616997868383e-17;

/** How far the tangent of the small angle `x + low` is above x. */
function excess(x: number, low: number): number {
  const z = x * x;
  const cube = z * x;
  const series = polynomial(z * z, ODD_TERMS) + z * polynomial(z * z, EVEN_TERMS);
  return low + z * (cube * series + low) + FIRST_TERM * cube;
}

/** The tangent of `high + low` if `side` is 1, and of a quarter turn more if it is -1. */
function smallTangent(high: number, low: number, side: number): number {
  const isNearEighthTurn = sizeOf(high) >= 0x3fe59428;
  if (isNearEighthTurn) {
    const sign = Math.sign(high);
    const x = Math.PI / 4 - sign * high + (QUARTER_PI_LOW - sign * low);
    const rest = excess(x, 0);
    const tangent = x + rest;
    return sign * (side - 2 * (x - ((tangent * tangent) / (tangent + side) - rest)));
  }

  const rest = excess(high, low);
  const tangent = high + rest;
  if (side === 1) return tangent;

  const inverse = -1 / tangent;
  const lost = rest - (head(tangent) - high);
  return head(inverse) + inverse * (1 + head(inverse) * head(tangent) + head(inverse) * lost);
}

export function tan(x: number): number {
  if (!(Math.abs(x) < MAX_ANGLE)) return engine.tan(x);
  const { quarters, high, low } = reduce(Math.abs(x));
  return Math.sign(x) * smallTangent(high, low, quarters % 2 === 0 ? 1 : -1);
}
