// Translates one test: a comparison, an IS, an IN, a BETWEEN, or a match with a pattern.

import { type Comparator, type Expression, literalValueOf } from '../../../core/model/expression';
import type { Cursor } from '../../parse/cursor';
import { coerceLiteral } from './coercions';
import { affirmsJson, readJsonTest, skipJsonOptions } from './json-checks';
import { regexOfGlob, regexOfLike, regexOfSimilar, runnableLike, runnableRegex } from './patterns';
import { takeOperator } from './splitting';
import { giveUp, type Translator } from './translator';
import { readList, readValue } from './values';

const COMPARATORS: Readonly<Record<string, Comparator>> = {
  '=': '==',
  '==': '==',
  '<>': '!=',
  '!=': '!=',
  '^=': '!=',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};
const TEST_OPERATOR = /^[<>=!~^*]+$/;
/** PostgreSQL's `~`, with `!` to negate it and `*` to ignore case. */
const REGEX_OPERATOR = /^!?~\*?$/;

/** Reads a value with any test of it. */
export function readPredicate(cursor: Cursor, translator: Translator): Expression {
  if (cursor.take('NOT')) {
    return translator.build.not(translator.descend(() => readPredicate(cursor, translator)));
  }

  const left = readValue(cursor, translator);
  return (
    takeIsTest(left, cursor, translator) ??
    takeMarkedTest(left, cursor, translator) ??
    takeOperatorTest(left, cursor, translator) ??
    takeKeywordTest(left, cursor, translator) ??
    left
  );
}

/** Takes IS NULL, IS JSON, IS DISTINCT FROM and their like. */
function takeIsTest(
  left: Expression,
  cursor: Cursor,
  translator: Translator,
): Expression | undefined {
  const { build } = translator;
  if (cursor.take('IS NULL', 'ISNULL')) return build.isNull(left);
  if (cursor.take('IS NOT NULL', 'NOTNULL', 'NOT NULL')) return build.isNull(left, false);
  if (cursor.take('IS JSON', 'FORMAT JSON IS JSON')) {
    const test = readJsonTest(left, cursor, build);
    skipJsonOptions(cursor);
    return test;
  }

  const phrase = cursor.take('IS NOT DISTINCT FROM', 'IS DISTINCT FROM', 'IS NOT', 'IS');
  if (!phrase) return undefined;
  const right = readValue(cursor, translator);
  if (phrase === 'IS DISTINCT FROM' || phrase === 'IS NOT') {
    return build.not(nullSafeEquality(left, right, translator));
  }
  return affirmsJson(left, '==', right) ? left : nullSafeEquality(left, right, translator);
}

/** Unlike `=`, this test is never unknown: two nulls are equal, and a null equals no value. */
function nullSafeEquality(left: Expression, right: Expression, { build }: Translator): Expression {
  const nullableSides = [left, right].filter((side) => side.kind !== 'literal');
  const notNullTests = nullableSides.map((side) => build.isNull(side, false));
  const equalValues = build.logical('and', [...notNullTests, build.compare(left, '==', right)]);
  if (right.kind === 'literal') return equalValues;

  const bothNull = build.logical('and', [build.isNull(left), build.isNull(right)]);
  return build.logical('or', [equalValues, bothNull]);
}

/** Takes a test that can only become a marker: `?&`, `?`, `<@`, SIMILAR TO or GLOB. */
function takeMarkedTest(
  left: Expression,
  cursor: Cursor,
  translator: Translator,
): Expression | undefined {
  const operator = cursor.take('? &', '?', '< @', 'SIMILAR TO', 'GLOB');
  if (!operator) return undefined;

  const { build } = translator;
  const right = readValue(cursor, translator);
  if (operator === '?') return build.call('has_key', [left, right]);
  if (operator === '< @') return build.call('items_in', [left, right]);
  if (operator === '? &') {
    if (right.kind !== 'list' || right.items.length === 0) giveUp();
    const tests = right.items.map((key) => build.call('has_key', [left, key]));
    return build.logical('and', tests);
  }

  const pattern = String(literalValueOf(right) ?? giveUp());
  const regex = operator === 'GLOB' ? regexOfGlob(pattern) : regexOfSimilar(pattern);
  return build.call('matches_regex', [left, build.value(regex)]);
}

/** Takes a comparison, or one of PostgreSQL's operators for LIKE and for regular expressions. */
function takeOperatorTest(
  left: Expression,
  cursor: Cursor,
  translator: Translator,
): Expression | undefined {
  const operator = takeOperator(cursor, TEST_OPERATOR);
  if (!operator) return undefined;
  if (COMPARATORS[operator]) return readComparison(left, COMPARATORS[operator], cursor, translator);

  const isNegated = operator.startsWith('!~');
  if (operator.includes('~~')) return readLike(left, isNegated, cursor, translator);
  if (REGEX_OPERATOR.test(operator)) return readRegexMatch(left, isNegated, cursor, translator);
  return giveUp();
}

