import { readType } from '../parse/column-text';
import type { Cursor } from '../parse/cursor';
import type { Token } from '../parse/tokens';
import type { Fields, Size } from './types';
import { takeTexts } from './written';

export interface ColumnType extends Fields {
  type: string;
  size: Size;
}

/** The first item of a size: digits with any unit, a star, or `max`. */
const SIZE = /^(\d|\*$|max$)/i;

/** Takes a type, and moves its size, its values and its time zone to keys of their own. */
export function takeColumnType(cursor: Cursor): ColumnType {
  const start = cursor.index;
  readType(cursor);
  const type = cursor.over(cursor.tokens.slice(start, cursor.index));
  // The brackets inside `STRUCT<…>` belong to its fields.
  if (type.has('<')) return { type: type.takeRest(), size: null };

  const details: Fields = {};
  const words: Token[] = [];
  const hasValues = type.sees('ENUM', 'SET') !== undefined;
  while (!type.done) {
    const zone = type.take('WITH TIME ZONE', 'WITH LOCAL TIME ZONE', 'WITHOUT TIME ZONE');
    if (zone) details.with_time_zone = zone !== 'WITHOUT TIME ZONE';
    else if (type.atGroup && hasValues) details.values = takeTexts(type);
    else if (type.atGroup) Object.assign(details, describeArguments(takeTexts(type)));
    else words.push(type.next() as Token);
  }
  const name = withArrayBrackets(type.textOf(words));
  return { type: details.values ? name.toUpperCase() : name, size: null, ...details };
}

function describeArguments(texts: string[]): Fields {
  const values = texts.map((text) => (/^-?\d+$/.test(text) ? Number(text) : text));
  if (values.length === 0) return {};
  if (!SIZE.test(texts[0])) return { type_parameters: values };
  return { size: values.length === 1 ? values[0] : values };
}

/** Spells `int ARRAY` as `int[]`, and `int ARRAY[4]` as `int[4]`. */
function withArrayBrackets(type: string): string {
  return type.replace(/ ARRAY$/i, '[]').replace(/ (ARRAY ?)?\[(?=[\d\]])/gi, '[');
}
