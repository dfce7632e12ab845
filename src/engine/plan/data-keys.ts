// The `with` keys of a line such as `towns from 'towns.csv'`. Each settles something that is otherwise guessed.

import { Diagnostic } from '../../core/errors/diagnostic';
import type { Keyword } from '../../core/model/expression';
import { loadDependency } from '../../core/runtime/load-dependency';
import { isList, type Value } from '../../core/values/value';
import type { Arguments, Parameter } from '../../generators/generator';
import { integer, option, optional, string } from '../../generators/parameters';
import { CONSTANT_SCOPE } from './constant-scope';
import { readKeys } from './with-keys';

const isPosition = (value: Value): value is number =>
  Number.isInteger(value) && (value as number) >= 1;

/** A parameter that is null when it is left out. */
function key<T>(expects: string, read: (value: Value) => T | undefined): Parameter<T | null> {
  return { expects, defaultValue: null, read: (value) => (value === null ? null : read(value)) };
}

/** No header is 0. `None` means that, as in pandas, whose `header=0` would mean the opposite and is refused. */
const HEADER: Parameter<number | null> = {
  expects: 'the number of a row, counted from 1, or False if there is no header',
  defaultValue: 'auto',
  read(value) {
    if (value === 'auto') return null;
    if (value === null || value === false || value === 'none') return 0;
    if (value === true) return 1;
    return isPosition(value) ? value : undefined;
  },
};

const SEPARATOR = key("a mark such as ';' or '\\t'", (value) => {
  if (value === 'tab' || value === '\\t') return '\t';
  return typeof value === 'string' && /^[^"\r\n\p{L}\d]+$/u.test(value) ? value : undefined;
});

const ENCODING = key("the name of an encoding, such as 'windows-1250'", (value) => {
  if (typeof value !== 'string') return undefined;
  // Python's name for UTF-8 with a byte-order mark.
  const name = value.toLowerCase().replace(/[-_]sig$/, '');
  const isForBytes = name === 'hex' || name === 'base64';
  if (!isForBytes && loadDependency<typeof import('iconv-lite')>('iconv-lite').encodingExists(name))
    return name;
  throw new Diagnostic(
    'bad-argument',
    `Unknown encoding ${value}.`,
    "Use a name such as 'utf-8', 'windows-1252', 'shift_jis', 'gbk' or 'macroman'.",
  );
});

const SHEET = key("a sheet's name, or its number counted from 1", (value) =>
  typeof value === 'string' || isPosition(value) ? value : undefined,
);

const TABLE = key("a table's name, or False", (value) =>
  typeof value === 'string' || value === false ? value : undefined,
);

const isText = (value: Value): value is string => typeof value === 'string';

const TEXTS = key('a list of strings', (value): readonly string[] | undefined => {
  const items = isList(value) ? value : [value];
  return items.every(isText) ? items : undefined;
});

export const DATA_KEYS = {
  header: HEADER,
  footer: optional(integer(undefined, { min: 0 })),
  separator: SEPARATOR,
  encoding: ENCODING,
  sheet: SHEET,
  table: TABLE,
  decimal: optional(option(['.', ','])),
  dates: optional(option(['dmy', 'mdy'])),
  nulls: TEXTS,
  text: TEXTS,
  description: optional(string()),
};

export type DataKeys = Arguments<typeof DATA_KEYS>;

export const readDataKeys = (settings: readonly Keyword[]): DataKeys =>
  readKeys('Existing data', DATA_KEYS, settings, CONSTANT_SCOPE);
