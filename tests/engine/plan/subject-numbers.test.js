import { expect, test } from 'vitest';
import { dataset } from '../../../src/index';

const ROWS = 40;

function rowsOf(columns, table = 't') {
  const template = `${table} {${ROWS}}\n--\n${columns.split(', ').join('\n')}`;
  return [...dataset(template, { seed: 1, realistic: true }).rows(table)];
}

const lettersOf = (text) => text.toLowerCase().replace(/[^a-z]/g, '');
const countAgreeing = (rows, whole, part) =>
  rows.filter((row) => lettersOf(row[whole]).includes(lettersOf(row[part]))).length;

test.each([
  ['address as billing, address as shipping, city as shipping_city', 'shipping', 'shipping_city'],
  ['address, address as workAddress, city as workCity', 'workAddress', 'workCity'],
  ['address as a_to, address as b_from, city as to_town_name, city as from_c', 'b_from', 'from_c'],
  ['last_name, email, email as personal_email', 'personal_email', 'last_name'],
  ['last_name as boss, last_name as employee, email', 'email', 'employee'],
  ['name, last_name as boss_surname, email as boss_email', 'boss_email', 'boss_surname'],
  ['name as manager_name, last_name as manager_surname', 'manager_name', 'manager_surname'],
  ['last_name as manager_name, email', 'email', 'manager_name'],
  ['name as customer_name, last_name', 'customer_name', 'last_name'],
])('in %s, %s agrees with %s', (columns, whole, part) => {
  expect(countAgreeing(rowsOf(columns), whole, part)).toBe(ROWS);
});

test.each([
  ['name as manager_name, last_name', 'manager_name', 'last_name'],
  ['last_name, email as spouse_email', 'spouse_email', 'last_name'],
  ['address, city as birth_city', 'address', 'birth_city'],
])('in %s, %s is drawn apart from %s', (columns, whole, part) => {
  expect(countAgreeing(rowsOf(columns), whole, part)).toBeLessThan(ROWS / 4);
});

test("a role that names the table is the row's own", () => {
  const rows = rowsOf('last_name, email as manager_email', 'managers');
  expect(countAgreeing(rows, 'manager_email', 'last_name')).toBe(ROWS);
});

test.each([
  ['en', "choice(['F', 'M']) as gender, name_female", /does not follow gender.*Use name in/],
  ['ja', 'iban', /so another country's form is used/],
  ['it', 'job', /so English is used/],
])('in %s, %s warns', (lang, columns, warning) => {
  const template = `t {3}\n--\n${columns.replace('gender, ', 'gender\n')}`;
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  dataset(template, { seed: 1, realistic: true, lang, onWarning });
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});
