import { describe, expect, test } from 'vitest';
import { open } from '../../../src/index';
import { readPythonModels } from '../../../src/sources/python-models/read-python-models';
import { scratch } from '../../support/command';
import { opened, tablesOf } from '../../support/sources';

const CLASSIC = 'import enum\nfrom sqlalchemy import *\nBase = declarative_base()\n';
const MAPPED = 'from sqlalchemy.orm import *\nclass Base(DeclarativeBase): pass\n';
const COLOR = "class Color(enum.Enum):\n  RED = 'r'\n  BLUE = 'b'\n";

const catalogOf = (text) => readPythonModels([{ text }], 'models', () => {});
const modelWith = (...lines) => `class T(Base):\n  __tablename__ = 't'\n  ${lines.join('\n  ')}\n`;

function describeColumn({ name, type, nullable, default: sql, identity }) {
  const words = [name, type + (nullable ? '?' : ''), sql && `= ${sql}`, identity && 'counted'];
  return words.filter(Boolean).join(' ');
}

function describeTable({ schema, name, columns, foreignKeys, uniques, indexes, checks }) {
  const parts = [
    ...columns.map(describeColumn),
    ...foreignKeys.map((key) => `${key.columns} -> ${key.table}.${key.references}`),
    ...uniques.map((key) => `unique ${key.columns}`),
    ...indexes.map((key) => `${key.unique ? 'unique ' : ''}index ${key.columns}`),
    ...checks.map(({ expression }) => expression),
  ];
  return `${schema ? `${schema}.` : ''}${name}: ${parts.join('; ')}`;
}

describe('columns', () => {
  test.each([
    ['a = Column(Integer, primary_key=True)', 'a integer counted'],
    ["a = Column('b', String(length=2 * 20), nullable=False)", 'b varchar(40)'],
    ["a = Column(Numeric(8, 2), default=Decimal('1.50'))", 'a numeric(8,2)? = 1.50'],
    ['a = Column(Boolean(), default=0)', 'a boolean? = false'],
    ['a = Column(Text, default="it\'s\\x21")', "a text? = 'it''s!'"],
    [
      'a = Column(DateTime(timezone=True), default=func.now())',
      'a timestamptz? = CURRENT_TIMESTAMP',
    ],
    ["a = Column(Integer, server_default=text('1 + 1'))", 'a integer? = 1 + 1'],
    ['a = Column(Enum(Color), default=Color.RED)', `a "color"? = 'RED'`],
    ['a = Column(Enum(Color, values_callable=f), default=Color.RED)', `a "color"? = 'r'`],
    ["a = Column(Enum('x', 'y'))", `a varchar?; "a" IN ('x', 'y')`],
    ["a = deferred(Column(ARRAY(String(3).with_variant(Text, 'x'))))", 'a varchar(3)[]?'],
    ['a = Column(Integer); __table_args__ = (CheckConstraint(a > 0),)', 'a integer?; ("a" > 0)'],
    ['a: Mapped[int]', 'a integer'],
    [
      "@declared_attr\n  def a(cls) -> Mapped[str]: return cls.__table__.c.get('a', mapped_column(Text))",
      'a text?',
    ],
    ['a: "Mapped[Optional[str]]" = mapped_column(unique=True)', 'a varchar?; unique a'],
    ['date: Mapped[date | None] = mapped_column(nullable=False)', 'date date'],
    ['a: Mapped[int] = Column(Integer)', 'a integer?'],
  ])('%s', (line, expected) => {
    const { tables, warnings } = catalogOf(CLASSIC + COLOR + modelWith(line));
    expect(tables.map(describeTable)).toEqual([`t: ${expected}`]);
    expect(warnings).toEqual([]);
  });
});

