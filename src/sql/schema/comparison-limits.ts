// The limits that one comparison puts on a column, such as `len(code) <= 5` or `kind in ['a',
// 'b']`.

import type { Comparator, Expression, Literal } from '../../core/model/expression';
import { dottedName, literalValueOf, namesIn } from '../../core/model/expression';
import type { SchemaColumn } from '../../core/model/schema';
import type { Type } from '../../core/model/type';
import { limitsOfLength, limitsOfMoment, limitsOfNumber, limitsOfYear } from './bound-limits';
import type { Limits } from './column-limits';
import { escapeRegex, regexContaining } from './regex-containing';

export type LimitedColumn = Pick<SchemaColumn, 'name' | 'type'>;

/** A comparison that has been turned so that its left side reads the column. */
interface Comparison {
  readonly left: Expression;
  readonly operator: Comparator;
  readonly right: Expression;
}

/** What `functionAppliedIn` returns for the column itself. */
const NO_FUNCTION = '';
/** Generated text has no spaces at its ends, and the length of ASCII is its bytes. */
const HARMLESS_FUNCTIONS = ['strip', 'str', 'encode'];
/** Functions that leave a value which they have returned as it is. */
const NORMALIZERS = ['lower', 'upper', 'strip'];
/** Functions that move a moment back to the start of its day, its month or the like. */
const TRUNCATIONS = ['date', 'start_of'];
/** The most letters that a pattern puts before a text that must be found. */
const MAX_LETTERS_BEFORE = 5;

export function limitsOfComparison(
  comparison: Comparison,
  column: LimitedColumn,
  now: number,
): Limits | undefined {
  const { left, operator, right } = comparison;
  const partLimits =
    limitsOfPrefix(comparison) ?? limitsOfSuffix(comparison) ?? limitsOfSearch(comparison);
  if (partLimits) return { ...partLimits, loose: true };

  const applied = functionAppliedIn(left);
  if (operator === 'is' || operator === 'is not') return limitsOfNullTest(applied, operator);
  if (namesIn(right).includes(column.name)) return limitsOfSelfComparison(comparison);
  if (applied === undefined) return undefined;
  if (operator === '!=') return literalValueOf(right) === '' ? { shortest: 1 } : undefined;

  const listedLimits = limitsOfListedValues(applied, comparison);
  if (listedLimits || operator === 'in' || operator === 'not in') return listedLimits;
  return limitsOfBound(applied, comparison, column.type, now);
}

/** The one function, method or attribute that a node applies to a column, such as `len`. */
function functionAppliedIn(node: Expression): string | undefined {
  if (node.kind === 'name') return NO_FUNCTION;
  if (node.kind === 'attribute') return node.target.kind === 'name' ? node.name : undefined;
  if (node.kind !== 'call') return undefined;

  const { callee, positional } = node;
  // Stripping other characters than spaces is not harmless.
  if (callee.kind === 'attribute' && callee.name === 'strip' && positional.length > 0)
    return undefined;
  const operand = callee.kind === 'attribute' ? callee.target : positional[0];
  const inner = operand && functionAppliedIn(operand);
  if (inner !== NO_FUNCTION && !HARMLESS_FUNCTIONS.includes(inner ?? '')) return undefined;
  return callee.kind === 'attribute' ? callee.name : dottedName(callee);
}

/** The literal on the right. As a bound, an integer too long for a double is rounded to one. */
function comparedValueOf({ operator, right }: Comparison): Literal | undefined {
  const value = literalValueOf(right);
  return typeof value === 'bigint' && /[<>]/.test(operator) ? Number(value) : value;
}

/** The limits of `left(x, 2) = 'ab'`. */
function limitsOfPrefix({ left, operator, right }: Comparison): Limits | undefined {
  const isPrefix = left.kind === 'slice' && left.target.kind === 'name' && !left.start;
  const prefix = literalValueOf(right);
  if (!isPrefix || operator !== '==' || typeof prefix !== 'string') return undefined;
  return { pattern: regexContaining(prefix) };
}

/** The limits of `right(x, 2) = 'ab'`. */
function limitsOfSuffix({ left, operator, right }: Comparison): Limits | undefined {
  const suffix = literalValueOf(right);
  if (left.kind !== 'slice' || left.target.kind !== 'name' || typeof suffix !== 'string')
    return undefined;
  const isSuffix = literalValueOf(left.start ?? undefined) === -suffix.length && !left.stop;
  return isSuffix && operator === '==' ? { pattern: `^[a-z]+${escapeRegex(suffix)}$` } : undefined;
}

