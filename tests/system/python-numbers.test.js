import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FakerMakerError } from '../../src/index';
import { output, spawn } from '../support/command';
import { values } from '../support/data';

/** Prints each value as text. Here a decimal has no exponent and a zero no sign, and `/` gives a float. */
const PYTHON = `
import json, math, sys
from decimal import Decimal
def text(expression):
    try:
        value = eval(expression)
    except (ArithmeticError, ValueError):
        return 'error'
    if isinstance(value, complex): return 'error'
    if isinstance(value, Decimal) and ' / ' in expression: value = float(value)
    if isinstance(value, float): return str(value + 0.0)
    if not isinstance(value, Decimal): return str(value)
    return format(abs(value) if value == 0 else value, 'f') if value.is_finite() else 'error'
print(json.dumps([text(expression) for expression in json.load(sys.stdin)]))`;

const joined = (write, ...parts) => fc.tuple(...parts).map((drawn) => write(...drawn));
const between = (min, max) => fc.integer({ min, max });

const numeral = joined(
  (units, places) => (units / 10 ** places).toFixed(places),
  fc.oneof(between(-30, 30), between(-99_999, 99_999)),
  between(1, 4),
);
const integer = between(-40, 40).map((value) => `(${value})`);
const big = fc.bigInt({ min: -(10n ** 24n), max: 10n ** 24n }).map((value) => `(${value})`);
const float = numeral.map((text) => `(${text})`);
const decimal = fc.oneof(numeral, between(-9, 9)).map((text) => `Decimal('${text}')`);
const operator = fc.constantFrom('+', '-', '*', '/', '//', '%');
const binary = (left, right) => joined((a, sign, b) => `${a} ${sign} ${b}`, left, operator, right);
const anyNumber = fc.oneof(integer, big, float, decimal);
const nonZeroDecimal = decimal.filter((text) => /[1-9]/.test(text));

const KINDS = {
  decimals: fc.oneof(binary(decimal, decimal), binary(decimal, integer), binary(integer, decimal)),
  'integers and floats': binary(fc.oneof(integer, big, float), fc.oneof(integer, big, float)),
  'powers of decimals': joined((a, b) => `${a} ** ${b}`, nonZeroDecimal, integer),
  'whole powers': joined((a, b) => `pow(${a}, ${b})`, fc.oneof(integer, big), between(0, 30)),
  rounding: fc.oneof(
    joined((a, places) => `round(${a}, ${places})`, anyNumber, between(-3, 5)),
    joined(
      (name, a) => `${name}(${a})`,
      fc.constantFrom('round', 'int', 'abs', 'float', 'math.floor', 'math.ceil', 'math.trunc'),
      anyNumber,
    ),
  ),
  divmod: joined((a, b, i) => `divmod(${a}, ${b})[${i}]`, decimal, integer, between(0, 1)),
  texts: fc
    .oneof(
      joined((a, b) => `json.dumps({'p': ${a}, 'q': {'r': [${b}]}})`, float, integer),
      joined((a, b) => `'{} {n:.2f} {n!s}'.format(${a}, n=${b})`, integer, float),
      joined((a, b) => `str({'p': ${a}, 'q': ${b}})`, float, integer),
    )
    .filter((text) => !text.includes('(-0.0')),
};

function ours(expression) {
  try {
    return values(`str(${expression}) as x`, 1)[0];
  } catch (error) {
    if (error instanceof FakerMakerError && error.code === 'bad-value') return 'error';
    throw error;
  }
}

test.each(Object.entries(KINDS))('%s come out as in Python', (_, arbitrary) => {
  const expressions = [...new Set(fc.sample(arbitrary, { seed: 1, numRuns: 500 }))];
  const input = JSON.stringify(expressions);
  const theirs = JSON.parse(output(spawn('python3', ['-c', PYTHON], { input })));
  expect(expressions.length).toBeGreaterThan(300);
  expect(
    expressions
      .map((expression, i) => ({ expression, python: theirs[i], ours: ours(expression) }))
      .filter((each) => each.python !== each.ours),
  ).toEqual([]);
});
