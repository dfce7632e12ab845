import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { dataset, open } from '../../../src/index';
import { CLI, listing, output, run, scratch, spawn } from '../../support/command';
import { interleave, scenarios } from '../../support/interleaving';
import { openSqlite, sqliteFile } from '../../support/sqlite';
import { startApp } from '../../support/sqlite-app';

const quiet = { seed: 1, onWarning() {} };
const MEMOS = 'CREATE TABLE memos (id integer PRIMARY KEY, title text NOT NULL)';
const WAL_MEMOS = `PRAGMA journal_mode = wal; ${MEMOS}`;
const memos = (rows = 5) => dataset(`memos {${rows}}\n--\nrow_id as id\nword as title`, quiet);
const countIn = ({ query }, table = 'memos') => query(`SELECT count(*) AS n FROM ${table}`).n;
const contents = (folder) =>
  listing(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'base64')]);

/** Leaves the journal of a program that died halfway through a large transaction. */
async function crashWhileWriting(file) {
  const app = startApp(file);
  const manyRows =
    'WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 9999) SELECT zeroblob(999) FROM n';
  await app.sql('BEGIN', 'CREATE TABLE unfinished (a)', `INSERT INTO unfinished ${manyRows}`);
  await app.kill();
}

describe('beside a running app', () => {
  test.each(['delete', 'truncate', 'persist', 'memory', 'off', 'wal'])(
    'in journal mode %s, a load through a link reaches the app',
    async (mode) => {
      const database = sqliteFile(MEMOS);
      const link = path.join(scratch(), 'link.db');
      fs.symlinkSync(database.file, link);
      const app = startApp(database.file);
      await app.sql(`PRAGMA journal_mode = ${mode}`, "INSERT INTO memos VALUES (1, 'before')");
      await (await open(link, { ...quiet, rows: 5 })).load(`sqlite:${link}`);
      expect(
        await app.sql("INSERT INTO memos (title) VALUES ('after')", 'SELECT count(*) FROM memos'),
      ).toEqual(['7']);
      await app.kill();
      expect(countIn(database)).toBe(7);
    },
  );

  test("an app in the caller's own process keeps its locks and its WAL", async () => {
    const { file, url } = sqliteFile(WAL_MEMOS);
    const app = openSqlite(file);
    app.exec("INSERT INTO memos VALUES (1, 'before')");
    await (await open(file, { ...quiet, rows: 5 })).load(url);
    // A program that finds no lock but its own deletes the -wal file as it closes.
    output(run(['load', url, url, '--rows', '5', '--seed', '1']));
    expect(fs.existsSync(`${file}-wal`)).toBe(true);
    expect(app.get('SELECT count(*) AS n FROM memos').n).toBe(11);
    app.close();
  });

  test.each([
    ['writer', WAL_MEMOS, 'BEGIN IMMEDIATE'],
    ['reader', MEMOS, 'BEGIN'],
  ])(
    'a %s that does not let go is waited for, and then the load is refused',
    async (_, schema, begin) => {
      const database = sqliteFile(schema);
      const app = startApp(database.file);
      await app.sql(begin, 'SELECT * FROM memos');
      await expect(memos().load(`${database.url}?busy_timeout=300`)).rejects.toThrow(
        /is busy: another program kept it locked for 0.3 seconds.\nNothing was changed/,
      );
      const loading = memos().load(database.url);
      await app.sql('COMMIT');
      await loading;
      await app.kill();
      expect(countIn(database)).toBe(5);
    },
  );

  test('a wait can be stopped', async () => {
    const { file, url } = sqliteFile(MEMOS);
    const app = startApp(file);
    await app.sql('BEGIN EXCLUSIVE');
    await expect(memos().load(url, { signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    await app.kill();
  });

  test('a file that is replaced during a load fails it', async () => {
    const { file, url } = sqliteFile(WAL_MEMOS);
    const onProgress = () => fs.rmSync(file, { force: true });
    await expect(memos().load(url, { onProgress })).rejects.toThrow(
      'another program has removed or replaced the file',
    );
  });

  test.each(scenarios(3))('interleaving %# loses nothing', async (scenario) => {
    const { found, expected } = await interleave(scenario);
    expect(found, JSON.stringify(scenario)).toEqual(expected);
  });
});

describe('a source', () => {
  test.each([
    ['with a rollback journal', MEMOS, () => {}],
    ['in WAL mode', WAL_MEMOS, () => {}],
    ['left by a crash', MEMOS, crashWhileWriting],
  ])('%s is read, and no file beside it changes', async (_, schema, prepare) => {
    const { folder, file } = sqliteFile(schema);
    await prepare(file);
    const before = contents(folder);
    expect((await open(file, quiet)).tables.map(({ name }) => name)).toEqual(['memos']);
    expect(contents(folder)).toEqual(before);
  });

  test('has the tables that are only in the -wal file of a killed app', async () => {
    const { file } = sqliteFile(WAL_MEMOS);
    const app = startApp(file);
    await app.sql('CREATE TABLE later (city text)');
    await app.kill();
    const wal = fs.readFileSync(`${file}-wal`);
    expect((await open(file, quiet)).tables.map(({ name }) => name)).toEqual(['memos', 'later']);
    expect(fs.readFileSync(`${file}-wal`)).toEqual(wal);
  });

  test('that is no database is named', async () => {
    const folder = scratch({ 'notes.db': 'plain text '.repeat(100) });
    await expect(open(`sqlite:${folder}/notes.db`)).rejects.toThrow(
      /notes\.db: file is not a database/,
    );
    await expect(memos().load(`sqlite:${folder}/notes.db`, { create: true })).rejects.toThrow(
      'not a database',
    );
    expect(contents(folder)).toEqual([['notes.db', btoa('plain text '.repeat(100))]]);
  });
});

describe('a target', () => {
  const withTrigger = (table, body) =>
    `${MEMOS}; ${table}; CREATE TRIGGER t AFTER INSERT ON memos BEGIN ${body}; END`;

  test.each([
    [
      'FTS4',
      withTrigger('CREATE VIRTUAL TABLE w USING fts4(a)', 'INSERT INTO w VALUES (new.title)'),
    ],
    [
      'FTS5',
      withTrigger('CREATE VIRTUAL TABLE w USING fts5(a)', 'INSERT INTO w VALUES (new.title)'),
    ],
    [
      'an R-tree',
      withTrigger(
        'CREATE VIRTUAL TABLE w USING rtree(id, a, b)',
        'INSERT INTO w VALUES (new.id, 0, 1)',
      ),
    ],
    ['math functions', `${MEMOS}; CREATE INDEX roots ON memos (sqrt(id))`],
    ['strings in double quotes', withTrigger('SELECT 1', 'SELECT datetime("now")')],
    ['UTF-16 text', `PRAGMA encoding = 'UTF-16be'; ${MEMOS}`],
    [
      'text that is not UTF-8',
      `${MEMOS}; CREATE UNIQUE INDEX i ON memos (title); INSERT INTO memos VALUES (0, CAST(x'ff' AS text))`,
    ],
  ])('with %s is filled', async (_, schema) => {
    const database = sqliteFile(schema);
    await (await open(database.url, { ...quiet, rows: 5 })).load(database.url);
    expect(countIn(database, 'memos WHERE id > 0')).toBe(5);
  });

  test.each([
    'name text UNIQUE ON CONFLICT REPLACE',
    'name text PRIMARY KEY ON CONFLICT REPLACE',
    'name text, UNIQUE (name) ON CONFLICT REPLACE',
  ])('with %s keeps its old row', async (key) => {
    const { url, query } = sqliteFile(
      `CREATE TABLE t (note text, ${key}); INSERT INTO t VALUES ('old', 'red')`,
    );
    await expect(dataset("t {1}\n--\n'red' as name").load(url)).rejects.toThrow(
      'a key that is not taken in t',
    );
    expect(query('SELECT note FROM t', 'all')).toEqual([{ note: 'old' }]);
  });

  test('is filled after a crash, and beside a lock folder', async () => {
    const database = sqliteFile(MEMOS);
    await crashWhileWriting(database.file);
    fs.mkdirSync(`${database.file}.lock`);
    await memos().load(database.url);
    expect(database.query('SELECT name FROM sqlite_master', 'all')).toEqual([{ name: 'memos' }]);
    expect(countIn(database)).toBe(5);
  });

  test.skipIf(process.platform === 'win32')('that is new follows the umask', () => {
    const cwd = scratch({ 't.fake': 't\n--\ncity' });
    output(
      spawn(
        'sh',
        ['-c', 'umask 002; "$0" "$1" load t.fake sqlite:t.db --create', process.execPath, CLI],
        { cwd },
      ),
    );
    expect(fs.statSync(path.join(cwd, 't.db')).mode & 0o777).toBe(0o664);
  });

  test('that is new is removed if the load fails', async () => {
    const folder = scratch();
    const failing = dataset('t\n--\n1 // (row_id() - 50) as a', quiet);
    await expect(failing.load(`sqlite:${folder}/new.db`, { create: true })).rejects.toThrow(/zero/);
    expect(listing(folder)).toEqual([]);
  });

  test('is not touched without the native build', () => {
    const cwd = scratch({ 't.fake': 't\n--\ncity' });
    const args = ['--no-addons', CLI, 'load', 't.fake', 'sqlite:t.db', '--create'];
    const { status, stderr } = spawn(process.execPath, args, { cwd });
    expect([status, listing(cwd)]).toEqual([1, ['t.fake']]);
    expect(stderr).toContain('--format sql');
  });

  test('is appended to by a counter that counts down', async () => {
    const { url, query } = sqliteFile('CREATE TABLE t (id integer PRIMARY KEY)');
    for (const _ of [1, 2]) await dataset('t {3}\n--\nrow_id(start=100, step=-10) as id').load(url);
    expect(query('SELECT group_concat(id) AS ids FROM t').ids).toBe('50,60,70,80,90,100');
  });
});
