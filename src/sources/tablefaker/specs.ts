// Tables and columns as tablefaker's YAML or its CSV gives them, before their code is translated.

import type { Expression } from '../../core/model/expression';
import type { Table } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import type { Code } from '../python/block-reader';
import type { Warn } from '../read-context';

export interface TableSpec extends Pick<Table, 'name' | 'rows' | 'settings' | 'span'> {
  /** The value of `row_id` in the first row. */
  readonly firstRowId: number;
  readonly columns: readonly ColumnSpec[];
}

export interface ColumnSpec {
  readonly name: string;
  /** Python, or an expression for a value that needs no translating. */
  readonly data: Code | Expression;
  readonly isKey: boolean;
  /** As pandas or Parquet names it. */
  readonly type: string | undefined;
  readonly nullShare: number;
  readonly description: string | undefined;
  readonly span: SourceSpan;
}

/** The keys of a column in YAML, which are also the headers of the CSV. */
export const COLUMN_KEYS = [
  'column_name',
  'data',
  'is_primary_key',
  'type',
  'parquet_type',
  'null_percentage',
  'description',
];

export function isCode(data: ColumnSpec['data']): data is Code {
  return 'text' in data;
}

/** A column's Python, or the empty text if it has none. */
export function codeOf({ data }: ColumnSpec): string {
  return isCode(data) ? data.text : '';
}

/** Whether a column copies from a parent, and its name says what. See `autoSourcesOf`. */
export function isAuto(column: ColumnSpec): boolean {
  return codeOf(column).trim() === 'auto';
}

/**
 * What an `auto` column may copy, in order of preference. `line_item_price` is the `item_price` of
 * the row that `line_id` refers to, or else the `price` of the row that `line_item_id` refers to.
 */
export function autoSourcesOf(name: string): { key: string; attribute: string }[] {
  return Array.from(name.matchAll(/_/g), ({ index }) => ({
    key: `${name.slice(0, index)}_id`,
    attribute: name.slice(index + 1),
  }));
}

/** Reads `0.1`, `10`, `10%` or `%10`, which all mean a tenth. As in tablefaker, anything else is 0. */
export function parseNullShare(text: string, span: SourceSpan, warn: Warn): number {
  const number = Number(text.replace(/^\s*%|%\s*$/, '').replace(',', '.'));
  const isPercentage = text.includes('%') || number > 1;
  if (number >= 0 && number <= 100) return isPercentage ? number / 100 : number;
  warn(
    `null_percentage cannot be ${text}, so there are no nulls. Write a share such as 0.1, or a percentage such as 10%.`,
    span,
  );
  return 0;
}

/** A name that means the same in SQL, with quotes or without. */
const PLAIN_NAME = /^[a-z_][a-z0-9_]*$/;

/** tablefaker puts names into SQL as they are written, so their dots, quotes and case are SQL's. */
export function sqlNameOf(name: string): string | undefined {
  return PLAIN_NAME.test(name) ? undefined : name;
}
