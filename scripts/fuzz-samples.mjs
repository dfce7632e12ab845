// Valid inputs of each kind, small enough that a mutation is likely to matter.
const json = (value) => JSON.stringify(value, null, 1);

export const SAMPLES = {
  templates: [
    '%%fakedata seed=0, lang=ja\na {10}\n---\nlast_name*\nrandom_number(digits=5) as id [1]*  # key\n\nb <5>\n--\ntext(max_nb_chars=80)\nrandom_number as id [1,2]',
    "a {4} with snapshots=2, file='x'\n--\nrow_id as id with key=True\nrandint(1, 9) as n with next='inc', type='int8'\ncity with null=0.2, also=['']",
    "a\n--\nrow_id as id\nboolean as ok\nb {0..2 per a}\n--\nref(a.id) as p\nref(a.id, where=ok, distribution='zipf') as q\np.ok as r\nunique(p, q)\ncheck(p != 0) as c",
    "%%fakedata coherent=True, repeat=0.5, now=2020-01-01\n`a b`\n--\nname\nemail*\nfaker.number.int(min=1, max=6)\nregex('[A-Z]{2}\\\\d+') as 'c d'\nall from `a b` + `a b`",
    "a\n--\nrow_id as id\nref(a.id) as up\ndate_between(start_date=-3y) as d\nb\n--\nref(a.id, having={'id': 1}, matches=0.5) as x\nlist_of(ref(a.d), max=2) as y",
  ],
  expressions: [
    "f'{n:03d}-{s!r:>9} {d:%Y}' + s.upper()[1:-1] * 2",
    'round(uniform(1, 9) ** 2 // 3 % n, 2) if 0 < n <= 5 and not s else -math.sqrt(n)',
    "(d + timedelta(days=n, hours=1)).strftime('%d %b').split(' ')[0].zfill(4)",
    "{'a': [1, 2.5, None], s: (True,)}.get('a', [])[n % 3] in sorted(set(range(n, 9, 2)))",
    "datetime.strptime('2020-01', '%Y-%m').replace(year=2000 + n) - datetime(2020, 1, n)",
    "Decimal('1.50') * int(str(n).ljust(3, '0')) / max(len(s), sum([1, 2]), abs(n)) + pow(2, n)",
    "choice(['a', s], weights=[n, 1]).join(list_of(bothify('?#'), min=1, max=n)).format(n)",
    "regex('^(?=.*\\\\d)[a-c0-9]{3}\\\\b') + s.encode()[:n].decode(errors='ignore') + json.dumps([date_between(2020-01-01, d), {1: 2.5}])",
    'pydecimal(left_digits=n, right_digits=2) + normal(5, 2, min=0) + zipf(s=1.5) + poisson(n) + len(password(length=8)) + len(words(nb=n))',
  ],
  prisma: [
    'datasource db {\n provider = "postgresql"\n}\nenum R {\n A @map("a")\n B\n @@schema("s")\n}\n/// A user\nmodel U {\n id String @id @default(cuid())\n r R[] @default([A])\n t Unsupported("tsvector")?\n at DateTime @updatedAt @db.Timestamptz(3)\n ps P[]\n @@index([at(sort: Desc)], where: { t: null })\n}\nmodel P {\n id Int @id @default(autoincrement())\n us U[]\n @@map("p")\n}',
    'datasource db {\n provider = "mysql"\n relationMode = "prisma"\n}\nmodel A {\n x Int @db.UnsignedInt\n y String @default(nanoid(8)) @db.VarChar(9)\n d Decimal @default(1.5)\n px Int?\n py String?\n up A? @relation("t", fields: [px, py], references: [x, y], onDelete: NoAction)\n down A[] @relation("t")\n @@id([x, y(length: 4)])\n}\nview V {\n n Int @unique\n}',
    'datasource db {\n provider = "mongodb"\n}\ntype T {\n city String\n more T[]\n}\nmodel A {\n id String @id @default(auto()) @map("_id") @db.ObjectId\n t T?\n b Bytes @default("YQ==") /* a */\n @@index([t.city])\n}',
  ],
  python: [
    "import enum, sqlalchemy as sa\nN = 2 * 4\nclass C(enum.Enum):\n  A = enum.auto()\nclass M:\n  id = sa.Column(sa.Integer, primary_key=True)\nclass A(M, Base):\n  __tablename__ = f'a{N}'\n  c = sa.Column('k', sa.Enum(C), default=C.A)\n  s = sa.Column(sa.String(N), server_default=sa.text(\"'x'\"))\n  __table_args__ = (sa.UniqueConstraint('k', s), {'schema': 's'})\nclass B(A):\n  up = sa.Column(sa.ForeignKey(A.id))",
    "key = Annotated[int, mapped_column(primary_key=True)]\nclass Base(DeclarativeBase):\n  type_annotation_map = {str: String(9)}\nclass A(Base):\n  @declared_attr\n  def __tablename__(cls): return cls.__name__.lower()\n  id: Mapped[key]\n  s: 'Mapped[str | None]'\nt = Table('t', Base.metadata, Column('a', Numeric(5, 2)), ForeignKeyConstraint(['a'], ['a.id']), CheckConstraint('a > 1'))\nIndex('i', t.c.a, unique=True)",
    "from .x import *\nclass H(SQLModel, table=True):\n  id: Optional[int] = Field(default=None, primary_key=True)\n  up: int | None = Field(foreign_key='h.id', ge=0x1)\n  j: dict = Field(sa_column=Column(JSON))",
    "@dataclass\nclass P:\n  x: float = -1.5\nclass A(BaseModel):\n  p: P\n  l: list[Literal['a', 'b']] = []\n  s: constr(min_length=1, pattern=r'^\\d+$') = Field('1', alias='S')\n  d: Decimal = Field(max_digits=5, decimal_places=2, gt=0)",
  ],
  ddl: [
    "CREATE TYPE m AS ENUM ('a', 'b'); CREATE DOMAIN z AS text CHECK (VALUE ~ '^\\d+$');\nCREATE TABLE a (id serial PRIMARY KEY, m m[] DEFAULT ARRAY['a'], z z, n numeric(5,2) CHECK (n BETWEEN 1 AND 9 OR n IS NULL));\nCREATE UNIQUE INDEX ON a (lower(z)) WHERE n > 1; COMMENT ON COLUMN a.n IS 'x';",
    "CREATE TABLE p (id int, k int, d date NOT NULL, PRIMARY KEY (id, k)) PARTITION BY RANGE (d);\nCREATE TABLE p1 PARTITION OF p FOR VALUES FROM ('2020-01-01') TO (MAXVALUE);\nCREATE TABLE c (a int UNIQUE REFERENCES c (a), b int, FOREIGN KEY (a, b) REFERENCES p ON DELETE CASCADE, CHECK (CASE WHEN a > 1 THEN b::int ELSE 2 END IN (1, 2)));",
    "CREATE TABLE `a` (`id` int unsigned AUTO_INCREMENT, e enum('x','y') COMMENT 'c', s varchar(9), g int AS (id + 1), UNIQUE KEY u (s(3)), PRIMARY KEY (id)) ENGINE=InnoDB PARTITION BY RANGE (id) (PARTITION p VALUES LESS THAN (9));\nALTER TABLE a CHANGE s t char(2) NOT NULL FIRST, DROP KEY u;\nDELIMITER ;;\nCREATE TRIGGER t AFTER INSERT ON a BEGIN INSERT INTO b VALUES (1); END;;",
    "CREATE TABLE [dbo].[a] ([x] int IDENTITY(1,1), y nvarchar(max), CONSTRAINT k PRIMARY KEY CLUSTERED (x ASC)) ON [PRIMARY]\nGO\nALTER TABLE a ADD CONSTRAINT d DEFAULT ('a') FOR y\nEXEC sp_rename 'a.y', 'z', 'COLUMN'",
    'CREATE EXTERNAL TABLE a (x ARRAY<STRUCT<p:int, q:MAP<string,int>>>, y DECIMAL(9)) PARTITIONED BY (d string) STORED AS ORC; CREATE TABLE b (LIKE a); CREATE TABLE c AS SELECT y FROM a',
    'CREATE SCHEMA s CREATE TABLE a (x int, y bit(3), z timestamp CHECK (z < now() - interval \'1 day\')); CREATE TABLE b () INHERITS (s.a); DO $$ BEGIN ALTER TABLE s.a RENAME x TO "X"; END $$; ALTER TABLE b ALTER y TYPE text, ADD EXCLUDE (y WITH =); DROP TABLE IF EXISTS c CASCADE',
    "CREATE TABLE users (id int PRIMARY KEY, status text DEFAULT 'a'); INSERT INTO users VALUES (1, 'a'),(2, NULL);\nCREATE TABLE b (user_id int, check_in date, check_out date, j jsonb CHECK (j ?& ARRAY['a'] AND j->>'b' IS NOT NULL), s varchar(9) CHECK (s SIMILAR TO 'a%' OR s NOT LIKE '%x' OR left(s, 1) = 'y'), n int GENERATED ALWAYS AS (check_out - check_in) STORED CHECK (round(n, 1) > 1 AND typeof(n) = 'integer')); DROP INDEX i",
  ],
  data: [
    'Sizes\n\ncode;size;day;ok\n007;"1.234,5";31/01/2024;true\n010;N/A;1/2/2024 3:04 PM;false\nTotal;12;;',
    json({
      d: [
        { id: 1, day: '2024-01-31', tags: ['a'] },
        { id: 2.5, more: { a: null } },
      ],
    }),
    '{"id": 12345678901234567890}\n{"id": 1, "at": "2024-01-31T01:02:03Z"}',
  ],
  importers: [
    'config: {seed: 1, locale: en_US}\ntables:\n- table_name: a\n  start_row_id: 5\n  columns:\n  - &k {column_name: id, data: row_id, is_primary_key: true}\n  - {column_name: e, data: fake.unique.email(), null_percentage: 10%}\n- table_name: b\n  columns:\n  - *k\n  - {column_name: a_e, data: auto}\n  - {column_name: w, data: "[fake.word() for _ in range(2)]"}\n  - column_name: a_id\n    data: foreign_key("a", "id", distribution="zipf", param=2)',
    'tables:\n- table_name: a\n  columns:\n  - column_name: x\n    type: int32\n    data: |\n      from datetime import date\n      n = random.randint(1, 9)  # c\n      if n > 5: n += 1\n      elif n:\n        return date.today().year\n      return random.choices([n, 2], k=2)[0]',
    'table: t\nrows: 5\nbusiness_key: [a]\niterations: {count: 2}\ncolumns:\n  b: {faker: date_between, faker_args: {start_date: 2000-01-01}, add_values: [1900-01-01], next: inc}\n  c: {values: [x, null]}',
    json({
      tables: [
        ['a', [{ name: 'id', type: 'INTEGER', max_number: 50 }]],
        [
          'd',
          'b',
          [
            { name: 'a_id', mode: 'NULLABLE' },
            { name: 'c', len: 3 },
          ],
        ],
      ],
      rls: { b: { a_id: { table: 'a', alias: 'id', matches: 0.5 } } },
      appends: { u: ['a', 'b'] },
      settings: { tables: { b: { columns: { c: { unique_values: 2 } } } } },
    }),
    json({
      type: 'record',
      name: 'r',
      fields: [
        { name: 'id', type: 'long' },
        { name: 'u', type: ['null', 'r', { type: 'fixed', name: 'f', size: 2 }] },
        { name: 'm', type: { type: 'map', values: { type: 'enum', name: 'e', symbols: ['A'] } } },
        { name: 'd', type: { type: 'bytes', logicalType: 'decimal', precision: 4, scale: 2 } },
      ],
    }),
    json({
      type: 'object',
      required: ['a'],
      properties: {
        a: { type: 'number', minimum: 1, multipleOf: 2 },
        b: { $ref: '#/$defs/b' },
        c: { type: ['string', 'null'], pattern: 'a+', maxLength: 4 },
      },
      $defs: {
        b: {
          type: 'array',
          minItems: 1,
          uniqueItems: true,
          items: { anyOf: [{ enum: [1] }, { $ref: '#' }] },
        },
      },
    }),
    'column_name,data,type,null_percentage\nid,row_id,,\nage,"fake.random_int(1, 9)",int32,0.1\nemail,,string,',
  ],
};
