import type { FieldIdentity } from '../guess/field';
import type { MemberRecipe, ValueRecipe } from '../guess/value-recipe';
import type { RecordType } from './avro-types';
import type { Position } from './hints/iteration-of';

/** Where a value stands in a row. */
export interface Place {
  readonly field: FieldIdentity;
  readonly position: Position;
  /** The records around it, outermost first. */
  readonly records: readonly RecordType[];
}

export interface AvroRecipe extends ValueRecipe {
  /** Whether hints gave its values, so that no guess may change them. */
  readonly isHinted?: boolean | undefined;
}

export type AvroMember = MemberRecipe & { readonly recipe: AvroRecipe };
