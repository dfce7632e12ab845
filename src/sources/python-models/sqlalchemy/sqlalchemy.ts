import type { Framework } from '../framework';
import { primaryKeyOf } from '../link-tables';
import type { Project } from '../project';
import type { TableFacts } from '../table-facts';
import { TableReader } from './table-reader';

/** SQLAlchemy, and what is built on it: Flask-SQLAlchemy, Gino and SQLModel. */
export const sqlAlchemy: Framework = {
  libraries: ['sqlalchemy', 'flask_sqlalchemy', 'gino', 'sqlmodel'],
  tables(project) {
    const tables = new TableReader(project).read();
    for (const table of tables) finishColumns(table, project);
    return tables;
  },
};

/** The database numbers a key of one column, unless that is also a foreign key. */
function finishColumns(table: TableFacts, project: Project): void {
  const key = primaryKeyOf(table);
  for (const column of table.columns) {
    const { name, references, span } = column;
    const hasParent =
      references !== undefined || table.foreignKeys.some(({ columns }) => columns.includes(name));
    // `autoincrement=True` has no effect outside the key.
    if (!key.includes(name) && column.nullable) column.identity = false;
    if (key.length === 1 && key[0] === name && !hasParent) column.identity ??= true;
    if (column.type !== undefined || hasParent) continue;

    project.warn(`The type of ${name} is not known, so it is read as integer.`, span);
  }
}
