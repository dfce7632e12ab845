import { describe, expect, test } from 'vitest';
import { dataset } from '../../src/index';
import { output, ROOT, read, run, scratch, spawn } from '../support/command';
import { distinct, errorOf, generate, iso, values } from '../support/data';

const draw = (call, lang, rows = 300) => values(`${call} as x`, rows, { lang });
const digitsOf = (text) =>
  [...text.replace(/[^\dX]/g, '')].map((digit) => (digit === 'X' ? 10 : Number(digit)));
const total = (text, weigh) =>
  digitsOf(text)
    .reverse()
    .reduce((sum, digit, place) => sum + weigh(digit, place), 0);
const mod97 = (text) =>
  BigInt([...text].map((character) => Number.parseInt(character, 36)).join('')) % 97n;

const luhn = (text) =>
  total(text, (digit, place) => (place % 2 ? ((digit * 2) % 10) + Math.floor(digit / 5) : digit)) %
    10 ===
  0;
const ean = (text) => total(text, (digit, place) => digit * (place % 2 ? 3 : 1)) % 10 === 0;
const isbn10 = (text) => total(text, (digit, place) => digit * (place + 1)) % 11 === 0;
const iban = (text) => mod97(text.slice(4) + text.slice(0, 4)) === 1n;
const aba = (text) => total(text, (digit, place) => digit * [1, 7, 3][place % 3]) % 10 === 0;

function vin(text) {
  const value = (character) =>
    /\d/.test(character)
      ? Number(character)
      : ('ABCDEFGH_JKLMN_P_R_STUVWXYZ'.indexOf(character) % 9) + 1;
  return (
    '0123456789X'[
      [8, 7, 6, 5, 4, 3, 2, 10, 0, 9, 8, 7, 6, 5, 4, 3, 2].reduce(
        (sum, weight, i) => sum + weight * value(text[i]),
        0,
      ) % 11
    ] === text[8]
  );
}

test.each(
  [
    ['credit_card_number', luhn],
    ['siren', luhn],
    ['siret', luhn],
    ['ssn', luhn, 'en_CA'],
    ['ssn', luhn, 'sv'],
    ['ean13', ean],
    ['ean8', ean],
    ['localized_ean', ean, 'de'],
    ['jan8', ean],
    ['upc_a', ean],
    ['upc_a(True)', ean],
    ['isbn13', ean],
    ['isbn10', isbn10],
    ['sbn9', isbn10],
    ['aba', aba],
    ['vin', vin],
    ...['en_US', 'de', 'fr', 'it', 'es', 'nl', 'nl_BE', 'pl', 'pt_PT'].map((lang) => [
      'iban',
      iban,
      lang,
    ]),
    ['bban', (text) => mod97(text) === 0n, 'fr'],
    ['ssn', (text) => total(text, (digit, place) => digit * 2 ** place) % 11 === 1, 'zh_CN'],
  ].map(([call, valid, lang = 'en_US']) => [call, lang, valid]),
)('%s in %s has valid check digits', (call, lang, valid) => {
  expect(draw(call, lang).filter((value) => !valid(value))).toEqual([]);
});

test('known numbers get their published check digits', () => {
  expect(draw("upc_e(base='425261', number_system_digit=0)")[0]).toBe('04252614');
  expect(draw("upc_a(base='425261', number_system_digit=0)")[0]).toBe('042100005264');
});

