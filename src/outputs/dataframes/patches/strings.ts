// danfo's `series.str` cuts an emoji in half, joins what `split` has split, writes 'null' in
// `concat`, ends a `slice` at 1, throws on no rows, and prints the Series after `inplace`.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { cellText } from '../cell-text';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing, withoutMissing } from '../missing-values';
import { replaceContents, seriesLike } from './named-columns';
import { checkChoice, knownOptions } from './options';

/** The private member of danfo's Str. */
interface Accessor {
  readonly series: Frame;
}

interface ChangeOptions {
  readonly inplace?: boolean;
}

type Pattern = string | RegExp;
type TextMethod = (text: string, ...args: never[]) => unknown;

/** Matches half of a character that JavaScript counts as two, such as an emoji. */
const SURROGATE = /[\ud800-\udfff]/;

const characters = (text: string): string | string[] => (SURROGATE.test(text) ? [...text] : text);

function slice(text: string, start = 0, end?: number): string {
  const part = characters(text).slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}

/** Turns a position as JavaScript counts it into a count of characters. */
const characterPosition = (text: string, position: number): number =>
  position < 0 ? position : characters(text.slice(0, position)).length;

/** For each dtype, the methods whose results have it. */
const TEXT_METHODS: Readonly<Record<string, Record<string, TextMethod>>> = {
  string: {
    toLowerCase: (text) => text.toLowerCase(),
    toUpperCase: (text) => text.toUpperCase(),
    capitalize: (text) => slice(text, 0, 1).toUpperCase() + slice(text, 1).toLowerCase(),
    trim: (text) => text.trim(),
    charAt: (text, position = 0) => characters(text).at(position) ?? '',
    slice,
    substr: (text, start = 0, length: number = Infinity) =>
      slice(slice(text, start), 0, Math.max(length, 0)),
    substring: (text, start: number = 0, end: number = Infinity) =>
      slice(text, Math.max(Math.min(start, end), 0), Math.max(start, end, 0)),
    replace: (text, old: Pattern = '', replacement: string = '') => text.replace(old, replacement),
    replaceAll: (text, old: Pattern = '', replacement: string = '') =>
      text.replaceAll(old, replacement),
    repeat: (text, count = 1) => text.repeat(count),
    join: (text, other = '', separator = ' ') => `${text}${separator}${other}`,
    split: (text, separator: Pattern = ' ') =>
      separator === '' ? [...text] : text.split(separator),
  },
  boolean: {
    startsWith: (text, start = '') => text.startsWith(start),
    endsWith: (text, end = '') => text.endsWith(end),
    includes: (text, part: Pattern = '') =>
      types.isRegExp(part) ? text.search(part) >= 0 : text.includes(part),
  },
  int32: {
    indexOf: (text, part = '') => characterPosition(text, text.indexOf(part)),
    lastIndexOf: (text, part = '') => characterPosition(text, text.lastIndexOf(part)),
    search: (text, pattern: Pattern = '') => characterPosition(text, text.search(pattern)),
  },
};

const textOf = (value: unknown): string =>
  Array.isArray(value) ? String(value) : cellText(value, false);

/** The items of a list, or the characters of a text. */
const itemsOf = (value: unknown): string | unknown[] =>
  Array.isArray(value) ? value : characters(textOf(value));

const isOptions = (value: unknown): value is ChangeOptions =>
  Object.prototype.toString.call(value) === '[object Object]' && !(value as Frame).$data;

/** What `str.concat` adds to each row. */
function partsToAdd(series: Frame, other: unknown): unknown[] {
  const parts = Array.isArray(other) ? other : (other as Frame | undefined)?.$data;
  if (!parts) return series.$data.map(() => other);
  if (parts.length === series.$data.length) return parts;
  throw wrongCall(
    `str.concat got ${parts.length} texts for ${series.$data.length} rows.`,
    'Give one text, or one for each row.',
  );
}

function concat(series: Frame, other: unknown, position: unknown = 1): unknown[] {
  checkChoice('The position of str.concat', position, [0, 1]);
  const parts = partsToAdd(series, other);
  return series.$data.map((value, row) => {
    if (isMissing(value) || isMissing(parts[row])) return null;
    const texts = [textOf(value), textOf(parts[row])];
    return position === 1 ? texts[0] + texts[1] : texts[1] + texts[0];
  });
}

const mapPresent = (series: Frame, convert: (value: unknown) => unknown): unknown[] =>
  series.$data.map((value) => (isMissing(value) ? null : convert(value)));

export function patchStrings({ danfo, BaseSeries }: DanfoBundle): void {
  const prototype = danfo.Str.prototype as unknown as Record<string, unknown>;

  /** Adds a method whose last argument may be its options. With no dtype, the values decide. */
  function define(
    name: string,
    dtype: string | undefined,
    compute: (series: Frame, ...args: never[]) => unknown[],
  ): void {
    prototype[name] = function (this: Accessor, ...args: unknown[]): Frame | undefined {
      const options = (isOptions(args.at(-1)) ? args.pop() : {}) as ChangeOptions;
      knownOptions(`str.${name}`, options, ['inplace']);
      const result = seriesLike(this.series, compute(this.series, ...(args as never[])), dtype);
      return options.inplace ? replaceContents(this.series, result) : result;
    };
  }

  for (const [dtype, methods] of Object.entries(TEXT_METHODS)) {
    for (const [name, method] of Object.entries(methods)) {
      define(name, dtype, (series, ...args) =>
        mapPresent(series, (value) => method(textOf(value), ...args)),
      );
    }
  }
  define('concat', 'string', concat);
  define('len', 'int32', (series) => mapPresent(series, (value) => itemsOf(value).length));
  define('get', undefined, (series, position: number) =>
    mapPresent(series, (value) => itemsOf(value).at(position) ?? null),
  );

  Object.defineProperty(BaseSeries.prototype, 'str', {
    get(this: Frame): unknown {
      const [dtype] = this.$dtypes;
      if (dtype === 'string' || withoutMissing(this.$data).length === 0) {
        return new danfo.Str(this as never);
      }
      throw wrongCall(
        `str needs texts, but ${this.$columns[0]} is of type ${dtype}.`,
        "Use series.asType('string').str.",
      );
    },
  });
}
