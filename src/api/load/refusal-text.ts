// The words for a refused row.

import { messageOf } from '../../core/errors/diagnostic';
import type { SchemaTable } from '../../core/model/schema';
import { truncateText } from '../../core/text/truncate-text';
import { jsonOf } from '../../core/values/text';
import type { CompiledColumn } from '../../engine/cells/compiled-table';
import type { Connection } from '../../outputs/database/connection';
import type { RowRefusal } from '../../outputs/database/savepoint';

export const NO_TRIGGER = 'the database';
const LONGEST_VALUE = 40;
const MOST_COLUMNS = 40;

export function describeRow(columns: readonly CompiledColumn[], row: number): string {
  const cells = columns
    .slice(0, MOST_COLUMNS)
    .map(({ name, cells }) => `${name}=${truncateText(jsonOf(cells.at(row)), LONGEST_VALUE)}`);
  return cells.join(', ') + (columns.length > MOST_COLUMNS ? ', …' : '');
}

/** Such as `the trigger no_overdraft on payments`, or `the database` if it was no trigger. */
export async function whoRefused(
  connection: Connection,
  table: SchemaTable,
  { error }: RowRefusal,
): Promise<string> {
  const suspects = await connection.refusals.suspects(table, error);
  const names = suspects.map((trigger) => `${trigger.name} on ${trigger.table}`);
  return names.length > 0 ? `the trigger ${names.join(' or ')}` : NO_TRIGGER;
}

/** A few words on why rows of a table are missing. */
export async function whyLost(
  connection: Connection,
  table: SchemaTable,
  refusal: RowRefusal | undefined,
): Promise<string> {
  if (!refusal) return 'for want of a fitting parent';
  const who = await whoRefused(connection, table, refusal);
  if (refusal.kind === 'skipped') return `skipped by ${who}`;
  return `refused by ${who}: ${messageOf(refusal.error).replace(/\.$/, '')}`;
}
