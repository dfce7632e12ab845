import { output, run } from '../../support/command';

const GENERATORS = JSON.parse(output(run(['list', '--json'])));

export const table = (lines, rows = 20) => `t {${rows}}\n--\n${lines}`;

const sampleOf = ({ call }, options, rows) => ({ text: table(`${call} as x`, rows), options });

/** A sample for each generator and each of faker-js's methods. */
export const everyGenerator = (options, rows) =>
  GENERATORS.map((generator) => sampleOf(generator, options, rows));

/** Leaves out the Japanese generators, which need that locale in any language. */
export const englishGenerators = (rows) =>
  GENERATORS.filter(({ topic }) => topic !== 'Japanese').map((each) => sampleOf(each, {}, rows));

/** The generators that read a locale's tables, or spell its words in ASCII. */
const LOCAL_COLUMNS = `name email user_name domain_name slug url company_email company address
  phone_number job country currency_name product_name text`;

export const localSamples = (options) =>
  LOCAL_COLUMNS.split(/\s+/).map((call) => sampleOf({ call }, options, 10));

const EXPRESSIONS = [
  'hashlib.md5(who.encode()).hex()',
  'hashlib.sha1(who.encode()).hex()',
  "hashlib.sha256((who + 'é会😀').encode())",
  'hashlib.sha512(who.encode()).hex()',
  "(who + 'é会😀').encode().decode()",
  'who.encode()[1:4].hex()',
  "who.encode() < bytes.fromhex('4d')",
  'str(sha256(raw_output=True))',
  "pydecimal(left_digits=20, right_digits=8) * Decimal('1.07')",
  "date_time().astimezone('Europe/Berlin').strftime('%F %T %z %Z')",
  "date_time(tzinfo='America/New_York').isoformat()",
  "regex('(?=.*\\d)[a-z\\d]{8}')",
  "re.sub('[aeiou]', '_', who)",
  "slug('Żółć Müller')",
  'uniform(0, 9) ** uniform(-3, 3)',
  ...'exp log log2 log10 sin cos tan asin acos atan sinh cosh tanh'
    .split(' ')
    .map((name) => `math.${name}(uniform(0.1, 1))`),
  'nmae',
];

export const LANGUAGE_SAMPLES = [
  ...EXPRESSIONS.map((expression) => ({ text: table(`name as who\n${expression} as x`) })),
  // From 2,000 rows on, Node compiles the pattern of a unique column.
  { text: table('first_name*\nemail*', 2500) },
  { text: table('row_id as id\nemail*'), use: 'factory' },
  { text: table('row_id as id\nemail*'), use: 'tables' },
  { text: table('twice() as x'), use: 'generators' },
  { use: 'inline' },
];

const SQL = `
  CREATE TABLE users (id uuid PRIMARY KEY, email varchar(80) UNIQUE NOT NULL, ip inet, photo bytea);
  CREATE TABLE orders (
    id bigserial PRIMARY KEY,
    user_id uuid NOT NULL REFERENCES users,
    total numeric(20, 2) CHECK (total > 0),
    details jsonb,
    created_at timestamptz
  );`;

export const SQL_SAMPLES = ['records', 'convert', 'parseDdl'].map((use) => ({ text: SQL, use }));
