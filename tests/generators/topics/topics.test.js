import { expect, test } from 'vitest';
import { Decimal } from '../../../src/core/values/decimal';
import { textOf } from '../../../src/core/values/text';
import { GENERATORS } from '../../../src/generators/registry';
import { contextFor, drawn, randomAt, refusalOf, samplerFor, sortedSet } from '../samplers';

const dict = (entries) => new Map(Object.entries(entries));
const PORTS = { is_system: true, is_dynamic: true };

test.each([
  ['port_number', {}, '0', '65535', 65_536],
  ['port_number', { is_system: true }, '0', '1023', 1024],
  ['port_number', { is_user: true }, '1024', '49151', 48_128],
  ['port_number', { is_dynamic: true }, '49152', '65535', 16_384],
  ['port_number', PORTS, '0', '65535', 17_408],
  ['port_number', { ...PORTS, is_user: true }, '0', '65535', 65_536],
  ['ipv4_private', {}, '10.0.0.0', '192.168.255.255', 2 ** 24 + 2 ** 20 + 2 ** 16],
  ['ipv4', { address_class: 'a' }, '1.0.0.0', '126.255.255.255', 126 * 2 ** 24 - 2 ** 22],
  ['ipv4_public', { address_class: 'a' }, '1.0.0.0', '126.255.255.255', 125 * 2 ** 24 - 2 ** 22],
  ['http_status_code', {}, '100', '599', 500],
  ['random_number', { digits: 2 }, '0', '99', 100],
  ['random_number', { digits: 2, fix_len: true }, '10', '99', 90],
  ['random_number', {}, '0', '999999999', 1e9],
  ['random_number', { fix_len: true }, '1', '999999999', 1e9 - 1],
  ['random_digit_above_two', {}, '2', '9', 8],
  ['randomize_nb_elements', { number: 100 }, '60', '140', 81],
  ['randomize_nb_elements', { number: 100, le: true, min: 70 }, '70', '100', 31],
  ['randomize_nb_elements', { number: 100, ge: true, max: 110 }, '100', '110', 11],
  ['pydecimal', { left_digits: 2, right_digits: 1 }, '-99.9', '99.9', 1800],
  ['pydecimal', { left_digits: 2, right_digits: 1, positive: true }, '10.0', '99.9', 900],
  ['pydecimal', { left_digits: 2, right_digits: 1, positive: false }, '-99.9', '-10.0', 900],
  ['pydecimal', { left_digits: 0, right_digits: 1 }, '-0.9', '0.9', 19],
  ['pydecimal', { left_digits: 1, right_digits: 1, min_value: -0.25 }, '-0.2', '9.9', 102],
  ['pydecimal', { left_digits: 1, right_digits: 1, max_value: 0.25 }, '-9.9', '0.2', 102],
  ['pydecimal', { right_digits: 0, min_value: -2, max_value: 0, positive: false }, '-2', '-1', 2],
  ['pydecimal', { right_digits: 0, min_value: 1.5, max_value: 2.5 }, '2', '2', 1],
  ['pydecimal', { right_digits: 0, min_value: 1e10 }, '10000000000', '999999999999', 99e10],
  [
    'pydecimal',
    { right_digits: 13, positive: true },
    '0.0000000000001',
    '99.9999999999999',
    1e15 - 1,
  ],
  ['pyfloat', { left_digits: 1, right_digits: 1, positive: true }, '0.1', '9.9', 99],
  ['coordinate', { center: 1 }, '0.999000', '1.001000', 2001],
  ['coordinate', {}, '-180.000000', '180.000000', 360e6 + 1],
  ['latitude', {}, '-90.000000', '90.000000', 180e6 + 1],
  ['date_this_month', { after_today: true }, '2026-06-01', '2026-06-30', 30],
  ['date_this_decade', { after_today: true }, '2020-01-01', '2029-12-31', 3653],
  ['date_this_century', { after_today: true }, '2000-01-01', '2099-12-31', 36_525],
  ['time', {}, '00:00:00', '23:59:59', 86_400],
  ['time', { pattern: '%Y', end_datetime: '1971-01-01' }, '1970', '1971', 366],
  ['time_object', { end_datetime: 59 }, '00:00:00', '00:00:59', 60],
  ['unix_time', { start_datetime: 1.5, end_datetime: 2.5 }, '1.5', '2.5', 1001],
  ['year', {}, '1970', '2026', 57],
  ['isbn10', {}, '0-00-000000-0', '1-9999999-9-1', 2e8],
  ['sbn9', { separator: ' ' }, '00 000000 0', '9999999 9 0', 1e8],
])('%s(%j) runs from %s to %s', (name, args, first, last, size) => {
  const [domain] = samplerFor(name, args).domains();
  const at = (index) => textOf(domain.at(index, randomAt(0)));
  expect([at(0), at(domain.size - 1), domain.size]).toEqual([first, last, size]);
});

