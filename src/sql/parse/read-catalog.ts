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
  return finishCatalog(catalog, dialect);
}

function requireDialect(nameOrAlias: string): ReadDialect {
  const name = dialectName(nameOrAlias);
  const dialect = READ_DIALECTS.find((candidate) => candidate.name === name);
  if (dialect) return dialect;

  const knownNames = READ_DIALECTS.map((candidate) => candidate.name);
  throw wrongCall(`Unknown dialect ${nameOrAlias}.`, suggest(name, knownNames));
}
