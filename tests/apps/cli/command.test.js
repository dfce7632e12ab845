import { spawn as start } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import { describe, expect, test } from 'vitest';
import { Interrupted, runInterruptibly } from '../../../src/apps/cli/interrupts';
import { reportFailure } from '../../../src/apps/cli/report-failure';
import { translateTablefakerFlags } from '../../../src/apps/cli/tablefaker-flags';
import { CLI, listing, output, ROOT, read, run, scratch } from '../../support/command';
import { openSqlite } from '../../support/sqlite';
import { capture, runInProcess } from './in-process';

const TWO =
  '%%fakedata seed=1\na {2}\n--\nrow_id as id [1]\ndate(pattern=\'x,"y"\') as text\nb {3}\n--\nx as id [1]';

/** Returns a new folder with the files, and a function that runs a command line in it. */
function inFolder(files = { 't.fake': TWO }) {
  const cwd = scratch(files);
  const command = (line, options) => runInProcess(line.match(/\S+/g) ?? [], { cwd, ...options });
  return { cwd, command };
}

const printed = async (line, files) => output(await inFolder(files).command(line));

describe('generating', () => {
  test('with no format it previews each table', () => {
    expect(output(run(['-'], { input: TWO }))).toMatch(
      /^a {2}2 rows × 2 columns\n +id {2}text\n[\s\S]*\n\nb {2}3 rows × 1 column\n/,
    );
  });

  test('csv, json and jsonl go to standard output', async () => {
    expect(await printed('t.fake -f csv --table a')).toBe('id,text\n1,"x,""y"""\n2,"x,""y"""\n');
    expect(await printed('t.fake -f jsonl --table a --rows 1')).toBe(
      '{"id":1,"text":"x,\\"y\\""}\n',
    );
    const tables = JSON.parse(await printed('t.fake -f json --rows b=0 --scale 2'));
    expect([tables.a.length, tables.b]).toEqual([4, []]);
  });

  test('one table alone has the same values', async () => {
    const alone = JSON.parse(await printed('t.fake -f json --table b'));
    expect(alone).toEqual({ b: JSON.parse(await printed('t.fake -f json')).b });
    expect(await printed('t.fake --table b')).toMatch(/^b {2}3 rows/);
  });

  test('--out takes a folder, or a file whose extension names the format', async () => {
    const { cwd, command } = inFolder();
    expect(await command('t.fake -o out')).toEqual({ status: 0, stdout: '', stderr: '' });
    output(await command('t.fake -o all.json'));
    expect(listing(cwd)).toEqual(['all.json', 'out', 'out/a.csv', 'out/b.csv', 't.fake']);
    expect(Object.keys(JSON.parse(read(cwd, 'all.json')))).toEqual(['a', 'b']);
  });

  test('a folder of migrations can take the output', async () => {
    const { cwd, command } = inFolder({ 'db/1.sql': 'CREATE TABLE t (a int);' });
    output(await command('db -o db'));
    expect(listing(cwd)).toContain('db/t.csv');
  });

  test('a terminal is told what was written and loaded', async () => {
    const { command } = inFolder();
    expect((await command('t.fake -o all.json', { isTTY: true })).stderr).toMatch(
      /all\.json {2}5 rows\n$/,
    );
    expect(
      (await command('load t.fake sqlite:a.db --create --exclude b', { isTTY: true })).stderr,
    ).toMatch(/Loaded 2 rows into a\.\n$/);
  });

  test('a random seed is reported as flags that replay the run', async () => {
    const { command } = inFolder({ 't.fake': 't\n--\nuuid4\npast_datetime' });
    const first = await command('t.fake -f csv');
    const flags = first.stderr.replace('Replay with', '');
    expect(output(await command(`t.fake -f csv ${flags}`))).toBe(first.stdout);
    expect((await command('load t.fake sqlite:a.db --create')).stderr).toMatch(
      /^Replay with --seed/,
    );
    expect((await command('t.fake -f csv --shard 0/2')).stderr).toMatch(/^A shard needs a seed/);
  });

  test('a warning goes to standard error', async () => {
    expect((await inFolder().command('check t.fake --lang es_AR')).stderr).toBe(
      'warning: There is no data for es_AR in particular, so es is used.\n',
    );
  });

  test('a closed pipe ends the run quietly', async () => {
    const child = start(process.execPath, [CLI, '-', '--seed', '1', '-f', 'csv']);
    child.stdin.end('t {1_000_000_000}\n--\nuuid4');
    child.stdout.once('data', () => child.stdout.destroy());
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    expect([status, errors.join('')]).toEqual([0, '']);
  });
});

