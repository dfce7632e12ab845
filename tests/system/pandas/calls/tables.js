// Shape, selection, sorting and reshaping.
const SEVERAL_ROWS = ['dense', 'sparse', 'derived'];
const NUMBERS = ['small', 'rank', 'big', 'money'];
const numbers = (df) => df.loc({ columns: NUMBERS });
const PY_NUMBERS = `df[${JSON.stringify(NUMBERS)}]`;
const byRank = (df) => df.setIndex({ column: 'rank' });
const PY_BY_RANK = "df.set_index('rank', drop=False)";

const call = (name, js, python, more) => ({ method: `DataFrame.${name}`, js, python, ...more });
const withRows = (name, js, python, more) =>
  call(name, js, python, { frames: SEVERAL_ROWS, ...more });
const refusal = (name, js, refuses) => withRows(name, js, undefined, { refuses });

/** Makes a call in place, and returns the frame. */
const inPlace = (change) => (df) => {
  change(df, { inplace: true });
  return df;
};

const PROPERTIES = [
  call('shape', (df) => df.shape, 'df.shape'),
  call('size', (df) => df.size, 'df.size'),
  call('ndim', (df) => df.ndim, 'df.ndim'),
  call('index', (df) => df.index, 'df.index'),
  call('columns', (df) => df.columns, 'df.columns'),
  call('values', (df) => df.values, 'df.astype(object).values'),
  call('axis', (df) => df.axis, "{'index': df.index, 'columns': df.columns}"),
  call('getColumnData', (df) => df.getColumnData, '[df[name].tolist() for name in df]'),
  call('config', (df) => df.head().config.getMaxRow, "pd.get_option('display.min_rows')"),
  call(
    'dtypes',
    (df) => df.head(0).dtypes.map((dtype) => dtype === 'datetime'),
    "[dtype.kind == 'M' for dtype in df.dtypes]",
    { differs: "The dtypes have danfo's names, and float32 holds 64-bit numbers." },
  ),
  call('ctypes', (df) => df.ctypes.index, 'df.dtypes.index'),
  call('tensor', (df) => numbers(df).tensor.arraySync(), `${PY_NUMBERS}.values.astype('float32')`, {
    differs: 'A tensor has 32-bit numbers.',
  }),
  refusal('tensor', (df) => df.tensor, /holds numbers/),
  withRows(
    'toString',
    (df) => df.columns.slice(0, 4).map((name) => df.toString().includes(name)),
    '[name in df.to_string() for name in df.columns[:4]]',
  ),
  call('print', (df) => df.iloc({ rows: [], columns: [0] }).print(), 'None', { frames: ['empty'] }),
];

const CONSTRUCTION = [
  call(
    'constructor',
    (df, { DataFrame }) => new DataFrame(df.values, { columns: df.columns, index: df.index }),
    'df',
  ),
  call(
    'constructor',
    (df, { DataFrame }) => new DataFrame({ a: df.day, b: df.money, c: 1 }),
    "pd.DataFrame({'a': df.day, 'b': df.money, 'c': 1})",
  ),
  call(
    'constructor',
    (_, { DataFrame }) => new DataFrame([{ a: 1, b: [2] }, { b: [3], a: 4 }, { c: 'x' }]),
    "pd.DataFrame([{'a': 1, 'b': [2]}, {'b': [3], 'a': 4}, {'c': 'x'}])",
    { frames: ['single'] },
  ),
  refusal('constructor', (_, { DataFrame }) => new DataFrame({ a: [1], b: [1, 2] }), /b has 2/),
  call('copy', (df) => df.copy(), 'df.copy()'),
];

