import { getSchemaColumn, haveSameNames, type SchemaTable } from '../../../core/model/schema';
import { getOrCreate } from '../../../core/runtime/once';
import { classNames, Namespace, oneLine, pascalCase, stringLiteral } from '../names';
import { type Relation, type RelationSide, sidesOf } from '../python/relations';
import type { Target } from '../target';
import { claimAscii, isSimpleIndex, OrmSchema } from './orm-schema';
import { PrismaFields } from './prisma-fields';

const RESERVED = `String Boolean Int BigInt Float Decimal DateTime Json Bytes Unsupported Prisma
  PrismaClient`.split(/\s+/);

/** A Prisma schema. */
export const prisma: Target = {
  name: 'prisma',
  options: ['dialect', 'singular', 'defaults'],
  convert: (source, options) => new PrismaFile(new OrmSchema(source, options)).text(),
};

class PrismaFile {
  private readonly fields: PrismaFields;
  private readonly models = new Map<string, string>();
  private readonly relations: readonly Relation[];
  private readonly indexNames = new Set<string>();
  private readonly relationFields = new Map<SchemaTable, Namespace>();
  private readonly hasSchemas: boolean;

  constructor(private readonly orm: OrmSchema) {
    const names = new Namespace(RESERVED);
    for (const [table, name] of classNames(orm.sql.schema, orm.options, new Namespace())) {
      this.models.set(table, claimAscii(names, name, 'Table'));
    }
    this.fields = new PrismaFields(orm, names);
    this.relations = orm.relations.filter((relation) => this.canRelate(relation));
    this.hasSchemas = orm.tables.some((table) => orm.placeOf(table).schema);
  }

  text(): string {
    const { orm } = this;
    const models = orm.tables.map((table) => this.modelText(table));
    const enums = Array.from(this.fields.enums.values(), ({ name, stored, members }) => {
      const lines = Array.from(members, ([value, member]) =>
        value === member ? member : `${member} @map(${stringLiteral(value)})`,
      );
      return block(`enum ${name}`, [...lines, ...this.placeLines(name, stored)]);
    });
    const schemas = new Set([
      'public',
      ...orm.tables.flatMap((table) => orm.placeOf(table).schema ?? []),
    ]);
    const settings = [`provider = "${orm.dialect === 'postgres' ? 'postgresql' : orm.dialect}"`];
    if (this.hasSchemas) settings.push(`schemas = [${[...schemas].map(stringLiteral).join(', ')}]`);
    return [block('datasource db', settings), ...models, ...enums].join('\n');
  }

  private modelText(table: SchemaTable): string {
    const { orm } = this;
    const name = this.models.get(table.name) as string;
    const place = orm.placeOf(table);
    const lines = [
      ...table.columns.flatMap((column) => this.fields.lines(column, table)),
      ...sidesOf(table, this.relations).map((side) => this.relationLine(side, table)),
      ...this.keyLines(table),
      ...this.placeLines(name, place.name, place.schema),
    ];
    if (this.isIgnored(table)) {
      orm.warn(`${table.name} has no key that Prisma can use, so its model has @@ignore.`);
      lines.push('@@ignore');
    }
    const comment = table.description ? `/// ${oneLine(table.description)}\n` : '';
    return comment + block(`model ${name}`, lines);
  }

  private placeLines(name: string, stored: string, schema = 'public'): string[] {
    const lines = name === stored ? [] : [`@@map(${stringLiteral(stored)})`];
    return this.hasSchemas ? [...lines, `@@schema(${stringLiteral(schema)})`] : lines;
  }

  private keyLines(table: SchemaTable): string[] {
    const { orm } = this;
    const lines = new Map<string, string>();
    if (table.primaryKey.length > 1)
      lines.set('id', `@@id([${orm.fieldList(table, table.primaryKey)}])`);
    for (const { unique, columns, name } of orm.indexesOf(table)) {
      const start = `@@${unique ? 'unique' : 'index'}([${orm.fieldList(table, columns)}]`;
      const keepsName = name && orm.sql.isNative && !this.indexNames.has(name);
      if (name) this.indexNames.add(name);
      if (unique && haveSameNames(columns, table.primaryKey)) continue;
      lines.set(start, keepsName ? `${start}, map: ${stringLiteral(name)})` : `${start})`);
    }
    return [...lines.values()];
  }

  private relationLine(
    { relation, isChild, name, other }: RelationSide,
    table: SchemaTable,
  ): string {
    const { orm } = this;
    const { key, child, parent } = relation;
    const names = getOrCreate(
      this.relationFields,
      table,
      () => new Namespace([...orm.fieldsOf(table).values()]),
    );
    const start = `${claimAscii(names, name, 'r_')} ${this.models.get(other.name)}`;
    const label = stringLiteral(`${this.models.get(child.name)}_${relation.toParent}`);
    const ignore = this.isIgnored(other) && !this.isIgnored(table) ? ' @ignore' : '';
    if (!isChild)
      return `${start}${isKey(child, key.columns) ? '?' : '[]'} @relation(${label})${ignore}`;

    const isOptional = key.columns.some((column) => getSchemaColumn(child, column).nullable);
    const args = [
      label,
      `fields: [${orm.fieldList(child, key.columns)}]`,
      `references: [${orm.fieldList(parent, key.references)}]`,
      `onDelete: ${pascalCase(key.onDelete ?? 'NO ACTION')}`,
      `onUpdate: ${pascalCase(key.onUpdate ?? 'NO ACTION')}`,
    ];
    return `${start}${isOptional ? '?' : ''} @relation(${args.join(', ')})${ignore}`;
  }

  private canRelate({ key, child, parent }: Relation): boolean {
    const scalars = (table: SchemaTable, columns: readonly string[]): string =>
      columns.map((name) => this.fields.scalarOf(getSchemaColumn(table, name), table)).join();
    const hasSameTypes = scalars(child, key.columns) === scalars(parent, key.references);
    if (hasSameTypes && isKey(parent, key.references)) return true;
    this.orm.warn(
      `The relation from ${child.name} to ${parent.name} is left out, since Prisma needs a unique key of the same type.`,
    );
    return false;
  }

  /** Prisma's client needs a key without nulls, whose types it knows. */
  private isIgnored(table: SchemaTable): boolean {
    const isUsable = (name: string): boolean => {
      const column = getSchemaColumn(table, name);
      const isRequired = !column.nullable || table.primaryKey.includes(name);
      return isRequired && this.fields.scalarOf(column, table) !== undefined;
    };
    return !keysOf(table).some((key) => key.every(isUsable));
  }
}

function keysOf({ primaryKey, indexes }: SchemaTable): (readonly string[])[] {
  const uniques = indexes.filter((index) => index.unique && isSimpleIndex(index));
  return [primaryKey, ...uniques.map(({ columns }) => columns)].filter((key) => key.length > 0);
}

const isKey = (table: SchemaTable, columns: readonly string[]): boolean =>
  keysOf(table).some((key) => haveSameNames(key, columns));

const block = (heading: string, lines: readonly string[]): string =>
  `${heading} {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
