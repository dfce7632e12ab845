import type { FieldCall } from '../field-call';
import type { Project } from '../project';
import type { PyClass } from '../reader/syntax';
import { typeTable } from '../type-table';

/** How an ORM whose fields are calls in a class names its tables and columns. */
export interface OrmRules {
  readonly library: string;
  /** The options of `Meta`, of the class or of its first line that name its table. */
  readonly tableOptions: readonly string[];
  readonly tableName: (className: string) => string;
  /** What a foreign key's column has after the name of its field. */
  readonly keySuffix: string;
  readonly types: ReadonlyMap<string, string>;
}

/** The types of fields, by their names without `Field`. */
const TYPES = typeTable({
  'varchar(255)': 'Char FixedChar CharEnum String Varchar Secret Email URL',
  text: 'Text',
  smallint: 'SmallInt SmallInteger IntEnum',
  integer: 'Int Integer Auto Serial Identity PrimaryKey',
  bigint: 'BigInt BigInteger BigAuto BigSerial Bit',
  numeric: 'Decimal Numeric',
  'double precision': 'Float Double DoublePrecision Real',
  boolean: 'Boolean',
  date: 'Date',
  timestamp: 'DateTime Timestamp',
  timestamptz: 'Datetime DateTimeTZ Timestamptz',
  time: 'Time',
  interval: 'Interval',
  uuid: 'UUID',
  jsonb: 'JSON JSONB BinaryJSON',
  bytea: 'Binary Blob Bytea LargeBinary',
});

const lowerCase = (name: string): string => name.toLowerCase();
/** Puts an underscore before each capital but the first. */
const snakeCase = (name: string): string => name.replace(/(?<!^)[A-Z]/g, '_$&').toLowerCase();
const plural = (name: string): string => `${name.toLowerCase()}s`;
const TABLENAME = ['tablename', '__tablename__'];

export const ORMS: readonly OrmRules[] = [
  {
    library: 'tortoise',
    tableOptions: ['table'],
    tableName: lowerCase,
    keySuffix: '_id',
    types: new Map([...TYPES, ['TimeDelta', 'bigint']]),
  },
  {
    library: 'peewee',
    tableOptions: ['table_name', 'db_table'],
    tableName: lowerCase,
    keySuffix: '_id',
    types: new Map([...TYPES, ['Timestamp', 'bigint'], ['IP', 'bigint']]),
  },
  {
    library: 'piccolo',
    tableOptions: TABLENAME,
    tableName: snakeCase,
    keySuffix: '',
    types: TYPES,
  },
  { library: 'ormar', tableOptions: TABLENAME, tableName: plural, keySuffix: '', types: TYPES },
  { library: 'orm', tableOptions: TABLENAME, tableName: lowerCase, keySuffix: '', types: TYPES },
];

export function isModelOf(project: Project, { library }: OrmRules, owner: PyClass): boolean {
  const hasBase = project.outsideBases(owner).some((base) => {
    const parts = project.pathOf(base);
    const isFromLibrary = parts.length === 1 || parts[0] === library || parts[0] === 'playhouse';
    const isOfDatabase = parts[0]?.endsWith('Database');
    return (isFromLibrary || isOfDatabase) && /^(Model|Table)$/.test(parts.at(-1) ?? '');
  });
  return hasBase && project.librariesOf(owner).has(library);
}

export function typeOfField({ types }: OrmRules, { kinds }: FieldCall): string | undefined {
  return kinds.map((kind) => types.get(kind.replace(/Field$/, ''))).find(Boolean);
}
