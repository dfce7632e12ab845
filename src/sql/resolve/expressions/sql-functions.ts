// SQL's functions, in the words of our expressions.

import type { Builder } from '../../../core/model/builder';
import { type Expression, literalValueOf } from '../../../core/model/expression';
import { regexContaining } from '../../schema/regex-containing';

/** Translates a call with these arguments. Returns nothing for arguments that it cannot take. */
type Translation = (args: readonly Expression[], build: Builder) => Expression | undefined;

const MAX_PARTS = 100;

function asMethod(name: string): Translation {
  return (args, build) => (args.length === 1 ? build.method(args[0], name) : undefined);
}

function asCall(name: string): Translation {
  return (args, build) => build.call(name, args);
}

function asAttribute(name: string): Translation {
  return ([value], build) => value && build.attribute(value, name);
}

/** A TRIM of white space, or of the characters that are given. */
function asTrim(name: string): Translation {
  return ([text, ...characters], build) => text && build.method(text, name, ...characters);
}

/** Every generated value is ordinary: it is finite, and a range has two ends with room between. */
const isOrdinary: Translation = ([value], build) => value && build.call('is_ordinary', [value]);
const isNotOrdinary: Translation = ([value], build) =>
  value && build.not(build.call('is_ordinary', [value]));

/** Counts the arguments that are null, or those that are not. */
function asCount(counted: 'nulls' | 'values'): Translation {
  return (args, build) => {
    const flags = args.map((arg) => build.call('int', [build.isNull(arg, counted === 'nulls')]));
    return sumOf(flags, build);
  };
}

function sumOf(terms: readonly Expression[], build: Builder): Expression | undefined {
  if (terms.length === 0) return undefined;
  return terms.reduce((sum, term) => build.binary(sum, '+', term));
}

const coalesce: Translation = (args, build) => {
  if (args.length === 0) return undefined;
  // MySQL's ISNULL has one argument, and is a test.
  if (args.length === 1) return build.isNull(args[0]);
  return args.reduceRight((rest, arg) => build.conditional(build.isNull(arg, false), arg, rest));
};

const concat: Translation = (args, build) => {
  const texts = args.map((arg) => (arg.kind === 'literal' ? arg : build.call('str', [arg])));
  return sumOf(texts, build);
};

/** SQL counts characters from 1. The position, and the length if there is one, must be literals. */
const substring: Translation = ([text, positionNode, lengthNode], build) => {
  const position = literalValueOf(positionNode);
  if (typeof position !== 'number' || position < 1) return undefined;

  const start = position - 1;
  if (!lengthNode) return build.slice(text, start || null, null);
  const length = literalValueOf(lengthNode);
  return typeof length === 'number' ? build.slice(text, start || null, start + length) : undefined;
};

const left: Translation = ([text, length], build) =>
  length && substring([text, build.value(1), length], build);

const right: Translation = ([text, lengthNode], build) => {
  const length = literalValueOf(lengthNode);
  return typeof length === 'number' && length > 0 ? build.slice(text, -length, null) : undefined;
};

/** A part beyond the last is empty, so enough separators are added for it to exist. */
const splitPart: Translation = ([text, separatorNode, positionNode], build) => {
  const separator = literalValueOf(separatorNode);
  const position = literalValueOf(positionNode);
  if (typeof separator !== 'string' || separator.length !== 1) return undefined;
  if (typeof position !== 'number' || position < 1 || position > MAX_PARTS) return undefined;

  const padded = build.binary(text, '+', build.value(separator.repeat(position)));
  const parts = build.method(padded, 'split', separatorNode);
  return { kind: 'index', target: parts, index: build.value(position - 1), span: build.span };
};

/** SQL rounds a half away from zero, and our `round` to the even digit, so the value is nudged. */
const round: Translation = ([value, ...places], build) => {
  if (!value) return undefined;
  const nudge = build.call('Decimal', [build.value('1.000000000000001')]);
  return build.call('round', [build.binary(value, '*', nudge), ...places]);
};

