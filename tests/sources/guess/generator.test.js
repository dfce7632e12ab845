import { describe, expect, test } from 'vitest';
import { parseType } from '../../../src/core/model/type-names';
import { printExpression } from '../../../src/language/syntax/print-expression';
import { boundsOf, fitRange } from '../../../src/sources/guess/bounds';
import * as traits from '../../../src/sources/guess/column-traits';
import { soundsLikeFlag } from '../../../src/sources/guess/flags';
import { generatorFor, typeSettingOf } from '../../../src/sources/guess/generator';
import { guessEarlierDate, guessPeriod } from '../../../src/sources/guess/guess-dates';
import { numberRuleFor } from '../../../src/sources/guess/guess-range';
import { guessText } from '../../../src/sources/guess/guess-text';
import { wordsOf } from '../../../src/sources/guess/words';
import { buildContext, NOW } from '../inferring';

const span = { source: { text: '' }, start: 0, end: 0 };
const OTHER_TYPES = {
  any: { kind: 'any' },
  object: { kind: 'object' },
  list: { kind: 'list', of: { kind: 'string' } },
};

/** `column` is a name and a type. The second argument mixes the field's own keys with its limits. */
function fieldOf(
  column,
  { role, isWidened, counter, holds, declared, countsBytes, ...limits } = {},
) {
  const [name, typeName] = column.split(' ');
  const type = OTHER_TYPES[typeName] ?? parseType(typeName);
  return {
    name,
    table: 't',
    type,
    limits,
    role,
    isWidened,
    counter,
    holds,
    declared,
    countsBytes,
    span,
  };
}

const code = (length) =>
  `lexify('${'?'.repeat(length)}', letters='ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789')`;
const day = (text) => Date.parse(text);
const role = 'unique';
const isWidened = true;

