import { expect, test } from 'vitest';
import { readHabits } from '../../../src/apps/notebook/habits/read-habits';
import { loadDanfo } from '../../../src/outputs/dataframes/load-danfo';

const { DataFrame } = loadDanfo();
const variables = { df: new DataFrame({ a: [1, 2], x: [3, 4] }), done: false, time: 2 };
const scope = {
  has: (name) => name in variables || name in globalThis,
  read: (name) => variables[name],
  listNames: () => Object.keys(variables),
  describe: () => undefined,
};

test.each([
  ['import fakermaker', ''],
  ['import fakermaker\r\n%load_ext fakermaker # magic\r\n1', '\n\n1'],
  ['%reload_ext fakermaker\n%%fakedata\nt # a table', '\n%%fakedata\nt # a table'],
  ['# A note\n%matplotlib inline\ndf.head() # rows\n# more', '\n\ndf.head() \n'],
  ['1;\n%load_ext fakermaker\n2', '1;\n\n2'],
  ['%time df.head()', '      df.head()'],
  ['%%time\n1', '\n1'],
])('%j runs as %j', (source, code) => {
  const reading = readHabits(source, scope);
  expect(reading.code.replace(/^ +\n/, '\n')).toBe(code);
  expect(reading.isTimed).toBe(source.includes('%time'));
});

test.each([
  ["df[['a', 'x']]", "df.loc({ columns: ['a', 'x'] })"],
  ['df[df.x > 1]', 'df.query('],
  ['df = df[df.x.gt(1)]', 'df.query('],
  ['df[(df.x > 1) & (df.a < 2)]', 'df.query('],
  ["df['x'] * 2", "df['x'].mul(2)"],
  ['df.x == 3', 'df.x.eq(3)'],
  ['df.x[0]', 'df.x.iat(0)'],
  ['df.iloc[0]', '.iloc({ rows'],
  ['df[0:5]', "rows: ['0:5']"],
  ["df['y'] = df.x", "addColumn('y'"],
  ["df['y']", "no column 'y'"],
  ['len(df)', 'df.shape[0]'],
  ['print(df)', 'console.log'],
  ['display(df)', 'end the cell'],
  ["df.head().sort_values('a')", 'sortValues('],
  ['df.x.value_counts()', 'valueCounts()'],
  ['df.dropna()', 'dropNa()'],
  ['df.head(n=3)', 'keyword arguments'],
  ['df.plot.line()', 'df.plot().line('],
  ['df.merge(df)', 'merge({ left, right'],
  ["df.nlargest(3, 'x')", 'ascending: false'],
  ['df.info()', 'ctypes'],
  ['let b = [True]', 'write true'],
  ['let b = None', 'write null'],
  ['import pandas as pd', 'fakermaker/danfo'],
  ['import os\nos.getcwd()', 'import * as name'],
  ['%timeit 1', '%%time'],
  ['%%html\n<b>', 'no such magic'],
  ['!ls', 'execSync'],
  ['!pip install x', 'npm install'],
])('%j gets a hint with %j', (source, form) => {
  const { kind, text } = readHabits(source, scope);
  expect([kind, text]).toEqual(['hint', expect.stringContaining(form)]);
  expect(text).not.toContain('\n');
});

test.each([
  "df['x']",
  'df[df.columns[0]]',
  'df.x.values[0] > 1',
  'df.x === undefined',
  "'rows: ' + df",
  '[[1]].map((df) => df[0] * 2)',
  'const len = (x) => x.length; len([])',
  '({ None: 1, len: 2 }).None',
  'type A = None',
  '!done',
  '!true',
  '5\n%time',
  "import fakermaker\nfrom 'fakermaker'",
  'import fakermaker from "fakermaker"',
  '`\n# text\n%load_ext fakermaker\n!ls\n`',
  'class A {\n#a = 1\n}',
  'done ?\n1 : 2',
  'if (done) {',
])('%j is left alone', (code) => {
  expect(readHabits(code, scope)).toEqual({ kind: 'code', code, isTimed: false });
});

test('%who lists the variables, and name? explains a generator', () => {
  expect(readHabits('%who', scope).text).toBe('df  done  time');
  expect(readHabits('first_name?', scope).text).toContain('Example');
});
