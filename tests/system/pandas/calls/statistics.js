const NUMBERS = "df[['small', 'rank', 'big', 'money']]";
const numbers = (df) => df.loc({ columns: ['small', 'rank', 'big', 'money'] });

const WITH_ROWS = ['dense', 'sparse', 'single', 'derived'];
const DESCRIBE = "agg(['count', 'mean', 'std', 'min', 'median', 'max', 'var'])";
const DESCRIBED = `${DESCRIBE}.rename({'var': 'variance'})`;

const statisticCalls = (name) => [
  {
    method: `DataFrame.${name}`,
    js: (df) => numbers(df)[name]({ axis: 0 }),
    python: `${NUMBERS}.${name}()`,
  },
  {
    method: `DataFrame.${name}`,
    js: (df) => numbers(df)[name](),
    python: `${NUMBERS}.${name}(axis=1)`,
    differs: 'It summarises each row unless axis is 0.',
  },
  { method: `Series.${name}`, js: (df) => df.big[name](), python: `df.big.${name}()` },
  { method: `Series.${name}`, js: (df) => df.flag[name](), python: `df.flag.${name}()` },
];

const extremeCalls = ([name, position]) => [
  { method: `Series.${name}`, js: (df) => df.day[name](), python: `df.day.${name}()` },
  { method: `Series.${name}`, js: (df) => df.area[name](), python: `df.area.dropna().${name}()` },
  {
    method: `DataFrame.${name}`,
    js: (df) => df[name]({ axis: 0 }),
    python: `pd.Series({name: column.dropna().${name}() for name, column in df.items()})`,
  },
  ...['money', 'at'].map((column) => ({
    method: `Series.${position}`,
    js: (df) => df.column(column)[position](),
    python: `df['${column}'].arg${name}()`,
    frames: WITH_ROWS,
  })),
];

export const CALLS = [
  ...['sum', 'mean', 'median', 'min', 'max', 'std', 'var', 'count'].flatMap(statisticCalls),
  ...[
    ['min', 'argMin'],
    ['max', 'argMax'],
  ].flatMap(extremeCalls),
  { method: 'DataFrame.count', js: (df) => df.count({ axis: 0 }), python: 'df.count()' },
  {
    method: 'DataFrame.sum',
    js: (df) => df.loc({ columns: ['money', 'person'] }).sum({ axis: 0 }),
    python: "df[['money']].sum().reindex(['money', 'person'])",
    frames: WITH_ROWS,
    differs: 'The sum of a column of text or dates is NaN.',
  },
  { method: 'Series.median', js: (df) => df.day.median(), python: 'df.day.median()' },
  {
    method: 'Series.mean',
    js: (df) => df.day.mean(),
    python: 'df.day.mean()',
  },
  { method: 'Series.quantile', js: (df) => df.big.quantile(0.9), python: 'df.big.quantile(0.9)' },
  ...['small', 'area', 'day', 'flag'].flatMap((name) => [
    {
      method: 'Series.mode',
      js: (df) => df[name].mode(),
      python: `list(df.${name}.mode())`,
      differs: 'It gives a list.',
    },
    {
      method: 'Series.nUnique',
      js: (df) => df[name].nUnique(),
      python: `df.${name}.nunique(dropna=False)`,
      differs: 'A missing value counts as one, unless dropNa is set.',
    },
    {
      method: 'Series.nUnique',
      js: (df) => df[name].nUnique({ dropNa: true }),
      python: `df.${name}.nunique()`,
    },
  ]),
  {
    method: 'DataFrame.mode',
    js: (df) => df.mode({ axis: 0 }),
    python: 'df.mode().iloc[0]',
    frames: WITH_ROWS,
    differs: 'It gives one mode of each, which keep chooses.',
  },
  { method: 'DataFrame.nUnique', js: (df) => df.nUnique(0), python: 'df.nunique(dropna=False)' },
  {
    method: 'DataFrame.nUnique',
    js: (df) => numbers(df).nUnique({ dropNa: true }),
    python: `${NUMBERS}.nunique(axis=1)`,
  },
  {
    method: 'DataFrame.describe',
    js: (df) => df.describe(),
    python: `df.select_dtypes('number').${DESCRIBED}`,
    differs: 'It has the median and the variance, and no quartiles.',
  },
  { method: 'Series.describe', js: (df) => df.money.describe(), python: `df.money.${DESCRIBED}` },
  ...[
    ['DataFrame.mean', (df) => df.mean({ axis: 0 }), /selectDtypes/],
    ['DataFrame.sum', (df) => df.sum(), /selectDtypes/],
    ['DataFrame.sum', (df) => numbers(df).sum(0), /\{ axis \}/],
    ['Series.sum', (df) => df.day.sum(), /min\(\), max\(\)/],
    ['Series.describe', (df) => df.person.describe(), /valueCounts/],
  ].map(([method, js, refuses]) => ({ method, js, refuses, frames: ['dense'] })),
];
