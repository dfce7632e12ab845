// Seeded values are a promise. A change here is a break, unless the old value was wrong.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { listGeneratorEntries, sampleGenerator } from '../../src/api/generator-entries';
import { toTemplateSource } from '../../src/core/values/text';
import { LOCALES } from '../../src/generators/locales/codes';
import { GENERATORS } from '../../src/generators/registry';
import { generate } from '../support/data';
import { contextFor, drawRows, readsLocale, samplerFor } from './samplers';

const lines = (rows) => rows.map((row) => `${row}\n`).join('');

test.each(['en_US', 'ja', 'de'])('every generator in %s', async (lang) => {
  await expect(
    lines(
      listGeneratorEntries().map(
        (entry) => `${entry.name}: ${sampleGenerator(entry, lang)?.example.slice(0, 160)}`,
      ),
    ),
  ).toMatchFileSnapshot(`golden/${lang}.txt`);
});

test('every locale', async () => {
  const row = (lang) =>
    JSON.stringify(
      Object.values(
        generate('t {1}\n--\nname\nemail\naddress\nphone_number\ncompany\nsentence', { lang }).t[0],
      ),
    );
  await expect(lines(LOCALES.map(({ code }) => `${code}: ${row(code)}`))).toMatchFileSnapshot(
    'golden/locales.txt',
  );
});

/** Locales that between them take every path which depends on the country or the script. */
const VARIED_LOCALES =
  'en_GB en_CA en_AU en_IE en_IN de fr es it pl nl_BE pt_BR sv el ru ar ja zh_CN';

/** A digest of many values of a generator, with how many there are and whether it warns. */
function digestOf(name) {
  const hash = createHash('md5');
  const add = (context, rows) => {
    const sampler = samplerFor(name, {}, context);
    hash.update(`${toTemplateSource(drawRows(sampler, rows))} ${context.warnings > 0}`);
    return sampler;
  };

  const domains = add(contextFor(), 60).domains?.() ?? [];
  hash.update(String(domains.map(({ size, complete, exact }) => [size, complete, exact])));
  for (const lang of readsLocale(name) ? ['en_US', ...VARIED_LOCALES.split(' ')] : []) {
    add(contextFor(lang), 6);
    const { trait } = GENERATORS.get(name);
    if (trait && trait.agrees !== 'realistic') add(contextFor(lang, { subject: {} }), 6);
  }
  return hash.digest('hex').slice(0, 12);
}

test('many rows of every generator, in many locales and under coherence', async () => {
  const names = [...GENERATORS.keys()].filter((name) => !GENERATORS.get(name).example);
  await expect(lines(names.map((name) => `${name}: ${digestOf(name)}`))).toMatchFileSnapshot(
    'golden/digests.txt',
  );
});

/** Columns that between them read every table of locale data. */
const REALISTIC_COLUMNS =
  `name sex email user_name date_of_birth age ssn job phone_number address city
  latitude timezone country currency_code credit_card_number company company_email url product_name
  product_category price word sentence paragraph`.split(/\s+/);

test('realistic rows in every locale', async () => {
  const template = `t {25}\n--\n${REALISTIC_COLUMNS.join('\n')}`;
  const describeLocale = ({ code }) => {
    const { t: rows } = generate(template, { lang: code, realistic: true });
    const digest = createHash('md5').update(JSON.stringify(rows)).digest('hex').slice(0, 12);
    const [{ name, city, phone_number }] = rows;
    return `${code}: ${digest} ${name}, ${city}, ${phone_number}`;
  };
  await expect(lines(LOCALES.map(describeLocale))).toMatchFileSnapshot('golden/realistic.txt');
});
