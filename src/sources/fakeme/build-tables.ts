import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { Column, Table } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import type { Field } from '../guess/field';
import { generatorFor, typeSettingOf } from '../guess/generator';
import type { BuildContext } from '../inferred-source';
import { columnSettingsOf } from './column-settings';
import type { FieldRules } from './field-rules';
import type { FakemeField, FakemeTable } from './fields';
import { leadersOf } from './parent-rows';
import type { Relation, Relations } from './relations';
import type { TableSettings } from './settings';

export function emptyTable(name: string, rows: Table['rows'], span: SourceSpan): Table {
  return { name, rows, columns: [], constraints: [], settings: [], span };
}

export function asHidden(table: Table): Table {
  return { ...table, settings: new Builder(table.span).keywords({ hidden: true }) };
}

/** What a configuration says of its columns' values, apart from their schemas. */
export interface ColumnSources {
  readonly relations: Relations;
  readonly rules: FieldRules;
}

/**
 * Builds a table, and a pool for each column with `unique_values`: a hidden table of that many
 * distinct values, to which the column refers.
 */
export function buildTables(
  table: FakemeTable,
  settings: TableSettings,
  { relations, rules }: ColumnSources,
  context: BuildContext,
): Table[] {
  const settingsByField = columnSettingsOf(table, settings, context.warn);
  const leaders = leadersOf(table, relations);

  const pools: Table[] = [];
  const columns = table.fields.map((declared): Column => {
    const { name, nullable, description } = declared;
    const relation = relations.get(declared);
    const rule = rules.get(declared);
    const own = settingsByField.get(declared) ?? {};
    const { poolSize, nullShare = settings.nullShare } = own;
    const isUnique = own.isUnique ?? (name === 'id' && !relation && !rule && !poolSize);
    const columnSettings = { null: nullable && nullShare ? nullShare : undefined, description };
    if (relation) {
      const build = new Builder(relation.span);
      const leader = leaders.get(declared);
      const matchesOf = (member: FakemeField): number =>
        relations.get(member)?.matches ?? settingsByField.get(member)?.matches ?? settings.matches;
      const value = leader
        ? valueBeside(leader, relation, matchesOf(leader))
        : referenceOf(relation, declared, { ...settings, matches: matchesOf(declared) });
      return build.column(name, value, columnSettings, isUnique);
    }

    const build = new Builder(declared.span);
    const poolName = `${table.name}_${name}`;
    const field: Field = {
      ...declared,
      table: table.name,
      limits: limitsOf(declared, settings),
      role: isUnique || poolSize ? 'unique' : undefined,
      isWidened: context.isWidened(table.name, name) || context.isWidened(poolName, name),
    };
    const generator = rule ?? generatorFor(field, context);
    const type = rule ? undefined : typeSettingOf(field);
    if (!poolSize) return build.column(name, generator, { type, ...columnSettings }, isUnique);

    const pool = emptyTable(poolName, { kind: 'count', count: poolSize }, table.span);
    const poolColumn = build.column(name, generator, { type }, true);
    pools.push(asHidden({ ...pool, columns: [poolColumn] }));
    return build.column(name, build.ref(poolName, name), columnSettings, isUnique);
  });

  const main = emptyTable(table.name, { kind: 'count', count: settings.rows }, table.span);
  return [{ ...main, columns }, ...pools];
}

/** Reads from the row that the leader drew. Where the leader matches no row, neither does this. */
function valueBeside(leader: FakemeField, relation: Relation, leaderMatches: number): Expression {
  const build = new Builder(relation.span);
  const copied = build.attribute(build.name(leader.name), relation.column);
  if (leaderMatches === 1) return copied;
  const orphan = build.ref(relation.table, relation.column, { matches: 0 });
  return build.conditional(build.isNull(copied), orphan, copied);
}

function referenceOf(
  relation: Relation,
  { type, limits }: FakemeField,
  settings: TableSettings,
): Expression {
  const build = new Builder(relation.span);
  const { matches } = settings;
  const reference = build.ref(relation.table, relation.column, {
    matches: matches === 1 ? undefined : matches,
    coverage: relation.coverage,
  });
  if (type.kind !== 'list') return reference;

  // For a list of references, `min_number` and `max_number` count its items.
  const min = limits.min ?? Math.min(settings.listSizes.min, limits.max ?? Infinity);
  const max = limits.max ?? Math.max(settings.listSizes.max, min);
  return build.listOf(reference, { min, max });
}

function limitsOf({ type, limits }: FakemeField, { listSizes }: TableSettings): Field['limits'] {
  if (type.kind !== 'list') return limits;
  return { ...limits, shortest: listSizes.min, longest: listSizes.max };
}
