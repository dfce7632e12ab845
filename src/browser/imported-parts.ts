// What a page has added to the browser's build by imports such as 'fakermaker/locale/de'.

import type { convertSource } from '../api/convert-source';
import type { parseDdl } from '../api/parse-ddl';
import type { prepareSql } from '../api/run/prepare-sql';
import { needsImport } from './refusals';

interface SqlPart {
  readonly convertSource: typeof convertSource;
  readonly parseDdl: typeof parseDdl;
  readonly prepareSql: typeof prepareSql;
}

interface ImportedParts {
  /** faker-js's instances, by their locale's code. */
  readonly fakers: Record<string, unknown>;
  /** The text of the tables of locale-data/, by a path such as `places/DE`. */
  readonly tables: Record<string, string>;
  /** How the characters of the imported locales are spelled in ASCII. */
  readonly spellings: Record<string, string>;
  /** Spells any character in ASCII. */
  anyAscii?: (text: string) => string;
  sql?: SqlPart;
}

export const importedParts: ImportedParts = { fakers: {}, tables: {}, spellings: {} };

/** The code that reads and prints schemas. `what` names the feature, for the error if it is absent. */
export function sqlPart(what: string): SqlPart {
  if (importedParts.sql) return importedParts.sql;
  throw needsImport(what, 'sql');
}
