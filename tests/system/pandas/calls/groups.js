const WITH_ROWS = ['dense', 'sparse', 'single', 'derived'];
const ORDER =
  'Groups are in order of first appearance, or ascending if the first key is a number. A missing key is a group. Keys are columns.';

/** pandas' groups in danfo's order, for a key that is no number. */
const by = (key) => `df.groupby('${key}', sort=False, dropna=False)`;
/** For each row, the number of its group in order of first appearance. A missing key is a group. */
const codes = (key) => `pd.factorize(df['${key}'].astype(str))[0]`;
const named = (column, operation) => `${column}_${operation}=('${column}', '${operation}')`;

const aggregateCall = (method, columns) => ({
  method: `Groupby.${method}`,
  js: (df) => df.groupby('rank').col(columns)[method](),
  python: `df.groupby('rank').agg(${columns.map((name) => named(name, method.toLowerCase()))}).reset_index()`,
  differs: 'A result is named for its column and its operation, such as money_sum.',
});

const cumulativeCall = (method, columns) => ({
  method: `Groupby.${method}`,
  js: (df) => df.groupby('rank').col(columns)[method](),
  python: `df[['rank']].join(df.groupby('rank')[${JSON.stringify(columns)}].${method.toLowerCase()}().add_suffix('_${method.toLowerCase()}')).sort_values('rank', kind='stable')`,
  differs: 'Cumulative results come group by group, with their keys. The rows keep their labels.',
});

const NUMBERS = ['small', 'big', 'money'];

const GROUP_CALLS = [
  ...['count', 'nUnique'].map((name) => aggregateCall(name, ['money', 'area', 'day', 'flag'])),
  ...['sum', 'mean'].map((name) => aggregateCall(name, [...NUMBERS, 'flag'])),
  ...['median', 'std', 'var'].map((name) => aggregateCall(name, NUMBERS)),
  ...['min', 'max'].map((name) => aggregateCall(name, [...NUMBERS, 'at', 'flag'])),
  ...['cumSum', 'cumProd'].map((name) => cumulativeCall(name, ['small', 'money'])),
  ...['cumMin', 'cumMax'].map((name) => cumulativeCall(name, [...NUMBERS, 'at'])),
  ...['area', 'flag', 'day', 'at', 'person'].map((key) => ({
    method: 'Groupby.size',
    js: (df) => df.groupby(key).size(),
    python: `df[['${key}']].drop_duplicates().assign(size=np.bincount(${codes(key)})).reset_index(drop=True)`,
    differs: ORDER,
  })),
  ...[['small'], ['money'], ['day'], ['area', 'flag'], ['flag', 'day', 'rank']].map((keys) => ({
    method: 'DataFrame.groupby',
    js: (df) => df.groupby(keys, { sort: true, dropna: true }).agg({ big: ['sum', 'size'] }),
    python: `df.groupby(${JSON.stringify(keys)}).agg(${named('big', 'sum')}, ${named('big', 'size')}).reset_index()`,
  })),
  {
    method: 'DataFrame.groupby',
    js: (df) => df.groupby(df.rank),
    refuses: 'addColumn',
  },
  ...['min', 'max'].map((name) => ({
    method: `Groupby.${name}`,
    js: (df) => df.groupby('rank').col('person')[name](),
    python: `df.groupby('rank').agg(person_${name}=('person', lambda s: s.dropna().${name}())).reset_index()`,
  })),
  {
    method: 'Groupby.agg',
    js: (df) => df.groupby('rank').agg({ area: ['count', 'first', 'last'], small: 'prod' }),
    python: `df.groupby('rank').agg(${['count', 'first', 'last'].map((name) => named('area', name))}, ${named('small', 'prod')}).reset_index()`,
  },
  {
    method: 'Groupby.agg',
    js: (df) => df.groupby('rank').agg({ small: 'mode' }).small_mode.values,
    python: "[group.mode().tolist() for _, group in df.groupby('rank').small]",
  },
  {
    method: 'Groupby.agg',
    js: (df) => df.groupby('rank').agg({ money: ['sum', 'cumsum'] }),
    refuses: 'once for each kind',
  },
  {
    method: 'Groupby.sum',
    js: (df) => df.groupby('rank').sum(),
    python: "df.groupby('rank').sum(numeric_only=True).add_suffix('_sum').reset_index()",
  },
  {
    method: 'Groupby.col',
    js: (df) => df.groupby('rank').col(['area']).mean(),
    refuses: "asType('area', 'float32')",
  },
  ...Object.entries({ first: 0, last: -1 }).map(([name, position]) => ({
    method: `Groupby.${name}`,
    js: (df) => df.groupby('rank')[name](),
    python: `df.groupby('rank').nth(${position}).reset_index()`,
    differs: "first and last give a whole row, nulls too. agg('first') skips nulls as pandas does.",
  })),
  {
    method: 'Groupby.getGroup',
    js: (df) => df.groupby(['rank', 'day']).getGroup([df.rank.values[0], df.day.values[0]]).id,
    python:
      "df.id[(df['rank'] == df['rank'].iloc[0]) & (df.day.astype(str) == df.day.astype(str).iloc[0])].reset_index(drop=True)",
    frames: WITH_ROWS,
    differs: 'A group has its keys first, and an index from 0.',
  },
  { method: 'Groupby.getGroup', js: (df) => df.groupby('rank').getGroup(9), refuses: 'size()' },
  {
    method: 'Groupby.apply',
    js: (df) => df.groupby('rank').apply((group) => ({ rows: group.shape[0] })),
    python: "df.groupby('rank').apply(len).reset_index(name='rows')",
    frames: WITH_ROWS,
  },
  {
    method: 'Groupby.apply',
    js: (df) =>
      df
        .groupby('rank')
        .col(['at', 'money'])
        .apply((group) => group.head(1)),
    python: "df.groupby('rank')[['at', 'money']].nth(0).reset_index()",
    frames: WITH_ROWS,
    differs: 'A key is named rank_Group if the results have a column rank of their own.',
  },
  {
    method: 'Groupby.ngroups',
    js: (df) => df.groupby('area').ngroups,
    python: `len(${by('area')}.size())`,
  },
  ...['groups', 'colDict'].map((name) => ({
    method: `Groupby.${name}`,
    js: (df) => df.groupby('rank').col('money')[name],
    python: "{key: {'money': group.tolist()} for key, group in df.groupby('rank').money}",
    differs: 'groups holds the values of each group, and not the labels of its rows.',
  })),
  {
    method: 'Groupby.group',
    js: (df) => df.groupby('rank').group().keyToValue,
    python: "{key: [key] for key in df.groupby('rank').groups}",
  },
];

