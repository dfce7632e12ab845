// Uses each part of the library once, and describes the outcomes as text, so that runtimes can be
// compared. It imports nothing, and so runs unchanged under every loader and bundler.
const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');
const { createHash } = process.getBuiltinModule('node:crypto');

const OPTIONS = { seed: 7, now: '2026-06-15' };

const SHOP = `customers {20}
--
row_id as id
name
email*
city
date_of_birth as born
sha256(raw_output=True) as token
faker.animal.dog() as dog
regex('[A-Z]{3}[0-9]{2}') as code

orders {50}
--
row_id as id
ref(customers.id) as customer_id
pydecimal(left_digits=3, right_digits=2, positive=True) as total
past_datetime as placed
`;

const DDL = `CREATE TABLE users (id integer PRIMARY KEY, email varchar(80) UNIQUE, photo bytea);
CREATE TABLE former_users (LIKE users INCLUDING ALL);
CREATE TABLE posts (id integer PRIMARY KEY, user_id integer REFERENCES users, tags text[]);`;

const JSON_SCHEMA_AS_YAML = `$schema: http://json-schema.org/draft-07/schema#
title: pets
type: object
required: [name, born]
properties:
  name: { type: string }
  born: { type: string, format: date }
`;

const READABLE_FORMATS = ['csv', 'tsv', 'jsonl', 'parquet', 'arrow', 'xlsx'];
const EXACT_FORMATS = ['csv', 'tsv', 'excel-csv', 'json', 'jsonl', 'sql', 'parquet', 'arrow'];
/** Their bytes hold the time, or depend on the runtime's zlib. */
const OTHER_FORMATS = ['xlsx', 'delta', 'csv.gz'];
const TARGETS = ['template', 'catalog', 'sql', 'typescript', 'zod', 'json-schema', 'mermaid'];

const hash = (content) => createHash('sha1').update(content).digest('hex');

