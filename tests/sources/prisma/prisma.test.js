import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { open } from '../../../src/index';
import { catalogOfPrisma } from '../../../src/sources/prisma/catalog-of-prisma';
import { parsePrisma } from '../../../src/sources/prisma/parse-prisma';
import { scratch } from '../../support/command';
import { opened, tablesOf } from '../../support/sources';
import { sqliteFile } from '../../support/sqlite';

const datasource = (provider, more = '') => `datasource db {\nprovider = "${provider}"\n${more}}\n`;
const model = (name, ...lines) => `model ${name} {\n${lines.join('\n')}\n}\n`;
const catalogOf = (text, provider = 'postgresql') =>
  catalogOfPrisma(parsePrisma({ text: datasource(provider) + text }));
const ID = 'id Int @id';
const ROLE = 'enum Role {\nADMIN @map("admin")\nGUEST\n@@map("role")\n}\n';
const BLOG =
  model('User', ID, 'posts Post[]', 'likes Post[] @relation("likes")', '@@map("users")') +
  model(
    'Post',
    ID,
    'by Int? @map("by_id")',
    'author User? @relation(fields: [by], references: [id])',
    'fans User[] @relation("likes")',
  );

test.each([
  ['postgresql', 'Int @default(autoincrement())', { type: 'SERIAL', identity: 'by default' }],
  [
    'postgresql',
    'Role[] @default([ADMIN])',
    { nullable: true, default: `ARRAY['admin']::"role"[]` },
  ],
  ['postgresql', 'Unsupported("tsvector")? @ignore', { type: 'tsvector', nullable: true }],
  [
    'postgresql',
    'String @default("it\'s \\"a\\"") /// Said',
    { default: `'it''s "a"'`, comment: 'Said' },
  ],
  ['postgresql', 'Decimal @db.Decimal(9, 2) @map("y")', { name: 'y', type: 'DECIMAL(9,2)' }],
  ['cockroachdb', 'Int @default(sequence(start: 5))', { type: 'INT4', counter: { start: '5' } }],
  ['mysql', 'Role', { type: "ENUM('admin', 'GUEST')" }],
  ['mysql', 'DateTime @default(now())', { type: 'DATETIME(3)', default: 'CURRENT_TIMESTAMP(3)' }],
  ['mysql', 'Boolean @db.TinyInt()', { type: 'BOOLEAN' }],
  ['mysql', 'Int @db.UnsignedSmallInt', { type: 'SMALLINT UNSIGNED' }],
  ['sqlite', 'Role @default(GUEST)', { type: 'TEXT', clientValues: ['admin', 'GUEST'] }],
  ['sqlserver', 'Boolean @default(true)', { type: 'BIT', default: '1' }],
  ['sqlserver', 'String @db.NVarChar(Max)', { type: 'NVARCHAR(MAX)' }],
])('on %s, a field of %s has its column', (provider, field, column) => {
  const [table] = catalogOf(ROLE + model('T', ID, `x ${field}`), provider).tables;
  expect(table.columns[1]).toMatchObject(column);
});

test('keys and indexes have the names that Prisma gives them', () => {
  const long = 'b'.repeat(70);
  const keys = ['@@id([a, b])', '@@unique([b, a], name: "pair")', '@@index([a], name: "by_a")'];
  const partial = '@@index([a(sort: Desc)], where: { a: { not: 1 } })';
  const text = model('T', 'a Int @unique', `b Int @map("${long}")`, ...keys, partial);
  const [table] = catalogOf(text).tables;
  expect(table).toMatchObject({ primaryKey: ['a', long], primaryKeyOptions: { name: 'T_pkey' } });
  expect(table.indexes).toMatchObject([
    { name: 'T_a_key', unique: true },
    { name: `T_${'b'.repeat(57)}_key` },
    { name: 'by_a', unique: false },
    { name: 'T_a_idx', where: '"a" <> 1', elements: [{ descending: true }] },
  ]);
});

test('relations give foreign keys and join tables, and views give no table', () => {
  const { tables } = catalogOf(`${BLOG}view Top {\n${ID}\n}`);
  expect(tables.map(({ name }) => name)).toEqual(['users', 'Post', '_likes']);
  expect(tables[1].foreignKeys).toMatchObject([
    { name: 'Post_by_id_fkey', table: 'users', onDelete: 'SET NULL', onUpdate: 'CASCADE' },
  ]);
  expect(tables[2].primaryKey).toEqual(['A', 'B']);
  expect(tables[2].foreignKeys.map(({ table }) => table)).toEqual(['Post', 'users']);
});

test('relations that only the client keeps hold in the rows, and are not created', async () => {
  const text = datasource('mysql', 'relationMode = "prisma"\n') + BLOG;
  const data = await opened({ 'schema.prisma': text }, { rows: 5 });
  const { users, _likes: likes } = tablesOf(data);
  expect(users.map(({ id }) => id)).toEqual(expect.arrayContaining(likes.map(({ B }) => B)));
  expect(data.convert('sql')).not.toContain('FOREIGN KEY');
});

