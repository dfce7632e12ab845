// danfo's `getDummies` gives each Date a column of its own, loses the index and the dtypes, writes
// 'undefined' into names, and throws on one column without a prefix, on a list and on no rows.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { Categories } from './categories';
import { checkColumns } from './check-columns';
import { type Column, frameOf, readColumns, replaceContents } from './named-columns';
import { knownOptions } from './options';
import { replaceExports } from './replace-exports';

interface DummyOptions {
  readonly inplace?: boolean;
  readonly columns?: string | string[];
  readonly prefix?: string | string[];
  readonly prefixSeparator?: string | string[];
}

/** More cells than this would fill Node's heap. */
const MAX_CELLS = 100_000_000;

/** A column of 0 and 1 for each name, with 1 in the rows whose code is that name's position. */
export function indicatorColumns(codes: readonly number[], names: readonly string[]): Column[] {
  if (codes.length * names.length > MAX_CELLS) {
    throw wrongCall(
      `A column for each of ${names.length} distinct values is too much for ${codes.length} rows.`,
      'Encode only columns with few values, or number the values with LabelEncoder.',
    );
  }
  return names.map((name, position) => {
    const values = codes.map((code) => Number(code === position));
    return { name, dtype: 'int32', values };
  });
}

/** An option that is one text for all the columns, or a list with one for each. */
function perColumn(name: string, option: unknown, count: number): (string | undefined)[] {
  if (!Array.isArray(option)) return new Array(count).fill(option);
  if (option.length === count) return option;
  throw wrongCall(
    `getDummies got ${option.length} texts as ${name} for ${count} columns.`,
    'Give one text, or one for each column.',
  );
}

/** With no prefix a name starts with its position, as in danfo: `0_cat`, `1_dog`. */
function encode(values: unknown[], prefix?: string, separator?: string): Column[] {
  const categories = new Categories();
  const codes = categories.add(values);
  const names = categories.labels().map((label, i) => `${prefix ?? i}${separator ?? '_'}${label}`);
  return indicatorColumns(codes, names);
}

function encodeFrame(frame: Frame, options: DummyOptions): Frame {
  const textColumns = frame.$columns.filter((_, i) => frame.$dtypes[i] === 'string');
  const names = checkColumns(frame, options.columns ?? textColumns);
  const prefixes = perColumn('prefix', options.prefix, names.length);
  const separators = perColumn('prefixSeparator', options.prefixSeparator, names.length);

  const columns = readColumns(frame);
  const others = columns.filter(({ name }) => !names.includes(name));
  const dummies = names.flatMap((name, i) => {
    const { values } = columns[frame.$columns.indexOf(name)];
    return encode(values, prefixes[i] ?? name, separators[i]);
  });
  return frameOf([...others, ...dummies], frame.$index);
}

function getDummies(data: Frame | unknown[], options: DummyOptions = {}): Frame | undefined {
  const isFrame = !Array.isArray(data) && data?.$isSeries === false;
  const optionNames = ['columns', 'prefix', 'prefixSeparator', ...(isFrame ? ['inplace'] : [])];
  knownOptions('getDummies', options, optionNames);
  if (isFrame) {
    const encoded = encodeFrame(data, options);
    return options.inplace ? replaceContents(data, encoded) : encoded;
  }

  const [prefix] = perColumn('prefix', options.prefix, 1);
  const [separator] = perColumn('prefixSeparator', options.prefixSeparator, 1);
  if (Array.isArray(data)) return frameOf(encode(data, prefix, separator));
  if (data?.$isSeries) return frameOf(encode(data.$data, prefix, separator), data.$index);
  throw wrongCall(`getDummies cannot encode ${data}.`, 'Give it a frame, a Series or a list.');
}

export function patchDummies(bundle: DanfoBundle): void {
  for (const { prototype } of [bundle.BaseFrame, bundle.BaseSeries]) {
    prototype.getDummies = function (this: Frame, options?: DummyOptions): unknown {
      return getDummies(this, options);
    };
  }
  replaceExports(bundle, { getDummies });
}
