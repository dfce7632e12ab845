import { describe, expect, test } from 'vitest';
import { LOCALES } from '../../../src/generators/locales/codes';
import { readLocaleData } from '../../../src/generators/locales/locale-data';
import { generate } from '../../support/data';

const run = (tables, lang = 'en_US') =>
  generate(`%%fakedata seed=1, realistic=True, lang=${lang}\n${tables}`);
const rowsOf = (lines, lang = 'en_US', count = 200) =>
  run(`t {${count}}\n--\n${lines.join('\n')}`, lang).t;

const LISTS = new Map(
  readLocaleData('names', 'en_US')
    .filter(([list]) => list !== 'last')
    .map(([list, name]) => [name, list]),
);
/** The sex of an American name, by its first word or the first half of that. */
const sexOf = (name) => LISTS.get(name.split(/[ -]/)[0]);
const sexesIn = (rows, column = 'name') => new Set(rows.map((row) => sexOf(row[column])));

describe('realistic names', () => {
  test.each([
    ['en_US', 'Smith', /^\S+ \S+$/],
    ['en_GB', 'Smith', /^\S+ \S+$/],
    ['de', 'Müller', /^\S+ \S+$/],
    ['fr', 'Martin', /^\S+( \S+){1,2}$/],
    ['es', 'García', /^\S+( \S+){2,}$/],
    ['pt_BR', 'Silva', /^\S+( \S+)+$/],
    ['ja', '佐藤', /^\S+ \S+$/],
    ['zh_CN', '王', /^\p{Script=Han}{2,4}$/u],
  ])('in %s, %s is common and a row has one person', (lang, surname, layout) => {
    const rows = rowsOf(['first_name', 'last_name', 'name', 'free_email'], lang, 1000);
    expect(rows.filter((row) => row.last_name === surname).length).toBeGreaterThan(5);
    const unfit = rows.filter(
      ({ name, first_name, last_name, free_email }) =>
        !(layout.test(name) && name.includes(first_name) && name.includes(last_name)) ||
        !/^[a-z]+[._]?[a-z]+\d*@example\.(com|org|net)$/.test(free_email),
    );
    expect(unfit).toEqual([]);
  });

  test.each([
    ['de', 'Müller', 'mueller'],
    ['ja', '佐藤', 'sato'],
    ['zh_CN', '曾', 'zeng'],
  ])('in %s, an email spells %s as %s', (lang, surname, spelling) => {
    const rows = rowsOf(['last_name', 'email'], lang, 1000);
    const bearers = rows.filter((row) => row.last_name === surname);
    expect(new Set(bearers.map((row) => row.email.includes(spelling)))).toEqual(new Set([true]));
  });

  test('every Japanese name has a reading', () => {
    for (const row of rowsOf(['kana_name', 'romanized_name'], 'ja', 1000)) {
      expect(`${row.kana_name} ${row.romanized_name}`).toMatch(/^[ァ-ヶ]+ [ァ-ヶ]+ \w+ \w+$/);
    }
  });

  test("a man's profile has a man's job", () => {
    const rows = rowsOf(["profile(sex='M')['job'] as job"], 'de');
    expect(rows.filter(({ job }) => /(erin|frau)$/.test(job))).toEqual([]);
  });

  test('every locale has names and emails', () => {
    for (const { code } of LOCALES) {
      const [row] = rowsOf(['name', 'prefix', 'email'], code, 1);
      expect(`${row.name} ${row.email}`).toMatch(/^\S.* [a-z._\d]+@example\./);
    }
  });

  test('unique names go on to double ones, which the row agrees with', () => {
    const rows = rowsOf(['name*', 'last_name'], 'it', 40_000);
    expect(new Set(rows.map((row) => row.name)).size).toBe(rows.length);
    expect(rows.every((row) => row.name.endsWith(row.last_name))).toBe(true);
  });
});

describe('a sex column', () => {
  test.each([
    ['sex', "choice(['F', 'M'], weights=[4, 1])", 'F', 'M'],
    ['Gender', "choice(['Woman', 'man', 'other'])", 'Woman', 'man'],
    ['geschlecht', "choice(['Frau', 'Herr'])", 'Frau', 'Herr'],
    ['sexo', "choice(['M', 'H'])", 'M', 'H'],
    ['patientSex', "'女' if boolean() else '男性'", '女', '男性'],
    ['sex_code', 'random_int(1, 2)', 2, 1],
  ])('%s, drawn by %s, is followed', (column, expression, female, male) => {
    const rows = rowsOf([`${expression} as ${column} with null=0.2`, 'name*', 'sex as letter']);
    const rowsWith = (value) => rows.filter((row) => row[column] === value);
    expect(sexesIn(rowsWith(female))).toEqual(new Set(['female']));
    expect(sexesIn(rowsWith(male))).toEqual(new Set(['male']));
    expect(sexesIn(rowsWith(null)).size).toBe(2);
    expect(rowsWith(female).every((row) => row.letter === 'F')).toBe(true);
  });

  test.each([
    [["choice(['F', 'M']) as sex", 'first_name* as name'], 5000],
    [
      ["choice(['F', 'M']) as sex", 'name', 'row_id as id', "check(sex == 'F' or id % 2 == 0)"],
      200,
    ],
    [["choice(['F', 'M']) as sex", 'name', 'email', 'unique(sex, email)'], 200],
    [["choice(['F', 'M']) as sex", 'name', 'email', "check(sex == 'F' and len(email) > 18)"], 200],
    [['sex with lang=de', 'name'], 200],
    [['sex', 'first_name* as name'], 5000],
  ])('is followed in %j', (lines, count) => {
    const rows = rowsOf(lines, 'en_US', count);
    expect(rows.filter((row) => sexOf(row.name)[0] !== row.sex.toLowerCase())).toEqual([]);
  });

  test('is followed through a reference', () => {
    const kinds = "kinds {9}\n--\nrow_id as id\nchoice(['female', 'male']) as label";
    const people = 't {99}\n--\nref(kinds.id) as kind\nkind.label as gender\nname';
    const { t } = run(`${kinds}\n\n${people}`);
    expect(t.map((row) => sexOf(row.name))).toEqual(t.map((row) => row.gender));
  });

  test('belongs to the person that it is named after', () => {
    const draw = "choice(['female', 'male'])";
    const sexes = [`${draw} as gender`, `${draw} as spouse_gender`];
    for (const row of rowsOf([...sexes, 'name', 'name as spouse_name'])) {
      expect([sexOf(row.name), sexOf(row.spouse_name)]).toEqual([row.gender, row.spouse_gender]);
    }
  });

  test('may read the names', () => {
    const rows = rowsOf(['name', 'name[0] as initial', "'F' if initial < 'K' else 'M' as sex"]);
    expect(rows.every((row) => (row.sex === 'F') === row.name < 'K')).toBe(true);
  });
});
