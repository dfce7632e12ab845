// The type of the result of an arithmetic operator, from the types of its operands.

import type { Arithmetic } from '../../core/model/expression';
import {
  ANY,
  BIG_INTEGER,
  commonType,
  DECIMAL,
  DURATION,
  FLOAT,
  INTEGER,
  isListOfChildren,
  isOpenInteger,
  isRelativeDelta,
  opened,
  STRING,
  type Type,
} from '../../core/model/type';
import { isNumber, toFloat } from '../../core/values/numbers';
import type { Value } from '../../core/values/value';
import { isNumericOrBoolean } from './coerce';
import { isUnknownType } from './compiled';
import { throwWrongTypes } from './errors';
import { typeWithDelta } from './relative-arithmetic';

/** Finds the type of `left operator right`, and refuses types that the operator cannot take. */
export function operatorType(operator: Arithmetic, left: Type, right: Type): Type {
  // Python would repeat the list, where `lines.amount * 2` is surely meant to double each amount.
  if (operator === '*' && [left, right].some(isListOfChildren)) {
    throwWrongTypes(operator, left, right);
  }
  if (isRelativeDelta(left) || isRelativeDelta(right)) return typeWithDelta(left, right);
  if (isUnknownType(left) || isUnknownType(right)) return guessType(operator, left, right);
  if (isNumericOrBoolean(left) && isNumericOrBoolean(right)) {
    return numberType(operator, left, right);
  }
  if (operator === '+' && left.kind === 'list' && right.kind === 'list') {
    return commonType(left, right);
  }
  return typeByRule(operator, left, right);
}

/** Finds the result's type when that of an operand is unknown. */
function guessType(operator: Arithmetic, left: Type, right: Type): Type {
  // A column that reads its own earlier rows has no type yet, and takes that of the other operand.
  if (left.kind === 'null' || right.kind === 'null') {
    return [left, right].find((type) => isNumericOrBoolean(type) || type.kind === 'string') ?? ANY;
  }
  const joinsStrings = operator === '+' && (left.kind === 'string' || right.kind === 'string');
  return joinsStrings ? STRING : ANY;
}

function numberType(operator: Arithmetic, left: Type, right: Type): Type {
  if (operator === '/' || left.kind === 'float' || right.kind === 'float') return FLOAT;
  if (left.kind === 'decimal' || right.kind === 'decimal') {
    return decimalType(operator, left, right);
  }

  // A remainder is never larger than its divisor.
  const mayBeBig = isBig(right) || (isBig(left) && operator !== '%');
  const type = mayBeBig ? BIG_INTEGER : INTEGER;
  return isOpenInteger(left) || isOpenInteger(right) ? opened(type) : type;
}

/** The type of `base ** exponent`. `exponentValue` is known only if it is a constant. */
export function powerType(base: Type, exponent: Type, exponentValue: Value | undefined): Type {
  const type = operatorType('**', base, exponent);
  if (type.kind === 'decimal') return type;
  if (exponentValue === undefined) return opened(type);
  return isNumber(exponentValue) && toFloat(exponentValue) < 0 ? FLOAT : type;
}

const isBig = (type: Type): boolean => type.kind === 'integer' && type.big === true;
const scaleOf = (type: Type): number | undefined => (type.kind === 'decimal' ? type.scale : 0);

function decimalType(operator: Arithmetic, left: Type, right: Type): Type {
  if (operator === '**') return DECIMAL;

  const leftScale = scaleOf(left);
  const rightScale = scaleOf(right);
  if (leftScale === undefined || rightScale === undefined) return DECIMAL;
  if (operator === '*') return { kind: 'decimal', scale: leftScale + rightScale };
  if (operator === '//') return { kind: 'decimal', scale: 0 };
  return { kind: 'decimal', scale: Math.max(leftScale, rightScale) };
}

type Kinds = readonly Type['kind'][];

/** A use of an operator that is allowed. The result has a fixed type, or that of one operand. */
type Rule = readonly [
  left: Kinds,
  operators: readonly Arithmetic[],
  right: Kinds | 'anything',
  result: Type | 'left' | 'right',
];

const MOMENT: Kinds = ['date', 'datetime'];
const NUMBER: Kinds = ['integer', 'float', 'decimal'];
const SEQUENCE: Kinds = ['string', 'list'];
const COUNT: Kinds = ['integer', 'boolean'];

const RULES: readonly Rule[] = [
  [MOMENT, ['+', '-'], ['duration'], 'left'],
  [['duration'], ['+'], MOMENT, 'right'],
  [MOMENT, ['-'], MOMENT, DURATION],
  [['duration'], ['+', '-', '%'], ['duration'], DURATION],
  [['duration'], ['*', '/', '//'], NUMBER, DURATION],
  [NUMBER, ['*'], ['duration'], DURATION],
  [['duration'], ['/'], ['duration'], FLOAT],
  [['duration'], ['//'], ['duration'], INTEGER],
  [SEQUENCE, ['*'], COUNT, 'left'],
  [COUNT, ['*'], SEQUENCE, 'right'],
  [['string'], ['+'], ['string'], STRING],
  [['string'], ['%'], 'anything', STRING],
];

function typeByRule(operator: Arithmetic, left: Type, right: Type): Type {
  const rule = RULES.find(
    ([leftKinds, operators, rightKinds]) =>
      leftKinds.includes(left.kind) &&
      operators.includes(operator) &&
      (rightKinds === 'anything' || rightKinds.includes(right.kind)),
  );
  if (!rule) throwWrongTypes(operator, left, right);

  const [, , , result] = rule;
  if (typeof result === 'object') return result;
  const operand = result === 'left' ? left : right;
  // A repeated string loses its length limit.
  return operand.kind === 'string' ? STRING : operand;
}
