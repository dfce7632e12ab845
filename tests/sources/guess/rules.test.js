// The laws that every entry of the tables of rules keeps, and what whole columns get from them.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { splitWords } from '../../../src/core/text/split-words';
import { open } from '../../../src/index';
import { printExpression } from '../../../src/language/syntax/print-expression';
import { generatorFor } from '../../../src/sources/guess/generator';
import { applyRule, textRulesFor } from '../../../src/sources/guess/guess-text';
import { siblingsOf } from '../../../src/sources/guess/name-reading';
import { RuleIndex } from '../../../src/sources/guess/rule-index';
import { JSON_RULES, LONGEST_JSON } from '../../../src/sources/guess/rules/json';
import { NUMBER_RULES } from '../../../src/sources/guess/rules/numbers';
import { TEXT_RULES } from '../../../src/sources/guess/rules/text';
import { scratch } from '../../support/command';
import { column, distinct, generate } from '../../support/data';
import { buildContext } from '../inferring';

const span = { source: { text: '' }, start: 0, end: 0 };
const context = buildContext();
const LENGTHS = [undefined, 255, 100, 50, 40, 32, 30, 25, 20, 16, 13, 10, 8, 7, 6, 5, 4, 3, 2, 1];

/** Text fields with a rule's names, alone and after another word, in a table that the rule asks for. */
function fieldsFor({ names, of = 't', beside = '', place }, length) {
  const spellingsOf = (name) => (place === 'anywhere' ? [`${name}_xyz`] : [name, `xyz_${name}`]);
  return splitWords(names)
    .flatMap(spellingsOf)
    .map((name) => ({
      name,
      table: splitWords(of)[0],
      siblings: siblingsOf(splitWords(beside)),
      type: { kind: 'string', length },
      limits: {},
      span,
    }));
}

/** Some rows of a table with these generators, as a list of values for each. */
function draw(generators) {
  const lines = generators.map((generator, index) => `${generator} as c${index}`);
  const { t } = generate(`t {8}\n--\n${lines.join('\n')}`, { repeat: 0 });
  return generators.map((_, index) => column(t, `c${index}`));
}

describe('every rule', () => {
  test('for text wins for some name and length', () => {
    const winner = (field) => textRulesFor(field).find((rule) => applyRule(rule, field, context));
    const isReached = (rule) =>
      LENGTHS.some((length) => fieldsFor(rule, length).some((field) => winner(field) === rule));
    expect(TEXT_RULES.filter((rule) => !isReached(rule))).toEqual([]);
  });

  test.each([
    ['numbers', NUMBER_RULES],
    ['JSON', JSON_RULES],
  ])('for %s wins for some name', (_, rules) => {
    const index = new RuleIndex(rules);
    const isReached = (rule) => fieldsFor(rule).some((field) => index.matches(field)[0] === rule);
    expect(rules.filter((rule) => !isReached(rule))).toEqual([]);
  });

  test('for text keeps within the shortest column that gets it, and to example domains', () => {
    const shortest = TEXT_RULES.map((rule) => {
      const fields = LENGTHS.map((length) => fieldsFor(rule, length)[0]);
      return fields.findLast((field) => applyRule(rule, field, context));
    });
    const generators = shortest.map((field) => printExpression(generatorFor(field, context)));
    for (const [index, values] of draw(generators).entries()) {
      const { name, type } = shortest[index];
      const longest = Math.max(...values.map((value) => value.length));
      expect(longest, name).toBeLessThanOrEqual(type.length);
      // Placeholder images come from real services, so that they show.
      if (!generators[index].includes('image_url')) {
        const addresses = values.filter((value) => /https?:\/\/\w|\w@\w/.test(value));
        for (const address of addresses) expect(address, name).toMatch(/example|\.test/);
      }
    }
  });

  test('for text compiles, and has a known length unless it may be cut', () => {
    const isSound = (rule) => {
      const { expression, kind } = applyRule(rule, fieldsFor(rule)[0], context);
      const longest = context.longest(expression);
      return longest !== undefined && (longest <= 255 || rule.minLength || kind === 'json');
    };
    expect(TEXT_RULES.filter((rule) => !isSound(rule))).toEqual([]);
  });

  test('for JSON gives a short text', () => {
    for (const text of draw(JSON_RULES.map(({ gives }) => `json.dumps(${gives})`)).flat()) {
      expect(text.length, text).toBeLessThanOrEqual(LONGEST_JSON);
    }
  });

  test('for numbers has its usual values in its range', () => {
    const isSound = ({ range: [low, high], values = [] }) =>
      low < high && values.every((value) => value >= low && value <= high);
    expect(NUMBER_RULES.filter((rule) => !isSound(rule))).toEqual([]);
  });
});

const opened = (sql, options) =>
  open(path.join(scratch({ 'a.sql': sql }), 'a.sql'), { seed: 1, onWarning() {}, ...options });

/** The values of a table's first column that are not null. */
async function valuesOf(table, options) {
  const data = await opened(`CREATE TABLE ${table}`, options);
  const rows = [...data.rows(data.tables[0].name)];
  return rows.map((row) => Object.values(row)[0]).filter((value) => value !== null);
}

