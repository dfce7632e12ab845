import { expect, test } from 'vitest';
import { dataset } from '../../../src/index';
import { column, errorOf, generate } from '../../support/data';
import { sqliteFile } from '../../support/sqlite';

const PLANS = `plans from [
  {'name': 'free', 'price': 0.0},  # No card is needed.
  {'name': 'team', 'price': 49.0, 'since': date(2020, 1, 2)},
]
t {2}
--
ref(plans.name) as plan*
f'{plan} {plan.price}' as label
plan.since.year as year`;

const manyRows = Array.from({ length: 400 }, (_, n) => `{'n': ${n}}`).join(', ');
const LONG = `numbers from [${manyRows}] with hidden=False`;

test('a table that is written in place keeps its types, and is not written out', () => {
  const { t, plans } = generate(PLANS);
  expect(t).toContainEqual({ plan: 'free', label: 'free 0.0', year: null });
  expect(t).toContainEqual({ plan: 'team', label: 'team 49.0', year: 2020 });
  expect(plans).toBeUndefined();
});

test('plain values are one column, and hidden=False writes them out, unscaled', () => {
  const { sizes } = generate("sizes from ['S', 'M'] with hidden=False", { scale: 5 });
  expect(column(sizes, 'value')).toEqual(['S', 'M']);
});

test.each([
  ['short', PLANS, 'plans from ['],
  ['long', LONG, "  {'n': 399},\n]"],
])('a %s one is printed back', (_, template, words) => {
  const printed = dataset(template, { seed: 1 }).convert('template');
  expect(printed).toContain(words);
  expect(generate(printed)).toEqual(generate(template));
});

test('a second load refers to the rows that the first one wrote', async () => {
  const template = "sizes from ['S', 'M'] with hidden=False\nt {3}\n--\nref(sizes.value) as size";
  const { url, query } = sqliteFile();
  const warnings = [];
  const data = dataset(template, { seed: 1, onWarning: (text) => warnings.push(text) });
  await data.load(url, { create: true });
  await data.load(url);
  expect(query('select count(*) as n from t join sizes on size = value').n).toBe(6);
  expect(warnings.join()).toContain('sizes gets no new rows');
});

test.each([
  ['[]', 'empty'],
  ["[{'a': 1}, 2]", 'Write every row as a dict'],
  ["[{'a': 1, 'a': 2}]", "'a' twice"],
  ["[{'a': randint(1, 9)}]", 'is drawn'],
  ['[{a: 1}]', 'put it in quotes'],
  ['[1] with header=1', 'no effect'],
  ['[1] with files=2', 'hidden=False'],
])('%s is refused', (rows, words) => {
  expect(errorOf(`plans from ${rows}\nt\n--\nrow_id`).message).toContain(words);
});