test.each([
  ['n int64', {}, 'random_int(1, 1000)'],
  ['n int8', {}, 'random_int(1, 127)'],
  ['n int64', { min: -500, max: 500 }, 'random_int(-500, 500)'],
  ['n int64', { min: -501, max: 500 }, 'random_int(1, 500)'],
  ['n int64', { min: 1.5, max: 4.5 }, 'random_int(2, 4)'],
  ['age int64', { min: 0, max: 150 }, 'random_int(18, 90)'],
  ['age int64', { isWidened }, 'random_int(0, 100)'],
  ['is_new int64', {}, 'choice([0, 1])'],
  ['tax float64', {}, 'round(uniform(0, 1), 2)'],
  ['n int64', { role }, 'row_id()'],
  ['n int64', { role, max: 1 }, 'row_id()'],
  ['n int64', { role, min: 4.5 }, 'row_id(start=5)'],
  ['n int8', { role, counter: { start: 127, step: 5 } }, 'row_id(start=127, step=5)'],
  ['n int8', { role, counter: { start: 128 } }, 'row_id()'],
  ['n int64', { role, max: 0 }, 'random_int(-999, 0)'],
  ['n int64', { role, partial: true }, 'random_int(1, 1000)'],
  ['n int64', { role, isWidened }, 'random_int(0, 1000000000)'],
  ['n int64', { role: 'part' }, 'random_int(1, 1000)'],
  ['order_no decimal(9,0)', { role }, 'row_id()'],
  ['n decimal(4,2)', { role }, 'uniform(1, 99.99)'],
  ['n float64', {}, 'round(uniform(1, 1000), 2)'],
  ['n float64', { min: 0.001, max: 1 }, 'round(uniform(0.001, 1), 4)'],
  ['n float64', { min: 0, max: 0.1234567 }, 'uniform(0, 0.1234567)'],
  ['lat float64', {}, 'round(uniform(-90, 90), 6)'],
  ['n int64', { values: [1, 2, 3, 4], min: 2, max: 3 }, 'choice([2, 3])'],
  ['s string(2)', { values: ['ab', 'abc'] }, "choice(['ab'])"],
  ['s string(1)', { values: ['ab'] }, "choice(['ab'])"],

  ['d date', {}, "date_between(start_date='-5y')"],
  ['d date', { max: NOW }, "date_between(start_date='-5y')"],
  ['dob date', {}, "date_between(start_date='-80y', end_date='-18y')"],
  ['due datetime', {}, "date_time_between(start_date='today', end_date='+2y')"],
  [
    'due date',
    { max: day('2028-06-01') },
    "date_between(start_date='2026-01-01', end_date='2028-01-01')",
  ],
  [
    'd date',
    { min: day('2020-06-01') },
    "date_between(start_date='2021-01-02', end_date='2026-01-01')",
  ],
  ['dob date', { isWidened }, "date_between(start_date='-5y')"],
  ['d date', { isWidened, role }, "date_between(start_date='-50y')"],
  [
    'd date',
    { min: day('2024-01-01') + 1, max: day('2024-02-01') - 1 },
    "date_between(start_date='2024-01-02', end_date='2024-01-31')",
  ],
  [
    'd datetime',
    { min: day('2025-01-01T10:00Z') },
    "date_time_between(start_date='2025-01-01T10:00:00Z', end_date='2026-01-01T00:00:00Z')",
  ],
  ['d date', { startOf: 'year' }, "date_between(start_date='-5y').replace(month=1, day=1)"],
  [
    'd datetime',
    { startOf: 'day' },
    "date_time_between(start_date='-5y').replace(hour=0, minute=0, second=0)",
  ],

  ['s string', {}, 'word()'],
  ['s string(4)', {}, code(4)],
  ['s string(5)', {}, 'word()[:5]'],
  ['s string', { role: 'part' }, code(8)],
  ['status string', { role }, "choice(['active', 'pending', 'closed']) + numerify('-%!!')"],
  ['status string(19)', { role }, code(8)],
  ['status string', { role: 'part' }, "choice(['active', 'pending', 'closed'])"],
  ['s string(36)', { role }, 'uuid4()'],
  ['userId string(36)', {}, 'uuid4()'],
  ['s string(36)', {}, 'word()'],
  ['hash string(32)', {}, 'md5()'],
  ['hash string(31)', { isWidened }, 'md5()[:31]'],
  ['hash string(20)', { role, isWidened }, "md5()[:12] + numerify('-#######')"],
  ['hash string(19)', { role, isWidened }, code(8)],
  ['hash string(9)', { countsBytes: true }, 'md5()[:9]'],
  [
    'part_name string(999)',
    { countsBytes: true },
    "faker.commerce.productName().encode()[:999].decode(errors='ignore')",
  ],
  ['part_name string(1000)', {}, 'faker.commerce.productName()'],
  ['s string', { shortest: 1, casing: 'upper' }, 'word().upper()'],
  ['s string', { shortest: 10 }, "word().ljust(10, 'x')"],
  ['s string', { shortest: 11 }, "paragraph(5).ljust(11, 'x')"],
  ['s string(3)', { shortest: 4 }, `${code(3)}.ljust(3, 'x')`],
  [
    's string',
    { pattern: '[[:upper:]]{2}', shortest: 2, casing: 'lower' },
    "regex('[A-Z]{2}').lower()",
  ],
  ['s string', { pattern: '(' }, 'word()'],
  ['s string', { pattern: '^[a-z]+@.+$' }, 'email()'],
  ['s string', { pattern: 'x@corp' }, "regex('x@corp')"],
  ['s string', { pattern: '\\d@' }, "regex('\\\\d@')"],
  ['s string(60)', { pattern: '^http://' }, "url(schemes=['http'])"],
  ['s string(20)', { pattern: '^https?://' }, "regex('https://[a-z]{5,7}[.]test')"],
  ['s string(12)', { pattern: '^http' }, "regex('https://[a-z]{4}')"],
  ['s string(11)', { pattern: '^http' }, "regex('^http')"],
  ['s string(31)', { json: 'array' }, "'[]'"],
  ['s string(32)', { json: 'string' }, `regex('"[a-z]{6}"')`],
  ['s string(3)', { holds: 'bit' }, "regex('[01]{3}')"],
  ['s string', { holds: 'bit' }, "regex('[01]{10000}')"],
  [
    's string',
    { holds: 'halfvec', declared: 'halfvec(99999)' },
    'str(list_of(round(uniform(-1, 1), 3), min=16000, max=16000))',
  ],
  ['s string', { holds: 'vector' }, 'str(list_of(round(uniform(-1, 1), 3), min=3, max=3))'],
  [
    's string',
    { holds: 'geometry', declared: 'geometry(Polygon, 4326)' },
    expect.stringContaining('POLYGON((0 0'),
  ],
  [
    's string',
    { holds: 'geometry', declared: 'geometry(Curve)' },
    expect.stringContaining('POINT('),
  ],
  ['s string', { holds: 'inet', declared: 'inet(point)' }, 'ipv4()'],

  ['b bytes', {}, 'md5(raw_output=True)'],
  ['b bytes', { max: 4 }, "bytes.fromhex(regex('[0-9a-f]{8}'))"],
  ['b bytes', { longest: 0 }, "bytes.fromhex(regex('[0-9a-f]{2}'))"],
  ['b bytes', { shortest: 1e6 }, "bytes.fromhex(regex('[0-9a-f]{131072}'))"],
  ['b bytes', { json: 'object', max: 9 }, "'{}'.encode()"],
  ['emails list', { role }, 'list_of(email(), min=1, max=3)'],
  ['s list', { values: ['a'], shortest: 4, longest: 5 }, "list_of(choice(['a']), min=4, max=5)"],
  ['s list', { longest: 0 }, 'list_of(word(), min=0, max=0)'],
  ['s list', { holds: 'checked items' }, '[]'],
  ['j any', {}, '{}'],
  ['j any', { role }, "{'key': word(), 'value': random_int()}"],
  ['j any', { keys: ['a'] }, "{'a': word()}"],
  ['j any', { json: 'array' }, '[]'],
  ['j any', { json: 'array', shortest: 1 }, 'words()'],
  ['j any', { json: 'string' }, 'word()'],
  ['j object', {}, '{word(): word()}'],
  ['t time', {}, 'time_object()'],
])('%s with %j', (column, facts, expected) => {
  expect(printExpression(generatorFor(fieldOf(column, facts), buildContext()))).toEqual(expected);
});

