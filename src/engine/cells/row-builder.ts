import type { Type } from '../../core/model/type';
import type { Value } from '../../core/values/value';

/** A column that a built row may be given a value for. */
export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly nullable: boolean;
  readonly isHidden: boolean;
}

/** Values for some of a row's fields, by name. */
export type GivenValues = ReadonlyMap<string, Value>;

/** Builds a table's rows one at a time, in their order and on past its end. */
export interface RowBuilder {
  readonly fields: readonly Field[];
  /** The number of the row that comes next. */
  readonly nextRow: number;
  /** Builds the next row, and returns a value for each field that is not hidden. One that fails changes nothing. */
  build(given: GivenValues): Value[];
  /** Forgets the rows that were built. */
  reset(): void;
}
