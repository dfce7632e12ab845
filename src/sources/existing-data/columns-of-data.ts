import { types } from 'node:util';
import { Diagnostic } from '../../core/errors/diagnostic';
import { getOrCreate } from '../../core/runtime/once';
import { CalendarDate, DAY, DateTime, parseMoment } from '../../core/values/calendar';
import { fromJavaScript } from '../../core/values/javascript';
import { textOf } from '../../core/values/text';
import { isDict, isList, type Value } from '../../core/values/value';

/** Existing data: the values of each column, by its name. */
export type Columns = Map<string, Value[]>;

/** The private fields of a danfo DataFrame or Series, which are read without loading danfo. */
interface DanfoFrame {
  readonly $columns: string[];
  readonly $data?: unknown[];
  readonly $isSeries?: boolean;
}

/** Records are matched up by key, and plain values make one column named `value`. */
export function columnsOfRecords(records: readonly Value[]): Columns {
  const columns: Columns = new Map();
  const emptyColumn = (): Value[] => new Array(records.length).fill(null);
  records.forEach((record, row) => {
    for (const [key, value] of isDict(record) ? record : [['value', record]]) {
      getOrCreate(columns, textOf(key), emptyColumn)[row] = value;
    }
  });
  if (columns.size > 0) return columns;
  throw new Diagnostic(
    'bad-data',
    'This data is empty, so it has no columns.',
    'Give it at least one row.',
  );
}

/** The columns of an array of objects or of values, a DataFrame or a Series. */
export function columnsOfValue(data: unknown): Columns {
  const columns = isDanfoFrame(data) ? columnsOfFrame(data) : columnsOfRecords(recordsOf(data));
  for (const [name, values] of columns) columns.set(name, withMidnightsAsDates(values));
  return columns;
}

function isDanfoFrame(data: unknown): data is DanfoFrame {
  return Boolean((data as Partial<DanfoFrame> | null)?.$columns);
}

function columnsOfFrame({ $columns, $data, $isSeries }: DanfoFrame): Columns {
  const columns: Columns = new Map();
  for (const [i, name] of $columns.entries()) {
    const values = $data?.map((row) => fromJavaScript($isSeries ? row : (row as unknown[])[i]));
    columns.set(String(name), values ?? []);
  }
  return columns;
}

function recordsOf(data: unknown): readonly Value[] {
  const records = typeof data === 'object' && !types.isMap(data) ? fromJavaScript(data) : null;
  if (isList(records)) return records;
  throw new Diagnostic(
    'bad-data',
    'This is not data that a table can be made from.',
    'Pass an array of objects, a DataFrame, or the path of a file.',
  );
}

/** JavaScript has no type for dates, so a column of Dates that are all at midnight is taken for one. */
function withMidnightsAsDates(values: Value[]): Value[] {
  const areDates = values.every(
    (value) => value === null || (value instanceof DateTime && value.ms % DAY === 0),
  );
  if (!areDates) return values;
  return values.map((value) => value && new CalendarDate((value as DateTime).ms / DAY));
}

/** Makes a column's dates datetimes, if any of its values is one. */
export function withOneDateType(values: Value[]): Value[] {
  if (!values.some((value) => value instanceof DateTime)) return values;
  return values.map((value) => value && new DateTime((value as DateTime).ms));
}

/** JSON and SQL write dates as text, so a column of texts that are all in ISO form is taken for one. */
export function withIsoTextsAsDates(values: Value[]): Value[] {
  const moments: Value[] = [];
  for (const value of values) {
    const moment = typeof value === 'string' ? parseMoment(value) : undefined;
    if (moment === undefined && value !== null) return values;
    moments.push(moment ?? null);
  }
  return withOneDateType(moments);
}
