const NAMES = ['small', 'big', 'money', 'ratio'];
const NUMBERS = "df[['small', 'big', 'money', 'ratio']]";
const numbers = (df) => df.loc({ columns: NAMES });

const DAY = 86_400_000;
const MILLISECOND = "pd.Timedelta('1ms')";

const operatorCalls = (name) => [
  {
    method: `DataFrame.${name}`,
    js: (df) => numbers(df)[name](3),
    python: `${NUMBERS}.${name}(3)`,
  },
  {
    method: `DataFrame.${name}`,
    js: (df) => numbers(df)[name]([2, -3, 1, 0.5]),
    python: `${NUMBERS}.astype(float).${name}([2, -3, 1, 0.5])`,
  },
  {
    method: `DataFrame.${name}`,
    js: (df) => numbers(df)[name](df.column('rank'), { axis: 0 }),
    python: `${NUMBERS}.astype(float).${name}(df['rank'], axis=0)`,
  },
  {
    method: `Series.${name}`,
    js: (df) => df.money[name](df.small),
    python: `df.money.${name}(df.small)`,
  },
  {
    method: `Series.${name}`,
    js: (df) => df.small[name](df.column('rank').sortValues()),
    python: `df.small.${name}(df['rank'])`,
  },
];

const cumulativeCalls = (name) => [
  {
    method: `DataFrame.${name}`,
    js: (df) => df.loc({ columns: ['small', 'money'] })[name]({ axis: 0 }),
    python: `df[['small', 'money']].astype(float).${name.toLowerCase()}()`,
  },
  {
    method: `DataFrame.${name}`,
    js: (df) => numbers(df)[name](),
    python: `${NUMBERS}.${name.toLowerCase()}(axis=1)`,
    differs: 'It runs along each row unless axis is 0.',
  },
  {
    method: `Series.${name}`,
    js: (df) => df.money[name](),
    python: `df.money.${name.toLowerCase()}()`,
  },
];

const differenceCalls = ([name, python]) => [
  {
    method: `DataFrame.${name}`,
    js: (df) => numbers(df)[name](2),
    python: `${NUMBERS}.${python}periods=2)`,
    differs: 'Axis 1, the default, goes down the rows. A missing value is not filled first.',
  },
  {
    method: `DataFrame.${name}`,
    js: (df) => numbers(df)[name](-1, { axis: 0 }),
    python: `${NUMBERS}.astype(float).${python}periods=-1, axis=1)`,
  },
  { method: `Series.${name}`, js: (df) => df.small[name](), python: `df.small.${python})` },
];

export const CALLS = [
  // pandas wraps the cube of a large integer around, so pow has floats.
  ...['add', 'sub', 'mul', 'div', 'mod'].flatMap(operatorCalls),
  { ...operatorCalls('pow')[0], python: `${NUMBERS}.astype(float).pow(3)` },
  ...operatorCalls('pow').slice(1),
  ...['cumSum', 'cumProd', 'cumMin', 'cumMax'].flatMap(cumulativeCalls),
  ...[
    ['diff', 'diff('],
    ['pctChange', 'pct_change(fill_method=None, '],
  ].flatMap(differenceCalls),
  {
    method: 'DataFrame.mul',
    js: (df) => numbers(df).mul(numbers(df)),
    python: `${NUMBERS}.astype(float) ** 2`,
    differs: 'An integer past 2^53 becomes a float, and never wraps around.',
  },
  {
    method: 'DataFrame.sub',
    js: (df) => numbers(df).sub(numbers(df).mean({ axis: 0 }).sortIndex()),
    python: `${NUMBERS} - ${NUMBERS}.mean()`,
  },
  {
    method: 'DataFrame.add',
    js(df) {
      const frame = numbers(df);
      frame.add(0.01, { inplace: true });
      return frame;
    },
    python: `${NUMBERS} + 0.01`,
  },
  {
    method: 'Series.add',
    js: (df) => df.money.add(df.small.resetIndex()),
    python: 'df.money + df.small.values',
    differs: 'Operands whose labels are not the same ones are paired by position.',
  },
  {
    method: 'DataFrame.divNoNan',
    js: (df) => df.loc({ columns: ['id', 'ratio'] }).divNoNan([0, 2]),
    python: "df[['id', 'ratio']].mul([0, 0.5])",
  },
  { method: 'Series.divNoNan', js: (df) => df.ratio.divNoNan(0), python: 'df.ratio * 0' },
  { method: 'Series.mul', js: (df) => df.flag.mul(2), python: 'df.flag * 2' },
  { method: 'Series.add', js: (df) => df.day.add(DAY), python: "df.day + pd.Timedelta('1d')" },
  {
    method: 'Series.sub',
    js: (df) => df.day.sub(df.column('at')),
    python: `(df.day - df['at']) / ${MILLISECOND}`,
    differs: 'A span of time is a number of milliseconds.',
  },
  { method: 'Series.diff', js: (df) => df.day.diff(), python: `df.day.diff() / ${MILLISECOND}` },
  { method: 'Series.cumMax', js: (df) => df.day.cumMax(), python: 'df.day.cummax()' },
  { method: 'Series.maximum', js: (df) => df.money.maximum(0), python: 'np.maximum(df.money, 0)' },
  {
    method: 'Series.minimum',
    js: (df) => df.money.minimum(df.small),
    python: 'np.minimum(df.money, df.small)',
  },
  { method: 'DataFrame.abs', js: (df) => numbers(df).abs(), python: `${NUMBERS}.abs()` },
  { method: 'Series.abs', js: (df) => df.money.abs(), python: 'df.money.abs()' },
  { method: 'DataFrame.round', js: (df) => df.round(2), python: 'df.round(2)' },
  { method: 'Series.round', js: (df) => df.money.round(-3), python: 'df.money.round(-3)' },
  {
    method: 'Series.round',
    js: (df) => df.ratio.round(),
    python: 'df.ratio.round(1)',
    differs: 'It keeps one place by default, and rounds a half away from zero.',
  },
  ...[
    ['DataFrame.add', (df) => df.add(1), /column area holds.*selectDtypes/s],
    ['DataFrame.add', (df) => numbers(df).add([1, 2]), /wants 4, and was given 2/],
    ['DataFrame.add', (df) => numbers(df).add(1, { axes: 0 }), /Did you mean axis/],
    ['Series.mul', (df) => df.day.mul(2), /asType\('float32'\)/],
    ['Series.add', (df) => df.money.add(df.person), /Give a number/],
    ['Series.cumSum', (df) => df.person.cumSum(), /needs numbers/],
  ].map(([method, js, refuses]) => ({ method, js, refuses, frames: ['dense'] })),
];
