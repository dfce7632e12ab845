import path from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { dataset, open } from '../../../src/index';
import { asYaml } from '../../../src/outputs/codegen/semantic/as-yaml';
import { output, read, run, scratch } from '../../support/command';
import { opened, SOURCES } from '../../support/sources';

const SHOP = `
  CREATE TABLE shop.people (id int PRIMARY KEY, boss_id int REFERENCES shop.people, vip boolean);
  CREATE TABLE shop.cards (person_id int PRIMARY KEY REFERENCES shop.people, credit money);
  CREATE TABLE shop."order" (
    id int PRIMARY KEY, buyer_id int REFERENCES shop.people, seller_id int NOT NULL REFERENCES shop.people,
    quantity int, "Unit ""Price" int, state text CHECK (state IN ('it''s new', 'no')), placed date);
  CREATE TABLE shop.parts (a int, b int, PRIMARY KEY (a, b));
  CREATE TABLE shop.uses (x int, y int, FOREIGN KEY (y, x) REFERENCES shop.parts (a, b));
  COMMENT ON TABLE shop.people IS 'Staff: # all';`;

const convert = (data, target, options) => parse(data.convert(target, options));
const allMetrics = (data) => convert(data, 'metrics', { numMetrics: 1000 }).metrics;

test('each key is one relationship', () => {
  const summaries = convert(dataset(SHOP), 'relationships').relationships.map((entry) => [
    entry.name,
    entry.relationship_type,
    ...entry.relationship_columns.map((pair) => `${pair.left_column}=${pair.right_column}`),
  ]);
  expect(summaries).toEqual([
    ['people_to_people', 'many_to_one', 'boss_id=id'],
    ['cards_to_people', 'one_to_one', 'person_id=id'],
    ['order_buyer_id_to_people', 'many_to_one', 'buyer_id=id'],
    ['order_seller_id_to_people', 'many_to_one', 'seller_id=id'],
    ['uses_to_parts', 'many_to_one', 'x=b', 'y=a'],
  ]);
  expect(dataset('a\n--\nname').convert('relationships')).toBe('relationships: []\n');
});

test('a view has the comments, the schema and the keys', () => {
  const [people, , order, parts] = convert(dataset(SHOP), 'semantic-view').tables;
  expect(people.description).toBe('Staff: # all');
  expect(people.dimensions[0].unique).toBe(true);
  expect(order.base_table).toEqual({ database: '<database>', schema: 'shop', table: '"order"' });
  expect(parts.primary_key.columns).toEqual(['a', 'b']);
  expect(parts.dimensions.map(({ unique }) => unique)).toEqual([undefined, undefined]);
});

test.each([
  ['candidate text', 'dimensions'],
  ['account_no int', 'dimensions'],
  ['tax_id int', 'dimensions'],
  ['updated_by int', 'dimensions'],
  ['release_year int', 'dimensions'],
  ['created_at bigint', 'time_dimensions'],
  ['birth_date text', 'time_dimensions'],
  ['lead_time int', 'facts'],
  ['width smallint', 'facts'],
  ['paid real', 'facts'],
  ['number_of_guests int', 'facts'],
])('%s is among the %s', (column, role) => {
  const [table] = convert(dataset(`CREATE TABLE t (${column})`), 'semantic-view').tables;
  expect(table[role]).toHaveLength(1);
});

test.each(['1.1', '1.2'])('any text stays text in YAML %s', (version) => {
  const texts = ['', 'No', 'null', '1e3', '1:30', 'a: b', 'a #b', 'a\nb', 'a ', '*a', '<<', '\x85'];
  expect(parse(asYaml({ texts }), { version })).toEqual({ texts });
});

test.each([
  ['metrics', 0, /whole number from 1 up, not 0/],
  ['zod', 3, /--num-metrics has no effect on zod/],
])('%s refuses %s metrics', (target, numMetrics, message) => {
  expect(() => dataset(SHOP).convert(target, { numMetrics })).toThrow(message);
});