const JAVASCRIPT = 'It does what the method of that name does for a JavaScript string.';

/** Each has a method of `str`, its arguments, what pandas calls it, and any difference. */
const TEXT_CALLS = [
  ['toLowerCase', [], 'str.lower()'],
  ['toUpperCase', [], 'str.upper()'],
  ['capitalize', [], 'str.capitalize()'],
  ['trim', [], 'str.strip()'],
  ['len', [], 'str.len()'],
  ['charAt', [4], 'str[4:5]', JAVASCRIPT],
  ['get', [-1], 'str.get(-1)'],
  ['concat', ['!'], "add('!')"],
  ['concat', ['!', 0], "radd('!')"],
  ['join', ['x', '-'], "add('-x')", 'join adds a text to each one.'],
  ['startsWith', ['S'], "str.startswith('S')"],
  ['endsWith', ['th'], "str.endswith('th')"],
  ['includes', ['.'], "str.contains('.', regex=False)", JAVASCRIPT],
  ['includes', [/^[a-n]/g], "str.contains('^[a-n]')"],
  ['indexOf', ['e'], "str.find('e')"],
  ['lastIndexOf', ['e'], "str.rfind('e')"],
  ['search', ['[e]'], "str.find('e')", JAVASCRIPT],
  ['replace', ['e', '_'], "str.replace('e', '_', n=1)", JAVASCRIPT],
  ['replaceAll', ['e', '_'], "str.replace('e', '_')"],
  ['repeat', [2], 'str.repeat(2)'],
  ['slice', [1, -1], 'str.slice(1, -1)'],
  ['slice', [2], 'str.slice(2)'],
  ['substr', [1, 3], 'str.slice(1, 4)'],
  ['substring', [3, 1], 'str.slice(1, 3)', JAVASCRIPT],
  ['split', [' '], "str.split(' ')"],
].flatMap(([name, args, python, differs]) =>
  ['area', 'person'].map((column) => ({
    method: `Str.${name}`,
    js: (df) => df[column].str[name](...args),
    python: `df.${column}.${python}`,
    differs,
  })),
);

const ACCESSOR_CALLS = [
  {
    method: 'Series.str',
    js: (df) => df.area.str.concat(df.person),
    python: 'df.area.str.cat(df.person)',
  },
  {
    method: 'Str.len',
    js: (df) => {
      const series = df.area.copy();
      series.str.len({ inplace: true });
      return series;
    },
    python: 'df.area.str.len()',
  },
  {
    method: 'Str.get',
    js: (df) => df.person.str.split(' ').str.get(1),
    python: "df.person.str.split(' ').str.get(1)",
  },
  { method: 'Series.str', js: (df) => df.id.str, refuses: 'asType', frames: WITH_ROWS },
  { method: 'Series.dt', js: (df) => df.id.dt, refuses: 'new Date', frames: WITH_ROWS },
  { method: 'TimeSeries.floor', js: (df) => df.day.dt.floor('M'), refuses: 'week, month' },
];

