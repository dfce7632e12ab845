// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Flyway's placeholders look like that.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readMigrations } from '../../../src/core/input/migrations/read-migrations';
import { withoutDownSections } from '../../../src/core/input/migrations/undoing';
import { scratch } from '../../support/command';

const filesOf = (names, text = '') =>
  Object.fromEntries(names.split(' ').map((name) => [name, text]));

function read(files, dialect) {
  const folder = scratch(files);
  const warnings = [];
  const migrations = readMigrations(folder, (warning) => warnings.push(warning), dialect);
  const order = migrations.sources.map(({ name }) => path.relative(folder, name)).join(' ');
  return { ...migrations, order, warnings };
}

describe('the order of scripts', () => {
  test.each([
    ['numbers', '2_b.sql 9_a.SQL 10_a.ddl'],
    ['dotted numbers', '1_z.sql 1.1_b.sql 1.2.sql 1.2.1.sql 1.10.sql'],
    ['dates', '20160102030405_a.sql 2018-01-02-030405_b.sql 20190102030405_c.sql'],
    ['names that only seem to undo', '1_a.sql 2_drill_down.sql 3_can_undo.sql countdown.sql'],
    ['Flyway', 'V1__z.sql V1_1__b.sql V1.2__a.sql V1_10__a.sql V2__drill_down.sql R__views.sql'],
    ['Flyway in subfolders', 'z/V1__a.sql a/V2__a.sql V3__a.sql z/R__a_b.sql a/R__aa.sql'],
    ['callbacks', 'beforeMigrate.sql V1__a.sql R__a.sql afterMigrate__grants.sql'],
    ['Diesel', '20160102030405_a/up.sql 2018-01-02-030405-0000_b/up.sql 2019-01-02_c/up.sql'],
    ['counted folders', '9_x/up.sql 10_x/up.sql'],
    ['Prisma', '0_a/migration.sql 20230101000000_b.sql/migration.sql 20240101_c/migration.sql'],
    ['golang-migrate', '9_a.up.sql 10_2fa.up.sql 20240101_a.up.sql 20230101000000_a.up.sql'],
    ['goose', '9_a.sql 10_a.sql', '-- +goose Up'],
    ['dbmate', '20230101000000_a.sql 20240101_b.sql', '-- migrate:up'],
    ['sql-migrate', '9-a.sql 10-a.sql last.sql', '-- +migrate Up'],
    ['Supabase', 'supabase/migrations/20230101000000_a.sql supabase/migrations/20240101_b.sql'],
    ['a database in a description', '1_leave_mysql.sql 2_pg_trgm.sql'],
  ])('%s', (_, order, text) =>
    expect(read(filesOf(order, text))).toMatchObject({ order, warnings: [] }),
  );

  test.each([
    ['1.up.sql', '1.down.sql x/undo.sql x/U1__a.sql revert/1.sql x/verify/1.sql'],
    ['1.up.sql', '.hidden/1.sql node_modules/1.sql notes.txt'],
    ['1_a_up.sql 2.do.b.sql', '1_a_down.sql 2.undo.b.sql'],
    ['B2__all.sql V2.1__c.sql', 'B1__all.sql V1__a.sql V2.0__b.sql U2.1__c.sql afterClean.sql'],
  ])('%s runs, and %s does not', (order, skipped) =>
    expect(read(filesOf(`${order} ${skipped}`))).toMatchObject({ order, warnings: [] }),
  );

  test.each([
    ['V1__a.sql V2__b.sql', 'V3_c.sql', 'as Flyway would read it, which leaves out V3_c.sql.'],
    ['1_a.up.sql', 'old/1_b.up.sql', 'leaves out old/1_b.up.sql.'],
    ['1_a.sql', '2_b.go 2_b_test.go main.go', 'not SQL, and so are left out: 2_b.go.'],
    ['a/V1__a.sql b/V1__b.sql', 'notes.txt', 'have the same version'],
  ])('%s beside %s gets a warning', (order, others, warning) =>
    expect(read(filesOf(`${order} ${others}`))).toMatchObject({
      order,
      warnings: [expect.stringContaining(warning)],
    }),
  );

  test.each([
    [
      'b.sql a.sql',
      { 'meta/_journal.json': '{"dialect": "sqlite", "entries": [{"tag": "b"}, {"tag": "a"}]}' },
      'sqlite',
    ],
    [
      'deploy/b@v1.sql deploy/a.sql deploy/b.sql',
      { 'sqitch.plan': '%project=x\n\nb 2020 me\na [b] 2020 me\n@v1 2020 me\nb [b@v1] 2021 me' },
    ],
    [
      'sql/b.sql sql/a.sql',
      {
        'master.xml':
          '<databaseChangeLog><include file="db/sql/b.sql"/><!-- <include file="c.sql"/> -->' +
          '<include relativeToChangelogFile="true" file="sql/more.yaml"/></databaseChangeLog>',
        'sql/more.yaml': 'databaseChangeLog:\n  - include:\n      file: a.sql',
      },
    ],
    ['2.sql 3.sql', { 'atlas.sum': '', '1.sql': '', '2.sql': '-- atlas:checkpoint' }],
    ['1_a/migration.sql', { 'migration_lock.toml': 'provider = "postgresql"' }, 'postgres'],
  ])("%s is what the tool's own files say", (order, files, dialect) =>
    expect(read({ ...filesOf(order), ...files })).toMatchObject({ order, dialect, warnings: [] }),
  );

  test.each([
    [{ 'notes.txt': '' }, 'has no .sql files.'],
    [{ 'a.sql': '', 'sqitch.plan': 'b 2020 me' }, 'lists the migration deploy/b.sql'],
  ])('%j is refused', (files, message) => expect(() => read(files)).toThrow(message));
});

