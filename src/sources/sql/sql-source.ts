import { databaseNamed } from '../../core/input/migrations/one-database';
import { readMigrations } from '../../core/input/migrations/read-migrations';
import { withoutDownSections } from '../../core/input/migrations/undoing';
import type { Catalog } from '../../core/model/catalog';
import { readCatalog } from '../../sql/parse/read-catalog';
import type { Warn } from '../read-context';
import type { SourceInput } from '../source-input';
import type { SourceKind } from '../source-kind';
import { isSql } from './is-sql';

/** SQL under a `%%fakedata` line is part of a template. */
const OPTIONS_LINE = /^\s*%%/;

/** A file of SQL, or a folder of migrations. */
export const sqlSource: SourceKind = {
  description: 'SQL',
  options: ['fromDialect', 'strict', 'guessReferences'],
  detect(input) {
    if (input.isFolder || input.options.fromDialect !== undefined) return true;
    return isSql(input.file()) && !OPTIONS_LINE.test(input.file().text);
  },
  read(input, { options, warn, targetScheme }) {
    const catalog = readSqlCatalog(input, warn, options.fromDialect, targetScheme);
    const name = input.isFolder ? input.name : (input.file().name ?? 'The input');
    return { kind: 'catalog', catalog, name, isFromDatabase: false };
  },
};

/** What a file of SQL or a folder of migrations declares. */
export function readSqlCatalog(
  input: SourceInput,
  warn: Warn,
  fromDialect?: string,
  targetScheme?: string,
): Catalog {
  if (!input.isFolder) return readCatalog([withoutDownSections(input.file())], fromDialect);
  const wanted = fromDialect ?? databaseNamed(targetScheme ?? '');
  const { sources, dialect } = readMigrations(input.name, warn, wanted);
  return readCatalog(sources, fromDialect ?? dialect);
}
