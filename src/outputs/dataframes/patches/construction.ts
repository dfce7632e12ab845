// danfo's constructor reads each record's values in its own order, whatever their keys, and keeps
// the caller's arrays. It takes rows and columns of unequal length, and refuses a label that comes
// twice. A frame that danfo derives is no instance of the class that it exports.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame, Method } from '../danfo-bundle';
import { isFrame } from '../grid-of-frame';
import { checkDistinctNames } from './check-columns';
import { columnsOf, type Label, positionsUpTo, storeParts, transpose } from './create';
import { checkDtype } from './dtypes';
import { toList } from './find-positions';

export interface FrameConfig {
  readonly index?: Label[];
  readonly columns?: string[];
  readonly dtypes?: string[];
}

interface Given extends FrameConfig {
  readonly data: unknown;
}

export interface NamedColumns {
  readonly names: string[];
  readonly columns: unknown[][];
  readonly dtypes?: (string | undefined)[];
  readonly index?: Label[];
}

type Row = Record<string, unknown>;

function checkCount(what: string, given: readonly unknown[] | undefined, count: number): void {
  if (given === undefined || given.length === count) return;
  throw wrongCall(
    `${what} has ${given.length} items, but the data has ${count}.`,
    `Give ${count}.`,
  );
}

function columnsOfRows(data: unknown[], width: number): NamedColumns {
  const rows = data.map((row) => (Array.isArray(row) ? row : [row]));
  const widest = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = transpose(rows, rows.length > 0 ? widest : width);
  return { names: positionsUpTo(columns.length).map(String), columns };
}

function columnsOfRecords(records: Row[]): NamedColumns {
  const keys = new Set<string>();
  for (const record of records) {
    for (const key of Object.keys(record ?? {})) keys.add(key);
  }
  const valuesOf = (name: string): unknown[] =>
    records.map((record) => (record && Object.hasOwn(record, name) ? record[name] : null));
  return { names: [...keys], columns: [...keys].map(valuesOf) };
}

/** Reads an object of lists or Series. A single value among them fills its column. */
function columnsOfLists(lists: Row): NamedColumns {
  const given = Object.values(lists);
  const isList = (value: unknown): boolean => Array.isArray(value) || isFrame(value);
  const rowCount = toList(given.find(isList)).length;

  const columns = Object.entries(lists).map(([name, value]) => {
    if (!isList(value)) return new Array(rowCount).fill(value);
    checkCount(`The column ${name}`, toList(value), rowCount);
    return toList(value).slice();
  });
  const dtypes = given.map((value) => (isFrame(value) ? value.$dtypes[0] : undefined));
  return { names: Object.keys(lists), columns, dtypes, index: given.find(isFrame)?.$index };
}

/** Reads a frame, a list of records, or an object of columns. */
export function columnsOfObjects(data: unknown): NamedColumns {
  if (Array.isArray(data)) return columnsOfRecords(data);
  if (!isFrame(data)) return columnsOfLists(data as Row);

  const columns = columnsOf(data).map((values) => values.slice());
  return { names: data.$columns, columns, dtypes: data.$dtypes, index: data.$index };
}

/** Names that the data has choose its columns. Any others rename them in order, as in danfo. */
function chooseColumns(found: NamedColumns, names: string[] | undefined): NamedColumns {
  if (!names?.every((name) => found.names.includes(name))) return found;

  const positions = names.map((name) => found.names.indexOf(name));
  const columns = positions.map((i) => found.columns[i]);
  return { names, columns, dtypes: positions.map((i) => found.dtypes?.[i]), index: found.index };
}

/** Fills a frame with columns, under the names, dtypes and labels that the caller gave. */
export function loadColumns(frame: Frame, found: NamedColumns, config: FrameConfig): void {
  const { columns } = found;
  const { columns: names = found.names, index = found.index } = config;
  // danfo passes an empty list where no dtypes were given for a frame without rows.
  const dtypes = config.dtypes?.length ? config.dtypes.map(checkDtype) : found.dtypes;
  checkCount('The option columns', names, columns.length);
  checkCount('The option dtypes', dtypes, columns.length);
  if (columns.length > 0) checkCount('The option index', index, columns[0].length);
  checkDistinctNames(names, 'Give each column a name of its own.');
  storeParts(frame, { names, columns, dtypes, index });
}

function countDerivedAsInstances(exported: object, base: new (data: unknown) => unknown): void {
  const isInstance = Function.prototype[Symbol.hasInstance];
  Object.defineProperty(exported, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      return isInstance.call(this === exported ? base : this, value);
    },
  });
}

export function patchConstruction({ danfo, BaseFrame, BaseSeries }: DanfoBundle): void {
  const frame = BaseFrame.prototype;
  const loadRows = frame.loadArrayIntoNdframe as Method;

  frame.loadArrayIntoNdframe = function (this: Frame, given: Given): void {
    // Low-memory mode is there to keep the caller's rows, and no copy of them.
    if (this.$config.isLowMemoryMode) loadRows.call(this, given);
    else
      loadColumns(this, columnsOfRows(given.data as unknown[], given.columns?.length ?? 0), given);
  };

  frame.loadObjectIntoNdframe = function (this: Frame, given: Given): void {
    loadColumns(this, chooseColumns(columnsOfObjects(given.data), given.columns), given);
  };

  const ndFrame = Object.getPrototypeOf(frame);
  ndFrame.$setIndex = function (this: Frame, index?: Label[]): void {
    checkCount('The index', index, this.$data.length);
    this.$index = index ? index.slice() : positionsUpTo(this.$data.length);
  };

  countDerivedAsInstances(danfo.DataFrame, BaseFrame);
  countDerivedAsInstances(danfo.Series, BaseSeries);
}
