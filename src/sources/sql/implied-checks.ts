// What a table demands of its rows without saying so in a CHECK or a NOT NULL.

import type { Expression } from '../../core/model/expression';
import type { ForeignKey, SchemaTable } from '../../core/model/schema';
import type { SourceSpan } from '../../core/model/source-span';
import { findByName } from '../../sql/parse/name-index';
import { namesInSql } from '../../sql/parse/names-in-sql';

export interface SqlCheck {
  readonly name?: string | undefined;
  readonly sql?: string | undefined;
  /** Stands in for `sql` in a check that no source wrote. */
  readonly test?: Expression | undefined;
  readonly heldByParent?: boolean | undefined;
  /** The check is that the row has a partition. */
  readonly isBounds?: boolean | undefined;
  readonly span: SourceSpan;
}

/** SQL that may give a value although one of its inputs is null. */
const HANDLES_NULLS = /coalesce|null|nvl|case|concat/i;

/** The declared checks, then those for required columns that read JSON, then the partitions' bounds. */
export function allChecksOf(table: SchemaTable): SqlCheck[] {
  const checks: SqlCheck[] = [...table.checks];
  for (const { generated, nullable, span } of table.columns) {
    if (!nullable && generated?.includes('->')) {
      checks.push({ sql: `(${generated}) IS NOT NULL`, span });
    }
  }
  if (table.bounds && table.bounds !== 'false') {
    checks.push({ sql: table.bounds, isBounds: true, span: table.span });
  }
  return checks;
}

/** The columns in which a null would find no partition, or break a MATCH FULL key or a required computed column. */
export function implicitlyRequiredColumns(table: SchemaTable, dialect: string): string[] {
  const required = [...(table.partitionColumns ?? [])];
  for (const key of table.foreignKeys) {
    if (key.match === 'FULL' && sharesColumn(key, table)) required.push(...key.columns);
  }
  for (const { generated, nullable } of table.columns) {
    if (!generated || nullable || HANDLES_NULLS.test(generated)) continue;
    for (const { text } of namesInSql(generated, dialect)) {
      const input = findByName(table.columns, text);
      if (input) required.push(input.name);
    }
  }
  return required;
}

/** Whether a column of a key gets its value elsewhere, and so cannot be null when the others are. */
function sharesColumn(key: ForeignKey, { foreignKeys, primaryKey }: SchemaTable): boolean {
  const otherKeys = foreignKeys.filter((other) => other !== key);
  const shared = [...primaryKey, ...otherKeys.flatMap(({ columns }) => columns)];
  return key.columns.length > 1 && key.columns.some((name) => shared.includes(name));
}