const SELECTION = [
  ...[3, 0, -2, 99].flatMap((count) => [
    call('head', (df) => df.head(count), `df.head(${count})`),
    call('tail', (df) => df.tail(count), `df.tail(${count})`),
  ]),
  call('column', (df) => df.column('at'), "df['at']"),
  call('iloc', (df) => df.iloc({ rows: ['1:4'], columns: ['-3:'] }), 'df.iloc[1:4, -3:]'),
  withRows(
    'iloc',
    (df) => df.iloc({ rows: [2, -1, 2], columns: [4, 0] }),
    'df.iloc[[2, -1, 2], [4, 0]]',
  ),
  call(
    'iloc',
    (df) => df.iloc({ rows: df.rank.values.map((rank) => rank > 2) }),
    "df[df['rank'] > 2]",
  ),
  refusal('iloc', (df) => df.iloc({ rows: [df.shape[0]] }), /no row at position/),
  withRows('loc', (df) => df.loc({ rows: [9, 3], columns: ['day'] }), "df.loc[[9, 3], ['day']]"),
  withRows('loc', (df) => byRank(df).loc({ rows: [2] }), `${PY_BY_RANK}.loc[[2]]`),
  call('loc', (df) => df.loc({ columns: ['area:'] }), "df.loc[:, 'area':]"),
  withRows('loc', (df) => df.loc({ rows: ['3:9'] }), 'df.loc[3:9].iloc[:-1]', {
    differs: 'A range of labels leaves out its end.',
  }),
  refusal('loc', (df) => df.loc({ columns: ['mony'] }), /no column mony/),
  withRows('at', (df) => df.at(9, 'money'), "df.at[9, 'money']"),
  refusal('at', (df) => df.at(99, 'money'), /no row labelled 99/),
  withRows('iat', (df) => df.iat(2, -1), 'df.iat[2, -1]'),
  call('query', (df) => df.query(df.flag), 'df[df.flag.fillna(False)]'),
  call('query', (df) => df.query(df.flag.values), 'df[df.flag.fillna(False)]'),
  call(
    'query',
    inPlace((df, options) => df.query(df.flag, options)),
    'df[df.flag.fillna(False)]',
  ),
  call(
    'query',
    (df) => df.sortValues('ratio').query(df.flag),
    "df.sort_values('ratio').loc[df.flag.fillna(False)]",
  ),
  refusal('query', (df) => df.query('rank > 2'), /true or false/),
  refusal('query', (df) => df.query([true]), /true or false/),
  call('selectDtypes', (df) => df.selectDtypes(['datetime']), "df.select_dtypes('datetime')"),
  call(
    'sample',
    async (df) => (await df.sample(df.shape[0], { seed: 4 })).sortIndex(),
    'df.sample(frac=1).sort_index()',
    {
      differs: 'It is awaited, draws 5 rows by default, and its seed is 1 unless one is given.',
    },
  ),
  call(
    'sample',
    async (df) => (await df.day.sample(-1)).sortIndex(),
    'df.day.sample(frac=1).sort_index()',
    {
      method: 'Series.sample',
    },
  ),
];

const SORTING = [
  ...['money', 'flag', 'area', 'day', 'big'].flatMap((name) => [
    call('sortValues', (df) => df.sortValues(name), `df.sort_values('${name}', kind='stable')`),
    call(
      'sortValues',
      (df) => df.sortValues([name, 'at'], { ascending: [false, true] }),
      `df.sort_values(['${name}', 'at'], ascending=[False, True])`,
    ),
    call(
      'sortValues',
      (df) => df.column(name).sortValues({ ascending: false }),
      `df['${name}'].sort_values(ascending=False, kind='stable')`,
      { method: 'Series.sortValues' },
    ),
  ]),
  call('sortIndex', (df) => df.sortIndex({ ascending: false }), 'df.sort_index(ascending=False)'),
  call('sortIndex', (df) => byRank(df).sortIndex(), `${PY_BY_RANK}.sort_index(kind='stable')`),
  call('sortIndex', (df) => df.money.sortIndex(), 'df.money.sort_index()', {
    method: 'Series.sortIndex',
  }),
];

const RESHAPING = [
  call('setIndex', byRank, PY_BY_RANK, { differs: 'The column stays, unless drop is true.' }),
  call('setIndex', (df) => df.setIndex({ column: 'day', drop: true }), "df.set_index('day')"),
  call('resetIndex', (df) => df.resetIndex(), 'df.reset_index(drop=True)', {
    differs: 'The labels are dropped, unless drop is false.',
  }),
  call('resetIndex', (df) => df.resetIndex({ drop: false }), 'df.reset_index()'),
  call('drop', (df) => df.drop({ columns: 'ratio' }), "df.drop(columns='ratio')"),
  withRows(
    'drop',
    inPlace((df, options) => df.drop({ index: [0, 9], ...options })),
    'df.drop(index=[0, 9])',
  ),
  call(
    'rename',
    (df) => df.rename({ id: 'rank', rank: 'id' }),
    "df.rename(columns={'id': 'rank', 'rank': 'id'})",
  ),
  call('rename', (df) => df.rename({ 0: 'first' }, { axis: 0 }), "df.rename(index={0: 'first'})"),
  refusal('rename', (df) => df.rename({ id: 'rank' }), /Two columns/),
  call('transpose', (df) => df.transpose(), 'df.T.rename(columns=str)', {
    differs: 'Names of columns are strings.',
  }),
  call('T', (df) => df.T, 'df.T.rename(columns=str)'),
  call('addColumn', (df) => df.addColumn('money', df.day), 'df.assign(money=df.day)'),
  call('addColumn', (df) => df.addColumn('n', 1, { atIndex: 0 }), "df.assign(n=1)[['n', *df]]"),
  call(
    'addColumn',
    (df) => df.addColumn('n', df.id.sortValues()),
    'df.assign(n=df.id.sort_values().values)',
    {
      differs: 'A Series is added by position, and not by its labels.',
    },
  ),
  call(
    'append',
    (df) => df.append(df.loc({ columns: df.columns.toReversed() }), df.index),
    'pd.concat([df, df])',
    { differs: 'It takes the labels of the new rows.' },
  ),
  withRows(
    'append',
    inPlace((df, options) => df.append(df.values[0], 0, options)),
    'pd.concat([df, df.head(1).set_axis([0])])',
  ),
];

