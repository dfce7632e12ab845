// A check or a partition may admit only parents that an earlier load has made. Such a reference draws
// from a stand-in for its parent, which holds the rows that the database has.

import type { Diagnostic } from '../../core/errors/diagnostic';
import { Builder, substituteNames } from '../../core/model/builder';
import { namesIn } from '../../core/model/expression';
import { isReference } from '../../core/model/known-calls';
import type { Column, Model } from '../../core/model/model';
import { keywordOf } from '../../sources/sql/owners/narrow-link';

/** A reference for which no row of its parent will do. */
export interface StrandedReference {
  readonly table: string;
  readonly column: string;
  readonly parent: string;
}

/** Ends a fitting, so that these references can turn to the database's rows. */
export class NeedsOldParents extends Error {
  constructor(readonly references: readonly StrandedReference[]) {
    super('No new parent fits.');
  }
}

export const standInFor = (parent: string): string => `${parent} (in the database)`;

export function findStrandedReferences(
  diagnostics: readonly Diagnostic[],
  model: Model,
): StrandedReference[] {
  const spans = diagnostics.filter(({ code }) => code === 'empty-parent').map(({ span }) => span);
  const isBlamed = ({ span }: Column): boolean =>
    spans.some((other) => other?.source === span.source && other.start === span.start);
  return model.tables.flatMap((table) =>
    table.columns.filter(isBlamed).flatMap(({ name, expression }) => {
      if (!isReference(expression)) return [];
      const [parent] = namesIn(expression.positional[0]);
      return { table: table.name, column: name, parent };
    }),
  );
}

/** The references of a table that must agree with its other parents, as in their tenant. Old ones agree only with old ones. */
export function findMatchedReferences(table: string, model: Model): StrandedReference[] {
  const columns = model.tables.find(({ name }) => name === table)?.columns ?? [];
  const matched = columns.flatMap(({ name, expression }) => {
    const having = isReference(expression) && keywordOf(expression, 'having');
    return having ? [name, ...namesIn(having)] : [];
  });
  return columns.flatMap(({ name, expression }) => {
    if (!isReference(expression) || !matched.includes(name)) return [];
    const [parent] = namesIn(expression.positional[0]);
    return { table, column: name, parent };
  });
}

/** The column, drawing from the stand-in for its parent. */
export function withOldParents(column: Column, parent: string): Column {
  const { expression, span } = column;
  if (!isReference(expression)) return column;
  const target = substituteNames(expression.positional[0], () =>
    new Builder(span).name(standInFor(parent)),
  );
  return { ...column, expression: { ...expression, positional: [target] } };
}
