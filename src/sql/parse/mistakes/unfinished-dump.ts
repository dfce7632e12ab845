import type { Source } from '../../../core/model/source-span';
import type { CatalogBuilder } from '../catalog-builder';

/** How much of each end of a script is looked at. */
const SAMPLE_LENGTH = 2000;

/** How each program starts a dump, and what it writes once it has written all. */
const DUMPS = [
  {
    start: /^--\r?\n-- PostgreSQL database dump\r?$/m,
    end: '-- PostgreSQL database dump complete',
  },
  {
    start: /^-- (MySQL|MariaDB) dump 10\.[1-9]\d[\s\S]*@OLD_SQL_MODE/m,
    end: 'SET SQL_MODE=@OLD_SQL_MODE',
  },
  { start: /^PRAGMA foreign_keys=OFF;\r?\nBEGIN TRANSACTION;\r?$/m, end: 'COMMIT;' },
];

/** Warns of a dump that lacks its last line. Cut between two statements, it is still valid SQL. */
export function warnOfUnfinishedDump(source: Source, catalog: CatalogBuilder): void {
  const { text } = source;
  const dump = DUMPS.find(({ start }) => start.test(text.slice(0, SAMPLE_LENGTH)));
  if (!dump || text.lastIndexOf(dump.end) >= 0) return;

  const end = text.trimEnd().length;
  catalog.warn(
    { source, start: end - 1, end },
    `This dump ends without its closing "${dump.end}". If it was cut short, tables or keys are missing.`,
  );
}