test('columns get values of the form that the client makes', async () => {
  const forms = {
    'cuid()': /^c[0-9a-z]{24}$/,
    'cuid(2)': /^[a-z][0-9a-z]{23}$/,
    'uuid()': /^[0-9a-f-]{14}4[0-9a-f-]{21}$/,
    'uuid(7)': /^[0-9a-f-]{14}7[0-9a-f-]{21}$/,
    'nanoid(8)': /^[\w-]{8}$/,
    'ulid()': /^[0-9A-Z]{26}$/,
  };
  const ids = Object.keys(forms).map((call, i) => `c${i} String? @default(${call})`);
  const others = ['kind Role', 'createdAt DateTime', 'expires DateTime @updatedAt'];
  const text = datasource('sqlite') + ROLE + model('T', ID, ...ids, ...others);
  const now = new Date('2024-01-01T00:00:00Z');
  for (const row of tablesOf(await opened({ 'schema.prisma': text }, { rows: 20, now })).T) {
    for (const [i, form] of Object.values(forms).entries()) expect(row[`c${i}`]).toMatch(form);
    expect(['admin', 'GUEST']).toContain(row.kind);
    expect(row.createdAt <= row.expires && row.expires <= now).toBe(true);
  }
});

test('an id that the client makes is not guessed to be a reference', async () => {
  const sessions = model('Session', 'id String @id @default(uuid())');
  const visits = model('Visit', ID, 'sessionId String @default(cuid())');
  const data = await opened({ 'schema.prisma': datasource('sqlite') + sessions + visits });
  expect(tablesOf(data).Visit[0].sessionId).toMatch(/^c\w{24}$/);
});

test('a load keeps to the enums and ids that the migrated database does not know of', async () => {
  const { url, query } = sqliteFile(
    'CREATE TABLE "T" (id TEXT NOT NULL PRIMARY KEY, kind TEXT NOT NULL, added INTEGER NOT NULL)',
  );
  const text =
    datasource('sqlite') + ROLE + model('T', 'id String @id @default(cuid())', 'kind Role');
  await (await opened({ 'schema.prisma': text }, { rows: 9 })).load(url);
  const fitting =
    "SELECT count(*) AS n FROM T WHERE kind IN ('admin', 'GUEST') AND length(id) = 25";
  expect(query(fitting)).toEqual({ n: 9 });
});

test('MongoDB has ObjectIds and nested types', async () => {
  const id = 'id String @id @default(auto()) @map("_id") @db.ObjectId';
  const text = `${datasource('mongodb')}type Place {\ncity String\ntags String[]\n}\n${model('T', id, 'home Place')}`;
  const [row] = tablesOf(await opened({ 'schema.prisma': text }, { rows: 1 })).T;
  expect(row).toEqual({
    _id: expect.stringMatching(/^[0-9a-f]{24}$/),
    home: { city: expect.any(String), tags: expect.any(Array) },
  });
});

describe('a schema in several files', () => {
  const files = {
    'schema.prisma': datasource('mysql'),
    'models/a.prisma': model('A', ID, 'role Role'),
    'models/role.prisma': ROLE,
    'generated/schema.prisma': datasource('mysql') + ROLE + model('A', ID),
  };
  const catalogAt = async (folder, name) =>
    JSON.parse((await open(path.join(folder, name))).convert('catalog'));

  test.each(['.', 'schema.prisma', 'models', 'models/a.prisma'])(
    'is whole from %s',
    async (name) => {
      const catalog = await catalogAt(scratch(files), name);
      expect(catalog).toMatchObject({ dialect: 'mysql', tables: [{ name: 'A' }] });
    },
  );

  test('has its own mistake reported, and not that of an unrelated file', async () => {
    const text = datasource('mysql') + model('A', 'id Innt @id');
    const opening = opened({ 'schema.prisma': text, 'other/draft.prisma': 'model {' });
    await expect(opening).rejects.toThrow('The type Innt is not declared.');
  });

  test('leaves a folder with migrations to them', async () => {
    const folder = scratch({ ...files, 'migrations/1_a/migration.sql': 'CREATE TABLE b (n int);' });
    expect((await catalogAt(folder, '.')).tables).toMatchObject([{ name: 'b' }]);
  });
});

test.each([
  ['x Strng', 'Did you mean String?'],
  ['x', 'Expected the type of x'],
  ['x Int,', 'Expected the end of the line'],
  ["x String @default('a')", 'double quotes'],
  ['x String @default("a)', 'not closed'],
  ['x Int @default(1', 'Expected a comma or )'],
  ['x Int @uniqe', 'Did you mean unique?'],
  ['x Int @default("a")', 'not a value of the type Int'],
  ['x String @default(cuuid())', 'not a default'],
  ['x String @db.Varchar(9)', 'Did you mean VarChar?'],
  ['x Int @id', 'second id'],
  ['id Int', 'T.id is declared twice'],
  ['@@index([di])', 'no scalar field di'],
  ['x T[]', 'no opposite field'],
  ['x T @relation(fields: [id], references: [id], onDelete: Casade)', 'Did you mean Cascade?'],
  ['x T @relation(fields: [id])', 'as many references as fields'],
])('%s is refused with its line', async (line, words) => {
  const opening = opened({ 'schema.prisma': datasource('postgresql') + model('T', ID, line) });
  await expect(opening).rejects.toThrow(words);
  await expect(opening).rejects.toThrow('schema.prisma:6:');
});