test.each([
  ["numerify('#%$!@')", /^\d[1-9][2-9]\d{0,2}$/],
  ["lexify('?#', letters='é𠮷')", /^[é𠮷]#$/u],
  ['pystr(max_chars=8)', /^[a-zA-Z]{8}$/],
  ["pystr_format('{{year}}-?')", /^\d{4}-[a-zA-Z]$/],
  ['pydecimal(left_digits=3, right_digits=0)', /^-?[1-9]\d\d$/],
  ['pyfloat(left_digits=1, right_digits=2, positive=False)', /^-\d(\.\d\d?)?$/],
  ['random_int(min=1, max=12, step=5)', /^(1|6|11)$/],
  ["random_element({'a': 1, 'b': 0})", /^a$/],
  ["random_element('xy')", /^[xy]$/],
  ['password(4, special_chars=False)', /^(?=.*\d)(?=.*[a-z])(?=.*[A-Z])\w{4}$/],
  [
    "file_path(2, extension='', absolute=False, file_system_rule='windows')",
    /^([a-z]+\\){2}[a-z]+$/,
  ],
  ["ipv4_private(address_class='c', network=True)", /^192\.168\.\d+\.\d+\/\d\d$/],
  ['mac_address', /^.[02468ace](:..){5}$/],
  ["slug('Ça va, Jürgen?')", /^ca-va-jurgen$/],
  ["color(hue='monochrome', color_format='hsv')", /^hsv\(0, 0, \d+\)$/],
  ["iso8601(tzinfo='UTC', sep=' ', timespec='minutes')", /^\d{4}-\d\d-\d\d \d\d:\d\d\+00:00$/],
  ['uuid1', /^[\da-f]{8}-[\da-f]{4}-11f[01]-[89ab]/],
  ['uuid7', /^019[\da-f]{5}-[\da-f]{4}-7[\da-f]{3}-[89ab]/],
  [
    "json({'n': 'random_digit', 'tag': '@x', 'at': ['{{am_pm}}!']}, num_rows=1)",
    /^\{"n": \d, "tag": "x", "at": \["[AP]M!"\]\}$/,
  ],
  ["json([('id', 'pyint', {'max_value': 0})], num_rows=2)", /^\[\{"id": 0\}, \{"id": 0\}\]$/],
  ['address', /^.+\n.+ [A-Z]{2} \d{5}$/],
])('%s', (call, form) =>
  expect(draw(call).filter((value) => !form.test(String(value)))).toEqual([]),
);

test.each([
  ["date_between('-1M', '-2w')", '2026-05-16', '2026-06-01'],
  ['date_between(-2, 1)', '2026-06-13', '2026-06-16'],
  ["date_between('2024-02-28', '2024-03-01')", '2024-02-28', '2024-03-01'],
  ["date_time_between('-1m', '-57s')", '2026-06-15T11:59:00Z', '2026-06-15T11:59:03Z'],
  ['past_date', '2026-05-16', '2026-06-14'],
  ['future_date', '2026-06-16', '2026-07-15'],
  ['date_this_month(False, True)', '2026-06-15', '2026-06-30'],
  ['date_this_year', '2026-01-01', '2026-06-15'],
  ['date_of_birth(minimum_age=18, maximum_age=18)', '2007-06-16', '2008-06-15'],
])('%s spans %s to %s', (call, first, last) => {
  const drawn = draw(call, 'en_US', 4000).map(iso).sort();
  expect([drawn[0], drawn.at(-1)]).toEqual([first, last]);
});

test.each([5, 24, 25, 99, 280])(
  'text never passes %i characters, and ends in a full stop',
  (limit) => {
    for (const lang of ['en_US', 'ja', 'ru'])
      for (const text of draw(`text(${limit})`, lang))
        expect(text).toMatch(new RegExp(`^[\\s\\S]{1,${limit - 1}}[.。]$`));
  },
);

test('a profile describes one person', () => {
  for (const { name, mail } of draw('simple_profile'))
    expect(
      name
        .toLowerCase()
        .split(/\W+/)
        .some((part) => part.length > 1 && mail.includes(part)),
    ).toBe(true);
});

test.each([
  ["date_between('30d')", /its sign/],
  ["date_between('-1y6M')", /cannot take start_date/],
  ["date_between('+1d')", /after its end/],
  ["date('%Q')", /unknown directive %Q/],
  ['pyfloat(positive=True, min_value=0)', /positive=True cannot go/],
  ['swift(use_dataset=True)', /real banks/],
  ["date_time(tzinfo='Tokyo')", /no time zone 'Tokyo'/],
  ['pydict', /pydict is unsupported/],
  ['faker.person.firstNam', /Did you mean faker.person.firstName\?/],
  ['faker.number.int(mni=1)', /no argument mni[\s\S]*min/],
  ['faker.number.int(min=5, max=1)', /faker.number.int failed/],
  ['faker.date.between', /needs from and to/],
  ['faker.string.alpha(1e9)', /limit for one value/],
  ["faker.helpers.fake('{{person.constructor.constructor}}')", /neither a method/],
  ['faker.constructor.constructor', /Unknown generator/],
])('%s is refused', (call, message) =>
  expect(errorOf(`t\n--\n${call} as x`)).toMatchObject({
    name: 'TemplateError',
    message: expect.stringMatching(message),
  }),
);

describe('locales', () => {
  const warnings = (template, lang) => {
    const seen = [];
    Array.from(dataset(template, { lang, onWarning: (message) => seen.push(message) }).rows('t'));
    return seen;
  };

  test.each([
    ['ja', 'ja_JP', 'JA-jp', 'jp_JP'],
    ['nb_NO', 'no_NO'],
    ['de', 'de_DE', 'de_LU'],
    ['zh_CN', 'zh'],
    ['da', 'dk_DK'],
  ])('%s has other spellings', (...codes) => {
    expect(distinct(codes.map((lang) => draw('name', lang, 5)))).toBe(1);
  });

  test('a locale that only Python has is refused as such', () =>
    expect(errorOf('t\n--\ncity', { lang: 'hi_IN' }).message).toMatch(/unsupported here/));

  test('missing data gives one warning that names the column', () => {
    expect(
      warnings('t\n--\nname\nprefix as title\nfaker.person.prefix as theirs', 'zh_CN'),
    ).toEqual([
      expect.stringMatching(/^t\.title: .*zh_CN.*English/),
      expect.stringMatching(/^t\.theirs: /),
    ]);
    expect(warnings('t\n--\nname\nemail\naddress\ntext\njob\ncompany\nbs', 'ja')).toEqual([]);
  });

  test('Japanese is Japanese', () => {
    const forms = {
      name: /^\p{sc=Han}\S* \S+$/u,
      kana_name: /^[ァ-ヶ]+ [ァ-ヶ]+$/,
      romanized_name: /^[A-Z][a-z]+ [A-Z][a-z]+$/,
      address: /^.{2,3}[都道府県].+[市区].+\d丁目\d+番\d+号/,
      postcode: /^\d{3}-\d{4}$/,
      paragraph: /^[^ .a-z]+。$/,
    };
    for (const [call, form] of Object.entries(forms))
      expect(draw(call, 'ja').filter((value) => !form.test(value))).toEqual([]);
  });

  test('kanji, kana and romaji match', () => {
    const names = [
      ...draw('last_name_pair', 'ja', 5000),
      ...draw('first_name_pair', 'ja', 5000),
    ].map(String);
    expect(names).toEqual(
      expect.arrayContaining([
        '佐藤,サトウ,Sato',
        '井上,イノウエ,Inoue',
        '服部,ハットリ,Hattori',
        '大野,オオノ,Ono',
        '翔平,ショウヘイ,Shohei',
        '龍之介,リュウノスケ,Ryunosuke',
        '純子,ジュンコ,Junko',
      ]),
    );
  });
});

describe('faker-js and your own', () => {
  test('keywords form the options object, or name a parameter', () => {
    expect(new Set(draw('faker.number.int(min=1, max=3)'))).toEqual(new Set([1, 2, 3]));
    expect(draw('faker.lorem.words(wordCount=2)')[0]).toMatch(/^\S+ \S+$/);
    expect(draw("faker.helpers.arrayElement(['a'])")[0]).toBe('a');
    expect(draw('faker.date.soon').every((date) => iso(date).startsWith('2026-06-1'))).toBe(true);
  });

  test('a custom generator gets its arguments and a seeded faker, and shows its type', () => {
    const generators = {
      sku: ({ prefix }, faker) => prefix + faker.string.numeric(4),
      sum: ([a, b]) => a + b,
    };
    const template = "t {50}\n--\nsku(prefix='A-')*\nsum(1, 2)";
    const { t } = generate(template, { generators });
    expect(t[0]).toEqual({ sku: expect.stringMatching(/^A-\d{4}$/), sum: 3 });
    expect(generate(template, { generators }).t).toEqual(t);
    expect(dataset(template, { generators }).tables[0].columns.map(({ type }) => type)).toEqual([
      'string',
      'integer',
    ]);
  });

  test('an interpolated function is a generator', () => {
    const pet = (_, faker) => faker.animal.type();
    const [row] = dataset`t
      --
      ${pet}
      ${({ n }) => n * 2}(n=4) as eight`.rows('t');
    expect(row).toEqual({ pet: expect.any(String), eight: 8 });
  });

  test('its failure names the column, and keeps the cause', () => {
    const cause = new Error('no stock');
    const sku = () => {
      throw cause;
    };
    expect(errorOf('t\n--\nsku', { generators: { sku } })).toMatchObject({
      name: 'GenerationError',
      line: 3,
      cause,
      message: expect.stringContaining('sku failed: no stock'),
    });
  });

  test.each([
    ['plugin.mjs', 'export const tag = ({ n }) => `#${n}`;'],
    ['plugin.cjs', 'module.exports = { tag: ({ n }) => `#${n}` };'],
  ])('--plugin %s', (file, code) => {
    expect(
      output(
        run(['-', '--plugin', file, '-f', 'csv'], {
          cwd: scratch({ [file]: code }),
          input: 't {1}\n--\ntag(n=1)',
        }),
      ),
    ).toBe('tag\n#1\n');
  });
});

describe('list', () => {
  test('shows arguments and an example', () =>
    expect(output(run(['list', 'random_number']))).toMatch(
      /random_number\(digits=None, fix_len=False\)\n.* e\.g\. \d+/,
    ));

  test('shows locales with their other codes', () => {
    expect(JSON.parse(output(run(['list', 'japan', '--locales', '--json'])))).toEqual([
      {
        code: 'ja',
        name: 'Japanese',
        aliases: ['ja_JP', 'jp', 'jp_JP'],
        realistic: expect.arrayContaining(['names', 'cities']),
      },
    ]);
  });

  test('the docs page is current', () =>
    expect(output(spawn(process.execPath, ['scripts/generators-page.mjs'], { cwd: ROOT }))).toBe(
      read(ROOT, 'docs', 'generators.md'),
    ));
});

test.each([
  ['prefix_male', 'ro', /^Dl$/],
  ['last_name_female', 'cs_CZ', /[^ý]$/],
  ['last_name_female', 'uz_UZ_latin', /[^v]$/],
  ['postcode', 'en_GB', /^[A-Z]{1,2}\d[\dA-Z]? \d[A-Z]{2}$/],
  ['postcode', 'es', /^(0[1-9]|[1-4]\d|5[0-2])\d{3}$/],
  ['postcode', 'fr_CA', /^[^DFIOQU]+$/],
  ['last_name_female', 'pl', /(?<!ski|cki)$/],
  ['last_name_female', 'el', /[^ς]$/],
  ['company', 'fi', /^(?!.* and )/],
  ['phone_number', 'it', /^(\+39 |[03])/],
  ['cellphone_number', 'ja', /^0[789]0-\d{4}-\d{4}$/],
  ['name', 'az', / /],
  ['suffix_male', 'lv', /gs$/],
  ['license_plate', 'es', /^\d{4} [^AEIOUQ]{3}$/],
  ['vin', 'en_US', /^.{9}[^0UZ]/],
  ["credit_card_number('jcb')", 'en_US', /^35[3-8]/],
])('%s in %s is a possible value', (call, lang, form) =>
  expect(draw(call, lang).filter((text) => !form.test(text))).toEqual([]),
);

test('a German tax number repeats one digit, and a prefix may be a title', () => {
  expect(new Set(draw('ssn', 'de').map((text) => new Set(text.slice(0, 10)).size))).toEqual(
    new Set([9]),
  );
  expect(draw('prefix', 'en_US')).toContain('Dr.');
});

test.each([
  ['en_US', 'zipcode', 'address'],
  ['ja', 'city', 'address'],
  ['ru', 'middle_name', 'name'],
])('in %s, a coherent %s is the one in its %s', (lang, part, whole) => {
  const { t } = generate(`t\n--\n${part}\n${whole}`, { lang, coherent: true });
  const rows = t.filter((row) => whole !== 'name' || row.name.split(' ').length === 3);
  expect([rows.length > 10, rows.filter((row) => !row[whole].includes(row[part]))]).toEqual([
    true,
    [],
  ]);
});

test('a counter inside another generator is refused', () =>
  expect(errorOf("t\n--\npystr_format('{{row_id}}')").message).toContain('cannot count'));
