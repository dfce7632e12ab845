// Compiled by types.test.js, and never run.
import { concat, type DataFrame, toCSV, toJSON } from 'fakermaker/danfo';

declare const df: DataFrame;
const total = df.column('total');
const rowSums = df.apply((row: number[]) => row[0] + row[1]);

export const numbers: number[] = [
  total.values.filter((value) => value > 20).reduce((sum, value) => sum + value, 0),
  total.shift().corr(total.rolling(7).mean().rank({ method: 'dense' })),
  Math.max(...total.values),
  df.column('placed').values[0].getTime(),
  total.iat(0) + total.at('a') + df.iat(0, 1) + df.at(0, 'total'),
  df.toJSON().length + toJSON(df).length + toCSV(df).length,
  df.head().toJSON()[0].total,
  concat({ dfList: [total, total] }).sum(),
];

export const frames: DataFrame[] = [
  df.addColumn('sum', rowSums),
  df.dropDuplicates({ columns: 'plan', keep: 'last' }),
  df.pivotTable({ index: 'month', columns: 'plan', values: 'total', aggFunc: 'sum' }),
  df.loc({ columns: 'total' }),
  concat({ dfList: [df, df] })
    .groupby('plan')
    .size(),
  concat({ dfList: [total, total], axis: 1 }),
];
