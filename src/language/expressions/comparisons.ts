// Truth, equality, order and membership of values, as Python has them.

import type { Comparator } from '../../core/model/expression';
import type { Type } from '../../core/model/type';
import {
  Duration,
  isMoment,
  type Moment,
  parseMoment,
  parseTime,
  TimeOfDay,
} from '../../core/values/calendar';
import { Decimal } from '../../core/values/decimal';
import { compareNumbers, isNumber } from '../../core/values/numbers';
import { RelativeDelta } from '../../core/values/relative-delta';
import { type Dict, isDict, isList, type List, type Value } from '../../core/values/value';
import { booleanToNumber, isNumericOrBoolean } from './coerce';
import { isUnknownType } from './compiled';
import { throwWrongTypes, throwWrongValues } from './errors';

/** Whether a value counts as true. Null, zero and anything empty are false. */
export function isTrue(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return Boolean(value);
  if (value instanceof Decimal) return Boolean(value.units);
  if (value instanceof Duration) return value.ms !== 0;
  if (value instanceof RelativeDelta) return String(value) !== String(new Duration(0));
  if (isDict(value)) return value.size > 0;
  if (isList(value) || value instanceof Uint8Array) return value.length > 0;
  return true;
}

/** Negative, zero or positive as the left value is less, equal or greater; undefined if they have no order. */
type Ordering = number | undefined;

/** Orders two values, and refuses two that have no order. */
export function compare(left: Value, right: Value): number {
  return tryCompare(left, right) ?? throwWrongValues('A comparison', left, right);
}

function tryCompare(leftValue: Value, rightValue: Value): Ordering {
  const left = booleanToNumber(leftValue);
  const right = booleanToNumber(rightValue);
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right);
  if (typeof left === 'string') return compareString(left, right);
  if (isMoment(left)) return compareMoment(left, right);
  if (left instanceof TimeOfDay) return compareTime(left, right);
  if (left instanceof Duration && right instanceof Duration) return left.ms - right.ms;
  if (left instanceof Uint8Array && right instanceof Uint8Array) return Buffer.compare(left, right);
  return isList(left) && isList(right) ? compareLists(left, right) : undefined;
}

function compareString(left: string, right: Value): Ordering {
  if (typeof right === 'string') return left < right ? -1 : Number(left > right);
  const reversed = tryCompare(right, left);
  return reversed && -reversed;
}

/** Unlike in Python, a date may be compared with a string in ISO 8601 form. So may a time. */
function compareMoment(left: Moment, right: Value): Ordering {
  const other = typeof right === 'string' ? parseMoment(right) : right;
  return isMoment(other) ? left.ms - other.ms : undefined;
}

function compareTime(left: TimeOfDay, right: Value): Ordering {
  const other = typeof right === 'string' ? parseTime(right) : right;
  return other instanceof TimeOfDay ? left.ms - other.ms : undefined;
}

/** The first items that differ decide, and otherwise the lengths do. */
function compareLists(left: List, right: List): Ordering {
  const sharedLength = Math.min(left.length, right.length);
  for (let i = 0; i < sharedLength; i++) {
    if (!areValuesEqual(left[i], right[i])) return tryCompare(left[i], right[i]);
  }
  return left.length - right.length;
}

/** Whether two values are equal, across kinds: 1 equals True and `Decimal('1.0')`. */
export function areValuesEqual(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left === typeof right && typeof left !== 'object') return false;
  if (left instanceof RelativeDelta)
    return right instanceof RelativeDelta && `${left}` === `${right}`;
  if (isDict(left) && isDict(right)) return areDictsEqual(left, right);
  return tryCompare(left, right) === 0;
}

function areDictsEqual(left: Dict, right: Dict): boolean {
  if (left.size !== right.size) return false;
  return [...left].every(([key, leftItem]) => {
    const rightItem = lookUpKey(right, key);
    return rightItem !== undefined && areValuesEqual(leftItem, rightItem);
  });
}

/** Finds the value of a key in a dict. A key that is not a string also matches any key that equals it. */
export function lookUpKey(dict: Dict, key: Value): Value | undefined {
  if (dict.has(key) || typeof key === 'string') return dict.get(key);
  for (const [candidate, value] of dict) {
    if (areValuesEqual(key, candidate)) return value;
  }
  return undefined;
}

function isIn(part: Value, container: Value): boolean {
  if (container === null) return false;
  if (isList(container)) return container.some((item) => areValuesEqual(item, part));
  if (isDict(container)) return lookUpKey(container, part) !== undefined;
  if (typeof container === 'string') {
    if (part === null) return false;
    if (typeof part === 'string') return container.includes(part);
  }
  return throwWrongValues('in', part, container);
}

type Test = (left: Value, right: Value) => boolean;

/** Makes a test of order. Null is neither less nor greater than anything. */
function orderTest(accepts: (ordering: number) => boolean): Test {
  return (left, right) => left !== null && right !== null && accepts(compare(left, right));
}

export const COMPARATORS: Readonly<Record<Comparator, Test>> = {
  '==': areValuesEqual,
  '!=': (left, right) => !areValuesEqual(left, right),
  is: areValuesEqual,
  'is not': (left, right) => !areValuesEqual(left, right),
  in: isIn,
  'not in': (left, right) => !isIn(left, right),
  '<': orderTest((ordering) => ordering < 0),
  '<=': orderTest((ordering) => ordering <= 0),
  '>': orderTest((ordering) => ordering > 0),
  '>=': orderTest((ordering) => ordering >= 0),
};

const EQUALITY_TESTS: readonly Comparator[] = ['==', '!=', 'is', 'is not'];

/** Refuses a comparison at compile time, if the types show that it could never be made. */
export function checkComparable(operator: Comparator, left: Type, right: Type): void {
  if (isUnknownType(right) || EQUALITY_TESTS.includes(operator)) return;
  const isMembership = operator === 'in' || operator === 'not in';
  const isAllowed = isMembership ? canContain(right, left) : canOrder(left, right);
  if (!isAllowed) throwWrongTypes(operator, left, right);
}

function canContain(container: Type, part: Type): boolean {
  if (container.kind === 'string') return isUnknownType(part) || part.kind === 'string';
  return container.kind === 'list' || container.kind === 'object';
}

function canOrder(left: Type, right: Type): boolean {
  if (isUnknownType(left)) return true;
  const families = [familyOf(left), familyOf(right)];
  if (families[0] === families[1]) return left.kind !== 'object';
  return families.includes('string') && (families.includes('date') || families.includes('time'));
}

/** Names the group of types whose values have an order among themselves. */
function familyOf(type: Type): string {
  if (isNumericOrBoolean(type)) return 'number';
  return type.kind === 'datetime' ? 'date' : type.kind;
}
