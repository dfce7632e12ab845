// A moment may be kept as a date, a datetime, a Unix time or a text.

import { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import type { SchemaColumn } from '../../../core/model/schema';
import { boundsOf, maxLengthOf } from '../../guess/bounds';
import type { Field } from '../../guess/field';
import { namesDay, namesMilliseconds, namesMoment, namesUnixTime } from './moment-names';

export type MomentForm = 'date' | 'datetime' | 'seconds' | 'milliseconds' | 'date text' | 'text';

const DATE_TEXT_LENGTH = 10;
const DATETIME_TEXT_LENGTH = 19;
/** A column must reach these to hold the Unix times of the years around now. */
const LEAST_MAX_SECONDS = 2 ** 31 - 1;
const LEAST_MAX_MILLISECONDS = LEAST_MAX_SECONDS * 1000;
const MOST_MIN_SECONDS = 1e9;
/** A default such as `unixepoch() * 1000`. */
const TIMES_THOUSAND = /\b1000\b/;

/** The way in which a column holds a moment. Undefined if it holds none, or only certain ones. */
export function momentFormOf(column: SchemaColumn, field: Field): MomentForm | undefined {
  const { type, name } = column;
  const { values, startOf, pattern, json, shortest } = field.limits;
  if (values || startOf || pattern !== undefined || json || shortest) return undefined;
  if (type.kind === 'date' || type.kind === 'datetime') return type.kind;
  if (column.holds || column.identity) return undefined;

  if (type.kind === 'string') {
    if (!namesMoment(name)) return undefined;
    const length = maxLengthOf(field);
    if (length >= DATETIME_TEXT_LENGTH && !namesDay(name)) return 'text';
    return length >= DATE_TEXT_LENGTH ? 'date text' : undefined;
  }
  const isNumber = type.kind === 'integer' || type.kind === 'float';
  return isNumber && namesUnixTime(name) ? unixFormOf(column, field) : undefined;
}

function unixFormOf(column: SchemaColumn, field: Field): MomentForm | undefined {
  const [min, max] = boundsOf(field);
  if (min > MOST_MIN_SECONDS || max < LEAST_MAX_SECONDS) return undefined;
  const isFine = namesMilliseconds(column.name) || TIMES_THOUSAND.test(column.default?.sql ?? '');
  return isFine && max >= LEAST_MAX_MILLISECONDS ? 'milliseconds' : 'seconds';
}

export const isTyped = (form: MomentForm): boolean => form === 'date' || form === 'datetime';

export const isWholeDay = (form: MomentForm): boolean => form === 'date' || form === 'date text';

/** Turns a date or a datetime into what a column of this form holds. */
export function inForm(moment: Expression, form: MomentForm): Expression {
  const build = new Builder(moment.span);
  switch (form) {
    case 'date text':
      return build.method(moment, 'isoformat');
    case 'text':
      return build.method(moment, 'strftime', build.value('%Y-%m-%d %H:%M:%S'));
    case 'seconds':
      return build.call('int', [build.method(moment, 'timestamp')]);
    case 'milliseconds':
      return build.binary(inForm(moment, 'seconds'), '*', build.value(1000));
    default:
      return moment;
  }
}
