import {
  ANY,
  BOOLEAN,
  commonType,
  FLOAT,
  INTEGER,
  listOf,
  NULL,
  STRING,
  type Type,
} from '../../../core/model/type';
import { Duration } from '../../../core/values/calendar';
import { compareNumbers } from '../../../core/values/numbers';
import { toTemplateSource } from '../../../core/values/text';
import { checkSize, isDict, type List, type Value } from '../../../core/values/value';
import { calculate } from '../arithmetic';
import { asInteger, asList, asNumber, asText } from '../coerce';
import { compare, isTrue } from '../comparisons';
import { throwBadValue } from '../errors';
import { createFormatter } from '../formatting/formatter';
import { charactersOf, pythonJson, pythonRepr, pythonText } from '../formatting/python-text';
import { operatorType, powerType } from '../operator-types';
import { applyOperator } from '../operators';
import { itemType } from './collections';
import {
  CHARACTER_TO_CODE,
  CODE_TO_CHARACTER,
  HEX_TO_BYTES,
  TO_DECIMAL,
  TO_FLOAT,
  TO_INTEGER,
} from './conversions';
import { ROUND } from './rounding';
import { type Routine, type Routines, routine, type StaticArguments } from './routine';
import { TEXT_MODULES } from './text-modules';

/** Python's built-in functions that a template can call, with some from its modules. */
export const BUILTINS: Routines = {
  abs: routine('x', absoluteType, ([value]) => absolute(value)),
  all: routine('values', BOOLEAN, ([values]) => asList(values).every(isTrue)),
  any: routine('values', BOOLEAN, ([values]) => asList(values).some(isTrue)),
  bin: radixFunction('#b'),
  bool: { ...routine('x', BOOLEAN, ([value]) => isTrue(value)), takesNull: true },
  'bytes.fromhex': HEX_TO_BYTES,
  chr: CODE_TO_CHARACTER,
  Decimal: TO_DECIMAL,
  divmod: routine('a b', divmodType, divmod),
  float: TO_FLOAT,
  format: routine('value spec?', STRING, ([value, spec = ''], [type]) =>
    createFormatter(asText(spec), type)(value),
  ),
  hex: radixFunction('#x'),
  int: TO_INTEGER,
  'json.dumps': {
    ...routine('obj', STRING, ([value], [type]) => pythonJson(value, type)),
    takesNull: true,
  },
  len: routine('x', INTEGER, ([value]) => lengthOf(value)),
  list: routine('values', sameItemsType, ([values]) => asList(values)),
  max: extremeFunction('max', 1),
  min: extremeFunction('min', -1),
  oct: radixFunction('#o'),
  ord: CHARACTER_TO_CODE,
  pow: routine('base exp', powType, power),
  range: routine('start stop? step?', listOf(INTEGER), range),
  repr: routine('x', STRING, ([value], [type]) => pythonRepr(value, type)),
  reversed: routine('values', sameItemsType, ([values]) => asList(values).toReversed()),
  round: ROUND,
  set: routine('values', sameItemsType, ([values]) => withoutRepeats(asList(values))),
  sorted: routine('values reverse?', sameItemsType, sorted),
  str: routine('x', STRING, ([value], [type]) => pythonText(value, type)),
  sum: routine('values start?', sumType, sum),
  ...TEXT_MODULES,
  'map.str': routine('values', listOf(STRING), ([values], [type]) =>
    asList(values).map((value) => pythonText(value, itemType(type))),
  ),
  'map.int': mapFunction(TO_INTEGER, INTEGER),
  'map.float': mapFunction(TO_FLOAT, FLOAT),
};

function typeAt(args: StaticArguments, index: number): Type {
  return args[index]?.type ?? NULL;
}

/** The type of a list that has the items of the first argument. */
function sameItemsType(args: StaticArguments): Type {
  const type = typeAt(args, 0);
  return type.kind === 'list' ? type : listOf(itemType(type));
}

