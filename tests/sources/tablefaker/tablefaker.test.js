import { describe, expect, test, vi } from 'vitest';
import { dataset } from '../../../src/index';
import { listing, output, read, run, scratch } from '../../support/command';
import { column, distinct, outside } from '../../support/data';
import { opened, tablesOf } from '../../support/sources';

/** A table `t` whose first column, on line 5, is x. */
const yaml = (data, more = '') =>
  `tables:\n  - table_name: t\n    row_count: 200\n    columns:\n      - column_name: x\n        data: ${data.replaceAll('\n', '\n          ')}\n${more}`;
const values = async (data) => column(tablesOf(await opened({ 'a.yaml': yaml(data) })).t, 'x');

const SHOP = `
version: 1
config: {locale: de_DE, seed: 5}
tables:
  - table_name: customers
    row_count: 40
    start_row_id: 100
    export_file_name: people
    export_file_count: 2
    columns:
      - &id {column_name: id, data: row_id, is_primary_key: yes}
      - {column_name: email, data: fake.unique.email(), null_percentage: "25%"}
      - {column_name: domain, data: "email.split('@')[1]"}
      - {column_name: tier, data: "random.choice([1, 2])", parquet_type: int8}
  - table_name: orders
    row_count: 30
    columns:
      - {<<: *id, description: The order}
      - {column_name: customer_email, data: auto}
      - column_name: customer_id
        data: foreign_key("customers", "id", is_unique=True)
      - column_name: best
        data: 'foreign_key("customers", "id", distribution="weighted_parent", parent_attr="tier", weights={"1": 0})'
      - column_name: tier
        data: copy_from_fk("customers", "best", "tier")
      - {column_name: computed, data: 100 + id}
      - {column_name: looked_up, data: 'copy_from_fk("customers", "computed", "id")'}
      - {column_name: whole, data: "random.uniform(1, 9)", type: int32}
`;

test('every key has its meaning, and the template gives the same data', async () => {
  const data = await opened({ 'shop.yml': SHOP }, { seed: undefined });
  const { customers, orders } = tablesOf(data);
  expect([
    data.seed,
    customers[0].id,
    customers.filter(({ email }) => !email).length,
    customers.every(({ domain }) => domain),
  ]).toEqual([5, 100, 10, true]);
  expect([
    distinct(column(orders, 'customer_id')),
    outside(column(orders, 'customer_id'), column(customers, 'id')),
    outside(column(orders, 'tier'), [2]),
  ]).toEqual([30, [], []]);
  for (const order of orders) {
    expect(order.customer_email).toEqual(
      customers[order.customer_id - 100].email ?? expect.stringContaining('@'),
    );
    expect([order.looked_up, Number.isInteger(order.whole)]).toEqual([order.computed, true]);
  }
  expect(tablesOf(dataset(data.convert('template')))).toEqual({ customers, orders });
});

test("tablefaker's flags write its files", () => {
  const cwd = scratch({ 'shop.yaml': SHOP });
  output(
    run(
      ['--config', 'shop.yaml', '--file_type', 'excel', '--target', 'out', '--infer-attrs', 'true'],
      { cwd },
    ),
  );
  expect(listing(`${cwd}/out`)).toEqual(['orders.xlsx', 'people_1.xlsx', 'people_2.xlsx']);
  expect(run(['shop.yaml', '--infer-attrs', 'false'], { cwd }).stderr).toContain('turned off');
});

