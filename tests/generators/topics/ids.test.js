import { countrySpecs, isValidBBAN, isValidBIC, isValidIBAN } from 'ibantools';
import validator from 'validator';
import { describe, expect, test } from 'vitest';
import { localesWithCountries } from '../../support/countries';
import { column, distinct, errorOf, generate, iso } from '../../support/data';
import { contextFor, drawRows, samplerFor } from '../samplers';

const NOW = '2026-06-15';
const rows = (lines, options, count = 300) =>
  generate(`t {${count}}\n--\n${lines}`, { now: NOW, ...options }).t;
const realisticRows = (lines, options, count) =>
  rows(lines, { realistic: true, ...options }, count);

function drawn(name, lang) {
  const context = contextFor(lang);
  return { values: drawRows(samplerFor(name, {}, context), 40), warns: context.warnings > 0 };
}

describe('accounts and ids', () => {
  test("every locale has its country's IBANs, or warns", () => {
    for (const { lang, country } of localesWithCountries()) {
      const { values, warns } = drawn('iban', lang);
      const own = countrySpecs[country]?.chars && country !== 'DZ' ? country : 'GB';
      expect(values.filter((iban) => !isValidIBAN(iban) || !iban.startsWith(own))).toEqual([]);
      expect(warns, lang).toBe(own !== country && country !== 'US');
      if (own !== country) continue;
      expect(drawn('bban', lang).values.filter((bban) => !isValidBBAN(bban, own))).toEqual([]);
    }
  });

  test("every locale has its country's SWIFT codes", () => {
    for (const { lang, country } of localesWithCountries()) {
      const own = country === 'US' ? 'GB' : country;
      const { values } = drawn('swift', lang);
      expect(values.filter((code) => !isValidBIC(code) || code.slice(4, 6) !== own)).toEqual([]);
    }
  });

  const TAX_IDS = `cs-CZ de-DE el-CY en-GB en-IE es-ES fi-FI fr-BE fr-LU hr-HR it-IT lv-LV nl-NL pl-PL
    pt-BR pt-PT ro-RO sv-SE uk-UA`;
  test.each(TAX_IDS.split(/\s+/))('ssn in %s', (code) => {
    const ids = drawn('ssn', code).values.map((id) => id.replaceAll(' ', ''));
    expect(ids.filter((id) => !validator.isTaxID(id, code))).toEqual([]);
  });

  test.each([
    ['en_HK', 'zh-HK'],
    ['en_IN', 'IN'],
    ['fa', 'IR'],
    ['he', 'he-IL'],
    ['nb_NO', 'NO'],
    ['th', 'TH'],
    ['ur', 'PK'],
    ['zh_CN', 'zh-CN'],
    ['zh_TW', 'zh-TW'],
  ])('the identity card of %s', (lang, code) => {
    const { values } = drawn('ssn', lang);
    expect(values.filter((id) => !validator.isIdentityCard(id, code))).toEqual([]);
  });

  test('a country whose number is not known warns', () => {
    expect([drawn('ssn', 'dv').warns, drawn('vat_id', 'en_HK').warns]).toEqual([true, true]);
    expect([drawn('ssn', 'es_CL').warns, drawn('vat_id', 'el_CY').warns]).toEqual([false, false]);
  });
});

function ageOf(born) {
  const date = typeof born === 'string' ? born : iso(born);
  return 2026 - date.slice(0, 4) - (date.slice(5) > NOW.slice(5));
}

