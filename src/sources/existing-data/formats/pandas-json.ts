// The shapes, other than a list of records, in which pandas' to_json writes a table.

import { freeName } from '../../../core/text/free-name';
import { textOf } from '../../../core/values/text';
import { type Dict, isDict, isList, type List, type Value } from '../../../core/values/value';

export interface PandasTable {
  readonly records: List;
  /** What the object's keys were taken for, if no row numbers tell. */
  readonly guess?: 'columns' | 'rows';
}

/** Each row's label, and its record. */
type LabelledRows = readonly (readonly [Value, Dict])[];

const SPLIT_KEYS = ['columns', 'index', 'data'];

/** Reads the orients `columns`, `index` and `split`. Any other object gives undefined. */
export function pandasTable(object: Dict): PandasTable | undefined {
  const split = rowsOfSplit(object);
  if (split) return { records: withLabels(split) };

  const members = [...object.values()];
  if (members.length === 0 || !members.every(isDict)) return undefined;
  if (members.some((member) => member.size === 0)) return undefined;

  const asRows = [...object] as [Value, Dict][];
  const innerKeys = [...members[0].keys()];
  const isGrid = members.every(
    (member) => member.size === innerKeys.length && innerKeys.every((key) => member.has(key)),
  );
  if (isGrid && innerKeys.every(isRowNumber)) return { records: withLabels(transposed(asRows)) };
  if ([...object.keys()].every(isRowNumber)) return { records: withLabels(asRows) };
  if (!isGrid || members.length < 2) return undefined;
  return guessOrient(asRows, transposed(asRows));
}

/** A column has values of one type. If that does not decide, a table has more rows than columns. */
function guessOrient(asRows: LabelledRows, asColumns: LabelledRows): PandasTable {
  const rowsFit = hasUniformColumns(asRows);
  const columnsFit = hasUniformColumns(asColumns);
  const keysAreColumns = rowsFit === columnsFit ? asColumns.length >= asRows.length : columnsFit;
  if (keysAreColumns) return { records: withLabels(asColumns), guess: 'columns' };
  return { records: withLabels(asRows), guess: 'rows' };
}

function hasUniformColumns(rows: LabelledRows): boolean {
  return transposed(rows).every(([, column]) => {
    const present = [...column.values()].filter((value) => value !== null);
    return present.every((value) => typeof value === typeof present[0]);
  });
}

function rowsOfSplit(object: Dict): LabelledRows | undefined {
  if (![...object.keys()].every((key) => SPLIT_KEYS.includes(textOf(key)))) return undefined;
  const [names, labels, data] = SPLIT_KEYS.map((key) => object.get(key) ?? null);
  if (!isList(names) || !isList(data) || names.some(isDict)) return undefined;
  if (new Set(names.map(textOf)).size < names.length) return undefined;
  if (!data.every((row) => isList(row) && row.length === names.length)) return undefined;

  return data.map((row, i) => [
    isList(labels) ? (labels[i] ?? null) : i,
    new Map(names.map((name, column) => [textOf(name), (row as List)[column]])),
  ]);
}

function transposed(rows: LabelledRows): LabelledRows {
  const [[, first]] = rows;
  return [...first.keys()].map((key) => [
    key,
    new Map(rows.map(([label, record]) => [label, record.get(key) ?? null])),
  ]);
}

function isRowNumber(key: Value): boolean {
  return /^(0|[1-9]\d{0,14})$/.test(textOf(key));
}

/** Labels become the column `index`, unless they only count the rows from 0. */
function withLabels(rows: LabelledRows): List {
  if (rows.every(([label], i) => textOf(label) === String(i))) {
    return rows.map(([, record]) => record);
  }
  const name = freeName('index', (taken) => rows.some(([, record]) => record.has(taken)));
  const areNumbers = rows.every(([label]) => isRowNumber(label));
  return rows.map(
    ([label, record]) =>
      new Map<Value, Value>([[name, areNumbers ? Number(textOf(label)) : label], ...record]),
  );
}
