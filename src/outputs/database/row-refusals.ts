// What a driver tells of the rows that its database refuses.

import type { SchemaTable } from '../../core/model/schema';

/**
 * Why a statement failed, where the transaction can go on without it.
 *
 * - `rule`: a trigger, a check, a unique key or the like refused a row.
 * - `misfit`: a value does not fit its column.
 * - `orphan`: a foreign key has no parent.
 * - `table`: no row could go in, whatever its values.
 */
export type RefusalKind = 'rule' | 'misfit' | 'orphan' | 'table';

/** How much a rollback takes back of a refused statement: all of it, all if it had one row, or perhaps nothing. */
export type Undo = 'statement' | 'row' | 'nothing';

export interface TriggerName {
  readonly name: string;
  readonly table: string;
}

export interface RowRefusals {
  /** Undefined for a failure that says nothing of the rows, such as a lost connection or a full disk. */
  kindOf(error: unknown): RefusalKind | undefined;
  /** The triggers that may have raised an error in a table. Without an error, those that may skip a row. */
  suspects(table: SchemaTable, error: unknown): Promise<TriggerName[]>;
  /** Whether triggers or rules may pass a row on to where the table still shows it, though it counts as skipped. */
  passesRowsOn?(quotedTable: string): Promise<boolean>;
  /** Whether a statement that fails is sure to leave nothing behind, so that it needs no rollback. */
  undoesFailedStatements?(): Promise<boolean>;
  /** Asked straight after a rollback: whether it left changes that `undoOf` could not foresee. */
  hasKeptChanges?(): Promise<boolean>;
  /** Missing where a rollback takes everything back. */
  undoOf?(table: SchemaTable): Promise<Undo>;
  /** By name, how many rows each table has from which a rollback takes nothing back. */
  countRowsWithoutUndo?(): Promise<Map<string, number>>;
}

/** A trigger that waits for the commit. */
export interface DeferredTrigger extends TriggerName {
  /** The code of its function. */
  readonly code: string;
}

/** The checks that wait for the commit, by when it is no longer known which row they refuse. */
export interface DeferredChecks {
  /** Marks the point to which `run` may go back. */
  begin(): Promise<void>;
  /**
   * Runs them. If one refuses a row, it goes back and gives false, and `runEarly` runs that check from then on.
   * Before it goes back, `mend` may look at the rows. If that gives true, the checks go on waiting.
   */
  run(mend: (failing: readonly DeferredTrigger[]) => Promise<boolean>): Promise<boolean>;
  runEarly(): Promise<void>;
}

export const ownNameOf = ({ path }: SchemaTable): string => path[path.length - 1].name;

/** Those of the triggers that are on a table, or else all of them. */
export function preferringTable<T extends TriggerName>(triggers: T[], table: SchemaTable): T[] {
  const own = triggers.filter((trigger) => isOnTable(trigger, table));
  return own.length > 0 ? own : triggers;
}

export const isOnTable = (trigger: TriggerName, table: SchemaTable): boolean =>
  trigger.table.toLowerCase() === ownNameOf(table).toLowerCase();

/** The words and quoted names in some SQL, in lower case. */
export function wordsIn(sql: string): Set<string> {
  const names = sql.toLowerCase().matchAll(/`([^`]+)`|"([^"]+)"|[\p{L}\p{N}_$]+/gu);
  return new Set(Array.from(names, ([word, backticked, quoted]) => backticked ?? quoted ?? word));
}
