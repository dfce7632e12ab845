// A table that is empty and is not being filled has no row to refer to. An optional key to it is
// null, and a required one stops the load before it has changed anything.

import { failure } from '../../core/errors/diagnostic';
import type { ForeignKey, Schema, SchemaTable } from '../../core/model/schema';
import { quoteForShell } from '../../core/text/quote-for-shell';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import { findByName, isSameName } from '../../sql/parse/name-index';
import { acceptsNull, columnsThatFree, withNullsIn } from '../../sql/schema/null-keys';
import type { LoadOptions } from '../types/load';
import type { LoadScope } from './load-request';
import { UnfillableError } from './unfillable-tables';

export class EmptyParents {
  /** By the dataset's name, for each table that has been looked at. */
  private readonly emptiness = new Map<string, boolean>();

  constructor(
    private readonly scope: LoadScope,
    private readonly options: LoadOptions,
  ) {}

  /** The empty tables that these cannot do without, directly or through each other. */
  async neededBy(names: readonly string[]): Promise<string[]> {
    const reached = new Set(names);
    for (const name of reached) {
      for (const key of this.requiredKeysOf(name)) {
        if (!reached.has(key.table) && (await this.staysEmpty(key.table))) reached.add(key.table);
      }
    }
    return [...reached].slice(names.length);
  }

  /** The source's schema, with nulls for the references that would lead nowhere. */
  async schemaWithNulls(): Promise<Schema> {
    const { source, tables } = this.scope;
    const revised = new Map<string, SchemaTable>();
    for (const data of tables.filter(({ rows }) => rows > 0)) {
      const table = source.table(data.name);
      const names = [...(await this.nullKeysOf(table)), ...(await this.nullReferencesOf(data))];
      if (names.length > 0) revised.set(table.name, withNullsIn(table, names));
    }
    if (revised.size === 0) return source.schema;
    const revisedTables = source.schema.tables.map((table) => revised.get(table.name) ?? table);
    return { ...source.schema, tables: revisedTables };
  }

  private async nullKeysOf(table: SchemaTable): Promise<string[]> {
    const names: string[] = [];
    for (const key of this.enforcedKeysOf(table)) {
      if (!(await this.staysEmpty(key.table))) continue;
      const freeing = columnsThatFree(table, key);
      if (freeing.length === 0) throw await this.failureFor(table, key);
      names.push(...freeing);
    }
    return names;
  }

  /**
   * The references that the database does not enforce. They keep their values under `tables`, since
   * a later load with the same seed may bring their parents.
   */
  private async nullReferencesOf(data: CompiledTable): Promise<string[]> {
    if (this.options.tables) return [];
    const table = this.scope.source.table(data.name);
    const keyColumns = this.enforcedKeysOf(table).flatMap(({ columns }) => columns);
    const names: string[] = [];
    for (const { name, references } of data.columns) {
      if (!references || keyColumns.includes(name) || !findByName(table.columns, name)) continue;
      if (acceptsNull(table, name) && (await this.staysEmpty(references.table))) names.push(name);
    }
    return names;
  }

  private enforcedKeysOf(table: SchemaTable): ForeignKey[] {
    const liveKeys = this.scope.live.find(table)?.foreignKeys ?? [];
    return table.foreignKeys.filter((key) =>
      liveKeys.some(({ columns }) => isSameName(columns.join(), key.columns.join())),
    );
  }

  private requiredKeysOf(name: string): ForeignKey[] {
    const table = this.scope.source.table(name);
    return this.enforcedKeysOf(table).filter((key) => columnsThatFree(table, key).length === 0);
  }

  private async staysEmpty(name: string): Promise<boolean> {
    const known = this.emptiness.get(name);
    if (known !== undefined) return known;

    const { source, live } = this.scope;
    const found = live.find(source.table(name));
    const isEmpty = !found || !(this.isFilled(name, found) || (await live.hasRows(found)));
    this.emptiness.set(name, isEmpty);
    return isEmpty;
  }

  /** Whether the load fills a table, or a trigger of one that it fills does. */
  private isFilled(name: string, found: SchemaTable): boolean {
    const { source, live, tables } = this.scope;
    return tables.some(
      (data) =>
        data.name === name || live.find(source.table(data.name))?.fills?.includes(found.name),
    );
  }

  private async failureFor(table: SchemaTable, key: ForeignKey): Promise<Error> {
    const loaded = this.scope.tables.map(({ name }) => name);
    const parents = await this.neededBy(loaded);
    const explanation =
      `Cannot fill ${table.name}: its key (${key.columns.join(', ')}) needs a row of ` +
      `${key.table}, which is empty and is not being filled.`;
    const failureWith = (remedy: string): Error =>
      failure('database', explanation, `No row was changed. ${remedy}`);

    const isExcluded = parents.some((name) => this.options.exclude?.includes(name));
    if (this.options.tables && !isExcluded) {
      const flags = parents.map((name) => `--table ${quoteForShell(name)}`);
      return failureWith(`To fill what it needs too, add ${flags.join(' ')}`);
    }
    const dependents = this.dependentsOf(parents, loaded);
    if (dependents.length < loaded.length) {
      return new UnfillableError(`${explanation}\nNo row was changed.`, dependents, undefined);
    }
    const list = parents.join(' and ');
    const undoing = parents.filter((name) => this.options.exclude?.includes(name));
    const flags = undoing.map((name) => `--exclude ${quoteForShell(name)}`).join(' ');
    const alternative = flags ? `, or load without ${flags}` : '.';
    return failureWith(`No table can be filled without it. Put a row into ${list}${alternative}`);
  }

  /** The loaded tables that need one of the parents, directly or through others that have no rows. */
  private dependentsOf(parents: readonly string[], loaded: readonly string[]): string[] {
    const lost = new Set(parents);
    for (const parent of lost) {
      for (const name of loaded) {
        if (this.requiredKeysOf(name).some((key) => key.table === parent)) lost.add(name);
      }
    }
    return loaded.filter((name) => lost.has(name));
  }
}