describe('in PostgreSQL', () => {
  const pg = new PGlite();
  afterAll(() => pg.close());

  /** Runs a script and then every metric, and gives the values by name. */
  async function measure(data, script) {
    const values = {};
    await pg.exec(`BEGIN; ${script.replace(/^(BEGIN|COMMIT);$/gm, '')}`);
    try {
      const { tables } = convert(data, 'semantic-view');
      for (const { name, expr } of allMetrics(data)) {
        const qualifies = ({ base_table }) =>
          ['(', ' '].some((before) => expr.includes(`${before}${base_table.table}.`));
        const { schema, table } = tables.find(qualifies).base_table;
        const from = schema === '<schema>' ? table : `${schema}.${table}`;
        values[name] = (await pg.query(`SELECT ${expr} AS value FROM ${from}`)).rows[0].value;
      }
    } finally {
      await pg.exec('ROLLBACK');
    }
    return values;
  }

  test('the metrics have the right values', async () => {
    const values = await measure(
      dataset(SHOP),
      `CREATE SCHEMA shop; ${SHOP}
      INSERT INTO shop.people VALUES (1, NULL, true), (2, 1, false);
      INSERT INTO shop.cards VALUES (1, 2), (2, 3);
      INSERT INTO shop."order" (id, buyer_id, seller_id, quantity, "Unit ""Price", state) VALUES
        (1, 1, 1, 2, 2000000000, 'no'), (2, 2, 1, 3, 1, 'no'),
        (3, NULL, 2, 4, 1, 'it''s new'), (4, NULL, 2, 0, 2, 'no');`,
    );
    const numbers = Object.entries(values).map(([name, value]) => [name, Number(value)]);
    expect(Object.fromEntries(numbers)).toMatchObject({
      order_count: 4,
      total_quantity: 9,
      average_credit: 2.5,
      total_order_value: 4_000_000_007,
      quantity_per_buyer: 2.5,
      quantity_per_seller: 4.5,
      order_per_buyer: 1,
      vip_share: 0.5,
      state_it_s_new_share: 0.25,
    });
  });

  const sources = SOURCES.filter((file) => /clinic|bookshop/.test(file));
  test.each(sources)('every metric runs on generated rows: %#', async (file) => {
    const data = await open(file, { seed: 1, rows: 20, onWarning() {} });
    const script = path.join(scratch(), 'rows.sql');
    await data.write(script, { create: true, dialect: 'postgres' });
    const values = Object.values(await measure(data, read(script)));
    expect(values.length).toBeGreaterThanOrEqual(10);
    expect(values).not.toContain(null);
  });
});

const MILL = `tables:
  - table_name: looms
    columns: [{column_name: id, data: row_id, is_primary_key: true}]
  - table_name: bolts
    columns:
      - {column_name: id, data: row_id, is_primary_key: true}
      - {column_name: loom_id, data: 'foreign_key("looms", "id")'}
      - {column_name: spare_id, data: 'foreign_key("looms", "id") if row_id > 2 else None'}
      - {column_name: dye, data: 'random.choice(["red", "blue"])'}
`;

test('a reference inside a condition is a relationship', async () => {
  const { relationships } = convert(await opened({ 'mill.yaml': MILL }), 'relationships');
  expect(relationships.map(({ name }) => name)).toEqual([
    'bolts_loom_id_to_looms',
    'bolts_spare_id_to_looms',
  ]);
});

test("tablefaker's flags write beside their input, and replace no file", async () => {
  const cwd = scratch({ 'mill.yaml': MILL, 'mill_table_relationships.yml': 'mine' });
  expect(run(['--config', 'mill.yaml', '--relationships'], { cwd }).stderr).toContain('--force');
  expect(read(cwd, 'mill_table_relationships.yml')).toBe('mine');

  const view = output(run(['--config', 'mill.yaml', '--semantic-view'], { cwd })).trim();
  output(run(['--generate-metrics', view, '--num-metrics', '6'], { cwd }));
  const data = await opened({ 'mill.yaml': MILL });
  expect(read(cwd, 'mill_semantic_view_generated_metrics.yml')).toBe(
    data.convert('metrics', { numMetrics: 6 }),
  );
});

test('a column that needs Python is described by its type, and still gives no rows', () => {
  const cwd = scratch({
    'mill.yaml': `${MILL}      - {column_name: cost, data: 'len(get_table("looms"))', type: float}
      - {column_name: due, data: 'get_table("looms")[0]', type: date}
      - {column_name: fee, data: cost * 2}`,
  });
  const { stdout, stderr } = run(['convert', 'mill.yaml', '--to', 'metrics'], { cwd });
  expect(stderr).toContain('bolts.cost cannot run here');
  for (const expr of ['SUM(bolts.cost)', 'SUM(bolts.fee)']) expect(stdout).toContain(expr);
  expect(run(['mill.yaml'], { cwd }).stderr).toContain('get_table cannot be used');
});
