import { describe, expect, test } from 'vitest';
import { Namespace, pascalCase, stringLiteral } from '../../../src/outputs/codegen/names';
import { TARGETS } from '../../../src/outputs/codegen/registry';
import {
  column,
  decimal,
  foreignKey,
  INT,
  integer,
  list,
  TEXT,
  table,
  varchar,
} from '../../support/literal-tables';

function convert(name, tables, options = {}, dialect = undefined) {
  const source = { schema: () => ({ tables, dialect }), warn() {} };
  return TARGETS.find((target) => target.name === name).convert(source, options);
}
const convertColumn = (name, subject, options) => convert(name, [table('t', [subject])], options);
const constant = (value) => ({ default: { kind: 'value', value, sql: String(value) } });
const NOW = { default: { kind: 'now', sql: 'now()' } };

test.each([
  [TEXT, {}, 'string', 'z.string()', 'str', 'Text()', 'STRING'],
  [varchar(9), {}, 'string', 'z.string().max(9)', 'str', 'String(9)', 'STRING'],
  [TEXT, { holds: 'uuid', values: ['a'] }, 'string', 'z.string()', 'uuid.UUID', 'Uuid()', 'STRING'],
  [
    integer(8),
    {},
    'number',
    'z.number().int().min(-128).max(127)',
    'int',
    'SmallInteger()',
    'INTEGER',
  ],
  [
    integer(16, true),
    { maximum: 9 },
    'number',
    'z.number().int().min(0).max(9)',
    'int',
    'Integer()',
    'INTEGER',
  ],
  [integer(64), {}, 'number', 'z.number().int()', 'int', 'BigInteger()', 'INTEGER'],
  [
    { kind: 'integer', big: true },
    { minimum: 1 },
    'bigint',
    'z.bigint()',
    'int',
    'BigInteger()',
    'INTEGER',
  ],
  ['float', { minimum: 0 }, 'number', 'z.number().min(0)', 'float', 'Float()', 'FLOAT'],
  [decimal(8), {}, 'number', 'z.number()', 'decimal.Decimal', 'Numeric(8, 0)', 'NUMERIC'],
  [decimal(38, 9), {}, 'string', 'z.string()', 'decimal.Decimal', 'Numeric(38, 9)', 'NUMERIC'],
  [decimal(38, 8), {}, 'string', 'z.string()', 'decimal.Decimal', 'Numeric(38, 8)', 'BIGNUMERIC'],
  [decimal(12, 10), {}, 'number', 'z.number()', 'decimal.Decimal', 'Numeric(12, 10)', 'BIGNUMERIC'],
  [
    decimal(),
    {},
    'number | string',
    'z.union([z.number(), z.string()])',
    'decimal.Decimal',
    'Numeric()',
    'NUMERIC',
  ],
  ['boolean', {}, 'boolean', 'z.boolean()', 'bool', 'Boolean()', 'BOOLEAN'],
  ['date', {}, 'Date', 'z.date()', 'datetime.date', 'Date()', 'DATE'],
  ['datetime', {}, 'Date', 'z.date()', 'datetime.datetime', 'DateTime(timezone=True)', 'TIMESTAMP'],
  ['datetime', { naive: true }, 'Date', 'z.date()', 'datetime.datetime', 'DateTime()', 'DATETIME'],
  ['time', {}, 'string', 'z.string()', 'datetime.time', 'Time()', 'TIME'],
  ['duration', {}, 'string', 'z.string()', 'datetime.timedelta', 'Interval()', 'STRING'],
  ['bytes', {}, 'Uint8Array', 'z.instanceof(Uint8Array)', 'bytes', 'LargeBinary()', 'BYTES'],
  [
    'object',
    {},
    'Record<string, unknown>',
    'z.record(z.string(), z.unknown())',
    'dict',
    'JSON()',
    'JSON',
  ],
  ['any', {}, 'unknown', 'z.unknown()', 'typing.Any', 'JSON()', 'JSON'],
  [
    list(list(TEXT)),
    {},
    'Array<Array<string | null> | null>',
    'z.array(z.array(z.string().nullable()).nullable())',
    'list[list[str]]',
    'JSON()',
    'JSON',
  ],
])('the type %j with %j', (type, fields, typescript, zod, python, alchemy, bigquery) => {
  const subject = column('a', type, fields);
  expect(convertColumn('typescript', subject)).toContain(`  a: ${typescript};\n`);
  expect(convertColumn('zod', subject)).toContain(`  a: ${zod},\n`);
  expect(convertColumn('sqlalchemy', subject)).toContain(
    `a: orm.Mapped[${python}] = orm.mapped_column("a", sa.${alchemy}, nullable=False)\n`,
  );
  expect(JSON.parse(convertColumn('bigquery', subject))[0].type).toBe(bigquery);
});

