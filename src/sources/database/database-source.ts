import type { SourceKind } from '../source-kind';

/** A live database, named by a URL or by the path of a SQLite file. */
export const databaseSource: SourceKind = {
  description: 'SQL',
  descriptionByOption: { fromDialect: 'a database' },
  options: ['strict', 'guessReferences'],
  detect: (input) => input.databaseUrl !== undefined,
  async read({ name, databaseUrl }, { databases }) {
    const catalog = await databases.read(databaseUrl as string, (database) => database.catalog());
    return {
      kind: 'catalog',
      catalog,
      name: databases.withoutPassword(name),
      isFromDatabase: true,
    };
  },
};
