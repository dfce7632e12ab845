const NUMBERS = "df[['small', 'big', 'money']]";
const numbers = (df) => df.loc({ columns: ['small', 'big', 'money'] });

const comparisonCalls = (name) => [
  ...[
    [(df) => numbers(df)[name](2), `${NUMBERS}.${name}(2)`],
    [(df) => numbers(df)[name]([1, 5e9, 0]), `${NUMBERS}.${name}([1, 5e9, 0])`],
    [(df) => numbers(df)[name](df.small, { axis: 0 }), `${NUMBERS}.${name}(df.small, axis=0)`],
    [(df) => numbers(df)[name](numbers(df).add(0.01)), `${NUMBERS}.${name}(${NUMBERS} + 0.01)`],
    [
      (df) => df.loc({ columns: ['day', 'at'] })[name]('2025-01-01'),
      `df[['day', 'at']].${name}(pd.Timestamp('2025-01-01'))`,
    ],
  ].map(([js, python]) => ({ method: `DataFrame.${name}`, js, python })),
  ...[
    [(df) => df.small[name](0), `df.small.${name}(0)`],
    [(df) => df.small[name](df.small.abs()), `df.small.${name}(df.small.abs())`],
    [(df) => df.area[name]('north'), `df.area.${name}('north')`],
    [(df) => df.day[name](new Date('2025-01-02')), `df.day.${name}(pd.Timestamp('2025-01-02'))`],
    [(df) => df.day[name]('2024-12-28'), `df.day.${name}('2024-12-28')`],
    [(df) => df.day[name](df.column('at')), `df.day.${name}(df['at'])`],
    [(df) => df.flag[name](false), `df.flag.astype(float).${name}(False)`],
  ].map(([js, python]) => ({ method: `Series.${name}`, js, python })),
];

export const CALLS = [
  ...['lt', 'le', 'gt', 'ge', 'eq', 'ne'].flatMap(comparisonCalls),
  {
    method: 'Series.eq',
    js: (df) => df.area.eq(null),
    python: 'df.area.isna()',
    differs: 'eq(null) finds the missing values.',
  },
  {
    method: 'Series.and',
    js: (df) => df.flag.and(df.money.gt(0)),
    python: 'df.flag.fillna(False) & (df.money > 0)',
    differs: 'A missing boolean gives false in and, or and not.',
  },
  {
    method: 'Series.or',
    js: (df) => df.flag.or(df.money.gt(0)),
    python: 'df.flag.fillna(False) | (df.money > 0)',
  },
  { method: 'Series.not', js: (df) => df.flag.not(), python: '(~df.flag).fillna(False)' },
  { method: 'Series.isNa', js: (df) => df.day.isNa(), python: 'df.day.isna()' },
  { method: 'Series.notNa', js: (df) => df.area.notNa(), python: 'df.area.notna()' },
  {
    method: 'Series.isIn',
    js: (df) => df.area.isIn(['007', '']),
    python: "df.area.isin(['007', ''])",
  },
  {
    method: 'Series.isIn',
    js: (df) => df.day.isIn(new Set(['2024-12-28', new Date('2025-01-02')])),
    python: "df.day.isin(pd.to_datetime(['2024-12-28', '2025-01-02']))",
  },
  {
    method: 'Series.between',
    js: (df) => df.day.between('2024-12-28', '2025-01-02'),
    python: "df.day.between('2024-12-28', '2025-01-02')",
  },
  {
    method: 'Series.between',
    js: (df) => df.column('rank').between(2, 4, { inclusive: 'left' }),
    python: "df['rank'].between(2, 4, inclusive='left')",
  },
  ...[
    ['Series.gt', (df) => df.day.gt('last week'), /ISO string/],
    ['Series.gt', (df) => df.person.gt(3), /numbers with numbers/],
    ['Series.and', (df) => df.flag.and([true]), /wants 23/],
  ].map(([method, js, refuses]) => ({ method, js, refuses, frames: ['dense'] })),
];
