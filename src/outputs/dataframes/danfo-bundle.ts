// The copy of danfo that is bundled into dist/vendor/, and the types of its private parts.
import type * as Danfo from 'danfojs-node';
import { loadDependency } from '../../core/runtime/load-dependency';

/** A DataFrame or a Series, with the members that danfo's own types do not declare. */
export interface Frame {
  /** The rows of a DataFrame, or the values of a Series. */
  $data: unknown[];
  /** The same values again, column by column. */
  $dataIncolumnFormat: unknown[];
  $index: (string | number)[];
  $columns: string[];
  $dtypes: string[];
  $isSeries: boolean;
  $config: Danfo.Config;
  $getColumnData(name: string, asSeries?: boolean): unknown;
  $setInternalColumnDataProperty(): void;
  $setColumnData(name: string, values: unknown): void;
  $setValues(data: unknown[]): void;
  $setIndex(index: (string | number)[]): void;
  copy(): Frame;
}

/** One of danfo's classes, with a prototype that patches may assign to. */
export interface DanfoClass {
  prototype: Record<PropertyKey, unknown>;
  new (data: unknown, options?: object): Frame;
}

/** One of danfo's methods, as a patch calls it. */
export type Method = (this: Frame, ...args: unknown[]) => unknown;

/** What `scripts/vendor/danfo.cjs` exports. */
export interface DanfoBundle {
  danfo: typeof Danfo;
  /** danfo derives frames from these two, and not from the classes that it exports. */
  readonly BaseFrame: DanfoClass;
  readonly BaseSeries: DanfoClass;
  /** SheetJS, which loads on first use. */
  readonly xlsx: typeof import('xlsx');
  readonly Groupby: DanfoClass;
  /** The class of `series.dt`. */
  readonly TimeSeries: DanfoClass;
  /** Set by `loadDanfo`. It is kept on the bundle, which outlives a reload of this package. */
  isPatched?: boolean;
}

export const loadDanfoBundle = (): DanfoBundle => loadDependency('danfo');