/** Takes IN, BETWEEN, LIKE or REGEXP, with any NOT before it. */
function takeKeywordTest(
  left: Expression,
  cursor: Cursor,
  translator: Translator,
): Expression | undefined {
  const { build } = translator;
  const isNegated = cursor.take('NOT') !== undefined;

  if (cursor.take('IN')) {
    const list = readList(cursor.takeGroup() ?? giveUp(), translator, translator.kindOf(left));
    return build.compare(left, isNegated ? 'not in' : 'in', list);
  }
  if (cursor.take('BETWEEN')) {
    const test = readBetween(left, cursor, translator);
    return isNegated ? build.not(test) : test;
  }
  if (cursor.take('LIKE', 'ILIKE')) return readLike(left, isNegated, cursor, translator);
  if (cursor.take('REGEXP', 'RLIKE')) return readRegexMatch(left, isNegated, cursor, translator);
  return isNegated ? giveUp() : undefined;
}

function readComparison(
  left: Expression,
  comparator: Comparator,
  cursor: Cursor,
  translator: Translator,
): Expression {
  const { build } = translator;
  const quantifier = cursor.take('ANY', 'SOME', 'ALL');
  const right = readValue(cursor, translator);
  if (affirmsJson(left, comparator, right)) return left;

  if (quantifier === 'ALL') {
    return comparator === '!=' ? build.compare(left, 'not in', right) : giveUp();
  }
  if (quantifier) return comparator === '==' ? build.compare(left, 'in', right) : giveUp();

  const unusual = comparator === '!=' && testAgainstUnusualValue(left, right, translator);
  if (unusual) return unusual;

  const coercedLeft = coerceLiteral(left, translator.kindOf(right), build);
  const coercedRight = coerceLiteral(right, translator.kindOf(left), build);
  return build.compare(coercedLeft, comparator, coercedRight);
}

/** Translates the test that a column is not an empty array, an empty JSON object, NaN or infinite. */
function testAgainstUnusualValue(
  column: Expression,
  value: Expression,
  translator: Translator,
): Expression | undefined {
  const { build } = translator;
  const kind = translator.kindOf(column);
  const text = String(literalValueOf(value));
  if (kind === 'list' && (text === '{}' || (value.kind === 'list' && value.items.length === 0))) {
    return build.compare(build.call('len', [column]), '>', build.value(0));
  }
  // Any key will do.
  if (kind === 'any' && text === '{}') return build.call('has_key', [column, build.value('key')]);
  const isNotFinite = kind && kind !== 'string' && /^(nan|[+-]?infinity)$/i.test(text);
  return isNotFinite ? build.call('is_ordinary', [column]) : undefined;
}

function readBetween(value: Expression, cursor: Cursor, translator: Translator): Expression {
  const low = readValue(cursor, translator);
  cursor.take('AND');
  const high = readValue(cursor, translator);

  const { build } = translator;
  const kind = translator.kindOf(value);
  return build.logical('and', [
    build.compare(value, '>=', coerceLiteral(low, kind, build)),
    build.compare(value, '<=', coerceLiteral(high, kind, build)),
  ]);
}

function readLike(
  text: Expression,
  isNegated: boolean,
  cursor: Cursor,
  translator: Translator,
): Expression {
  const { build } = translator;
  const pattern = readPattern(cursor, translator);
  const regex = regexOfLike(pattern, cursor.dialect.likeHasClasses);
  const marker = build.call('matches_regex', [text, build.value(regex)]);
  // A marker can guide a generator to texts that match, but only a test can reject them.
  return isNegated ? build.not(runnableLike(text, pattern, build) ?? marker) : marker;
}

function readRegexMatch(
  text: Expression,
  isNegated: boolean,
  cursor: Cursor,
  translator: Translator,
): Expression {
  const { build } = translator;
  const regex = readPattern(cursor, translator);
  const withoutEscapedBackslashes = regex.replaceAll('\\\\', '');
  if (cursor.dialect.regexHasBackspace && /\\b/i.test(withoutEscapedBackslashes)) giveUp();

  const marker = build.call('matches_regex', [text, build.value(regex)]);
  return isNegated ? build.not(runnableRegex(text, regex, build) ?? marker) : marker;
}

function readPattern(cursor: Cursor, translator: Translator): string {
  const pattern = literalValueOf(readValue(cursor, translator));
  return typeof pattern === 'string' ? pattern : giveUp();
}