test('system and dynamic ports skip the user ports', () => {
  const ports = samplerFor('port_number', PORTS);
  expect([ports.at(1023), ports.at(1024)]).toEqual([1023, 49_152]);
});

test.each([
  ['+1m', 0, 60],
  ['-1m', -60, 0],
  [null, 0, 30 * 86_400],
])('time_delta(%s) is %i to %i seconds', (end_datetime, first, last) => {
  const durations = samplerFor('time_delta', { end_datetime });
  expect([durations.at(0).ms, durations.at(durations.size - 1).ms]).toEqual([
    first * 1000,
    last * 1000,
  ]);
});

test.each([
  ['upc_a', { base: '123452', number_system_digit: 0 }, ['012200003453']],
  ['upc_a', { base: '123453', number_system_digit: 0 }, ['012300000451']],
  ['upc_a', { base: '123454', number_system_digit: 0 }, ['012340000053']],
  ['upc_a', { base: '123455' }, ['012345000058', '112345000055']],
  ['upc_e', { base: '122003', number_system_digit: 0 }, ['01200021']],
  ['upc_e', { base: '122003', number_system_digit: 0, safe_mode: false }, ['01220031']],
  ['upc_e', { base: '123005', number_system_digit: 0 }, ['01230535']],
  ['upc_e', { base: '123405', number_system_digit: 0 }, ['01234543']],
  ['upc_e', { base: '123455', number_system_digit: 0 }, ['01234558']],
  ['ean8', { prefixes: [[9, 6, 3, 8, 5, 0, 7]] }, ['96385074']],
  ['random_element', { elements: dict({ a: new Decimal(5, 1), b: 0 }) }, ['a']],
  ['random_elements', { elements: dict({ a: 1, b: 0 }) }, ['["a"]']],
  [
    'random_elements',
    { elements: dict({ a: 1, b: 0 }), length: 1, use_weighting: false },
    ['["a"]', '["b"]'],
  ],
  ['random_sample', { elements: dict({ a: 1e9, b: 0, c: 1 }), length: 2 }, ['["a","c"]']],
  ['random_sample', { elements: 'ab' }, ['["a","b"]', '["a"]', '["b","a"]', '["b"]']],
  ['random_choices', { elements: 'a', length: 2 }, ['["a","a"]']],
  ['words', { nb: 2, ext_word_list: ['a', 'b', 'a'], unique: true }, ['["a","b"]', '["b","a"]']],
  ['sentence', { nb_words: 0 }, ['']],
  ['sentence', { nb_words: 1, ext_word_list: 'a' }, ['A.']],
  ['sentence', { nb_words: 3, variable_nb_words: false, ext_word_list: 'a' }, ['A a a.']],
  ['paragraph', { nb_sentences: 0 }, ['']],
  ['currency_symbol', { code: 'usd' }, ['$']],
  ['slug', { value: "It's é!" }, ['its-e']],
  ['slug', { value: '!' }, ['']],
  ['image_url', { width: 2, height: 3, placeholder_url: '{height}/{width}' }, ['3/2']],
  ['json', { data_columns: [[null, '@a']], num_rows: 1 }, ['"a"']],
  [
    'json',
    { data_columns: [[null, 1], ['b']], num_rows: 1 },
    [expect.stringMatching(/^\{".*": 1, "b": null\}$/)],
  ],
  [
    'json',
    { data_columns: dict({ a: [1, []] }), num_rows: 1, indent: 1 },
    ['{\n "a": [\n  1,\n  []\n ]\n}'],
  ],
  ['boolean', { chance_of_getting_true: 100 }, ['true']],
  ['poisson', { mean: 9, max: 0 }, ['0']],
])('%s(%j) gives exactly its values', (name, args, expected) => {
  expect(sortedSet(drawn(name, args, undefined, 60).map(textOf))).toEqual(expected);
});

