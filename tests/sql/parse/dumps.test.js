import path from 'node:path';
import { expect, test } from 'vitest';
import { dataset, open, parseDdl } from '../../../src/index';
import { scratch } from '../../support/command';

const fileWith = (content) => path.join(scratch({ 'dump.sql': content }), 'dump.sql');

test("raw bytes in mysqldump's rows leave the schema in UTF-8", async () => {
  const file = fileWith(
    Buffer.concat([
      Buffer.from('CREATE TABLE `thé` (`photo` blob) ENGINE=InnoDB;\nINSERT INTO `thé` VALUES\n'),
      Buffer.from("('\xff\xd8\xe9\\'\xc0');\n", 'latin1'),
    ]),
  );
  const warnings = [];
  const { tables } = await open(file, { onWarning: (warning) => warnings.push(warning) });
  expect([tables[0].name, warnings]).toEqual(['thé', []]);
});

test("pg_dump's archive is refused with the command that unpacks it", () =>
  expect(open(fileWith('PGDMP\x01\x0f\0'))).rejects.toThrow('pg_restore --schema-only'));

test("a virtual table in sqlite3's .dump hides its inner tables", () => {
  const { tables, warnings } = parseDdl(`PRAGMA writable_schema=ON;
    INSERT INTO sqlite_schema(type,name,tbl_name,rootpage,sql)VALUES('table','f','f',0,
      'CREATE VIRTUAL TABLE f USING fts5(body, tokenize = ''porter'')');
    CREATE TABLE IF NOT EXISTS 'f_data'(id INTEGER PRIMARY KEY, block BLOB);`);
  expect([tables, warnings]).toMatchObject([[{ name: 'f', virtual: true }], []]);
});

test("DBeaver's names of arrays are arrays, in SQL on one line", () => {
  const sql =
    "CREATE TYPE public.mood AS ENUM ('calm'); " +
    'CREATE TABLE t (id serial4, a _int4 NOT NULL, b public."_mood" NOT NULL)';
  const rows = [...dataset(sql, { seed: 1 }).rows('t')];
  expect(rows.flatMap(({ a }) => a).every(Number.isInteger)).toBe(true);
  expect(rows.every(({ a, b }) => Array.isArray(a) && Array.isArray(b))).toBe(true);
  expect(new Set(rows.flatMap(({ b }) => b))).toEqual(new Set(['calm']));
});
