import type { SchemaColumn, SchemaTable } from '../../../core/model/schema';
import { getOrCreate } from '../../../core/runtime/once';
import { Namespace, oneLine, pascalCase, stringLiteral } from '../names';
import { claimAscii, isNumbered, type OrmSchema } from './orm-schema';
import { prismaTypeOf } from './prisma-types';

interface PrismaEnum {
  readonly name: string;
  readonly stored: string;
  /** The name of each member, by its value. */
  readonly members: ReadonlyMap<string, string>;
}

/** The type of a literal that each scalar takes as its default. */
const LITERAL_TYPES: Readonly<Record<string, string>> = {
  String: 'string',
  Boolean: 'boolean',
  Int: 'number',
  BigInt: 'number',
  Float: 'number',
  Decimal: 'number',
};

/** Matches the functions with which Prisma's client makes an id, such as `uuid(7)`. */
const CLIENT_ID = /^(cuid|uuid|ulid|nanoid)\(\d*\)$/;

/** Writes the scalar fields of Prisma's models, and collects the enums that they use. */
export class PrismaFields {
  readonly enums = new Map<string, PrismaEnum>();

  constructor(
    private readonly orm: OrmSchema,
    private readonly names: Namespace,
  ) {}

  /** Returns a column's scalar or enum, or undefined if Prisma has no type for it. */
  scalarOf(column: SchemaColumn, table: SchemaTable): string | undefined {
    const { orm } = this;
    const { scalar } = prismaTypeOf(column, orm.typeOf(column, table), orm.dialect);
    return this.enumOf(column, table)?.name ?? scalar;
  }

  lines(column: SchemaColumn, table: SchemaTable): string[] {
    const { orm } = this;
    const stored = orm.typeOf(column, table);
    const scalar = this.scalarOf(column, table);
    const name = orm.fieldsOf(table).get(column.name);
    const inDatabase = orm.sql.stored(column);
    const isList = stored.isArray && scalar !== undefined;
    const optional = column.nullable && !table.primaryKey.includes(column.name) ? '?' : '';
    const value = isList ? undefined : this.defaultText(column, table);
    const words = [
      name,
      (scalar ?? `Unsupported(${stringLiteral(stored.text)})`) + (isList ? '[]' : optional),
      table.primaryKey.length === 1 && table.primaryKey[0] === column.name && '@id',
      value && `@default(${value})`,
      column.clientDefault === 'updatedAt()' && scalar === 'DateTime' && '@updatedAt',
      name !== inDatabase && `@map(${stringLiteral(inDatabase)})`,
      !this.enumOf(column, table) && prismaTypeOf(column, stored, orm.dialect).native,
    ];
    const comment = column.description ? [`/// ${oneLine(column.description)}`] : [];
    return [...comment, words.filter(Boolean).join(' ')];
  }

  private enumOf(column: SchemaColumn, table: SchemaTable): PrismaEnum | undefined {
    const { values, createdType } = column;
    const isInline = this.orm.typeOf(column, table).name.startsWith('enum');
    const isCreated = this.orm.dialect === 'postgres' && createdType?.values;
    if (!values?.length || !(isInline || isCreated)) return undefined;

    const typeName = createdType?.path.at(-1);
    const stored = typeName ? this.orm.sql.stored(typeName) : `${table.name}_${column.name}`;
    const labels = createdType?.values ?? values;
    return getOrCreate(this.enums, stored, () => {
      const names = new Namespace();
      const members = new Map(labels.map((label) => [label, claimAscii(names, label, 'v_')]));
      return { name: claimAscii(this.names, pascalCase(stored), 'Enum'), stored, members };
    });
  }

  private defaultText(column: SchemaColumn, table: SchemaTable): string | undefined {
    const { orm } = this;
    const scalar = this.scalarOf(column, table) ?? '';
    if (isNumbered(column) && ['Int', 'BigInt'].includes(scalar)) {
      const canCount = orm.dialect === 'postgres' || table.primaryKey.join() === column.name;
      return canCount ? 'autoincrement()' : undefined;
    }
    if (orm.sql.computes(column)) return 'dbgenerated()';

    const { clientDefault = '' } = column;
    const makesId = scalar === 'String' && CLIENT_ID.test(clientDefault);
    if (makesId && orm.options.defaults !== false) return clientDefault;

    const given = orm.defaultOf(column, table);
    if (!given) return undefined;
    if (given.kind === 'now' && scalar === 'DateTime') return 'now()';
    if (given.kind === 'value') {
      const { value } = given;
      const member = this.enumOf(column, table)?.members.get(String(value));
      if (member) return member;
      if (typeof value === LITERAL_TYPES[scalar]) return JSON.stringify(value);
    }
    return `dbgenerated(${stringLiteral(given.sql)})`;
  }
}