test.each([
  ['int64', {}, undefined],
  ['int32', {}, 'int32'],
  ['uint64', {}, 'uint64'],
  ['decimal(4,2)', {}, 'decimal(4,2)'],
  ['string', {}, undefined],
  ['string(9)', {}, 'varchar(9)'],
  ['string(9)', { holds: 'inet' }, undefined],
  ['string(9)', { pattern: 'a' }, undefined],
  ['date', {}, undefined],
  ['date', { values: [] }, 'date'],
  ['boolean', { values: [] }, undefined],
  ['any', {}, 'json'],
  ['list', {}, expect.stringContaining('string')],
])('the type setting of %s with %j is %s', (type, facts, expected) => {
  expect(typeSettingOf(fieldOf(`a ${type}`, facts))).toEqual(expected);
});

test.each([
  ['uint8', [0, 255]],
  ['decimal(7,6)', [-9.9999, 9.9999]],
  ['decimal(30,0)', [1 - 1e15, 1e15 - 1]],
  ['int64', [1 - 2 ** 53, 2 ** 53 - 1]],
])('the bounds of %s are %j', (type, bounds) =>
  expect(boundsOf(fieldOf(`a ${type}`))).toEqual(bounds),
);

test.each([
  [
    [0, 15],
    [10, 15],
  ],
  [
    [20, 99],
    [20, 30],
  ],
  [
    [50, 55],
    [50, 55],
  ],
  [
    [-99, 10],
    [0, 10],
  ],
  [
    [-99, 1],
    [0, 1],
  ],
  [
    [2, 5],
    [2, 5],
  ],
  [
    [-99, 0],
    [-10, 0],
  ],
])('10 to 20, within %j, is %j', (allowed, range) =>
  expect(fitRange([10, 20], allowed)).toEqual(range),
);

function generatorByName(name, table, length) {
  const guess = guessText(
    { ...fieldOf(`${name} string(${length || 1})`, { longest: length }), table },
    buildContext(),
  );
  return guess && printExpression(guess.expression);
}

