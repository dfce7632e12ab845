// Fitting plans a model several times, and usually changes few of its tables in between. The passes
// of the others are kept, since at many rows they take most of the time.

import { namesIn } from '../../core/model/expression';
import type { Model, Table } from '../../core/model/model';
import type { PassCache } from '../../engine/cells/passes';
import { printTemplate } from '../../language/syntax/print-template';

export class KeptPasses {
  /** By table: the results that drawing its rows gave. They are its own or those of tables that it reads. */
  private readonly results = new Map<string, PassCache>();
  private model: Model | undefined;

  /** A cache to plan a model with. It has the results that rest only on tables which are as before. */
  cacheFor(model: Model): PassCache {
    if (this.model) {
      for (const name of changedTables(this.model, model)) this.results.delete(name);
    }
    this.model = model;
    return new Map([...this.results.values()].flatMap((results) => [...results]));
  }

  /** Runs a task that draws a table's rows, and keeps what it adds to the cache. */
  keep(table: string, cache: PassCache, task: () => void): void {
    const sizeBefore = cache.size;
    task();
    if (cache.size === sizeBefore) return;
    const added = [...cache].slice(sizeBefore);
    this.results.set(table, new Map([...(this.results.get(table) ?? []), ...added]));
  }
}

/** The tables that differ or are gone, and all that read one of those. */
function changedTables(before: Model, after: Model): Set<string> {
  const textOf = (table: Table): string => printTemplate({ options: [], tables: [table] });
  const texts = new Map(after.tables.map((table) => [table.name, textOf(table)]));
  const changed = new Set(
    before.tables
      .filter((table) => texts.get(table.name) !== textOf(table))
      .map(({ name }) => name),
  );

  const namesRead = after.tables.map(({ name, columns, constraints, rows }) => {
    const tests = constraints.flatMap((line) => (line.kind === 'check' ? [line.test] : []));
    const expressions = [...columns.map(({ expression }) => expression), ...tests];
    const names = new Set(expressions.flatMap((expression) => namesIn(expression)));
    if (rows.kind === 'per') names.add(rows.parent);
    if (rows.kind === 'union') for (const part of rows.tables) names.add(part);
    return { name, names };
  });
  // The loop also visits the tables that it adds.
  for (const parent of changed) {
    for (const { name, names } of namesRead) {
      if (names.has(parent)) changed.add(name);
    }
  }
  return changed;
}