const PERIODS = { second: 'S', minute: 'T', hour: 'H', day: 'D', week: 'W', month: 'M' };

/** Each has a method of `dt`, its arguments, what pandas calls it, and any difference. */
const DATE_CALLS = [
  ['year', [], 'year'],
  ['quarter', [], 'quarter'],
  ['month', [], 'month - 1', 'Months count from 0.'],
  ['monthName', [], 'month_name()'],
  ['dayOfMonth', [], 'day'],
  ['dayOfWeek', [], 'dayofweek.add(1) % 7', 'Sunday is 0.'],
  ['dayOfWeekName', [], 'day_name()'],
  ['hours', [], 'hour'],
  ['minutes', [], 'minute'],
  ['seconds', [], 'second'],
  ['date', [], 'date'],
  ['toSeries', [], "floor('ms')"],
  ...Object.entries({ ...PERIODS, quarter: 'Q', year: 'Y' }).map(([unit, period]) => [
    'floor',
    [unit],
    `to_period('${period}').dt.start_time`,
  ]),
].flatMap(([name, args, python, differs]) =>
  ['day', 'at'].map((column) => ({
    method: `TimeSeries.${name}`,
    js: (df) => df.column(column).dt[name](...args),
    python: `df['${column}'].dt.${python}`,
    differs,
  })),
);

const DATE_TEXTS = ['1969-12-31 23:59:59', '1/5/2024', '20240229', 'Jan 30, 2024', '', null];
const NO_DATES = ['2024-02-30', 'Feb 30 2024', '007', 'Suite 1234'];

/** Each has the options of `dateRange`, and those of pandas. */
const RANGE_CALLS = [
  [{ start: '2023-12-20', end: '2024-03-02' }, "'2023-12-20', '2024-03-02'"],
  [{ start: '2024-01-03', period: 5 }, "'2024-01-03', periods=5"],
  [{ start: '2024-01-01', end: '2024-01-09', freq: '7H' }, "'2024-01-01', '2024-01-09', freq='7H'"],
  [{ end: '1970-01-02', period: 4, offset: 2 }, "end='1970-01-02', periods=4, freq='2D'"],
  [{ start: '2024-01-31', period: 14, freq: 'M' }, "'2024-01-31', periods=14, freq='M'"],
  [{ start: '2020-01-01', end: '2024-06-01', freq: 'Y' }, "'2020', '2024-06-01', freq='YS'"],
].map(([options, python]) => ({
  method: 'dateRange',
  js: (_, danfo) => danfo.toDateTime(danfo.dateRange(options)).toSeries().values,
  python: `pd.date_range(${python})`,
  frames: ['single'],
  differs:
    'It gives texts. M and Y step from the day of the start, and not to the ends of periods.',
}));

const PARSING_CALLS = [
  {
    method: 'toDateTime',
    js: (df, danfo) => danfo.toDateTime(df.day).year(),
    python: 'pd.to_datetime(df.day).dt.year',
    differs:
      'It gives the accessor dt, whose toSeries() has the dates. A text with no digit is null.',
  },
  {
    method: 'toDateTime',
    js: (_, danfo) =>
      danfo.toDateTime([...DATE_TEXTS, ...NO_DATES], { errors: 'coerce' }).toSeries().values,
    python: `pd.to_datetime(${JSON.stringify([...DATE_TEXTS, ...NO_DATES]).replace('null', 'None')}, errors='coerce')`,
    frames: ['single'],
  },
  ...NO_DATES.map((text) => ({
    method: 'toDateTime',
    js: (_, danfo) => danfo.toDateTime([text]),
    refuses: "errors: 'coerce'",
    frames: ['single'],
  })),
  {
    method: 'dateRange',
    js: (_, danfo) => danfo.dateRange({ start: '2024-01-01' }),
    refuses: 'two of start, end and period',
    frames: ['single'],
  },
];

const DUMMIES = 'The columns are in order of first appearance, and null has one too.';

/** pandas' dummies of a Series of texts, in danfo's order. */
const dummies = (series, prefix) =>
  `pd.get_dummies(${series})[${series}.unique()].add_prefix('${prefix}')`;
const AREAS = "df.area.fillna('null')";
const DAYS = "df.day.dt.strftime('%Y-%m-%d').fillna('null')";