test.each([
  ['ean13', { leading_zero: true }, /^0\d{12}$/],
  ['ean13', { leading_zero: false }, /^[1-9]\d{12}$/],
  ['ean13', { leading_zero: false, prefixes: ['01', 45] }, /^45/],
  ['upc_a', { number_system_digit: 1 }, /^1\d*0000/],
  ['swift', {}, /^[A-Z]{4}GB[A-Z2-9][^O]$/],
  ['swift', { primary: true }, /^.{8}XXX$/],
  ['swift', { length: 11 }, /^\w{11}$/],
  ['credit_card_security_code', { card_type: 'amex' }, /^\d{4}$/],
  [
    'credit_card_full',
    { card_type: 'visa13' },
    /^VISA 13 digit\n\S+ \S+\n4\d{12} \d\d\/(2[6-9]|3[0-6])\nCVC: \d{3}\n$/,
  ],
  ['zipcode_in_state', { state_abbr: 'gu' }, /^969[1-3]\d$/],
  ['state_abbr', { include_territories: false }, /^(?!GU|PR)/],
  ['state_abbr', { include_freely_associated_states: false }, /^(?!FM|PW)/],
  [
    'color_hsv',
    { hue: [20.4, 18.6], luminosity: 'dark' },
    /^\[(19|20),([89]\d|100),(2[5-9]|[34]\d|50)\]$/,
  ],
  ['color_hsv', { hue: 360 }, /^\[0,/],
  ['color_hsv', { hue: 0 }, /^\[0,/],
  ['color_hsv', { hue: 'red' }, /^\[(1?\d|3[3-5]\d),/],
  ['color_hsv', { hue: 'monochrome', luminosity: 'light' }, /^\[0,0,(9\d|100)\]$/],
  ['email', { domain: 'x.test' }, /@x\.test$/],
  ['email', { safe: false }, /@(?!example)/],
  ['file_name', { extension: ['.a', 'b'] }, /^[a-z]+\.[ab]$/],
  ['file_name', { category: 'video' }, /\.(mp4|avi|mov|webm)$/],
  ['mime_type', { category: 'model' }, /^model\//],
  ['unix_partition', { prefix: 'x' }, /^\/dev\/x[a-z]\d$/],
  ['local_latlng', { country_code: 'jp' }, /"JP","Asia\/Tokyo"\]$/],
  ['local_latlng', { coords_only: true }, /^\["[\d.]+","-[\d.]+"\]$/],
  ['country_code', { representation: 'alpha-3' }, /^[A-Z]{3}$/],
  ['uuid4', { cast_to: 'int' }, /^\d{30,39}$/],
  ['ipv6', { network: true }, /^[23][\da-f]{3}(:[\da-f]+){0,3}::\/(1[6-9]|[2-5]\d|6[0-4])$/],
  ['mac_address', { multicast: true }, /^.[13579bdf]:/],
  ['nic_handle', { suffix: '?#' }, /^[A-Z]{2,4}[1-9]\d{0,4}-[A-Z]\d$/],
  ['hostname', { levels: 0 }, /^[a-z]+-\d\d$/],
  ['uri_path', { deep: 2 }, /^[^/]+\/[^/]+$/],
  ['url', { schemes: [] }, /^:\/\//],
  ['url', { schemes: 'ftp' }, /^ftp:\/\//],
  ['hexify', { upper: true }, /^[\dA-F]{4}$/],
  ['pystr', { min_chars: 1, max_chars: 2, prefix: '<', suffix: '>' }, /^<[a-zA-Z]{1,2}>$/],
  ['password', { length: 2, upper_case: false, lower_case: false }, /^(\d\D|\D\d)$/],
  ['chrome', { version_from: 10_000, version_to: 19_999 }, /Chrome\/1\d{4}\.0\.8\d\d\.0 /],
  ['iso8601', { timespec: 'milliseconds' }, /T\d\d:\d\d:\d\d\.\d{3}$/],
  ['profile', { fields: ['sex', 'job'], sex: 'F' }, /^\{"job":"[^"]+","sex":"F"\}$/],
  ['ssn', { taxpayer_identification_number_type: 'EIN' }, /^\d\d-\d{7}$/],
])('%s(%j) has its form', (name, args, form) => {
  expect(
    drawn(name, args)
      .map(textOf)
      .filter((text) => !form.test(text)),
  ).toEqual([]);
});

test.each([
  ['2020-01-01', [5]],
  ['2008-01-01', [5]],
  ['2004-01-01', [5, 10]],
  ['1980-01-01', [10]],
])('the passport of someone born on %s lasts %j years', (birthday, terms) => {
  const years = drawn('passport_dates', { birthday }).map((dates) =>
    dates.map((date) => Number(date.slice(-4))),
  );
  expect(sortedSet(years.map(([, issued, expires]) => expires - issued))).toEqual(terms);
  expect(years.filter(([born, issued]) => issued < born || issued > 2026)).toEqual([]);
});

test.each([
  ['passport_gender', { seed: 5 }],
  ['dga', { year: 2020, month: 1, day: 2, length: 9, tld: 'test' }],
  ['normal', { std: 0 }],
])('%s(%j) is fixed', (name, args) => expect(sortedSet(drawn(name, args))).toHaveLength(1));

test('a counter stays exact past 2^53', () => {
  const start = Number.MAX_SAFE_INTEGER - 2;
  expect(drawn('row_id', { start, step: 2 }, undefined, 3)).toEqual([
    start,
    start + 2,
    2n ** 53n + 1n,
  ]);
  expect(samplerFor('row_id', { step: 2n ** 60n })).toMatchObject({
    counter: true,
    type: { big: true },
  });
});

test.each([
  ['random_number', { digits: 1 }, 100, 'Use digits=2 or more'],
  ['random_number', { digits: 1 }, 101, 'Use digits=3 or more'],
  ['random_number', { digits: 1, fix_len: true }, 90, 'Use digits=2 or more'],
  ['random_number', { digits: 1, fix_len: true }, 91, 'Use digits=3 or more'],
  ['numerify', {}, 9, 'Add placeholders'],
  ['random_element', {}, 9, 'List more values'],
])('%s(%j) says how to get %i values', (name, args, wanted, advice) => {
  expect(samplerFor(name, args).widen(wanted)).toBe(advice);
});

test.each([
  ['numerify', { text: '#' }, 0.1],
  ['numerify', { text: '!!' }, undefined],
  ['lexify', { text: '?!', letters: 'ab' }, 0.5],
  ['regex', { pattern: '\\d' }, 0.1],
  ['regex', { pattern: 'a?a?' }, undefined],
  ['uniform', { a: 1, b: 1 }, 1],
  ['uniform', {}, 2 ** -52],
  ['normal', { min: 1, max: 1 }, 1],
  ['normal', {}, 2 ** -52],
])('a value of %s(%j) has the chance %s', (name, args, chance) => {
  expect(samplerFor(name, args).spectrum()?.[0].chance).toBe(chance);
});

test.each([
  [undefined, 'string'],
  [{ kind: 'string' }, 'string'],
  [{ kind: 'list', of: { kind: 'date' } }, 'date'],
  [{ kind: 'object' }, 'any'],
])('an element of %j is of type %s', (elements, kind) => {
  expect(GENERATORS.get('random_element').returns({ elements }).kind).toBe(kind);
});

test.each([
  ['swift', { length: 8, primary: true }, 'primary marks the branch'],
  ['ean13', { leading_zero: true, prefixes: '4' }, 'None of the prefixes agrees'],
  ['ean', { prefixes: ['1', '12345678'] }, 'cannot take prefixes'],
  ['upc_e', { base: '12345' }, 'cannot take base'],
  ['choice', { values: [] }, 'cannot take values'],
  ['choice', { values: dict({}) }, 'cannot take values'],
  ['choice', { values: [1, 2], weights: [1] }, '2 values but 1 weights'],
  ['choice', { values: [1, 2], weights: [1, -1] }, 'Weights must be'],
  ['choice', { values: [1], weights: [0] }, 'Weights must be'],
  ['choice', { values: [1], weights: ['1'] }, 'Weights must be'],
  ['random_sample', { length: 4 }, '4 different elements cannot be taken from 3'],
  ['color', { hue: 361 }, 'cannot take hue'],
  ['color', { hue: -1 }, 'cannot take hue'],
  ['color', { hue: [1, 2, 3] }, 'cannot take hue'],
  ['currency_symbol', { code: 'QQQ' }, 'Unknown currency code'],
  ['date_of_birth', { minimum_age: 2, maximum_age: 1 }, 'minimum_age (2) is greater'],
  ['date_of_birth', { maximum_age: 3000 }, 'before the year 1'],
  ['unix_time', { start_datetime: 2, end_datetime: 1 }, 'after its end'],
  ['exponential', { mean: 1, rate: 1 }, 'say the same thing'],
  ['lognormal', { max: 0 }, 'max must be above 0'],
  ['normal', { min: 2, max: 1 }, 'min (2) is greater'],
  ['poisson', { min: 2, max: 1 }, 'min (2) is greater'],
  ['zipf', { min: 2, max: 1 }, 'min (2) is greater'],
  ['randomize_nb_elements', { min: 2, max: 1 }, 'min (2) is greater'],
  ['pystr', { min_chars: 2, max_chars: 1 }, 'min_chars (2) is greater'],
  ['chrome', { version_from: 64 }, 'version_from (64) is greater'],
  ['chrome', { build_from: 900 }, 'build_from (900) is greater'],
  ['passport_dates', { birthday: '+1d' }, 'after today'],
  ['file_name', { category: 'text', extension: 'a' }, 'extension is given too'],
  ['coordinate', { radius: 1 }, 'no center'],
  ['local_latlng', { country_code: 'QQ' }, 'No city is known'],
  ['json', { data_columns: [['a', 'name', 1]] }, 'must be a dict'],
  ['json', { data_columns: 'nmae' }, 'Unknown generator nmae'],
  ['word', { ext_word_list: 'a', part_of_speech: 'noun' }, 'cannot apply'],
  ['words', { ext_word_list: ['a', 'a'], nb: 2, unique: true }, 'only 1 different'],
  ['texts', { nb_texts: 1e5 }, 'limit for one value'],
  ['nic_handle', { suffix: 'A' }, 'at least two'],
  ['row_id', { step: 0 }, 'step of 0'],
  ['random_number', { digits: 0, fix_len: true }, 'exactly 0 digits'],
  ['pyfloat', { left_digits: 0, right_digits: 0 }, '0 digits in all'],
  ['pyfloat', { left_digits: 8, right_digits: 8 }, 'at most 15 digits'],
  ['pyfloat', { left_digits: 8, right_digits: 7 }, 'no refusal'],
  ['pyfloat', { left_digits: 1, min_value: -11 }, 'Use left_digits=2'],
  ['pyfloat', { left_digits: 2, min_value: -10 }, 'no refusal'],
  ['pyfloat', { min_value: 1, max_value: 1 }, 'must be less than'],
  [
    'pyfloat',
    { right_digits: 0, min_value: 0.1, max_value: 0.9 },
    'No number with 0 decimal places',
  ],
  ['profile', { fields: 'age' }, 'no field age'],
  ['password', { length: 3 }, 'Use length=4 or more'],
  ['password', { special_chars: 0, digits: 0, upper_case: 0, lower_case: 0 }, 'Every kind'],
])('%s(%j): %s', (name, args, message) =>
  expect(refusalOf(() => samplerFor(name, args))).toMatch(message),
);

test.each([
  ['ssn', 'en_US de', 'dv'],
  ['vat_id', 'en_US fr', 'en_HK'],
  ['pricetag', 'en_US ja', 'tr'],
  ['license_plate', 'en_US ja', 'pl'],
  ['bank', 'en_GB ja', 'de'],
])('%s is native in %s, and warns in %s', (name, nativeLocales, foreignLocale) => {
  const warns = (lang) => {
    const context = contextFor(lang);
    samplerFor(name, {}, context);
    return context.warnings > 0;
  };
  expect([...nativeLocales.split(' '), foreignLocale].map(warns)).toEqual([false, false, true]);
});