test.each([
  ['|\nn = random.randint(1, 1000)  # drawn once\nreturn n - n', [0]],
  [
    '|\nn = row_id % 3\nif n == 0:\n  return "a"\nelif n == 1: word = "b"\nelse:\n  word = "c:"\n  word += "#"\nreturn word',
    ['a', 'b', 'c:#'],
  ],
  [
    '|\nif fake.pybool():\n  a = 1; b = 1\nelse:\n  a = 2\n  b = 2\nif a > 5:\n  return 9\nreturn (a *\n  b)',
    [1, 4],
  ],
  [
    '|\nfrom datetime import datetime as dt, timedelta\nreturn (dt(2020, 1, 1) + timedelta(days=1)).strftime("%d")',
    ['02'],
  ],
  ['|\nif row_id > 1: return 1', [1, null]],
  ['random.randrange(0, 6, 2)', [0, 2, 4]],
  ["\"''.join(random.choices('ab', weights=[0, 1], k=2))\"", ['bb']],
  ['fake.random_element(elements=OrderedDict([("a", 1), ("b", 0)]))', ['a']],
  ['datetime.today().year', [2026]],
  ['1 <= random.triangular(1, 9, 2) <= 9', [true]],
  ['None', [null]],
  ['yes', [true]],
  ['|\na, b = 1, 2\na, b = b, a\nreturn a * 10 + b', [21]],
  ['|\ncode, n = random.choice([("a", 1), ("b", 2)])\nreturn code * n', ['a', 'bb']],
  ['|\nn = 5\nresult = n * 2', [10]],
  ['|\nn = row_id % 3\nreturn len([fake.word() for _ in range(n)])', [0, 1, 2]],
  ["len(random.choices('ab', k=random.randint(1, 2)))", [1, 2]],
  ["sum(map(int, '123'))", [6]],
  ["|\nreturn '-'.join(map(str, [1, 2]))", ['1-2']],
  ["|\nreturn random.choice(tuple({'a': 1}.items()))[0]", ['a']],
  ["hashlib.md5('1'.encode('utf-8')).hexdigest()[:8]", ['c4ca4238']],
  ["re.sub(r'[^\\w\\-]+', '_', 'a b-é.c')", ['a_b-é_c']],
  ["re.sub(r'(?P<x>\\d)(\\d)', r'\\2\\g<x>', '1234', count=1)", ['2134']],
  ["re.findall(r'\\d+', 'a12b3')[1] + re.split('[,;]', 'x;y')[1]", ['3y']],
  ['-1.5', [-1.5]],
])('%j', async (data, wanted) => expect([...new Set(await values(data))].sort()).toEqual(wanted));

describe('what cannot be served is refused at its line', () => {
  test.each([
    [yaml('|\nn = 1\nfor i in range(3):\n  n += i'), /:8:11 A loop \(for\).*--plugin/s],
    [yaml('sum(i for i in range(3))'), /:6:15 A loop/],
    [yaml('|\nimport os\nreturn os.getcwd()'), /:7:11 The Python module os.*--plugin/s],
    [
      yaml('tools.make(row_id)', 'config: {python_import: [tools]}'),
      /:6:15 The Python module tools.*function named make.*--plugin/s,
    ],
    [
      yaml(
        'fake.vehicle_make()',
        'config: {community_providers: [faker_vehicle(VehicleProvider)]}',
      ),
      /:6:15 vehicle_make is not built in, and faker_vehicle.*--plugin/s,
    ],
    [yaml('base64.b64encode(1)'), /:6:15 The Python module base64/],
    [yaml('fake.frist_name()'), /:6:15 .*Did you mean first_name/s],
    [yaml('__import__("os").system("true")'), /:6:15 /],
    [yaml('1', '        null_percentge: 5'), /:7:9 Unknown key null_percentge.*null_percentage/s],
    [
      yaml('tools.count(get_table)', 'config: {python_import: [tools]}'),
      /get_table cannot be used/,
    ],
    [yaml('[1'), /:\d+:\d+ This is not valid YAML/],
  ])('%#', (text, message) => expect(opened({ 'a.yaml': text })).rejects.toThrow(message));

  test('and a plugin can then supply it', () => {
    const cwd = scratch({
      'a.yaml': yaml('tools.make(row_id)', 'config: {python_import: [tools]}'),
      'tools.mjs': 'export const make = ([id]) => id * 2;',
    });
    output(run(['a.yaml', '--plugin', 'tools.mjs', '--rows', '2', '-o', 't.csv'], { cwd }));
    expect(read(cwd, 't.csv')).toBe('x\n2\n4\n');
  });
});

test('an import that no column needs is only told of', async () => {
  const onWarning = vi.fn();
  await opened({ 'a.yaml': yaml('1', 'config: {python_import: [dateutil]}') }, { onWarning });
  expect(onWarning).toHaveBeenCalledWith(expect.stringContaining('dateutil is not imported'));
});

test('aliases cannot expand without bound', async () => {
  const levels = Array.from({ length: 12 }, (_, i) => `&a${i + 1} [${Array(9).fill(`*a${i}`)}]`);
  await expect(
    opened({ 'a.yaml': `version: [&a0 1, ${levels}]\n${yaml('*a12')}` }),
  ).rejects.toThrow('aliases expand');
  await expect(opened({ 'a.yaml': yaml('&a [*a]') })).rejects.toThrow('nests deeper');
});