/** Makes Python's `map(int, values)`, since a function is no value here. */
function mapFunction(convert: Routine, resultType: Type): Routine {
  return routine('values', listOf(resultType), ([values], [type], now) =>
    asList(values).map((value) => convert.run([value], [itemType(type)], now)),
  );
}

function absoluteType(args: StaticArguments): Type {
  const type = typeAt(args, 0);
  return type.kind === 'boolean' ? INTEGER : type;
}

function absolute(value: Value): Value {
  if (value instanceof Duration) return new Duration(Math.abs(value.ms));
  const number = asNumber(value);
  return compareNumbers(number, 0) < 0 ? calculate('*', number, -1, false) : number;
}

/** Makes `bin`, `oct` or `hex` from its format. */
function radixFunction(spec: string): Routine {
  return routine('number', STRING, ([value]) => createFormatter(spec, ANY)(value));
}

function divmodType(args: StaticArguments): Type {
  return listOf(operatorType('%', typeAt(args, 0), typeAt(args, 1)));
}

function divmod([dividend, divisor]: List, types: readonly Type[]): List {
  const isFloat = types.some((type) => type.kind === 'float');
  const quotient = applyOperator('//', dividend, divisor, isFloat);
  return [quotient, applyOperator('%', dividend, divisor, isFloat)];
}

function lengthOf(value: Value): number {
  if (typeof value === 'string') return charactersOf(value).length;
  if (isDict(value)) return value.size;
  return value instanceof Uint8Array ? value.length : asList(value).length;
}

/** Makes `max` (1) or `min` (-1). Each takes one list, or several values. */
function extremeFunction(name: string, direction: 1 | -1): Routine {
  const pickBetter = (best: Value, value: Value): Value =>
    compare(value, best) * direction > 0 ? value : best;

  return routine('first rest*', extremeType, (args) => {
    const values = args.length === 1 ? asList(args[0]) : args;
    if (values.length === 0) {
      throwBadValue(
        `${name} of an empty list has no value.`,
        `Guard it, as in \`${name}(x) if x else None\`.`,
      );
    }
    return values.includes(null) ? null : values.reduce(pickBetter);
  });
}

function extremeType(args: StaticArguments): Type {
  if (args.length === 1) return itemType(typeAt(args, 0));
  return args.map((_, index) => typeAt(args, index)).reduce(commonType);
}

function powType(args: StaticArguments): Type {
  return powerType(typeAt(args, 0), typeAt(args, 1), args[1]?.value);
}

function power([base, exponent]: List, types: readonly Type[]): Value {
  const isFloat = types.some((type) => type.kind === 'float');
  return applyOperator('**', base, exponent, isFloat);
}

/** With one argument, that is where the range stops. */
function range([first, second, step = 1]: List): List {
  if (second === undefined) return countUp(0, asInteger(first), 1);
  return countUp(asInteger(first), asInteger(second), asInteger(step));
}

function countUp(start: number, stop: number, step: number): List {
  if (step === 0) throwBadValue('range cannot have a step of 0.', 'Use another step.');
  const length = Math.max(0, Math.ceil((stop - start) / step));
  checkSize(length);
  return Array.from({ length }, (_, index) => start + index * step);
}

/** A set is a list here, in the order in which its values first appear. */
function withoutRepeats(values: List): List {
  const valuesByText = new Map(values.map((value) => [toTemplateSource(value), value]));
  return [...valuesByText.values()];
}

function sorted([values, reverse = false]: List): List {
  const direction = isTrue(reverse) ? -1 : 1;
  return asList(values).toSorted((left, right) => compare(left, right) * direction);
}

function sumType(args: StaticArguments): Type {
  return operatorType('+', itemType(typeAt(args, 0)), args[1]?.type ?? INTEGER);
}

function sum([values, start = 0]: List): Value {
  return asList(values).reduce((total, value) => applyOperator('+', total, value, false), start);
}