/** Writes a value as text. It throws at an object that a test's `toStrictEqual` would call foreign. */
function describe(value) {
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return `<${value.join(' ')}>`;

  const isPlain = [Array.prototype, Object.prototype].includes(Object.getPrototypeOf(value));
  if (!isPlain) throw new Error(`This is of another realm: ${JSON.stringify(value)}`);
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${describe(item)}`);
  return `{${entries.join(', ')}}`;
}

const allRows = (data) => data.tables.map(({ name }) => [...data.rows(name)]);

function listChecks({ dataset, fakedata, open, parseDdl, FakerMakerError }, danfo, folder) {
  const shop = () => dataset(SHOP, OPTIONS);
  const people = (options) =>
    dataset('people {3}\n--\nname\nemail\naddress\ncompany\nfaker.location.city() as town', {
      ...OPTIONS,
      onWarning() {},
      ...options,
    });

  function saved(name, content) {
    fs.writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  }

  async function write(name, format, options) {
    const target = path.join(folder, name);
    return shop().write(target, { format, ...options });
  }

  function drawFrom(source, columns) {
    const lines = columns.map((column) => `ref(existing.${column}) as ${column}`);
    const text = `existing from ${source}\n\ncopy {3}\n--\n${lines.join('\n')}`;
    return [...dataset(text, OPTIONS).rows('copy')];
  }

  async function writeAndHash(format) {
    const files = await write(`exact-${format}`, format);
    return files.map((file) => hash(fs.readFileSync(file.path)));
  }

  async function writeAndRead(format) {
    const [file] = await write(`read-${format}`, format, { tables: ['customers'] });
    return drawFrom(JSON.stringify(file.path), ['name', 'born', 'token']);
  }

  async function errorOf(action) {
    try {
      return await action();
    } catch (error) {
      const message = error.message.replaceAll(folder, '');
      return [error instanceof FakerMakerError, error instanceof Error, error.code, message];
    }
  }

  const each = (label, items, check) =>
    Object.fromEntries(items.map((item) => [`${label} ${item}`, () => check(item)]));

  return {
    rows: () => allRows(shop()),
    records: () => shop().records(),
    factory: () =>
      shop()
        .factory('customers')
        .buildList(2, { born: new Date(0) }),
    ...each('locale', ['ja', 'de_AT', 'ru', 'pt_BR'], (lang) => allRows(people({ lang }))),
    realistic: () => allRows(people({ lang: 'fr', realistic: true })),
    generators() {
      const generators = {
        pet: (_, faker) => faker.animal.cat(),
        stamp: () => new Date(86_400_000),
        blob: () => Buffer.from('abc'),
        bytes: () => new Uint8Array([1, 2]),
        nested: () => JSON.parse('{"list": [1, 2]}'),
      };
      const text = 't {2}\n--\npet\nstamp\nblob\nbytes\nnested\nlen(blob) as size';
      return allRows(dataset(text, { ...OPTIONS, generators }));
    },
    ddl: () => [parseDdl(DDL), allRows(dataset(DDL, { ...OPTIONS, rows: 3 }))],
    async frames() {
      const { customers, orders } = fakedata(SHOP, OPTIONS);
      const totals = orders.groupby(['customer_id']).col(['total']).sum();
      return [
        customers instanceof danfo.DataFrame,
        customers.values,
        totals.values,
        customers.toString(),
        orders.describe().values,
        orders.column('total').tensor.shape.join(),
        (await danfo.readCSV(saved('frame.csv', 'a,b\n1,x\n'))).values,
      ];
    },
    async spreadsheet() {
      const filePath = path.join(folder, 'frame.xlsx');
      danfo.toExcel(new danfo.DataFrame({ a: [1, 2], b: ['x', 'y'] }), { filePath });
      return (await danfo.readExcel(filePath)).values;
    },
    chart: () => hash(shop().frames().orders.plot().scatter({ x: 'placed', y: 'total' }).svg),
    ...each('write', EXACT_FORMATS, writeAndHash),
    ...each(
      'write',
      OTHER_FORMATS,
      async (format) => (await write(format.replace('.', '-'), format)).length,
    ),
    ...each('read', READABLE_FORMATS, writeAndRead),
    written: async () => (await write('written', 'csv')).map((file) => ({ ...file, path: '' })),
    ...each('convert', TARGETS, (target) => hash(shop().convert(target))),
    async encoding() {
      const file = saved('latin.csv', Buffer.from('town\nK\xf6ln\n', 'latin1'));
      return drawFrom(`${JSON.stringify(file)} with encoding='cp1252'`, ['town']);
    },
    async open() {
      const url = new URL(`file://${saved('pets.yaml', JSON_SCHEMA_AS_YAML)}`);
      return allRows(await open(url, { ...OPTIONS, rows: 2 }));
    },
    async threads() {
      const data = dataset('t {60000}\n--\nrow_id\nname', { ...OPTIONS, onWarning() {} });
      const [file] = await data.write(path.join(folder, 'many.csv'), { threads: 2 });
      return hash(fs.readFileSync(file.path));
    },
    async sqlite() {
      const url = `sqlite:${path.join(folder, 'shop.db')}`;
      const added = await shop().load(url, { create: true });
      return [added, allRows(await open(url, { ...OPTIONS, rows: 2 }))];
    },
    'template error': () => errorOf(() => dataset('t {1}\n--\nnmae')),
    'file error': () => errorOf(() => open(path.join(folder, 'missing.sql'))),
    'write error': () => errorOf(() => shop().write(path.join(saved('plain', ''), 'out'))),
    'danfo error': () =>
      errorOf(() => {
        const frame = new danfo.DataFrame({ id: [1] });
        return danfo.merge({ left: frame, right: frame, on: 'id', how: 'sideways' });
      }),
    // No server has a socket in this folder, but each driver has to load and run to find that out.
    'postgres error': () => errorOf(() => open(`postgres://me@/shop?host=${folder}`)),
    'mysql error': () => errorOf(() => open(`mysql://me@localhost/shop?socket=${folder}/none`)),
  };
}

/** Runs every check, and writes the outcomes to NAME.json in the working folder. */
module.exports = async function exercise(name, fakermaker, danfo) {
  const folder = fs.mkdtempSync(path.resolve('files-'));
  const outcomes = {};
  for (const [label, check] of Object.entries(listChecks(fakermaker, danfo, folder))) {
    try {
      outcomes[label] = describe(await check());
    } catch (error) {
      outcomes[label] = `FAILED: ${error.stack}`;
    }
  }
  fs.writeFileSync(`${name}.json`, JSON.stringify(outcomes));
};
