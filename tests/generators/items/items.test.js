import isCreditCard from 'validator/lib/isCreditCard';
import { describe, expect, test } from 'vitest';
import { column, distinct, errorOf, generate } from '../../support/data';

const FULL_LOCALES = ['en_US', 'en_GB', 'de', 'fr', 'es', 'pt_BR', 'ja', 'zh_CN'];

const templateOf = (lines, rows) => `t {${rows}}\n--\n${lines.split('; ').join('\n')}`;
const rowsOf = (lines, rows = 300, options = {}) =>
  generate(templateOf(lines, rows), { realistic: true, ...options }).t;
const valuesIn = (rows, name) => [...new Set(column(rows, name))].sort();
const shareOf = (rows, name, value) =>
  rows.filter((row) => row[name] === value).length / rows.length;

function expectToDetermine(rows, cause, effect) {
  const pairs = rows.map((row) => [row[cause], row[effect]]);
  expect(distinct(pairs), `${cause} and ${effect}`).toBe(distinct(column(rows, cause)));
}

describe('products', () => {
  const PRODUCT = 'product_name; product_category; price';

  test.each(FULL_LOCALES)('agree without any option in %s', (lang) => {
    const rows = rowsOf(PRODUCT, 2000, { lang, realistic: false });
    expectToDetermine(rows, 'product_name', 'product_category');
    expect(distinct(column(rows, 'product_category'))).toBe(13);
    expect(rows.filter((row) => /[{/]|undefined/.test(row.product_name))).toEqual([]);
    expect(rows.every((row) => Number.isInteger(Number(row.price)))).toBe(lang === 'ja');
  });

  test('a price suits its kind, and an adjective its noun', () => {
    const rows = rowsOf(PRODUCT, 3000, { lang: 'fr' });
    const named = (start) => rows.filter((row) => row.product_name.startsWith(start));
    expect(Math.min(...column(named('Ordinateur'), 'price'))).toBeGreaterThan(300);
    expect(Math.max(...column(named('Spaghetti'), 'price'))).toBeLessThan(5);
    const colours = named('Baskets').map((row) => row.product_name.split(' ').at(-1));
    expect([...new Set(colours)].sort()).toEqual(['blanches', 'bleues', 'noires', 'rouges']);
  });

  test.each([
    ['price(max_value=5)', 0.01, 5],
    ['price(1.1, 1.15)', 1.1, 1.15],
    ['price(min_value=9000)', 9000, 36000],
    ['price; check(price < 5)', 0.01, 5],
  ])('%s stays within its bounds', (line, low, high) => {
    const prices = column(rowsOf(`product_name; ${line}`), 'price').map(Number);
    expect(prices.filter((price) => price < low || price > high)).toEqual([]);
  });

  test('bounds choose products that cost so much', () => {
    const rows = rowsOf('product_category; price(max_value=5)');
    expect(valuesIn(rows, 'product_category')).not.toContain('Furniture');
  });

  test.each(['price(5, 1)', 'price(0.001, 0.004)', 'price(-1)'])('%s is refused', (line) => {
    expect(errorOf(templateOf(line, 1)).code).toBe('bad-argument');
  });

  test('a column or a plugin of the same name goes first', () => {
    const lines = 'random_int(7, 7) as price; price * 2 as twice; list_of(price, 2) as both';
    expect(rowsOf(lines, 1)).toEqual([{ price: 7, twice: 14, both: [7, 7] }]);
    const generators = { price: () => 'free' };
    expect(valuesIn(rowsOf('price; product_name', 3, { generators }), 'price')).toEqual(['free']);
  });

  test('a new price in a snapshot leaves the product as it was', () => {
    const template =
      "t {50} with snapshots=2\n--\nproduct_name\nprice with next='random'\nproduct_category";
    const [first, second] = Object.values(generate(template));
    expect(column(second, 'product_name')).toEqual(column(first, 'product_name'));
    expect(column(second, 'price')).not.toEqual(column(first, 'price'));
  });
});

describe('cards', () => {
  const OTHERS = 'credit_card_provider; credit_card_security_code; credit_card_expire; name';

  test.each([
    ['credit_card_number*', 'en_US', ['American Express', 'Discover', 'Mastercard', 'Visa']],
    ['credit_card_number', 'pt_BR', ['American Express', 'Elo', 'Mastercard', 'Visa']],
    ["credit_card_number('amex')", 'de', ['American Express']],
    ["credit_card_number(choice(['jcb', 'visa19']))", 'de', ['JCB', 'Visa']],
  ])('%s agrees with the rest in %s', (line, lang, providers) => {
    const rows = rowsOf(`${line}; ${OTHERS}; credit_card_full`, 300, { lang });
    expect(valuesIn(rows, 'credit_card_provider')).toEqual(providers);
    for (const row of rows) {
      const { credit_card_provider: provider, credit_card_number: number } = row;
      const [firstLine, , numberLine, codeLine] = row.credit_card_full.split('\n');
      expect([firstLine, numberLine]).toEqual([provider, `${number} ${row.credit_card_expire}`]);
      expect(codeLine.slice(5)).toBe(row.credit_card_security_code);
      expect(number.startsWith('4')).toBe(provider === 'Visa');
      expect(row.credit_card_security_code.length === 4).toBe(provider === 'American Express');
    }
  });

  test('numbers pass an independent validator', () => {
    const numbers = column(rowsOf('credit_card_number'), 'credit_card_number');
    expect(numbers.filter((number) => !isCreditCard(number))).toEqual([]);
  });

  test('each argument is obeyed, even one that reads the card', () => {
    const lines = `credit_card_provider('visa'); credit_card_security_code('amex'); credit_card_number('jcb' if credit_card_provider else 'visa')`;
    const [row] = rowsOf(lines, 1);
    expect(row.credit_card_provider).toBe('Visa');
    expect(row.credit_card_security_code).toHaveLength(4);
    expect(row.credit_card_number).toMatch(/^35/);
  });
});

describe('countries and currencies', () => {
  test('every code and name is of one country, when all are used', () => {
    const lines = `country*; country_code; country_code('alpha-3') as long; currency_code; currency_symbol; currency_name with lang='fr'`;
    const rows = rowsOf(lines, 249, { lang: 'de' });
    expect(rows.find((row) => row.country_code === 'JP')).toEqual({
      country: 'Japan',
      country_code: 'JP',
      long: 'JPN',
      currency_code: 'JPY',
      currency_symbol: '¥',
      currency_name: 'yen japonais',
    });
    expect(rows.find((row) => row.country === 'Kroatien').currency_code).toBe('EUR');
  });

  test('one more row than there are countries is refused', () => {
    expect(errorOf(templateOf('country*', 250), { realistic: true }).message).toMatch('249');
  });

  test('an address is in the country of the locale', () => {
    const rows = rowsOf('city; country; currency_code', 50, { lang: 'pt_BR' });
    expect([valuesIn(rows, 'country'), valuesIn(rows, 'currency_code')]).toEqual([
      ['Brasil'],
      ['BRL'],
    ]);
  });

  test("common currencies come most often, and a price tag is in the row's", () => {
    const rows = rowsOf('currency_code; currency_symbol; pricetag', 1000);
    expect(shareOf(rows, 'currency_code', 'EUR')).toBeGreaterThan(0.1);
    expect(rows.filter((row) => !row.pricetag.startsWith(row.currency_symbol))).toEqual([]);
    expect(rows.find((row) => row.currency_code === 'JPY').pricetag).toMatch(/^¥[\d,]+$/);
  });

  test("a price's currency is the locale's", () => {
    const rows = rowsOf('price; currency_code', 50, { lang: 'en_GB' });
    expect(valuesIn(rows, 'currency_code')).toEqual(['GBP']);
  });
});

describe('companies', () => {
  const COMPANY = 'company*; company_suffix; domain_name; url; company_email';

  function expectOneCompany(row) {
    expect(row.company).toContain(row.company_suffix);
    expect(row.domain_name).toMatch(/^[a-z-]{1,63}\.example$/);
    expect(row.url).toContain(row.domain_name);
    expect(row.company_email.split('@')[1]).toBe(row.domain_name);
  }

  test.each([...FULL_LOCALES, 'it', 'ru'])(
    'a name, its form and its domain agree in %s',
    (lang) => {
      rowsOf(COMPANY, 60, { lang }).forEach(expectOneCompany);
    },
  );

  test('a domain is made of the words of the name', () => {
    for (const { company, domain_word } of rowsOf('company; domain_word', 100)) {
      const letters = (text) => text.toLowerCase().replace(/[^a-z]/g, '');
      expect(letters(company).startsWith(letters(domain_word)), company).toBe(true);
    }
  });
});

test.each([
  ['product_name', 'product_category', 5000],
  ['product_category', 'product_name', 13],
  ['price', 'product_name', 3000],
  ['currency_code', 'currency_name', 152],
  ['currency_code', 'country', 152],
  ['domain_name', 'company', 11000],
])('%s* fills its rows beside %s', (unique, other, count) => {
  const rows = rowsOf(`${unique}*; ${other}`, count);
  expect(distinct(column(rows, unique))).toBe(count);
});