/** The limits of `strpos(x, '@') > 1`, and of `x ->> 'key' IS NOT NULL`. */
function limitsOfSearch(comparison: Comparison): Limits | undefined {
  const { left, operator } = comparison;
  // `strpos` is translated into `x.find('@') + 1`.
  const call = left.kind === 'binary' ? left.left : left;
  const sought = call.kind === 'call' && literalValueOf(call.positional.at(-1));
  if (typeof sought !== 'string') return undefined;

  const applied = functionAppliedIn(call);
  if (applied === 'json_field' && operator === 'is not') return { keys: [sought], nulls: 'never' };

  const position = Number(comparedValueOf(comparison));
  const isNearStart = operator.startsWith('>') && position < MAX_LETTERS_BEFORE;
  if (applied !== 'find' || !isNearStart) return undefined;
  const lettersBefore = `[a-z]{${Math.max(1, position)},${MAX_LETTERS_BEFORE}}`;
  return { pattern: regexContaining(sought, lettersBefore), partial: true };
}

function limitsOfNullTest(
  applied: string | undefined,
  operator: 'is' | 'is not',
): Limits | undefined {
  if (applied === NO_FUNCTION) return { nulls: operator === 'is' ? 'always' : 'never' };
  // In PostgreSQL, the `array_length` of an empty array is null.
  return applied === 'len' && operator === 'is not' ? { shortest: 1, nulls: 'never' } : undefined;
}

/** The limits of `x = lower(x)`, and of `x = date_trunc('month', x)`. */
function limitsOfSelfComparison({ left, operator, right }: Comparison): Limits | undefined {
  if (operator !== '==') return undefined;
  const sides = [left, right];
  const functions = sides.map(functionAppliedIn).filter(Boolean);
  if (functions.length !== 1) return undefined;

  const [applied] = functions;
  if (applied === 'lower' || applied === 'upper') return { casing: applied };
  // Generated text meets this without any limits.
  if (applied === 'strip') return { casing: undefined };
  if (applied !== 'start_of') return undefined;

  const unit = sides
    .map((side) => side.kind === 'call' && literalValueOf(side.positional[1]))
    .find(Boolean);
  const isKnownUnit = unit === 'year' || unit === 'month' || unit === 'day';
  return isKnownUnit ? { startOf: unit, loose: true } : undefined;
}

/** The limits of `x = 1` and `x IN (1, 2)`, also where the left side is `lower(x)` or the like. */
function limitsOfListedValues(applied: string, comparison: Comparison): Limits | undefined {
  const values = listedValuesOf(comparison);
  if (!values) return undefined;
  if (applied === 'json_kind') return { json: String(values[0]).toLowerCase(), loose: true };
  if (applied === NO_FUNCTION) return { values, loose: false };
  if (applied === 'year') return limitsOfYears(values.map(Number));
  return [...NORMALIZERS, ...TRUNCATIONS].includes(applied) ? { values, loose: true } : undefined;
}

/** The dates from the first of some years to the last. There may be gaps between them. */
function limitsOfYears(years: readonly number[]): Limits | undefined {
  if (years.length === 0 || !years.every(Number.isInteger)) return undefined;
  const min = limitsOfYear('>=', Math.min(...years))?.min;
  const max = limitsOfYear('<=', Math.max(...years))?.max;
  return { min, max, partial: true };
}

/** The values other than null that a comparison allows, if it lists them all as literals. */
function listedValuesOf({ operator, right }: Comparison): Literal[] | undefined {
  const isList = operator === 'in' && right.kind === 'list';
  if (!isList && operator !== '==') return undefined;

  const literals = (isList ? right.items : [right]).map(literalValueOf);
  if (!literals.every((literal) => literal !== undefined)) return undefined;
  return literals.filter((literal) => literal !== null);
}

/** The limits of a bound on the column, on its length or on its year. */
function limitsOfBound(
  applied: string,
  comparison: Comparison,
  type: Type,
  now: number,
): Limits | undefined {
  const { operator, right } = comparison;
  if (type.kind === 'date' || type.kind === 'datetime') {
    if (applied === NO_FUNCTION) return limitsOfMoment(operator, right, type.kind, now);
    // A moment just after a bound may be truncated back to it.
    if (TRUNCATIONS.includes(applied) && operator !== '>') {
      const limits = limitsOfMoment(operator, right, type.kind, now);
      return limits && { ...limits, loose: true };
    }
  }

  const bound = comparedValueOf(comparison);
  if (typeof bound !== 'number') return undefined;
  if (applied === 'len') return limitsOfLength(operator, bound);
  if (applied === 'year') return limitsOfYear(operator, bound);
  return applied === NO_FUNCTION ? limitsOfNumber(operator, bound, type) : undefined;
}
