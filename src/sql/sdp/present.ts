// Gives a script's entities the keys of an output mode, as a list or in groups.

import type { Draft } from './draft';
import { OUTPUT_MODES } from './output-modes';
import type { Entry, Script } from './script';
import type { Entity, Fields, Groups, OutputMode, Table } from './types';
import { append } from './written';

export function listEntities({ entries, comments }: Script, mode: OutputMode): Entity[] {
  const entities = entries.map((entry) => present(entry, mode));
  return comments.length > 0 ? [...entities, { comments }] : entities;
}

export function groupEntities({ entries, comments }: Script, mode: OutputMode): Groups {
  const groups = {
    tables: [],
    types: [],
    sequences: [],
    domains: [],
    schemas: [],
    ddl_properties: [],
  };
  for (const entry of entries) append<Entity>(groups, entry.group, present(entry, mode));
  return comments.length > 0 ? { ...groups, comments } : groups;
}

function present(entry: Entry, mode: OutputMode): Entity {
  const entity = entry.group === 'tables' ? presentTable(entry.draft, mode) : entry.entity;
  if (mode === 'bigquery') renameSchema(entity);
  return entity;
}

function presentTable({ table, clauses, clustering }: Draft, mode: OutputMode): Table {
  const { always = {}, whenPresent = [] } = OUTPUT_MODES[mode];
  const isAtTop = ([key]: [string, unknown]): boolean =>
    Object.hasOwn(always, key) || whenPresent.includes(key);
  const atTop = Object.entries(clauses).filter(isAtTop);
  const others = Object.entries(clauses).filter((clause) => !isAtTop(clause));
  const shown: Table = { ...table, ...structuredClone(always), ...Object.fromEntries(atTop) };
  if (others.length > 0) shown.table_properties = Object.fromEntries(others);

  for (const column of shown.columns) {
    if (mode === 'oracle') column.encrypt ??= null;
    if (mode === 'redshift') column.encode ??= shown.encode;
  }
  if (mode === 'mssql') {
    for (const [index, isClustered] of clustering) index.clustered = isClustered;
  }
  if (mode === 'bigquery') referencesOf(shown).forEach(renameSchema);
  return shown;
}

function referencesOf({ columns, alter, constraints }: Table): Fields[] {
  const owners = [...columns, ...(alter.columns ?? [])] as { references: Fields | null }[];
  const ofColumns = owners.flatMap(({ references }) => (references ? [references] : []));
  return [...ofColumns, ...(constraints?.references ?? [])];
}

/** BigQuery calls a schema a dataset. */
function renameSchema(entity: Fields): void {
  if (!('schema' in entity)) return;
  entity.dataset = entity.schema;
  delete entity.schema;
}
