const LEFT = ['small', 'id', 'day'];
const leftOf = (df) => df.loc({ columns: LEFT });
const rightOf = (df) => df.tail(9).loc({ columns: ['small', 'ratio'] });
const PY_LEFT = `df[${JSON.stringify(LEFT)}]`;
const PY_RIGHT = "df.tail(9)[['small', 'ratio']]";

export const CALLS = [
  ...['inner', 'left', 'right', 'outer'].map((how) => ({
    method: 'merge',
    js: (df, { merge }) =>
      merge({ left: leftOf(df).head(15), right: rightOf(df), on: 'small', how })
        .sortValues(['id', 'ratio'])
        .resetIndex(),
    python: `${PY_LEFT}.head(15).merge(${PY_RIGHT}, on='small', how='${how}').sort_values(['id', 'ratio'], ignore_index=True)[['small', 'id', 'day', 'ratio']]`,
    differs: 'The key comes first, rows are grouped by key, and a repeated name x becomes x_1.',
  })),
  {
    method: 'concat',
    js: (df, { concat }) => concat({ dfList: [leftOf(df), rightOf(df)], axis: 0 }),
    python: `pd.concat([${PY_LEFT}, ${PY_RIGHT}], ignore_index=True)`,
    differs: 'The rows are numbered anew.',
  },
  {
    method: 'concat',
    js: (df, { concat }) => concat({ dfList: [df, df], axis: 0 }),
    python: 'pd.concat([df, df], ignore_index=True)',
  },
  {
    method: 'concat',
    js: (df, { concat }) => concat({ dfList: [df.small, df.money], axis: 0 }),
    python: 'pd.concat([df.small, df.money], ignore_index=True)',
  },
  {
    method: 'concat',
    js: (df, { concat }) => concat({ dfList: [df.tail(2), df.day], axis: 1 }),
    python:
      "pd.concat([df.tail(2).reset_index(drop=True), df.day.rename('day1').reset_index(drop=True)], axis=1)",
    differs: 'Side by side, rows go by position, and a repeated name x becomes x1.',
  },
];
