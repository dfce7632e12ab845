import type { ForeignKey, SchemaColumn, SchemaTable } from '../../../core/model/schema';

/** A foreign key of one column that the schema does not declare. */
export interface GuessedKey extends ForeignKey {
  /** Why it was guessed, in the words of the comment that a printed template gives it. */
  readonly reason: string;
  /** For a polymorphic pair: the column that names the parent's table, and the name to put there. */
  readonly typeColumn?: { readonly name: string; readonly value: string } | undefined;
}

/** A text of this length has room for any usual key, such as a UUID. */
const AMPLE_KEY_LENGTH = 36;

export const isGuessed = (key: ForeignKey): key is GuessedKey => 'reason' in key;

export function guessedKey(
  column: SchemaColumn,
  parent: SchemaTable,
  target: SchemaColumn,
  reason: string,
): GuessedKey {
  const columns = [column.name];
  return { columns, table: parent.name, references: [target.name], enforced: false, reason };
}

/** The columns by which others may refer to a table: its primary key, its `id` and its `uuid`. */
export function keyColumnsOf({ primaryKey, columns }: SchemaTable): SchemaColumn[] {
  const isWholeKey = ({ name }: SchemaColumn): boolean => primaryKey.join() === name;
  const named = (wanted: string): SchemaColumn[] =>
    columns.filter((column) => column.name.toLowerCase() === wanted);
  return [...new Set([...named('id'), ...columns.filter(isWholeKey), ...named('uuid')])];
}

/** The parent's column that a column would hold. A name such as `user_uuid` says which. */
export function findTarget(column: SchemaColumn, parent: SchemaTable): SchemaColumn | undefined {
  const keys = keyColumnsOf(parent).filter((key) => key !== column && canHoldKey(column, key));
  const isUuid = ({ name }: SchemaColumn): boolean => /uuid$/i.test(name);
  const isPrimary = ({ name }: SchemaColumn): boolean => parent.primaryKey.includes(name);
  const spelled = keys.find((key) => isUuid(key) && isUuid(column));
  const sameName = keys.find((key) => key.name === column.name);
  return spelled ?? sameName ?? keys.find(isPrimary) ?? keys[0];
}

/** Whether a column's type can hold the values of a key. */
export function canHoldKey({ type, holds }: SchemaColumn, key: SchemaColumn): boolean {
  if (key.generated !== undefined || type.kind !== key.type.kind) return false;
  if (type.kind === 'decimal') return !type.scale;
  if (type.kind !== 'string' || key.type.kind !== 'string') {
    return type.kind === 'integer' || type.kind === 'bytes';
  }

  const neededLength = Math.min(key.type.length ?? Infinity, AMPLE_KEY_LENGTH);
  const fitsKind = holds === key.holds || (holds === undefined && key.holds === 'uuid');
  return fitsKind && (type.length ?? Infinity) >= neededLength;
}