test.each([
  ['typescript', TEXT, { values: ['x', 'y'], nullable: true }, '  a: "x" | "y" | null;'],
  ['typescript', INT, { generated: '', description: 'b\n*/' }, '  /** b *\\/ */\n  a?: number;'],
  ['typescript', TEXT, { cellType: { kind: 'float' } }, '  a: number;'],
  [
    'zod',
    TEXT,
    { ...constant('x'), generated: '', description: 'd' },
    '  a: z.string().optional().default("x").describe("d"),',
  ],
  ['zod', 'boolean', constant(false), '  a: z.boolean().default(false),'],
  ['zod', TEXT, { ...constant('x'), values: ['x'] }, '  a: z.enum(["x"]).default("x"),'],
  ['zod', TEXT, { ...constant('y'), values: ['x'] }, '  a: z.enum(["x"]),'],
  ['zod', decimal(30), constant(1), '  a: z.string(),'],
  ['zod', 'date', constant('2026-06-15'), '  a: z.date(),'],
  ['dataclass', INT, {}, '    a: int'],
  [
    'dataclass',
    INT,
    { generated: '', description: 'b\nc' },
    '    a: typing.Optional[int] = None  # b c',
  ],
  ['dataclass', 'boolean', constant(true), '    a: bool = True'],
  ['dataclass', decimal(4, 2), constant(1.5), '    a: decimal.Decimal = decimal.Decimal("1.5")'],
  ['dataclass', TEXT, { ...constant('1 x'), values: ['1 x'] }, '    a: TA = TA.V_1_X'],
  ['dataclass', TEXT, { ...constant('y'), values: ['x'] }, '    a: TA'],
  ['dataclass', TEXT, { ...constant('y'), holds: 'uuid' }, '    a: uuid.UUID'],
  [
    'dataclass',
    'date',
    NOW,
    '    a: datetime.date = dataclasses.field(default_factory=datetime.date.today)',
  ],
  ['dataclass', 'datetime', { ...NOW, naive: true }, '(default_factory=datetime.datetime.now)'],
  [
    'dataclass',
    'datetime',
    NOW,
    '(default_factory=lambda: datetime.datetime.now(datetime.timezone.utc))',
  ],
  ['dataclass', 'time', NOW, '    a: datetime.time'],
  [
    'dataclass',
    INT,
    { name: 'class' },
    '    class_: int = dataclasses.field(metadata={"column": "class"})',
  ],
  ['pydantic', TEXT, {}, '    a: str'],
  [
    'pydantic',
    varchar(3),
    { name: 'json', description: 'd' },
    '    json_: str = pydantic.Field(alias="json", max_length=3, description="d")',
  ],
  [
    'pydantic',
    varchar(3),
    { values: ['x'], name: 'Mood', enumName: 'mood' },
    '    Mood_: Mood = pydantic.Field(alias="Mood")',
  ],
  [
    'sqlmodel',
    'integer',
    { identity: 'always', ...constant(1) },
    '    a: typing.Optional[int] = sqlmodel.Field(default=None, sa_column=sa.Column("a", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), sa.Identity(always=True), nullable=False))',
  ],
  [
    'sqlmodel',
    'float',
    { minimum: 0, ...constant(1) },
    '    a: float = sqlmodel.Field(default=1, ge=0, sa_column=sa.Column("a", sa.Float(), nullable=False, server_default=sa.text("1")))',
  ],
  [
    'gino',
    INT,
    { identity: 'always', nullable: true },
    '    a = db.Column("a", sa.Integer().with_variant(DeclaredType("integer GENERATED ALWAYS AS IDENTITY (START 1 INCREMENT 1)"), "postgresql"), nullable=False, autoincrement=False, server_default=sa.FetchedValue())',
  ],
  [
    'gino',
    TEXT,
    { holds: 'uuid' },
    'sa.String(36).with_variant(postgresql.UUID(), "postgresql"), nullable=False)',
  ],
  ['gino', 'any', { declared: 'JSONB' }, 'from sqlalchemy.dialects import postgresql'],
  [
    'gino',
    list(INT),
    {},
    'sa.JSON().with_variant(sa.ARRAY(sa.Integer()), "postgresql"), nullable=False)',
  ],
  [
    'gino',
    INT,
    { name: 'a.b', generated: 'x::int + :y' },
    'sa.Computed(sa.text("x::int + \\\\:y")), key="a_b", nullable=False)',
  ],
  ['gino', 'datetime', NOW, 'server_default=sa.func.now())'],
  ['gino', 'boolean', constant(false), 'server_default=sa.false())'],
  ['gino', TEXT, { ...constant('x'), description: 'd' }, 'server_default="x", comment="d")'],
  ['gino', INT, { default: { kind: 'expression', sql: 'f()' } }, 'server_default=sa.text("f()"))'],
  ['gino', integer(64), { declared: 'numeric(30,0)' }, 'sa.Numeric(30, 0), nullable=False)'],
  ['gino', integer(64), { declared: 'numeric(18)' }, 'sa.BigInteger(), nullable=False)'],
  ['gino', 'object', { nullable: true }, 'sa.JSON(none_as_null=True), nullable=True)'],
  ['mermaid', list(decimal(4, 2)), { name: 'pk' }, '    decimal[] pk_'],
  ['mermaid', decimal(4, 2), {}, '    decimal(4-2) a'],
])('%s writes %j with %j', (name, type, fields, line) => {
  expect(convertColumn(name, column('a', type, fields))).toContain(`${line}\n`);
});

