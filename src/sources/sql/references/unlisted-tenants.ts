// An application may keep its tenants elsewhere, and only have a `tenant_id` in its tables. A hidden
// table then stands in for theirs, so that the rows share a few values.

import { Builder } from '../../../core/model/builder';
import type { Table } from '../../../core/model/model';
import type { SchemaColumn, SchemaTable } from '../../../core/model/schema';
import { getOrCreate } from '../../../core/runtime/once';
import { freeName } from '../../../core/text/free-name';
import { wordsOf } from '../../guess/words';
import type { BuildContext } from '../../inferred-source';
import { countActiveTenants } from '../owners/active-tenants';
import { canHoldKey, type GuessedKey, guessedKey } from './guessed-key';
import { TENANT_COLUMN } from './names';

interface Holder {
  readonly table: SchemaTable;
  readonly column: SchemaColumn;
}

/** Makes a table for each tenant column that several tables have, and adds the keys to it to `guesses`. */
export function addUnlistedTenants(guesses: Map<SchemaTable, GuessedKey[]>): SchemaTable[] {
  const takenNames = new Set([...guesses.keys()].map(({ name }) => name));
  const standIns: SchemaTable[] = [];
  for (const holders of holdersByName(guesses).values()) {
    const [{ column: first }] = holders;
    const fitting = holders.filter(({ column }) => canHoldKey(column, first));
    if (fitting.length < 2) continue;

    const name = freeName('tenants', (candidate) => takenNames.has(candidate));
    takenNames.add(name);
    const standIn = tableOfKey(name, first);
    standIns.push(standIn);
    for (const { table, column } of fitting) {
      guesses.get(table)?.push(guessedKey(column, standIn, first, 'its name'));
    }
  }
  return standIns;
}

/** The tenant columns that refer to nothing so far. */
function holdersByName(guesses: ReadonlyMap<SchemaTable, GuessedKey[]>): Map<string, Holder[]> {
  const holders = new Map<string, Holder[]>();
  for (const [table, guessedKeys] of guesses) {
    const referring = [...table.foreignKeys, ...guessedKeys].flatMap(({ columns }) => columns);
    for (const column of table.columns) {
      const words = wordsOf(column.name);
      if (!TENANT_COLUMN.test(words) || referring.includes(column.name)) continue;
      if (column.identity || column.generated !== undefined || column.values) continue;
      if (table.primaryKey.join() === column.name) continue;
      getOrCreate(holders, words, () => []).push({ table, column });
    }
  }
  return holders;
}

function tableOfKey(name: string, column: SchemaColumn): SchemaTable {
  return {
    name,
    path: [{ name, exact: true }],
    span: column.span,
    columns: [{ ...column, nullable: false, description: undefined }],
    primaryKey: [column.name],
    foreignKeys: [],
    indexes: [],
    checks: [],
  };
}

/** Hides the built stand-in, and gives it a few rows. A default is the application's one tenant. */
export function hiddenTenantTable(
  built: Table,
  { columns: [key] }: SchemaTable,
  declared: readonly SchemaTable[],
  context: BuildContext,
): Table {
  const build = new Builder(built.span);
  const settings = build.keywords({ hidden: true });
  if (key.default?.kind === 'value' && key.default.value) {
    const columns = [{ ...built.columns[0], expression: build.value(key.default.value) }];
    return { ...built, rows: { kind: 'count', count: 1 }, columns, settings };
  }

  const count = countActiveTenants(declared.map(({ name }) => context.rowsOf(name)));
  return { ...built, rows: { kind: 'count', count }, settings };
}
