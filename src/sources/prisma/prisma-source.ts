import { Diagnostic } from '../../core/errors/diagnostic';
import { listFolder, SQL_FILE } from '../../core/input/migrations/read-migrations';
import type { SourceKind } from '../source-kind';
import { catalogOfPrisma } from './catalog-of-prisma';
import { isPrismaFile, readBlocks } from './schema-files';

/** A line that only opens a block. A template's table has its count after the bracket. */
const BLOCK_LINE = /^(model|datasource)[ \t]+\w+[ \t]*\{[ \t]*\r?$/m;
const OTHER_EXTENSION = /\.(fake|sql|ddl|hql|ya?ml|json|py)$/i;

/** A Prisma schema: a file, or a folder of them that has no SQL migrations. */
export const prismaSource: SourceKind = {
  description: 'a Prisma schema',
  options: ['strict', 'guessReferences'],
  detect(input) {
    if (input.isFolder) {
      const files = listFolder(input.name);
      return files.some(isPrismaFile) && !files.some((file) => SQL_FILE.test(file));
    }
    if (isPrismaFile(input.name)) return true;
    if (input.options.fromDialect !== undefined || OTHER_EXTENSION.test(input.name)) return false;
    return BLOCK_LINE.test(input.file().text);
  },
  read(input, { warn }) {
    const catalog = catalogOfPrisma(readBlocks(input, warn));
    const name = input.isFolder ? input.name : (input.file().name ?? 'The input');
    if (catalog.tables.length === 0) {
      const remedy = 'Name the file or the folder that has the models.';
      throw new Diagnostic('no-tables', `${name} has no model.`, remedy);
    }
    return { kind: 'catalog', catalog, name, isFromDatabase: false };
  },
};
