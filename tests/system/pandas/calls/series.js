const WITH_ROWS = ['dense', 'sparse', 'single', 'derived'];
const LONG = ['dense', 'sparse', 'derived'];

const call = (name, js, python, more) => ({ method: `Series.${name}`, js, python, ...more });

/** The calls that every kind of column must answer. */
function callsOn(name) {
  const column = `df['${name}']`;
  const on = (method, js, python, more) =>
    call(method, (df) => js(df.column(name)), `${column}${python}`, more);
  return [
    on('head', (s) => s.head(), '.head()'),
    on('tail', (s) => s.tail(3), '.tail(3)'),
    on('copy', (s) => s.copy(), '.copy()'),
    on('dropNa', (s) => s.dropNa(), '.dropna()'),
    on('unique', (s) => s.unique(), '.drop_duplicates().reset_index(drop=True)'),
    on('dropDuplicates', (s) => s.dropDuplicates(), '.drop_duplicates()'),
    on('dropDuplicates', (s) => s.dropDuplicates({ keep: 'last' }), ".drop_duplicates('last')"),
    on('sortValues', (s) => s.sortValues(), ".sort_values(kind='stable')"),
    on(
      'sortValues',
      (s) => s.sortValues({ ascending: false }).values,
      '.sort_values(ascending=False).tolist()',
    ),
    on(
      'argSort',
      (s) => s.argSort().values,
      ".reset_index(drop=True).sort_values(kind='stable').index",
      { differs: 'The positions of missing values come last, and the result is labelled from 0.' },
    ),
    on('shift', (s) => s.shift(), '.shift()'),
    on('shift', (s) => s.shift(-2), '.shift(-2)'),
    on('rank', (s) => s.rank(), '.rank()'),
    on('resetIndex', (s) => s.resetIndex(), '.reset_index(drop=True)'),
    on('iloc', (s) => s.iloc([4, 0, 2]), '.iloc[[4, 0, 2]]', { frames: LONG }),
    on('iat', (s) => s.iat(-1), '.iat[-1]', { frames: WITH_ROWS }),
    on('at', (s) => s.at(0), '.at[0]', { frames: WITH_ROWS }),
    on('values', (s) => s.values, '.tolist()'),
  ];
}