describe('names', () => {
  test('are split into words', () => {
    expect(['HTTPServer2', '_userID', 'été-À'].map(wordsOf)).toEqual([
      'http server 2',
      'user id',
      'été à',
    ]);
  });

  // Each generator needs a column of this length, and a shorter one gets something else.
  test.each(
    Object.entries({
      email: [40, 'email()'],
      mail: [20, 'example'],
      e_mail: [10, 'x[.]test'],
      guid: [36, 'uuid4'],
      uuid: [32, 'md5'],
      fname: [6, 'first_name'],
      surname: [6, 'last_name'],
      login: [10, 'user_name'],
      author: [12, 'name()'],
      employer: [12, 'company'],
      job: [15, 'job'],
      fax: [20, 'phone_number'],
      tel: [10, 'numerify'],
      ip: [15, 'ipv4'],
      mac: [17, 'mac_address'],
      user_agent: [100, 'user_agent'],
      logo: [50, 'image_url'],
      link: [60, '{{slug}}'],
      host: [40, 'domain_word'],
      zip: [5, 'postcode'],
      address1: [15, 'street_address'],
      town: [8, 'city'],
      country_iso: [2, 'country_code'],
      nation: [12, 'country()'],
      country: [2, 'country_code'],
      region: [10, 'administrative_unit'],
      currency: [3, 'currency_code'],
      locale: [5, 'locale'],
      lang: [2, 'language_code'],
      tz: [30, 'timezone'],
      sex: [1, 'sex'],
      colour: [7, 'hex_color'],
      iban: [34, 'iban'],
      isbn: [17, 'isbn13()'],
      ssn: [11, 'ssn'],
      card_no: [19, 'credit_card'],
      slug: [10, 'slug'],
      mime_type: [15, 'application/pdf'],
      filename: [15, 'file_name'],
      path: [29, 'uploads'],
      blood_group: [3, 'AB+'],
      category: [12, 'department'],
      kind: [8, 'standard'],
      token_v: [8, 'md5'],
      status: [7, 'pending'],
      role: [6, 'editor'],
      version: [5, '#.#.#'],
      sku: [9, 'bothify'],
      bio: [42, 'passion'],
      notes: [50, 'by phone'],
      slogan: [20, 'catch_phrase'],
      seen_at: [19, 'strftime'],
      seen_on: [10, 'isoformat'],
      billing_state: [10, 'administrative_unit'],
      player_name: [12, 'name()'],
      shop_name: [12, 'company'],
      cities_name: [8, 'city'],
      nations_name: [12, 'country'],
      category_name: [12, 'department'],
      currency_name: [20, 'currency_name'],
      language_name: [10, 'language_name'],
      part_name: [25, 'productName'],
    }),
  )('%s needs %j', (name, [length, generator]) => {
    expect(generatorByName(name, 't', length)).toContain(generator);
    expect(generatorByName(name, 't', length - 1) ?? '').not.toContain(generator);
  });

  test.each([
    ['state', 't', 2, 'state_abbr()'],
    ['state', 'stores', 9, 'state_abbr()'],
    ['state', 't', 1, undefined],
    ['code', 'currencies', 3, 'currency_code()'],
    ['code', 'countries', 3, 'country_code()'],
    ['code', 'languages', 3, 'language_code()'],
    ['other', 'countries', 3, undefined],
    ['label', 'cities', 50, 'city()'],
    ['name', 'tags', 3, undefined],
  ])('%s in %s of length %i', (name, table, length, generator) => {
    expect(generatorByName(name, table, length)).toBe(generator);
  });

  test.each(
    Object.entries({
      age: [18, 90],
      year: [1990, 2026],
      month: [1, 12],
      day: [1, 28],
      hour: [0, 23],
      lat: [-90, 90],
      lng: [-180, 180],
      wage: [30_000, 150_000],
      stars: [1, 5],
      pct: [0, 100],
      tax: [0, 25],
      fee: [1, 500],
      qty: [1, 20],
      port: [1024, 32_767],
      at_ms: [1.6e12, 1.78e12],
      ts: [1.6e9, 1.78e9],
      height_cm: [150, 200],
      weight_kg: [45, 120],
      width: [1, 200],
      widget: undefined,
    }),
  )('%s ranges over %j', (name, range) =>
    expect(numberRuleFor({ name, table: '' })?.range).toEqual(range),
  );

  test('tell of dates, flags and nulls', () => {
    expect(guessPeriod('other')).toEqual({ from: -5, to: 0 });
    expect(guessEarlierDate('paid_at', ['created_at', 'ordered_at'])).toEqual({
      name: 'ordered_at',
      maxDays: 14,
    });
    expect(guessEarlierDate('paid_at', ['last_created', 'created'])).toEqual({ name: 'created' });
    expect(guessEarlierDate('seen_at', ['created'])).toBeUndefined();
    expect(['use_ssl', 'locked', 'speed', 'admin'].map(soundsLikeFlag)).toEqual([
      true,
      true,
      false,
      true,
    ]);
    expect(['deleted_at', 'city'].map(traits.guessNullShare)).toEqual([0.9, 0.1]);
  });
});
