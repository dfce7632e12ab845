import { wrongCall } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import type { Catalog } from '../../core/model/catalog';
import type { Source } from '../../core/model/source-span';
import { dialectName } from '../dialects/registry';
import { applyStatement } from './apply-statement';
import { CatalogBuilder } from './catalog-builder';
import { detectDialect } from './detect-dialect';
import type { ReadDialect } from './dialects/read-dialect';
import { READ_DIALECTS } from './dialects/registry';
import { finishCatalog } from './finish-catalog';
import { warnOfUnfinishedDump } from './mistakes/unfinished-dump';
import { splitStatements } from './statements';

/** A line with which psql, mysql or sqlite3 runs another script. Captures that one's name. */
const INCLUDE_LINE = /^(?:\\ir?|\\include\w*|source|\.read) +['"]?([^\s'"]+\.sql)\b/gim;

/**
 * Applies scripts in order, and returns what they declare. A dialect that is not named is detected.
 */
export function readCatalog(sources: readonly Source[], requestedDialect?: string): Catalog {
  const dialect =
    requestedDialect === undefined
      ? detectDialect(sources.map(({ text }) => text))
      : requireDialect(requestedDialect);

  const catalog = new CatalogBuilder();
  for (const source of sources) {
    for (const statement of splitStatements(source, dialect)) {
      applyStatement(statement, catalog);
      if (!statement.isUnterminated) catalog.enclosingSchema = null;
    }
    warnOfUnfinishedDump(source, catalog);
  }
  // Among several scripts, any that one includes is most likely there too.
  if (sources.length === 1) warnOfIncludes(sources[0], catalog);
  else dropTemporaryTables(catalog);
  return finishCatalog(catalog, dialect);
}

function warnOfIncludes(source: Source, catalog: CatalogBuilder): void {
  for (const { 0: line, 1: file, index: start } of source.text.matchAll(INCLUDE_LINE)) {
    catalog.warn(
      { source, start, end: start + line.length },
      `${file} is not read. If it declares tables, name a folder that holds both files.`,
    );
  }
}

/** A migration's temporary tables end with its session. */
function dropTemporaryTables(catalog: CatalogBuilder): void {
  for (const table of catalog.tables.all) {
    if (table.properties.temporary && !table.properties.global) catalog.removeTable(table);
  }
}

function requireDialect(nameOrAlias: string): ReadDialect {
  const name = dialectName(nameOrAlias);
  const dialect = READ_DIALECTS.find((candidate) => candidate.name === name);
  if (dialect) return dialect;

  const knownNames = READ_DIALECTS.map((candidate) => candidate.name);
  throw wrongCall(`Unknown dialect ${nameOrAlias}.`, suggest(name, knownNames));
}
