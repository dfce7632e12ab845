import type { Table } from '../../core/model/model';
import type { Schema, SchemaTable } from '../../core/model/schema';
import { once } from '../../core/runtime/once';
import type { BuildContext, InferredModel, InferredSource } from '../inferred-source';
import { inferredModelOptions } from '../inferred-source';
import { withoutKeysToClosedTables } from './closed-tables';
import { type Conditions, conditionsOf } from './conditions';
import { Timeline } from './moments/timeline';
import { alignOwners } from './owners/align-owners';
import { fitKeysToChildren, withSharedKeys } from './parent-keys';
import { guessReferences } from './references/guess-references';
import { type GuessedKey, isGuessed } from './references/guessed-key';
import { ReferenceGraph } from './references/reference-graph';
import { addUnlistedTenants, hiddenTenantTable } from './references/unlisted-tenants';
import { withGuesses } from './references/with-guesses';
import { TableBuilder } from './table-builder';
import { draftTable } from './table-draft';
import { TableIndex } from './table-index';

/** A schema's tables, and what is guessed to link them. */
interface LinkedTables {
  readonly declared: readonly SchemaTable[];
  readonly guesses: ReadonlyMap<SchemaTable, readonly GuessedKey[]>;
  /** The tables that stand in for tenants which the schema has no table for. */
  readonly standIns: readonly SchemaTable[];
}

/** Infers a model whose rows the declared tables accept: their types, keys and checks all hold. */
export function inferFromSchema(schema: Schema, guessesReferences = true): InferredSource {
  const closed = withoutKeysToClosedTables(schema.tables);
  const declared = withSharedKeys(closed.tables);
  const linkedTables = once((): LinkedTables => {
    if (!guessesReferences) return { declared, guesses: new Map(), standIns: [] };
    const guesses = guessReferences(declared);
    return { declared, guesses, standIns: addUnlistedTenants(guesses) };
  });
  return {
    options: inferredModelOptions(declared[0].span),
    declared: schema,
    build(context) {
      closed.report(context.warn);
      return buildModel(linkedTables(), schema.dialect, context);
    },
  };
}

function buildModel(
  { declared, guesses, standIns }: LinkedTables,
  dialect: string | undefined,
  context: BuildContext,
): InferredModel {
  const dialectOf = (table: SchemaTable): string => table.dialect ?? dialect ?? 'generic';
  const guessedTables = [...declared, ...standIns].map((table) =>
    withGuesses(table, guesses.get(table) ?? [], context),
  );
  const tables = guessedTables.map(({ table }) => table);
  const index = new TableIndex(tables);
  const conditions = new Map(
    tables.map((table) => [table.name, conditionsOf(table, dialectOf(table), context)]),
  );
  fitKeysToChildren(tables, conditions, index);

  const drafts = tables.map((table) =>
    draftTable(table, conditions.get(table.name) as Conditions, index, context),
  );
  const graph = new ReferenceGraph(drafts);
  alignOwners(graph, drafts.slice(declared.length), context);
  const timeline = new Timeline(graph, context);

  const built: Table[] = [];
  const maxRows = new Map<string, number>();
  const tentativeColumns = new Map<string, ReadonlySet<string>>();
  for (const [i, draft] of drafts.entries()) {
    const { table, links } = draft;
    const builder = new TableBuilder(draft, guessedTables[i], timeline, dialectOf(table), context);
    const isStandIn = i >= declared.length;
    built.push(
      isStandIn ? hiddenTenantTable(builder.build(), table, declared, context) : builder.build(),
    );
    if (builder.maxRows < Infinity && !isStandIn) maxRows.set(table.name, builder.maxRows);
    const guessed = table.foreignKeys.filter(isGuessed).map(({ columns }) => columns[0]);
    tentativeColumns.set(table.name, new Set([...links.adjustedColumns, ...guessed]));
  }
  const model = { options: inferredModelOptions(declared[0].span), tables: built };
  return { model, maxRows, tentativeColumns };
}
