import type { Expression, Keyword, Node } from './expression';
import type { SourceSpan } from './source-span';

/** The description of a dataset. Every source is read into one, and the later stages read nothing else. */
export interface Model {
  readonly options: readonly Option[];
  readonly tables: readonly Table[];
}

/** One `key=value` of the options line. */
export interface Option {
  readonly name: string;
  readonly value: unknown;
  readonly span: SourceSpan;
}

export interface Table {
  readonly name: string;
  readonly rows: Rows;
  readonly columns: readonly Column[];
  readonly constraints: readonly Constraint[];
  /** The header's `with` keys. */
  readonly settings: readonly Keyword[];
  readonly span: SourceSpan;
}

/** Where a table's rows come from. */
export type Rows =
  /** `people {10}` */
  | { readonly kind: 'count'; readonly count: number }
  | PerParent
  /** `countries from 'countries.csv'` */
  | { readonly kind: 'file'; readonly path: string }
  /** `countries from ${rows}` */
  | { readonly kind: 'data'; readonly data: unknown }
  /** `plans from [{'name': 'free'}]` */
  | { readonly kind: 'written'; readonly list: Node<'list'> }
  /** `everyone from customers + staff` */
  | { readonly kind: 'union'; readonly tables: readonly string[] };

export type PerParent = {
  readonly kind: 'per';
  readonly parent: string;
} /** `orders {0..3 per people}` */ & (
  | { readonly min: number; readonly max: number }
  /** `invoices {months per accounts}`, whose names are the parent's columns */
  | { readonly count: Expression }
);

export interface Column {
  readonly name: string;
  readonly expression: Expression;
  readonly unique: boolean;
  /** The labels in square brackets. Columns with the same label are a key and its foreign keys. */
  readonly labels: readonly string[];
  /** The line's `with` keys. */
  readonly settings: readonly Keyword[];
  /** What a printed template says at the end of the line. */
  readonly comment?: string | undefined;
  readonly span: SourceSpan;
}

/** A `unique(a, b)` or `check(…)` line. */
export type Constraint = { readonly name: string | null; readonly span: SourceSpan } & (
  | { readonly kind: 'unique'; readonly columns: readonly string[] }
  | { readonly kind: 'check'; readonly test: Expression }
);

/** The row count of a table whose header gives none. */
export const DEFAULT_TEMPLATE_ROWS = 99;