test.each(['zod', 'json-schema', 'dataclass', 'pydantic', 'sqlalchemy', 'sql'])(
  '%s leaves out defaults when asked',
  (name) => {
    const withDefaults = [
      table('t', [column('a', INT, constant(1)), column('b', 'datetime', NOW)]),
    ];
    const without = convert(name, [table('t', [column('a'), column('b', 'datetime')])]);
    expect(convert(name, withDefaults, { defaults: false })).toBe(without);
    expect(convert(name, withDefaults)).not.toBe(without);
  },
);

describe('two tables', () => {
  const users = table(
    'Users',
    [column('Id'), column('mood', TEXT, { values: ['ok'], enumName: 'mood' })],
    {
      path: [{ name: 'App' }, { name: 'Users' }],
      description: 'People',
      primaryKey: ['Id'],
      indexes: [{ unique: true, columns: ['mood'] }],
    },
  );
  const notes = table('notes', [column('user'), column('rank', INT, { nullable: true })], {
    path: [{ name: 'public' }, { name: 'notes' }],
    foreignKeys: [
      foreignKey(['user'], 'Users', ['Id'], { onDelete: 'CASCADE', onUpdate: 'RESTRICT' }),
      foreignKey(['rank'], 'Users', ['Id'], { enforced: false }),
    ],
    indexes: [
      { columns: ['user'] },
      { name: 'top', unique: true, columns: ['rank'], parts: ['abs(rank)'], where: 'x' },
    ],
  });

  test('in SQLAlchemy', () =>
    expect(convert('sqlalchemy', [users, notes], { singular: true }, 'postgres')).toBe(`import enum
import typing

import sqlalchemy as sa
from sqlalchemy import orm


class Mood(str, enum.Enum):
    OK = "ok"


class Base(orm.DeclarativeBase):
    pass


class User(Base):
    "People"

    __tablename__ = "users"
    __table_args__ = (
        sa.UniqueConstraint("mood"),
        {"schema": "app", "comment": "People"},
    )

    Id: orm.Mapped[int] = orm.mapped_column("id", sa.Integer(), primary_key=True, autoincrement=False)
    mood: orm.Mapped[Mood] = orm.mapped_column("mood", sa.Enum(Mood, name="mood", values_callable=lambda members: [member.value for member in members]), nullable=False)


class Note(Base):
    __tablename__ = "notes"
    __table_args__ = (
        sa.ForeignKeyConstraint(["user"], ["app.users.id"], ondelete="CASCADE", onupdate="RESTRICT"),
        sa.Index("notes_1", "user"),
        sa.Index("top", sa.text("abs(rank)"), unique=True, postgresql_where=sa.text("x"), sqlite_where=sa.text("x"), mssql_where=sa.text("x")),
    )
    __mapper_args__ = {"primary_key": ["user", "rank"]}

    user: orm.Mapped[int] = orm.mapped_column("user", sa.Integer(), nullable=False)
    rank: orm.Mapped[typing.Optional[int]] = orm.mapped_column("rank", sa.Integer(), nullable=True)


sa.event.listen(Base.metadata, "before_create", sa.DDL("CREATE SCHEMA IF NOT EXISTS \\"app\\"").execute_if(dialect="postgresql"))
`));

  test.each([
    [
      'sqlalchemy',
      'user_: orm.Mapped["Users"] = orm.relationship("Users", back_populates="notes")',
    ],
    [
      'sqlmodel',
      'notes: typing.List["Notes"] = sqlmodel.Relationship(back_populates="user_", sa_relationship_kwargs={"cascade": "all", "passive_deletes": True})',
    ],
    ['gino', 'return cls.distinct(cls.Id).load(notes=other.on(cls.Id == other.user))'],
  ])('are related in %s when that is asked for', (name, line) => {
    expect(convert(name, [users, notes], { relationships: true })).toContain(`    ${line}\n`);
    expect(convert(name, [users, notes])).not.toContain(line);
  });

  test("from MySQL keep their case, and put the table's name before an index's", () => {
    const text = convert('sqlalchemy-core', [users, notes], {}, 'mysql');
    expect(text).toContain('Users_ = sa.Table(\n    "Users",\n    metadata,\n    sa.Column("Id",');
    expect(text).toContain('    schema="App",\n    comment="People",\n)');
    expect(text).toContain('sa.Index("notes_top",');
  });

  test('in Mermaid', () =>
    expect(convert('mermaid', [users, notes]).split('\n').slice(-3)).toEqual([
      '  "Users" ||--o{ "notes" : "user"',
      '  "Users" |o..o{ "notes" : "rank"',
      '',
    ]));

  test('in BigQuery', () => {
    const modes = Object.entries(JSON.parse(convert('bigquery', [users, notes]))).map(
      ([name, fields]) => [name, ...fields.map(({ mode }) => mode)],
    );
    expect(modes).toEqual([
      ['Users', 'REQUIRED', 'REQUIRED'],
      ['notes', 'REQUIRED', 'NULLABLE'],
    ]);
  });
});

