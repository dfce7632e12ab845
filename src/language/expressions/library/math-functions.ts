import { FLOAT, INTEGER } from '../../../core/model/type';
import { narrowBigint } from '../../../core/values/decimal';
import { compareNumbers, requireFinite, truncate } from '../../../core/values/numbers';
import type { Value } from '../../../core/values/value';
import { calculate } from '../arithmetic';
import { asFloat, asNumber } from '../coerce';
import { wholeNumberType } from './rounding';
import { type Routine, type Routines, routine } from './routine';

/**
 * The functions of one number that JavaScript's `Math` has under the same name. Each is written out,
 * so that the browser's build can replace it.
 */
const SAME_AS_JAVASCRIPT = {
  sqrt: Math.sqrt,
  exp: Math.exp,
  log2: Math.log2,
  log10: Math.log10,
  log1p: Math.log1p,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
};

/** The functions of Python's `math` module that a template can call. */
export const MATH_FUNCTIONS: Routines = {
  ...Object.fromEntries(
    Object.entries(SAME_AS_JAVASCRIPT).map(([name, compute]) => [
      `math.${name}`,
      floatFunction('x', compute),
    ]),
  ),
  'math.atan2': floatFunction('y x', Math.atan2),
  'math.ceil': roundingFunction(1),
  'math.degrees': floatFunction('x', (x) => x * (180 / Math.PI)),
  'math.fabs': floatFunction('x', Math.abs),
  'math.floor': roundingFunction(-1),
  'math.fmod': floatFunction('x y', (x, y) => x % y),
  'math.gcd': routine('a b', INTEGER, ([a, b]) => narrowBigint(gcd(toBigint(a), toBigint(b)))),
  'math.hypot': floatFunction('x y', Math.hypot),
  'math.log': floatFunction('x base?', (x, base = Math.E) => Math.log(x) / Math.log(base)),
  'math.pow': floatFunction('x y', (x, y) => x ** y),
  'math.radians': floatFunction('x', (x) => x * (Math.PI / 180)),
  'math.trunc': routine('x', wholeNumberType, ([value]) => truncate(asNumber(value))),
};

function floatFunction(parameters: string, compute: (...numbers: number[]) => number): Routine {
  return routine(parameters, FLOAT, (args) => {
    const numbers = args.filter((arg) => arg !== undefined).map(asFloat);
    return requireFinite(compute(...numbers));
  });
}

/** Makes a function that rounds up (1) or down (-1), and is exact for decimals and big integers too. */
function roundingFunction(direction: 1 | -1): Routine {
  return routine('x', wholeNumberType, ([value]) => {
    const number = asNumber(value);
    const whole = truncate(number);
    const fallsShort = compareNumbers(number, whole) === direction;
    return fallsShort ? calculate('+', whole, direction, false) : whole;
  });
}

function toBigint(value: Value): bigint {
  return BigInt(truncate(asNumber(value)));
}

function gcd(a: bigint, b: bigint): bigint {
  if (b !== 0n) return gcd(b, a % b);
  return a < 0n ? -a : a;
}
