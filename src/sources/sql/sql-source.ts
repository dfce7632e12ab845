import { databaseNamed } from '../../core/input/migrations/one-database';
import { readMigrations } from '../../core/input/migrations/read-migrations';
import { withoutDownSections } from '../../core/input/migrations/undoing';
import type { Catalog } from '../../core/model/catalog';
import type { Source } from '../../core/model/source-span';
import { readCatalog } from '../../sql/parse/read-catalog';
import type { Warn } from '../read-context';
import type { SourceInput } from '../source-input';
import type { SourceKind } from '../source-kind';

const SAMPLE_LENGTH = 2 ** 20;
/** A CREATE TABLE statement up to its body, with up to four words such as TEMPORARY. */
const CREATE_TABLE =
  /create\s+(\w+\s+){0,4}table\s+(if\s+not\s+exists\s+)?("[^"\n]+"|`[^`\n]+`|\[[^\]\n]+\]|[^\s("`[])+\s*(\(|like\b|as\b|partition\b)/;
const TABLE_AT_LINE_START = new RegExp(`^[ \\t]*${CREATE_TABLE.source}`, 'im');
/** A CREATE TABLE after another statement or a comment. A template may have that in a string. */
const TABLE_WITHIN_LINE = new RegExp(`(;|\\*/)[ \\t]*${CREATE_TABLE.source}`, 'i');
/** A line that starts as SQL does, and as no line of a template does. */
const SQL_LINE =
  /^[ \t]*(\/\*|begin\s*;|(create|drop|alter|set|use|pragma|begin|start)[ \t]+[\w"`[@])/im;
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

/** Whether a file is SQL, by its extension or else by its text. */
export function isSql({ name = '', text }: Source): boolean {
  if (/\.(sql|ddl|hql)$/i.test(name)) return true;
  if (/\.(fake|ya?ml|json)$/i.test(name)) return false;
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (TABLE_AT_LINE_START.test(sample)) return true;
  return SQL_LINE.test(sample) && TABLE_WITHIN_LINE.test(sample);
}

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
