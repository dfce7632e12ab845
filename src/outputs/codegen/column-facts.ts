// What several targets need to know about a column. Each target has its own names for types.

import type { SchemaColumn } from '../../core/model/schema';
import { isNumeric, type Type } from '../../core/model/type';
import { integerRange } from '../../core/values/cast';
import type { TargetOptions } from './target';

export interface Bounds {
  readonly minimum?: number | undefined;
  readonly maximum?: number | undefined;
}

const KINDS_WITH_LITERALS = ['string', 'integer', 'float', 'decimal', 'boolean'];

/** Returns the type in which `rows()` gives a column. */
export const heldType = ({ type, cellType: held }: SchemaColumn): Type => held ?? type;

/** Whether the database computes a column, so that a row need not have it. */
export const isComputed = ({ generated }: SchemaColumn): boolean => generated !== undefined;

/** Whether null is one of a column's values. A property that is only optional does not take it. */
export const takesNull = ({ property, nullable }: SchemaColumn): boolean =>
  property?.takesNull ?? nullable;

/** Whether a row may lack the column's key. */
export const mayBeAbsent = (column: SchemaColumn): boolean =>
  column.property?.isOptional ?? isComputed(column);

/** Returns the bounds that a number declares, or else those of an integer type of fewer than 64 bits. */
export function boundsOf({ type, minimum, maximum }: SchemaColumn): Bounds {
  if (!isNumeric(type)) return {};
  const isNarrow = type.kind === 'integer' && (type.bits ?? 64) < 64;
  const typeRange = isNarrow ? integerRange(type)?.map(Number) : undefined;
  return { minimum: minimum ?? typeRange?.[0], maximum: maximum ?? typeRange?.[1] };
}

/** Returns a column's only values. Those of a special type, such as a UUID, are only samples, and do not count. */
export function choicesOf({ values, holds }: SchemaColumn): readonly string[] | undefined {
  return holds ? undefined : values;
}

/** Returns a column's default if it is a plain constant, and defaults are wanted. */
export function literalDefault(
  column: SchemaColumn,
  { defaults = true }: TargetOptions,
): string | number | boolean | undefined {
  if (!defaults || column.default?.kind !== 'value') return undefined;
  return KINDS_WITH_LITERALS.includes(column.type.kind) ? column.default.value : undefined;
}
