// danfo sorts by one column only, a null as 0, and a Series of strings backwards. Here missing values
// come last, and rows that tie keep their order.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { cellText } from '../cell-text';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { columnsOf, deliver, positionsUpTo } from './create';
import { columnsNamed } from './find-positions';
import { knownOptions } from './known-options';
import { copyParts, type InplaceOption, pick } from './parts';

interface SortOptions extends InplaceOption {
  readonly ascending?: boolean | readonly boolean[];
}

type SortKey = number | bigint | string | null;
type RowComparer = (a: number, b: number) => number;

/** Matches a number as a frame writes a wide one: with no plus, exponent or leading zero. */
const NUMERAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;
/** A numeral with more digits may not fit a JavaScript number. */
const EXACT_DIGITS = 15;

/** Whether a column holds numbers that are strings because they are too wide for a double. */
function holdsWideNumbers(values: readonly unknown[]): boolean {
  const isNumeral = (value: unknown): boolean => typeof value === 'string' && NUMERAL.test(value);
  const isWide = (value: unknown): boolean =>
    typeof value === 'string' && value.length > EXACT_DIGITS;
  return values.every((value) => isMissing(value) || isNumeral(value)) && values.some(isWide);
}

/** Numerals as whole numbers of their smallest decimal place, which compare exactly. */
function wideNumberKeys(values: readonly unknown[]): SortKey[] {
  const numerals = values.map((value) => (isMissing(value) ? null : String(value).split('.')));
  const scale = numerals.reduce((most, digits) => Math.max(most, digits?.[1]?.length ?? 0), 0);
  return numerals.map(
    (digits) => digits && BigInt(digits[0] + (digits[1] ?? '').padEnd(scale, '0')),
  );
}

function sortKey(value: unknown): SortKey {
  if (types.isDate(value)) return sortKey(value.getTime());
  if (isMissing(value)) return null;
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'object' ? cellText(value, false) : (value as SortKey);
}

function comparerFor(values: readonly unknown[], ascending: boolean): RowComparer {
  const keys = holdsWideNumbers(values) ? wideNumberKeys(values) : values.map(sortKey);
  const direction = ascending ? 1 : -1;

  return (rowA, rowB) => {
    const a = keys[rowA];
    const b = keys[rowB];
    if (a === b) return 0;
    if (a === null) return 1;
    if (b === null) return -1;
    // In a mixed column, numbers come before text.
    const isText = typeof a === 'string';
    if (isText !== (typeof b === 'string')) return isText ? direction : -direction;
    return a < b ? -direction : direction;
  };
}

function sortBy(method: string, frame: Frame, keys: unknown[][], options?: SortOptions): unknown {
  const { ascending = true } = knownOptions(method, options, ['ascending', 'inplace']);
  const directions = Array.isArray(ascending) ? ascending : keys.map(() => ascending);
  if (directions.length !== keys.length || directions.some((item) => typeof item !== 'boolean')) {
    throw wrongCall(
      `The option ascending of ${method} cannot be ${JSON.stringify(ascending)}.`,
      'Give true or false, or a list with one of them for each column to sort by.',
    );
  }

  const comparers = keys.map((values, i) => comparerFor(values, directions[i]));
  const rows = positionsUpTo(frame.$index.length).sort((a, b) => {
    for (const compare of comparers) {
      const order = compare(a, b);
      if (order !== 0) return order;
    }
    return 0;
  });
  return deliver(frame, copyParts(frame, rows), options);
}

export function patchSorting({ BaseFrame, BaseSeries }: DanfoBundle): void {
  BaseFrame.prototype.sortValues = function (this: Frame, by: unknown, options?: SortOptions) {
    if (typeof by !== 'string' && !Array.isArray(by)) {
      throw wrongCall(
        'sortValues needs a column, or a list of them.',
        "Call it as sortValues(['area', 'total'], { ascending: [true, false] }).",
      );
    }
    return sortBy('sortValues', this, pick(columnsOf(this), columnsNamed(this, by)), options);
  };

  BaseSeries.prototype.sortValues = function (this: Frame, options?: SortOptions) {
    return sortBy('sortValues', this, [this.$data], options);
  };

  for (const { prototype } of [BaseFrame, BaseSeries]) {
    prototype.sortIndex = function (this: Frame, options?: SortOptions) {
      return sortBy('sortIndex', this, [this.$index], options);
    };
  }
}