function asText(value) {
  if (value instanceof Uint8Array) return new TextDecoder().decode(value);
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

const PERSON = /^[A-Z]\S+ .*[A-Z]/;

test.each([
  ['subscribers (name text)', PERSON],
  ['wp_things (name text, email text)', PERSON],
  ['oc_users (displayname text)', PERSON],
  ['roles (name text)', /^(Admin|Editor|Viewer|Manager|Guest)$/],
  ['users (role_name text)', /^(Admin|Editor|Viewer|Manager|Guest)$/],
  ['tblFiles (name text)', /\.[a-z]{3,4}$/],
  ['widget_translations (name text)', /^\w+ widget$/],
  ['transactions (name text)', /^\w+ transaction$/],
  ['plugin_versions (num text)', /^\d+\.\d+\.\d+$/],
  ['t (lastip text)', /^(\d+\.){3}\d+$/],
  ['t (allowed_ips text)', /^(\d+\.){3}\d+$/],
  ['issues (rc_title text)', / the /],
  ['t (state char(2))', /^[A-Z]{2}$/],
  ['t (state text, city text)', /^[A-Z]/],
  ['jobs (state text)', /^(queued|running|completed|failed)$/],
  ['t (checksum varchar(40))', /^[0-9a-f]{40}$/],
  ['t (mystery char(64))', /^[0-9a-f]{64}$/],
  ['t (password_digest text)', /^\$2b\$12\$.{53}$/],
  ['t (is_default_address char(1))', /^[YN]$/],
  ['t (max_users varchar(10))', /^\d+$/],
  ['t (email varbinary(255))', /@example\./],
  ['t (title blob)', /^[ -~]+$/],
  ['t (rev_timestamp binary(14))', /^20\d{12}$/],
  ["t (extras text DEFAULT '[]')", /^\[\]$/],
  ['users (settings text)', /^\{"theme": "\w+", .*\}$/],
  ["t (job_type varchar(3) DEFAULT 'other')", /^.{1,3}$/],
  ['t (settings varchar(20))', /^\{\}$/],
  [`t (layout json DEFAULT '{"rows": [1, null]}')`, /^\{"rows":\[1,null\]\}$/],
  ["t (tags json DEFAULT '{}')", /^\{\}$/],
  ['t (tags json)', /^\["\w+","\w+"\]$/],
  ["t (accent text DEFAULT '#fff')", /^#[0-9a-f]+$/],
  ["t (locale text DEFAULT 'en-US')", /^[a-z]{2}-[A-Z]{2}$/],
  ["t (mystery text DEFAULT 'abc')", /^abc$/],
  ["posts (title text DEFAULT 'Untitled')", / /],
  ["t (path ltree DEFAULT '0')", /^0\.\d+$/],
  ['t (zoom int DEFAULT 3)', /^[234]$/],
  ['t (zoom int DEFAULT 3 CHECK (zoom <= 3))', /^[23]$/],
  ['t (progress int DEFAULT 100)', /^(50|100)$/],
  ['t (failed_attempts int DEFAULT 0)', /^[0-3]$/],
  ['t (priority int DEFAULT 0)', /^[012]$/],
  ['t (machine_key text)', /^[0-9a-f]{32}$/],
  ['t (price numeric(30, 10))', /\.\d\d0{8}$/],
  ['t (status_code int)', /^[2-5]0\d$/],
])('%s holds %s', async (table, form) => {
  const texts = (await valuesOf(table)).map(asText);
  expect(texts.length).toBeGreaterThan(0);
  expect(texts.filter((text) => !form.test(text))).toEqual([]);
});

test.each([
  ['admin boolean DEFAULT false', false],
  ['mystery boolean DEFAULT true', true],
  ['is_deleted boolean', false],
  ['muted integer DEFAULT false', 0],
  ['notify_owner int DEFAULT 1', 1],
  ["mystery char(1) DEFAULT 'N'", 'N'],
  ["locked varchar(1) DEFAULT '0'", '0'],
  ["mystery enum('a', 'b', 'c') DEFAULT 'b'", 'b'],
])('%s is mostly %j', async (line, usual) => {
  const values = await valuesOf(`t (${line} NOT NULL)`);
  const count = values.filter((value) => value === usual).length;
  expect(count).toBeGreaterThan(65);
  expect(count).toBeLessThan(100);
});

test.each([
  'roles (name varchar(40) NOT NULL UNIQUE)',
  "t (browser varchar(10) NOT NULL DEFAULT 'Chrome' UNIQUE)",
  't (os text, device text, PRIMARY KEY (os, device))',
  't (status int, kind int, PRIMARY KEY (status, kind))',
  't (settings text NOT NULL UNIQUE)',
  't (title varbinary(30) PRIMARY KEY)',
])('%s keeps all its rows', async (table) => {
  expect(await valuesOf(table, { rows: 500 })).toHaveLength(500);
});

test('a category has few values, and an error is mostly null', async () => {
  expect(distinct(await valuesOf('hits (browser varchar(20))'))).toBeLessThan(10);
  expect((await valuesOf('jobs (last_error text)')).length).toBeLessThan(30);
});

test('prose is in the language of the run', async () => {
  const texts = await valuesOf('posts (body text)', { lang: 'ja' });
  expect(texts.filter((text) => /[a-z]{4}/.test(text))).toEqual([]);
});