export const CALLS = [
  ...['small', 'big', 'flag', 'area', 'day'].flatMap(callsOn),
  ...['min', 'max', 'first', 'dense'].map((method) =>
    call(
      'rank',
      (df) => df.small.rank({ method, ascending: false }),
      `df.small.rank(method='${method}', ascending=False)`,
    ),
  ),
  ...['sum', 'mean', 'median', 'std', 'min', 'max'].flatMap((name) => [
    call('rolling', (df) => df.money.rolling(3)[name](), `df.money.rolling(3).${name}()`),
    call(
      'rolling',
      (df) => df.small.rolling(4, { minPeriods: 1 })[name](),
      `df.small.rolling(4, min_periods=1).${name}()`,
    ),
  ]),
  call('rolling', (df) => df.money.rolling('7D'), undefined, { refuses: /whole number of rows/ }),
  call('corr', (df) => df.money.corr(df.big.sortValues()), 'df.money.corr(df.big.sort_values())'),
  call('corr', (df) => df.money.corr(df.person), undefined, {
    frames: LONG,
    refuses: /needs numbers/,
  }),
  call('head', (df) => df.money.head(-2), 'df.money.head(-2)'),
  call('tail', (df) => df.money.tail(0), 'df.money.tail(0)'),
  call('iloc', (df) => df.money.iloc(['1:4']), 'df.money.iloc[1:4]', { frames: LONG }),
  call('iloc', (df) => df.money.iloc(df.small.gt(0).values), 'df.money[df.small > 0]'),
  call('loc', (df) => df.money.loc([9, 3]), 'df.money.loc[[9, 3]]', { frames: LONG }),
  call('loc', (df) => df.day.loc(df.day.gt('2025-01-01')), "df.day[df.day > '2025-01-01']"),
  call('loc', (df) => df.day.loc(df.id.lt(0)), 'df.day[df.id < 0]'),
  call('sortIndex', (df) => df.day.sortIndex(), 'df.day.sort_index()'),
  call('setIndex', (df) => df.day.setIndex(df.id), 'df.day.set_axis(df.id)'),
  call('append', (df) => df.day.append(df.day), 'pd.concat([df.day, df.day])'),
  call(
    'append',
    (df) => df.small.append(0.5, 'last'),
    "pd.concat([df.small, pd.Series({'last': 0.5})])",
  ),
  call(
    'valueCounts',
    (df) => df.area.valueCounts(),
    "df.area.fillna('null').value_counts(sort=False)",
    { differs: "Values come in order of first appearance, and missing ones count as 'null'." },
  ),
  call(
    'valueCounts',
    (df) => df.small.valueCounts({ sort: true, dropNa: true, normalize: true }),
    "df.small.value_counts(sort=False, normalize=True).sort_values(ascending=False, kind='stable')",
  ),
  call('map', (df) => df.id.map((id) => [id]), 'df.id.map(lambda id: [id])'),
  call('map', (df) => df.area.map({ north: 'N' }), "df.area.replace({'north': 'N'})", {
    differs: 'A value that the mapping lacks stays as it is.',
  }),
  call('map', (df) => df.id.map(df.day.setIndex(df.id)), 'df.day'),
  call('map', (df) => df.small.map(new Map([[1, 0.5]])), 'df.small.replace(1, 0.5)'),
  call('apply', (df) => df.ratio.apply(Math.sqrt), 'df.ratio.apply(np.sqrt)'),
  call('fillNa', (df) => df.area.fillNa(''), "df.area.fillna('')"),
  call('fillNa', (df) => df.flag.fillNa(false), 'df.flag.fillna(False)'),
  call('fillNa', (df) => df.day.fillNa('2020-02-02'), "df.day.fillna(pd.Timestamp('2020-02-02'))"),
  call('fillNa', (df) => df.money.fillNa(df.ratio), 'df.money.fillna(df.ratio)'),
  call('replace', (df) => df.area.replace('', null), "df.area.replace({'': None})"),
  call('replace', (df) => df.small.replace([1, 2], 0), 'df.small.replace([1, 2], 0)'),
  call(
    'replace',
    (df) => df.day.replace(new Date('2024-12-28'), '2000-01-01'),
    "df.day.replace(pd.Timestamp('2024-12-28'), pd.Timestamp('2000-01-01'))",
  ),
  call('asType', (df) => df.money.asType('int32'), 'np.trunc(df.money)', {
    differs: 'A missing value stays missing.',
  }),
  call('asType', (df) => df.big.asType('int32'), 'df.big'),
  call('asType', (df) => df.flag.asType('int32'), 'df.flag.astype(float)'),
  call('asType', (df) => df.day.asType('string'), "df.day.dt.strftime('%Y-%m-%d')"),
  call('asType', (df) => df.column('at').asType('string').asType('datetime'), "df['at']"),
  {
    method: 'DataFrame.asType',
    js: (df) => df.asType('id', 'string'),
    python: "df.astype({'id': str})",
  },
  call('index', (df) => df.day.index, 'df.day.index'),
  call('size', (df) => df.day.size, 'df.day.size'),
  call('ndim', (df) => df.day.ndim, 'df.day.ndim'),
  call('shape', (df) => df.day.shape, '[len(df), 1]', { differs: 'It counts one column.' }),
  call('columns', (df) => df.day.dropNa().columns, '[df.day.name]'),
  call('axis', (df) => df.day.axis, "{'index': df.index, 'columns': ['day']}"),
  call('getColumnData', (df) => df.day.copy().getColumnData, 'df.day.tolist()'),
  call('dtype', (df) => df.day.dropNa().dtype, 'df.day.dtype.name[:8]', {
    differs: "The dtypes have danfo's names.",
  }),
  call('dtypes', (df) => df.id.gt(1).dtypes, '[df.id.gt(1).convert_dtypes().dtype.name]'),
  call('config', (df) => df.day.head().config.getMaxRow, "pd.get_option('display.min_rows')"),
  call('tensor', (df) => df.money.tensor.arraySync(), "df.money.astype('float32').tolist()", {
    frames: WITH_ROWS,
    differs: 'A tensor has 32 bits.',
  }),
];
