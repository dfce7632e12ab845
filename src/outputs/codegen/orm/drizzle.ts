import type { SchemaColumn, SchemaTable } from '../../../core/model/schema';
import { getOrCreate } from '../../../core/runtime/once';
import { classNames, Namespace, pascalCase, stringLiteral } from '../names';
import { type RelationSide, sidesOf } from '../python/relations';
import type { Target } from '../target';
import { drizzleColumn } from './drizzle-column';
import { OrmSchema } from './orm-schema';

const CORES: Readonly<Record<string, { prefix: string; extra: string }>> = {
  postgres: { prefix: 'pg', extra: 'PgTableExtraConfigValue' },
  mysql: { prefix: 'mysql', extra: 'MySqlTableExtraConfigValue' },
  sqlite: { prefix: 'sqlite', extra: 'SQLiteTableExtraConfigValue' },
};

/** Tables and relations for Drizzle ORM. Their names start with a capital, so none is a keyword. */
export const drizzle: Target = {
  name: 'drizzle',
  options: ['dialect', 'singular', 'defaults'],
  convert: (source, options) => new DrizzleFile(new OrmSchema(source, options)).text(),
};

class DrizzleFile {
  private readonly names = new Namespace(['Object', 'Promise']);
  private readonly variables: ReadonlyMap<string, string>;
  private readonly enums = new Map<string, { name: string; text: string }>();

  constructor(private readonly orm: OrmSchema) {
    this.variables = classNames(orm.sql.schema, orm.options, this.names);
  }

  text(): string {
    const { tables, dialect } = this.orm;
    const definitions = tables.map((table) => this.tableText(table));
    return [
      `import { relations, sql } from "drizzle-orm";\nimport * as db from "drizzle-orm/${CORES[dialect].prefix}-core";\n`,
      ...Array.from(this.enums.values(), ({ text }) => text),
      ...definitions,
      ...tables.flatMap((table) => this.relationsText(table) ?? []),
    ].join('\n');
  }

  private tableText(table: SchemaTable): string {
    const { orm } = this;
    const { prefix, extra } = CORES[orm.dialect];
    const { name, schema } = orm.placeOf(table);
    const maker = schema ? `db.pgSchema(${stringLiteral(schema)}).table` : `db.${prefix}Table`;
    const columns = table.columns.map((column) => {
      const field = orm.fieldsOf(table).get(column.name);
      return `${field}: ${drizzleColumn(column, table, orm, this.enumOf(column))}`;
    });
    const keys = this.keysOf(table);
    // Without the annotation, TypeScript cannot infer the types of tables that refer to each other.
    const config = keys.length > 0 ? `, (table): db.${extra}[] => [\n${listed(keys)}]` : '';
    const call = `${maker}(${stringLiteral(name)}, {\n${listed(columns)}}${config})`;
    return `export const ${this.variables.get(table.name)} = ${call};\n`;
  }

  private enumOf({ createdType }: SchemaColumn): string | undefined {
    if (this.orm.dialect !== 'postgres' || !createdType?.values?.length) return undefined;
    const { sql } = this.orm;
    const path = sql.objectPathOf(createdType.path).map((part) => sql.stored(part));
    const [stored, schema = 'public'] = path.toReversed();
    const values = createdType.values.map(stringLiteral).join(', ');
    return getOrCreate(this.enums, JSON.stringify([schema, stored]), () => {
      const name = this.names.claim(pascalCase(stored), 'Enum');
      const maker =
        schema === 'public' ? 'db.pgEnum' : `db.pgSchema(${stringLiteral(schema)}).enum`;
      return {
        name,
        text: `export const ${name} = ${maker}(${stringLiteral(stored)}, [${values}]);\n`,
      };
    }).name;
  }

  private keysOf(table: SchemaTable): string[] {
    const { orm } = this;
    const own = (columns: readonly string[]): string => orm.fieldList(table, columns, 'table.');
    const indexes = orm.indexesOf(table).map(({ name, unique, columns, standalone }) => {
      const label = stringLiteral(
        name ?? [table.name, ...columns, unique ? 'key' : 'idx'].join('_'),
      );
      const uniqueKind = standalone ? 'uniqueIndex' : 'unique';
      return `db.${unique ? uniqueKind : 'index'}(${label}).on(${own(columns)})`;
    });
    const foreignKeys = orm.relations
      .filter(({ child }) => child === table)
      .map(({ key, parent }) => {
        const references = this.columnsOf(parent, key.references);
        let text = `db.foreignKey({ columns: [${own(key.columns)}], foreignColumns: [${references}] })`;
        if (key.onDelete) text += `.onDelete(${stringLiteral(key.onDelete.toLowerCase())})`;
        if (key.onUpdate) text += `.onUpdate(${stringLiteral(key.onUpdate.toLowerCase())})`;
        return text;
      });
    const { primaryKey } = table;
    const composite =
      primaryKey.length > 1 ? [`db.primaryKey({ columns: [${own(primaryKey)}] })`] : [];
    return [...composite, ...indexes, ...foreignKeys];
  }

  private relationsText(table: SchemaTable): string | undefined {
    const sides = sidesOf(table, this.orm.relations).map((side) => this.sideText(side));
    if (sides.length === 0) return undefined;
    const variable = this.variables.get(table.name);
    const name = this.names.claim(`${variable}Relations`, 'Table');
    return `export const ${name} = relations(${variable}, ({ one, many }) => ({\n${listed(sides)}}));\n`;
  }

  private sideText({ relation, isChild, isList, name, other }: RelationSide): string {
    const { key, child, parent, toParent, isOnlyPath } = relation;
    const variable = this.variables.get(other.name);
    const label = `relationName: ${stringLiteral(`${child.name}_${toParent}`)}`;
    if (isList) return `${name}: many(${variable}, { ${label} })`;
    // Only a `one` without fields is typed as nullable, and Drizzle finds its fields only on a sole path.
    if (!isChild && isOnlyPath) return `${name}: one(${variable})`;

    const ends = [this.columnsOf(child, key.columns), this.columnsOf(parent, key.references)];
    const [fields, references] = isChild ? ends : ends.toReversed();
    const suffix = relation.isOneToOne && isOnlyPath ? '' : `, ${label}`;
    return `${name}: one(${variable}, { fields: [${fields}], references: [${references}]${suffix} })`;
  }

  private columnsOf(table: SchemaTable, columns: readonly string[]): string {
    return this.orm.fieldList(table, columns, `${this.variables.get(table.name)}.`);
  }
}

const listed = (items: readonly string[]): string => items.map((item) => `  ${item},\n`).join('');