const startsWith: Translation = ([text, prefixNode], build) => {
  const prefix = literalValueOf(prefixNode);
  if (typeof prefix !== 'string') return undefined;
  return build.call('matches_regex', [text, build.value(regexContaining(prefix))]);
};

const datePart: Translation = ([unitNode, value], build) => {
  const unit = literalValueOf(unitNode);
  const isKnown = unit === 'year' || unit === 'month' || unit === 'day';
  return isKnown ? asAttribute(unit)([value], build) : undefined;
};

/** Each key lists the names of one function, with spaces between. */
const TRANSLATIONS: Readonly<Record<string, Translation>> = {
  // Text
  'lower lcase': asMethod('lower'),
  'upper ucase': asMethod('upper'),
  'trim btrim': asTrim('strip'),
  ltrim: asTrim('lstrip'),
  rtrim: asTrim('rstrip'),
  'length len char_length character_length': asCall('len'),
  'octet_length lengthb': ([text], build) =>
    text && build.call('len', [build.method(build.call('str', [text]), 'encode')]),
  replace: ([text, ...rest], build) =>
    rest.length === 2 ? build.method(text, 'replace', ...rest) : undefined,
  concat,
  'substr substring': substring,
  left,
  right,
  split_part: splitPart,
  'strpos instr': ([text, sought], build) =>
    sought && build.binary(build.method(text, 'find', sought), '+', build.value(1)),
  starts_with: startsWith,
  'regexp_like regexp': ([text, pattern], build) =>
    pattern && build.call('matches_regex', [text, pattern]),

  // Numbers
  abs: asCall('abs'),
  round,
  trunc: (args, build) => (args.length === 1 ? build.call('int', args) : undefined),
  floor: asCall('math.floor'),
  'ceil ceiling': asCall('math.ceil'),
  greatest: asCall('max'),
  least: asCall('min'),
  mod: ([dividend, divisor], build) => divisor && build.binary(dividend, '%', divisor),

  // Nulls and conditions
  'coalesce ifnull nvl isnull': coalesce,
  nullif: ([value, other], build) =>
    other && build.conditional(build.compare(value, '==', other), build.value(null), value),
  'if iif': ([test, yes, no], build) => no && build.conditional(test, yes, no),
  num_nonnulls: asCount('values'),
  num_nulls: asCount('nulls'),

  // Dates
  year: asAttribute('year'),
  month: asAttribute('month'),
  day: asAttribute('day'),
  hour: asAttribute('hour'),
  isodow: asMethod('isoweekday'),
  dow: ([date], build) =>
    date && build.binary(build.method(date, 'isoweekday'), '%', build.value(7)),
  isfinite: isOrdinary,
  'isempty lower_inf upper_inf': isNotOrdinary,
  date_part: datePart,
  date_trunc: ([unit, value], build) => value && build.call('start_of', [value, unit]),
  'now current_timestamp localtimestamp': (_args, build) => build.call('datetime.now'),
  'getdate getutcdate sysdate systimestamp sysdatetime': (_args, build) =>
    build.call('datetime.now'),
  'current_date curdate': (_args, build) => build.call('date.today'),
  // Both sides of a bound go through these alike, so they can be left off.
  'to_days unix_timestamp to_date to_timestamp': ([value]) => value,

  // Arrays and JSON
  'cardinality jsonb_array_length json_array_length': asCall('len'),
  array_length: ([list], build) => list && build.call('len', [list]),
  array_ndims: (_args, build) => build.value(1),
  'json_typeof jsonb_typeof json_type': asCall('json_kind'),
  json_valid: (args, build) => build.call('is_json', args.slice(0, 1)),
};

/** The translation of each function, by its name in upper case. */
export const SQL_FUNCTIONS: ReadonlyMap<string, Translation> = new Map(
  Object.entries(TRANSLATIONS).flatMap(([names, translation]) =>
    names.split(' ').map((name) => [name.toUpperCase(), translation] as const),
  ),
);