test.each([
  [
    'common/V1__a.sql mysql/V2__b.sql postgresql/V2__b.sql',
    'common/V1__a.sql postgresql/V2__b.sql',
  ],
  ['schema-mysql.sql schema-pg.sql', 'schema-pg.sql'],
  ['1_a.up.sql 1_a.postgres.up.sql 2_b.up.sql 3_c.mysql.up.sql', '1_a.postgres.up.sql 2_b.up.sql'],
  ['1_a.sql sqlite/1_a.sql', '1_a.sql'],
])('%s is for several databases', (names, order) => {
  expect(() => read(filesOf(names))).toThrow('which cannot be mixed');
  expect(read(filesOf(names), 'postgres')).toMatchObject({ order, warnings: [] });
});

test("Flyway's placeholders get their values, or else name the default schema", () => {
  const script = { 'V1__a.sql': 'CREATE TABLE "${home}".${prefix}a (b int)' };
  const settings = { 'flyway.conf': 'flyway.placeholders.prefix = app_' };
  expect(read({ ...script, ...settings }).sources[0].text).toBe('CREATE TABLE app_a (b int)');
  expect(read({ 'V1__a.sql': 'CREATE TABLE ${prefix}a (b int)' }).warnings).toEqual([
    expect.stringContaining('${prefix}a has no value'),
  ]);
});

test.each([
  ['-- migrate:up\na\n-- migrate:down\nb\nc', '-- migrate:up\na\n\n\n'],
  ['-- +goose Down\r\nb\r\n-- +goose Up\r\na', '\r\n\r\n-- +goose Up\r\na'],
  ['a -- migrate:down\nb', 'a -- migrate:down\nb'],
  ['-- down.sql --\nb\n-- migration.sql --\na', '\n\n-- migration.sql --\na'],
  ['a\n# --- !Downs\nb', 'a\n\n'],
  ['-- Up\na\n-- Down\nb', '-- Up\na\n\n'],
  ['a\n-- Down\nb', 'a\n-- Down\nb'],
])('the undoing half of %j is emptied', (text, expected) =>
  expect(withoutDownSections({ name: 'f', text })).toEqual({ name: 'f', text: expected }),
);
