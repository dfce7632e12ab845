// Plans the SQL script of a run, as steps. All the files of a run take their parts from one plan.

import type { SchemaTable } from '../../../core/model/schema';
import { chooseDialect } from '../../../sql/dialects/registry';
import { type Creation, createTables } from '../../../sql/emit/create-tables';
import { loadOrder, postponableColumns, type TableGroup } from '../../../sql/emit/load-order';
import { restateIdentities } from '../../../sql/emit/restate-identities';
import { SqlTarget } from '../../../sql/emit/sql-target';
import { planFillSteps, type Step, statementSteps } from '../../../sql/emit/steps';
import type { FormatContext } from '../format';

export interface Script {
  readonly target: SqlTarget;
  readonly groups: readonly TableGroup[];
  readonly creation: Creation;
  /** The keys that close cycles are added once the rows are in. */
  readonly keysComeLast: boolean;
  readonly filling: readonly Step[];
}

export function planScript(context: FormatContext): Script {
  const schema = context.schema();
  const dialect = chooseDialect(context.dialect, schema.dialect ?? schema.dialectOfNames);
  const target = new SqlTarget(schema, dialect);
  const groups = loadOrder(context.tables.map(({ name }) => target.table(name)));
  const creation = creationOf(groups, target, context);
  if (target.dialect.cycles === 'defer if deferrable' && !context.create) {
    warnOfUndeferrableCycles(groups, target, context);
  }

  const keysComeLast = context.create && target.dialect.ddl.addsKeysLater;
  const filling = groups.flatMap((group) =>
    planFillSteps(keysComeLast ? { ...group, early: [] } : group, target),
  );
  return { target, groups, creation, keysComeLast, filling };
}

/** The statements about the tables themselves, which stand before and after the rows. */
function creationOf(
  groups: readonly TableGroup[],
  target: SqlTarget,
  { create, warn }: FormatContext,
): Creation {
  const tables = groups.flatMap((group) => group.tables);
  const { before, after } = create ? createTables(groups, target, warn) : { before: [], after: [] };
  const identities = restateIdentities(tables, target, create, warn);
  return {
    before: [...before, ...identities.before],
    after: [...withChecksFirst(after, tables, target), ...identities.after],
  };
}

/** Runs the checks that the rows have left pending, before each table's keys are added. */
function withChecksFirst(
  additions: readonly Step[],
  tables: readonly SchemaTable[],
  target: SqlTarget,
): readonly Step[] {
  const { checkDeferred } = target.dialect.ddl;
  const constraints = tables.flatMap((table) => [
    table.primaryKeyOptions,
    ...table.foreignKeys,
    ...table.indexes,
    ...(table.exclusions ?? []),
  ]);
  if (!checkDeferred || !constraints.some((constraint) => constraint?.initiallyDeferred)) {
    return additions;
  }

  const steps: Step[] = [];
  for (const addition of additions) {
    const startsTable = addition.table !== steps.at(-1)?.table;
    if (startsTable) steps.push(...statementSteps(addition.table, [checkDeferred]));
    steps.push(addition);
  }
  return steps;
}

function warnOfUndeferrableCycles(
  groups: readonly TableGroup[],
  { dialect }: SqlTarget,
  { warn }: FormatContext,
): void {
  for (const edge of groups.flatMap(({ early }) => early)) {
    if (edge.key.deferrable || postponableColumns(edge).length > 0) continue;
    const place = `${edge.table.name} (${edge.key.columns.join(', ')})`;
    warn(
      `The cycle through ${place} can be filled in ${dialect.name} only if that key is DEFERRABLE.`,
    );
  }
}