test('check reports every error with the file name', async () => {
  const { command } = inFolder({ 'good.fake': TWO, 'bad.fake': 't\n--\ncty\nemial' });
  expect(output(await command('check good.fake'))).toBe('No errors: 2 tables, 5 rows.\n');
  expect(await command('check bad.fake')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bad\.fake:3:1 [\s\S]*\nbad\.fake:4:1 /),
  });
});

test('--rows is split at its last equals sign, and can be repeated', async () => {
  const files = { 't.fake': '`a=b`\n--\ncity\nc\n--\ncity\nd\n--\ncity' };
  expect(await printed('check t.fake --rows a=b=100 --rows 1 --rows d=10', files)).toBe(
    'No errors: 3 tables, 111 rows.\n',
  );
});

describe('failures', () => {
  test.each([
    ['missing.fake', 1, /Cannot read missing\.fake/],
    ['', 2, /Usage/],
    ['t.fake --sed 1', 2, /^Unknown option --sed\.\nDid you mean --seed\?\n$/],
    ['t.fake --sed=1', 2, /^Unknown option --sed\./],
    [
      'load t.fake sqlite:a.db --truncate=false',
      2,
      /^--truncate takes no value\.\nWrite --truncate alone, or leave it out\.\n$/,
    ],
    ['t.fake --no-coherent=', 2, /^--no-coherent takes no value/],
    ['list --help=all', 2, /^--help takes no value/],
    ['t.fake --truncate=false', 2, /^Unknown option --truncate\./],
    ['check t.fake --locale ja', 2, /Did you mean --lang\?/],
    ['t.fake --confg', 2, /Run with --help for all of them/],
    ['check t.fake t.fake', 2, /too many arguments/],
    ['laod a.sql sqlite:a.db', 2, /^laod is not a command[\s\S]*Did you mean load\?/],
    ['t.fake t.fake', 2, /write `fakermaker SOURCE`/],
    ['t.fake -f cvs', 2, /Did you mean csv/],
    ['t.fake -f csv', 2, /holds one table/],
    ['t.fake --rows many', 2, /cannot be many/],
    ['t.fake --rows 1 --rows 2', 2, /given twice without a table/],
    ['t.fake --rows =1', 2, /no table {2}to set/],
    ['t.fake --table c', 2, /no table c/],
    ['t.fake --force', 2, /no --out/],
    ['t.fake --create', 2, /--create has no effect on a preview/],
    ['t.fake --threads 2', 2, /--threads has no effect on a preview/],
    ['t.fake -f json --threads 0', 2, /threads cannot be 0/],
    ['t.fake --infer-attrs false', 2, /--infer-attrs has no effect/],
    ['t.fake --config t.fake', 2, /two sources/],
    ['t.fake --target x --out y', 2, /cannot be used with/],
    ['list xyzzyq', 1, /No generator matches xyzzyq/],
    ['list --locales --lang ja', 2, /--lang has no effect/],
  ])('"%s" exits with %i and no stack trace', async (line, status, message) => {
    const result = await inFolder().command(line);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
    expect(result.stderr).not.toMatch(/\n\s+at /);
  });

  test('--debug shows the stack', () => {
    expect(run(['missing.fake', '--debug'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/\n\s+at /),
    });
  });

  test('--version and help are no failures', async () => {
    expect(await printed('--version')).toBe(`${JSON.parse(read(ROOT, 'package.json')).version}\n`);
    expect(await printed('help load')).toMatch(/^Usage: fakermaker load/);
  });

  test.each([
    [new Interrupted('SIGINT'), 130, 'Interrupted; nothing was changed.\n'],
    [
      new Error('x'),
      1,
      'Unexpected error: x\nRun again with --debug for a stack trace to report.\n',
    ],
    [{ code: 'EPIPE' }, 0, ''],
  ])('%s gives the status %i', async (error, result, stderr) => {
    expect(await capture(() => reportFailure(error, false))).toEqual({
      result,
      stdout: '',
      stderr,
    });
  });

  test.each(['SIGINT', 'SIGTERM'])('%s aborts a task, which leaves no listener', async (name) => {
    const countListeners = () =>
      Object.keys(os.constants.signals).map((signal) => process.listenerCount(signal));
    const before = countListeners();
    const reason = await runInterruptibly(async (signal) => {
      process.rawListeners(name).at(-1)(name);
      return signal.reason;
    });
    expect([reason.signal, countListeners()]).toEqual([name, before]);
  });
});