describe.each([false, true])('age, with realistic=%s', (realistic) => {
  test.each([
    ['date_of_birth as born\nage', realistic ? 18 : 0, 115],
    ['age\ndate_of_birth(maximum_age=12) as born', 0, 12],
    ['date_of_birth as born\nage(5, 20)', 5, 20],
    ['date_of_birth(minimum_age=30) as born\nage(maximum_age=40)', 30, 40],
    ['str(date_of_birth()) as born\nage(30, 31)', 30, 31],
    ['date_of_birth as born with type="str"\nage', 0, 115],
    ['date_of_birth as born*\nage(20, 21)', 20, 21],
    ['age(3, 9)\ndate_of_birth(minimum_age=age, maximum_age=age) as born', 3, 9],
    ['random_int(60, 70) as least\ndate_of_birth as born\nage(least, least + 1)', 60, 71],
    ['date_of_birth as born\nage\ncheck(age > 50)', 51, 115],
  ])('%j agrees', (lines, min, max) => {
    const all = rows(lines, { realistic });
    expect(column(all, 'age')).toEqual(column(all, 'born').map(ageOf));
    expect(all.filter(({ age }) => age < min || age > max)).toEqual([]);
  });

  test('is there when the date of birth is null, and can be unique', () => {
    const all = rows('date_of_birth as born with null=0.5\nage*', { realistic }, 40);
    expect(distinct(column(all, 'age'))).toBe(40);
    expect(all.filter(({ born, age }) => age === null || (born && ageOf(born) !== age))).toEqual(
      [],
    );
  });

  test('is that of an adult when it stands alone', () => {
    const ages = column(rows('age', { realistic, lang: 'ja' }, 5000), 'age');
    expect(Math.min(...ages)).toBe(18);
    expect(ages.filter((age) => age > 90).length).toBeLessThan(100);
  });

  test.each(['date_of_birth', 'str(date_of_birth())'])('follows a new %s in a snapshot', (call) => {
    const template = `t {20} with snapshots=2\n--\n${call} as born with next='random'\nage`;
    const { t, t_2 } = generate(template, { realistic, now: NOW });
    expect(column(t_2, 'born')).not.toEqual(column(t, 'born'));
    expect(column(t_2, 'age')).toEqual(column(t_2, 'born').map(ageOf));
  });

  test('refuses limits that nobody meets', () => {
    const template = 't {3}\n--\ndate_of_birth(maximum_age=10)\nage(minimum_age=30)';
    expect(errorOf(template, { realistic }).message).toContain('at least 30 and at most 10');
  });
});

test.each(['date_of_birth as born', 'str(date_of_birth()) as born'])(
  'age leaves the values of %s as they are',
  (line) => expect(column(rows(`${line}\nage`), 'born')).toEqual(column(rows(line), 'born')),
);

test("a user's own age is left alone", () => {
  const all = rows('date_of_birth\nage', { generators: { age: () => 200 } });
  expect(new Set(column(all, 'age'))).toEqual(new Set([200]));
  const counted = rows('date_of_birth\nrandom_int(1, 1) as age\nage + 1 as next');
  expect(new Set(column(counted, 'next'))).toEqual(new Set([2]));
});

describe('under realistic=True', () => {
  const ofChineseId = (id) => ({
    born: `${id.slice(6, 10)}-${id.slice(10, 12)}-${id.slice(12, 14)}`,
    sex: id[16] % 2 ? 'M' : 'F',
  });

  test('minimum_age=0 brings children in', () => {
    const ages = column(realisticRows('date_of_birth(minimum_age=0) as born'), 'born').map(ageOf);
    expect(ages.filter((age) => age < 18).length).toBeGreaterThan(40);
  });

  test.each(['ssn', 'ssn*', "f'{ssn()}' as ssn"])('%s tells the birthday and the sex', (line) => {
    for (const row of realisticRows(`${line}\nsex\ndate_of_birth as born`, { lang: 'zh_CN' })) {
      expect(ofChineseId(row.ssn)).toEqual({ born: iso(row.born), sex: row.sex });
    }
  });

  test('an id and a passport agree with an age', () => {
    const lines = 'age\nssn*\npassport_dob\npassport_dates\npassport_full';
    for (const row of realisticRows(lines, { lang: 'zh_CN' })) {
      const { born, sex } = ofChineseId(row.ssn);
      const [, , gender, bornInFull] = row.passport_full.split('\n');
      const dates = [row.passport_dates[0], bornInFull].map((text) => new Date(`${text} UTC`));
      expect([row.passport_dob, ...dates].map(iso)).toEqual([born, born, born]);
      expect([row.age, gender]).toEqual([ageOf(born), sex]);
    }
  });

  test("a profile's id tells its birthday and its sex", () => {
    for (const { profile } of realisticRows('profile', { lang: 'zh_CN' }, 50)) {
      expect(ofChineseId(profile.ssn)).toEqual({ born: iso(profile.birthdate), sex: profile.sex });
    }
  });

  test('an Italian code spells the names', () => {
    const lines = 'first_name\nlast_name\nssn*';
    const firstConsonant = (name) => name.toUpperCase().match(/[B-DF-HJ-NP-TV-Z]/)?.[0];
    for (const row of realisticRows(lines, { lang: 'it' })) {
      const initials = [row.last_name, row.first_name].map(firstConsonant);
      expect([row.ssn[0], row.ssn[3]]).toEqual(initials);
    }
  });
});