test('JSON, and a CSV of definitions, are told from their content', async () => {
  const json = JSON.stringify(
    { tables: [{ table_name: 't', columns: [{ column_name: 'x', data: '"a" * 2' }] }] },
    null,
    '\t',
  );
  expect(tablesOf(await opened({ config: json })).t).toEqual(Array(10).fill({ x: 'aa' }));
  const { person } = tablesOf(
    await opened({
      'person.txt':
        'column_name;type;data;null_percentage\nid;;;\nage;int32;"fake.random_int(1, 9)";0,1\nemail;;;\n',
    }),
  );
  expect([person[1].id, person.filter(({ age }) => age === null).length, person[0].email]).toEqual([
    2,
    10,
    expect.stringContaining('@'),
  ]);
});

test.each([
  ["''.join(random.choice('AB') for _ in range(5))", /^[AB]{5}$/],
  ["'-'.join([str(fake.random_digit()) for i in range(random.randint(1, 3))])", /^\d(-\d){0,2}$/],
  ['uuid.uuid4().hex', /^[\da-f]{32}$/],
  ["json.dumps({'a': [1, None], 'é': True})", /^\{"a": \[1, null\], "\\u00e9": true\}$/],
])('%s', async (code, form) =>
  expect((await values(JSON.stringify(code))).filter((value) => !form.test(value))).toEqual([]),
);

test.each([
  [yaml('1', 'config: {pipeline: {a: 1}}'), 'The key pipeline has no effect', 1],
  [yaml('1', '        primary_key: true'), 'Did you mean is_primary_key?', 1],
  [yaml('1', '        data: 7'), 'The key data is given twice', 7],
  [`tables: []\n${yaml('1')}`, 'The key tables is given twice', 1],
  [yaml('1', '      - {column_name: x, data: 7}'), 'The column x is given twice', 7],
  [yaml('1', '  - {table_name: t, columns: [{column_name: x, data: 7}]}'), 'is named t_2', 1],
  [yaml('1', '        null_percentage: lots'), 'null_percentage cannot be lots', 1],
  [yaml('1', '        is_primary_key: 1'), 'has too few values for 200 rows', 1],
  [yaml('|\nreturn 1\ntype: string'), 'type: string is part of the code of x', 1],
  [yaml('1', 'config: {locale: [de_DE, fr_FR]}'), 'de_DE is used, and not fr_FR', 1],
])('what tablefaker accepts runs, with a warning: %#', async (text, warning, value) => {
  const warnings = [];
  const data = await opened({ 'a.yaml': text }, { onWarning: (message) => warnings.push(message) });
  expect(tablesOf(data).t).toEqual(Array(200).fill({ x: value }));
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  ['Care.Clinics', 'BedCount', undefined, '"care"."clinics" ("bedcount")'],
  ['care."Old Clinics"', '"Bed Count"', 'postgres', '"care"."Old Clinics" ("Bed Count")'],
  ['care.clinics', 'beds', 'mysql', '`care`.`clinics` (`beds`)'],
  ['care.clinics', 'beds', 'sqlite', '"clinics" ("beds")'],
  ['[Main].[dbo].[Clinics]', '[Beds]', undefined, '[Main].[dbo].[Clinics] ([Beds])'],
  ['[Main].[dbo].[Clinics]', 'beds', 'postgres', '"Clinics" ("beds")'],
  ['a; b', 'c) d', undefined, '"a; b" ("c) d")'],
])('%s and %s are names in SQL', async (table, name, dialect, wanted) => {
  const tables = [{ table_name: table, columns: [{ column_name: name, data: 1 }] }];
  const data = await opened({ 'a.json': JSON.stringify({ tables }) });
  const folder = scratch({});
  await dataset(data.convert('template')).write(`${folder}/a.sql`, { dialect });
  expect(read(folder, 'a.sql')).toContain(`INSERT INTO ${wanted} VALUES`);
});

test('a --target that is a file takes the first table, as CSV unless it is told otherwise', () => {
  const cwd = scratch({ 'shop.yaml': SHOP });
  const { stderr } = run(['--config', 'shop.yaml', '--target', 'first.dat'], { cwd });
  expect(stderr).toContain('only the first table, customers. For orders too');
  expect(read(cwd, 'first.dat')).toMatch(/^id,email,tier,domain\n100,/);
});

test('copy_from_fk may name its key first, and blank data may be auto', async () => {
  const text = SHOP.replace('"customers", "best"', '"best", "customers"')
    .replace('data: auto', 'data: null')
    .replace('seed: 5', 'infer_entity_attrs_by_name: true');
  const { orders } = tablesOf(await opened({ 'shop.yaml': text }));
  expect(outside(column(orders, 'tier'), [2])).toEqual([]);
  expect(orders.every((order) => order.customer_email.includes('@'))).toBe(true);
});