test('convert writes a file, and no output replaces its source', async () => {
  const { cwd, command } = inFolder({ 't.fake': 't\n--\ncity' });
  const convert = async (flags) => (await command(`convert t.fake --to zod -o ${flags}`)).status;
  expect([
    await convert('t.ts'),
    await convert('t.ts'),
    await convert('t.ts --force'),
    await convert('t.fake --force'),
  ]).toEqual([0, 1, 0, 2]);
  expect((await command('t.fake -f csv -o ./t.fake --force')).stderr).toContain('is the source');
  expect([read(cwd, 't.fake'), read(cwd, 't.ts')]).toEqual([
    't\n--\ncity',
    expect.stringContaining('z.'),
  ]);
  expect(output(await command('convert t.fake --to zod'))).toBe(read(cwd, 't.ts'));
});

test.each([
  [{}, undefined, undefined],
  [{ config: 'a' }, undefined, '.'],
  [{ config: 'a', format: 'json' }, 'json', undefined],
  [{ config: 'a', out: 'x' }, undefined, 'x'],
  [{ file_type: 'json' }, 'json', '.'],
  [{ file_type: 'excel', target: 'x' }, 'xlsx', 'x'],
  [{ file_type: 'deltalake' }, 'delta', '.'],
])("tablefaker's flags %j mean --format %s --out %s", (flags, format, out) => {
  expect(translateTablefakerFlags(undefined, flags)).toEqual({
    source: flags.config,
    flags: { ...flags, format, out },
  });
});

describe('list', () => {
  test('groups the generators that have the word in their name by topic', async () => {
    expect(await printed('list IBAN')).toMatch(
      /^# \w+\niban\n {4}\S.* {2}e\.g\. '\w+'\n\n# faker-js\nfaker\.finance\.iban\(.*\)\n {4}faker-js's finance\.iban\. {2}e\.g\. '\w+'\n$/,
    );
  });

  test('names a topic once, and cuts long examples', async () => {
    const text = await printed('list lorem.paragraph');
    expect(text.match(/^#.*/gm)).toEqual(['# faker-js']);
    expect(text.match(/(?<=e\.g\. ).*/g).map((example) => example.length)).toEqual([70, 70]);
  });

  test("searches the summaries if no name has the word, and gives the locale's examples", async () => {
    const entries = JSON.parse(
      output(await runInProcess(['list', "js's person.lastN", '--json', '--lang', 'ja'])),
    );
    expect(entries).toMatchObject([
      {
        name: 'faker.person.lastName',
        type: 'string',
        example: expect.stringMatching(/\p{sc=Han}/u),
      },
    ]);
  });

  test('finds locales by code, name or alias', async () => {
    expect(await printed('list --locales japan')).toMatch(
      /^ja {12}Japanese {28}realistic: all +ja_JP jp jp_JP\n$/,
    );
    expect(JSON.parse(await printed('list --locales ja_jp --json'))).toEqual([
      {
        code: 'ja',
        name: 'Japanese',
        aliases: ['ja_JP', 'jp', 'jp_JP'],
        realistic: expect.any(Array),
      },
    ]);
    expect(await printed('list --locales polish')).toMatch(
      /realistic: cities postcodes phones jobs /,
    );
  });
});

test('load takes the flags of a source, and those of its own', async () => {
  const cwd = scratch({ 'a.fake': 'kept {9}\n--\ncity\nfilled {9}\n--\ncity' });
  const load = (...flags) =>
    runInProcess(['load', 'a.fake', 'sqlite:a.db', '--seed', '1', ...flags], { cwd });
  await load('--create', '--rows', '2');
  await load('--truncate', '--exclude', 'kept', '--rows', '3');
  await load('--table', 'filled', '--rows', '4');
  const database = openSqlite(`${cwd}/a.db`);
  const counts = database.get(
    'SELECT (SELECT count(*) FROM kept) AS kept, (SELECT count(*) FROM filled) AS filled',
  );
  database.close();
  expect(counts).toEqual({ kept: 2, filled: 7 });
});