test.each([
  [
    'Core, with a key that takes its type from its parent',
    `import sqlalchemy as sa
meta = sa.MetaData(schema='s')
a = sa.Table('a', meta, sa.Column('id', sa.Uuid, primary_key=True))
b = sa.Table('b', meta, sa.Column('x', sa.ForeignKey(a.c.id)), sa.UniqueConstraint('x'))
sa.Index('i', b.c.x)`,
    ['s.a: id uuid', 's.b: x uuid?; x -> a.id; unique x; index x'],
  ],
  [
    'aliases and a map of types',
    `from sqlalchemy.orm import *
key = Annotated[int, mapped_column(primary_key=True)]
short = Annotated[str, 9]
class Base(DeclarativeBase):
  type_annotation_map = {int: BIGINT, short: String(9)}
${modelWith('id: Mapped[key]', 'a: Mapped[short | None]', "b: Mapped['T'] = relationship()")}`,
    ['t: id bigint counted; a varchar(9)?'],
  ],
  [
    'mixins, and joined and single inheritance',
    `${MAPPED}class Named:
  @declared_attr.directive
  def __tablename__(cls): return cls.__name__.lower() + 's'
  id: Mapped[int] = mapped_column(primary_key=True)
class Pet(Named, Base): pass
class Dog(Pet):
  id: Mapped[int] = mapped_column(ForeignKey(Pet.id), primary_key=True)
class Cat(Pet):
  __tablename__ = None
  lives: Mapped[int | None]`,
    ['pets: id integer counted; lives integer?', 'dogs: id integer; id -> pets.id'],
  ],
  [
    'functions that return a column',
    `${CLASSIC}Required = partial(Column, nullable=False)
def key(): return Required(Integer, primary_key=True)
def link(table, nullable=False, **rest):
  return Column(ForeignKey(f'{table}.id'), nullable=nullable, **rest)
${modelWith('id = key()', "up = link('t', unique=True)")}`,
    ['t: id integer counted; up integer; up -> t.id; unique up'],
  ],
  [
    'a subclass without a key in Flask-SQLAlchemy',
    `class A(db.Model):
  id = db.Column(db.Integer, primary_key=True)
class B(A):
  __tablename__ = 'b'
  n = db.Column(db.Text)`,
    ['a: id integer counted; n text?'],
  ],
  [
    'types of Pydantic that say what text is',
    'class A(BaseModel):\n  to: EmailStr\n  at: HttpUrl',
    [`A: to varchar(255); at varchar; "to" LIKE '%@%'; "at" LIKE 'http%'`],
  ],
  [
    'Flask-SQLAlchemy',
    'from app import db\nclass HTTPLogLine(db.Model):\n  id = db.Column(db.Integer, primary_key=True)',
    ['http_log_line: id integer counted'],
  ],
  [
    'Gino',
    `db = Gino(schema='s')
class A(db.Model):
  __tablename__ = 'a'
  n = db.Column('m', db.Unicode())
  age = db.IntegerProperty()
  _by_n = db.Index('i', 'm', unique=True)`,
    ['s.a: m varchar?; unique index m'],
  ],
  [
    'SQLModel',
    `class HeroBase(SQLModel):
  name: str = Field(max_length=9, index=True)
class BigHero(HeroBase, table=True):
  id: int | None = Field(default=None, primary_key=True)
  boss: int | None = Field(default=None, foreign_key='bighero.id')
  data: dict = Field(sa_column=Column(JSON))
  team: 'Team' = Relationship()`,
    [
      'bighero: name varchar(9); id integer counted; boss integer?; data json?; boss -> bighero.id; index name',
    ],
  ],
  [
    'Pydantic',
    `class A(BaseModel):
  n: Annotated[int, Field(ge=1)] = 2
  s: constr(max_length=3) = Field(None, alias='S')
  tags: list[str]
  either: int | str
  total: ClassVar[int] = 0`,
    ['A: n integer = 2; S varchar(3)?; tags varchar[]; either jsonb; "n" >= 1'],
  ],
  [
    'dataclasses',
    "@dataclass\nclass A:\n  kind: Literal['x', 'y'] = field(default='x')\n  _cache: int = 0",
    [`A: kind varchar = 'x'; "kind" IN ('x', 'y')`],
  ],
])('%s', (_title, text, expected) => {
  const { tables, warnings } = catalogOf(text);
  expect(tables.map(describeTable)).toEqual(expected);
  expect(warnings).toEqual([]);
});

test.each([
  ['b = Column(Mystery)', 'The type of b is not known'],
  ["b = Column(ForeignKey('other.id'))", 'which is not among these models'],
  ['b = Column(Integer, nullable=decide())', 'The option nullable of b'],
  ["b = reference_col('other')", 'whether b is a column'],
  ['b = Column(Integer,, 1)', 'This statement cannot be read'],
  ['__table_args__ = constraints()', 'cannot be read without running it'],
])('%s gets a warning with its line', (line, message) => {
  const { warnings } = catalogOf(CLASSIC + modelWith('a = Column(Integer)', line));
  expect(warnings).toEqual([
    expect.objectContaining({ line: 7, message: expect.stringContaining(message) }),
  ]);
});

test.each([
  ['no models', 'x = 1', 'has no Python models'],
  ['names in a circle', 'a = b\nb = a\nclass A(A, a): pass', 'has no Python models'],
  ['deep nesting', `x = ${'['.repeat(250)}${']'.repeat(250)}`, 'more than 200 levels deep'],
  ['a huge module', '#'.repeat(5_000_001), 'larger than the limit of 5 MB'],
])('%s is refused', (_title, text, message) => {
  expect(() => catalogOf(text)).toThrow(message);
});

describe('as a source', () => {
  const files = {
    'app/user.py': `from .base import Base, LENGTH\n${modelWith('name = Column(String(LENGTH), nullable=False)')}`,
    'app/base.py': `${MAPPED}LENGTH = 4\nclass Base(Base):\n  __abstract__ = True\n  id: Mapped[int] = mapped_column(primary_key=True)`,
    'tests/other.py': `${CLASSIC}Table('other', meta, Column('a', Integer))`,
  };

  test('a module has the bases and constants of those that it imports', async () => {
    const [row] = tablesOf(await opened(files)).t;
    expect(row).toEqual({ id: 1, name: expect.stringMatching(/^.{1,4}$/) });
  });

  test('a folder is read without its tests, and as SQL if it has any', async () => {
    const namesIn = async (all) => (await open(scratch(all))).tables.map(({ name }) => name);
    expect(await namesIn(files)).toEqual(['t']);
    expect(await namesIn({ ...files, '1.sql': 'CREATE TABLE s (a int)' })).toEqual(['s']);
  });

  test('text that is plainly Python needs no extension', async () => {
    const text = 'class A(BaseModel):\n  n: int = Field(ge=7, le=7)\n';
    expect(tablesOf(await opened({ models: text })).A[0]).toEqual({ n: 7 });
  });
});

test('a key to a table outside the source keeps the type of its annotation', () => {
  const model = modelWith("a: Mapped[UUID] = mapped_column(ForeignKey('other.id'))");
  expect(catalogOf(MAPPED + model).tables.map(describeTable)).toEqual(['t: a uuid']);
});