test('a Python file imports only what it uses', () =>
  expect(convertColumn('dataclass', column('a', TEXT, constant('uuid.x')))).toBe(
    'import dataclasses\n\n\n@dataclasses.dataclass(kw_only=True)\nclass T:\n    a: str = "uuid.x"\n',
  ));

test('BigQuery gets records, lengths and descriptions that fit', () => {
  const type = list({ kind: 'object', fields: [['b', varchar(3)]] });
  expect(
    JSON.parse(convertColumn('bigquery', column('a', type, { description: 'd'.repeat(2000) }))),
  ).toEqual([
    {
      name: 'a',
      type: 'RECORD',
      mode: 'REPEATED',
      description: 'd'.repeat(1024),
      fields: [{ name: 'b', type: 'STRING', mode: 'NULLABLE', maxLength: '3' }],
    },
  ]);
});

test('a JSON Schema marks computed columns, keeps wide numbers numbers, and has names in ASCII', () => {
  const columns = [
    column('total', 'any', { generated: '', description: 'd' }),
    column('wide', TEXT, { cellType: decimal(50) }),
    column('free', 'any', { nullable: true }),
  ];
  const { properties, $defs } = JSON.parse(
    convert('json-schema', [table('café', columns), table('caf', [])]),
  );
  expect(Object.values(properties).map(({ items }) => items.$ref)).toEqual([
    '#/$defs/Caf',
    '#/$defs/Caf_',
  ]);
  expect($defs.Caf.required).toEqual(['wide']);
  expect($defs.Caf.properties).toEqual({
    total: { readOnly: true, description: 'd' },
    wide: { type: 'number' },
    free: {},
  });
});

test('names become identifiers', () => {
  expect(['order_items', 'ORDER ITEMS', 'orderItems'].map(pascalCase)).toEqual(
    Array(3).fill('OrderItems'),
  );
  const names = new Namespace(['if']);
  expect(['if', 'a b', 'a-b', '1st', '__x', 'ﬁ'].map((text) => names.claim(text, 'f_'))).toEqual([
    'if_',
    'a_b',
    'a_b_',
    'f_1st',
    'f_x',
    'fi',
  ]);
  expect(stringLiteral('\u0085\u2028')).toBe('"\\u0085\\u2028"');
  expect(convert('typescript', [table('date', [column('__proto__'), column('a b')])])).toContain(
    'export interface Date_ {\n  ["__proto__"]: number;\n  "a b": number;\n}\n',
  );
});