const VALUES = [
  call('isNa', (df) => df.isNa(), 'df.isna()'),
  call('dropNa', (df) => df.dropNa(), 'df.dropna()'),
  call('dropNa', (df) => df.dropNa({ columns: ['day'] }), "df.dropna(subset=['day'])"),
  call('dropNa', (df) => df.dropNa({ axis: 0 }), 'df.dropna(axis=1)', {
    differs: 'Axis 1 drops rows, and axis 0 columns.',
  }),
  call(
    'dropDuplicates',
    (df) => df.loc({ columns: ['rank', 'flag'] }).dropDuplicates(),
    "df[['rank', 'flag']].drop_duplicates()",
  ),
  call(
    'dropDuplicates',
    (df) => df.dropDuplicates({ columns: ['day', 'flag'], keep: 'last' }),
    "df.drop_duplicates(['day', 'flag'], keep='last')",
  ),
  ...['mean', 'sum', 'count'].map((aggFunc) =>
    withRows(
      'pivotTable',
      (df) => df.pivotTable({ index: 'day', columns: 'area', values: 'ratio', aggFunc }),
      `df.pivot_table(index='day', columns='area', values='ratio', aggfunc='${aggFunc}').reset_index()`,
      { differs: 'The keys of the rows are the first column.' },
    ),
  ),
  refusal('pivotTable', (df) => df.pivotTable({ index: 'day' }), /Call it as pivotTable/),
  call('fillNa', (df) => numbers(df).fillNa(0), `${PY_NUMBERS}.fillna(0)`),
  call(
    'fillNa',
    (df) => df.fillNa([false, new Date(0)], { columns: ['flag', 'day'] }),
    "df.fillna({'flag': False, 'day': pd.Timestamp(0)})",
  ),
  call('replace', (df) => df.replace('007', null), "df.replace({'007': None})"),
  call(
    'replace',
    (df) => df.replace(2, 0.5, { columns: ['rank'] }),
    "df.replace({'rank': {2: 0.5}})",
  ),
  call('asType', (df) => df.asType('money', 'int32'), 'df.assign(money=np.trunc(df.money))', {
    differs: 'Missing values stay missing in every dtype.',
  }),
  call('asType', (df) => df.asType('flag', 'float32'), "df.astype({'flag': float})"),
  call('asType', (df) => df.asType('at', 'string').asType('at', 'datetime'), 'df'),
  withRows('apply', (df) => df.apply((row) => row[4]), 'df.apply(lambda row: row[4], axis=1)', {
    differs: 'It goes by rows unless axis is 0, and gives the function a list.',
  }),
  withRows(
    'apply',
    (df) => df.apply((values) => values.length, { axis: 0 }),
    'df.apply(lambda values: len(values.dropna()))',
    {
      differs: "The function gets a column's values without the missing ones.",
    },
  ),
  call(
    'apply',
    (df) => numbers(df).apply((values) => values.map((x) => x * 2), { axis: 0 }),
    `${PY_NUMBERS} * 2`,
  ),
  call(
    'applyMap',
    (df) => df.applyMap((x) => typeof x === 'string'),
    'df.applymap(lambda x: isinstance(x, str))',
  ),
];

export const CALLS = [
  ...PROPERTIES,
  ...CONSTRUCTION,
  ...SELECTION,
  ...SORTING,
  ...RESHAPING,
  ...VALUES,
];
