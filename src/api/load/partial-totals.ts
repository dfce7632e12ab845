// A parent's totals count the children that the dataset makes. They match a database only if that gets both tables
// together, so a load that fills just one of them says so.

import { Diagnostic } from '../../core/errors/diagnostic';
import type { CompiledTable } from '../../engine/cells/compiled-table';

interface Family {
  readonly parent: string;
  readonly child: string;
}

/** The pairs of tables that are written out, and of which one has columns that are computed from the other's rows. */
function familiesIn(tables: readonly CompiledTable[]): Family[] {
  const names = new Set(tables.map(({ name }) => name));
  return tables.flatMap(({ name: parent, childTables = [] }) =>
    childTables.filter((child) => names.has(child)).map((child) => ({ parent, child })),
  );
}

/** `rowsBefore` has an entry for each table that is being loaded. */
export function warnOfPartialTotals(
  tables: readonly CompiledTable[],
  rowsBefore: ReadonlyMap<string, number>,
  warn: (message: string) => void,
): void {
  for (const family of familiesIn(tables)) {
    const reason = whyTotalsMayDiffer(family, rowsBefore);
    if (!reason) continue;
    const { parent, child } = family;
    warn(
      `What ${parent} computes from its rows in ${child} may not match the database: ${reason}.`,
    );
  }
}

function whyTotalsMayDiffer(
  { parent, child }: Family,
  rowsBefore: ReadonlyMap<string, number>,
): string | undefined {
  const oldParents = rowsBefore.get(parent);
  const oldChildren = rowsBefore.get(child);
  if (oldChildren === undefined) {
    return oldParents === undefined ? undefined : `${child} is not being loaded`;
  }
  if (oldParents === undefined) return `${parent} is not being loaded`;
  if (oldChildren > 0 && oldParents === 0) return `${child} has rows already, and ${parent} none`;
  return undefined;
}

/** Refuses to go on once triggers have filled a table in the place of the rows that a total counts, or is in. */
export function refuseTotalsOfTriggers(tables: readonly CompiledTable[], filled: string): void {
  const family = familiesIn(tables).find(({ parent, child }) => [parent, child].includes(filled));
  if (!family) return;
  const { parent, child } = family;
  throw new Diagnostic(
    'bad-argument',
    `Triggers fill ${filled}, so what ${parent} computes from its rows in ${child} would not match the database.`,
    `Remove the columns of ${parent} that read ${child}, or disable the triggers for the load.`,
  );
}

/** Says why some values of a refused row stayed as they were, if its table has a total or is counted in one. */
export function explainFixedTotals(
  tables: readonly CompiledTable[],
  refused: string | undefined,
): string | undefined {
  for (const { name: parent, childTables = [] } of tables) {
    const child = childTables.find((name) => name === refused || parent === refused);
    if (child === undefined) continue;
    return `${parent} computes a total from its rows in ${child}, so neither that nor what it has counted is drawn again.`;
  }
  return undefined;
}
