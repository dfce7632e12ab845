export const CALLS = [
  {
    method: 'Groupby.agg',
    js: (df) => df.groupby('rank').agg({ money: 'sum' }).sortValues('rank').resetIndex(),
    python: "df.groupby('rank').agg(money_sum=('money', 'sum')).reset_index()",
    frames: ['dense', 'sparse', 'derived'],
  },
];