const ENCODER_CALLS = [
  {
    method: 'Series.getDummies',
    js: (df) => df.day.getDummies({ prefix: 'on', prefixSeparator: '::' }),
    python: dummies(DAYS, 'on::'),
    differs: DUMMIES,
  },
  {
    method: 'DataFrame.getDummies',
    js: (df) => df.getDummies({ columns: 'area' }),
    python: `df.drop(columns='area').join(${dummies(AREAS, 'area_')})`,
    differs: DUMMIES,
  },
  {
    method: 'DataFrame.getDummies',
    js: (df) =>
      df.getDummies({ columns: ['area', 'day'], prefix: ['a', 'd'], inplace: true }) ?? df,
    python: `df.drop(columns=['area', 'day']).join(${dummies(AREAS, 'a_')}).join(${dummies(DAYS, 'd_')})`,
  },
  {
    method: 'getDummies',
    js: (df, danfo) => danfo.getDummies(df.area.values, { prefix: 'a' }),
    python: `${dummies(AREAS, 'a_')}.reset_index(drop=True)`,
    frames: WITH_ROWS,
  },
  ...['area', 'day', 'flag', 'money'].flatMap((name) => [
    {
      method: 'LabelEncoder.fitTransform',
      js: (df, danfo) => new danfo.LabelEncoder().fitTransform(df[name]),
      python: `pd.Series(${codes(name)}, df.index)`,
      differs: 'Null has a code of its own. A value that fit did not see has -1.',
    },
    {
      method: 'LabelEncoder.inverseTransform',
      js: (df, danfo) => {
        const encoder = new danfo.LabelEncoder().fit(df[name]);
        return encoder.inverseTransform(encoder.transform(df[name]));
      },
      python: `df.${name}`,
    },
    {
      method: 'OneHotEncoder.fitTransform',
      js: (df, danfo) => new danfo.OneHotEncoder().fitTransform(df[name]),
      python: `pd.get_dummies(pd.Series(${codes(name)}, df.index)).rename(columns=str)`,
    },
  ]),
  ...['fit', 'transform'].flatMap((name) => [
    {
      method: `LabelEncoder.${name}`,
      js: (df, danfo) => new danfo.LabelEncoder().fit([3, 1]).transform(df.rank.values),
      python: "pd.Categorical(df['rank'], [3, 1]).codes",
    },
    {
      method: `OneHotEncoder.${name}`,
      js: (df, danfo) => new danfo.OneHotEncoder().fit([3, 1]).transform(df.rank.values),
      python: "pd.get_dummies(pd.Categorical(df['rank'], [3, 1])).values",
    },
  ]),
  {
    method: 'LabelEncoder.classes',
    js: (df, danfo) => new danfo.LabelEncoder().fit(df.area).classes,
    python: `{value: code for code, value in enumerate(${AREAS}.unique())}`,
  },
  {
    method: 'LabelEncoder.nClasses',
    js: (df, danfo) => new danfo.LabelEncoder().fit(df.day).nClasses,
    python: 'df.day.nunique(dropna=False)',
  },
];

const numbersOf = (df) => df.loc({ columns: NUMBERS });

const SCALER_CALLS = Object.entries({
  MinMaxScaler: '(s - s.min()) / (s.max() - s.min() or 1)',
  StandardScaler: '(s - s.mean()) / (s.std(ddof=0) or 1)',
}).flatMap(([name, formula]) => [
  {
    method: `${name}.fitTransform`,
    js: (df, danfo) => new danfo[name]().fitTransform(numbersOf(df)),
    python: `df[${JSON.stringify(NUMBERS)}].apply(lambda s: ${formula})`,
  },
  {
    method: `${name}.transform`,
    js: (df, danfo) => new danfo[name]().fit(df.money.values).transform(df.money),
    python: `df.money.pipe(lambda s: ${formula})`,
  },
  {
    method: `${name}.inverseTransform`,
    js: (df, danfo) => {
      const scaler = new danfo[name]();
      return scaler.inverseTransform(scaler.fitTransform(numbersOf(df).values));
    },
    python: `df[${JSON.stringify(NUMBERS)}].values`,
  },
  {
    method: `${name}.fit`,
    js: (df, danfo) => new danfo[name]().fit(df),
    refuses: 'selectDtypes',
    frames: WITH_ROWS,
  },
]);

export const CALLS = [
  ...GROUP_CALLS,
  ...TEXT_CALLS,
  ...ACCESSOR_CALLS,
  ...DATE_CALLS,
  ...RANGE_CALLS,
  ...PARSING_CALLS,
  ...ENCODER_CALLS,
  ...SCALER_CALLS,
];
