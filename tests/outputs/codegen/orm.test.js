import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { open } from '../../../src/index';
import { opened, SOURCES } from '../../support/sources';

const require = createRequire(import.meta.url);
const { validate } = require('@prisma/prisma-schema-wasm');
const CORES = { postgres: 'pg', mysql: 'mysql', sqlite: 'sqlite' };

function drizzleOf(data, dialect) {
  const module = {};
  const { code } = transformSync(data.convert('drizzle', { dialect }), {
    loader: 'ts',
    format: 'cjs',
  });
  new Function('module', 'require', code)(module, require);
  return module.exports;
}

test.each(SOURCES)('Prisma and Drizzle take %s in every dialect', async (file) => {
  const data = await open(file, { seed: 1, onWarning() {} });
  for (const [dialect, core] of Object.entries(CORES)) {
    const prismaSchema = data.convert('prisma', { dialect });
    expect(() => validate(JSON.stringify({ prismaSchema, noColor: true }))).not.toThrow();

    const { getTableConfig } = require(`drizzle-orm/${core}-core`);
    const tables = Object.values(drizzleOf(data, dialect)).filter(require('drizzle-orm').isTable);
    expect(tables.map(getTableConfig)).toHaveLength(data.tables.length);
  }
});

test('Drizzle reads both sides of a relation', async () => {
  const ddl = `CREATE TYPE coat AS ENUM ('it''s', 'red');
    CREATE TABLE barns (id serial PRIMARY KEY);
    CREATE TABLE goats (id serial PRIMARY KEY, "the coat" coat, barn_id int REFERENCES barns);`;
  const schema = drizzleOf(await opened({ 'a.sql': ddl }), 'postgres');
  const client = new (require('@electric-sql/pglite').PGlite)();
  await client.exec(`${ddl} INSERT INTO barns VALUES (1); INSERT INTO goats VALUES (2, 'red', 1)`);
  const { query } = require('drizzle-orm/pglite').drizzle(client, { schema });
  const barns = await query.Barns.findMany({ with: { goats: { with: { barn: true } } } });
  await client.close();
  expect(barns).toEqual([
    { id: 1, goats: [{ id: 2, the_coat: 'red', barn_id: 1, barn: { id: 1 } }] },
  ]);
}, 60_000);

test('Prisma keeps what its client fills in', async () => {
  const schema = `datasource db {
      provider = "postgresql"
    }
    model Goat {
      id String @id @default(cuid())
      seen DateTime @updatedAt
    }`;
  const text = (await opened({ 'schema.prisma': schema })).convert('prisma');
  expect(text).toContain('id String @id @default(cuid())');
  expect(text).toContain('seen DateTime @updatedAt');
});
