// danfo's `groupby` takes only a list of names, renames the keys in `size`, `first`, `last` and
// `apply`, loses dtypes, and needs time that grows with the square of the number of groups.
import { wrongCall } from '../../../core/errors/diagnostic';
import { freeName } from '../../../core/text/free-name';
import { cellText } from '../cell-text';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { Categories } from './categories';
import { checkColumns } from './check-columns';
import { aggregate, canAggregate, findOperation, type Operation } from './group-operations';
import { stackResults } from './group-results';
import { type GroupOptions, groupRows } from './group-rows';
import { type Column, frameOf, readColumns } from './named-columns';
import { knownOptions } from './options';
import { readDate } from './read-date';

/** What a Groupby holds. It is taken when the frame is grouped, so later changes do not reach it. */
interface Grouping {
  readonly columns: readonly Column[];
  readonly index: readonly (string | number)[];
  readonly keys: readonly Column[];
  /** The row numbers of each group. */
  readonly groups: number[][];
  /** The columns that `col` chose. */
  readonly chosen?: readonly Column[];
}

const pickRows = (columns: readonly Column[], rows: readonly number[]): Column[] =>
  columns.map((column) => ({ ...column, values: rows.map((row) => column.values[row]) }));

function findColumns(columns: readonly Column[], nameOrNames: unknown): Column[] {
  const $columns = columns.map(({ name }) => name);
  const names = checkColumns({ $columns } as Frame, nameOrNames);
  return [...new Set(names)].map((name) => columns[$columns.indexOf(name)]);
}

/** The columns that are worked on: those that `col` chose, or all. No key is among them. */
const valueColumns = ({ chosen, columns, keys }: Grouping): Column[] =>
  (chosen ?? columns).filter((column) => !keys.includes(column));

const wholeRows = (grouping: Grouping, rows: number[]): Frame =>
  frameOf(pickRows([...grouping.keys, ...valueColumns(grouping)], rows));

const firstRows = ({ groups }: Grouping): number[] => groups.map((rows) => rows[0]);

/** Cumulative results come group by group, and keep the labels of their rows. */
function aggregateAll(grouping: Grouping, tasks: [Column, Operation][]): Frame {
  const { groups, keys, index } = grouping;
  const cumulativeCount = tasks.filter(([, operation]) => operation.isCumulative).length;
  if (cumulativeCount > 0 && cumulativeCount < tasks.length) {
    throw wrongCall(
      'agg cannot mix cumulative operations, which give a value for each row, with others.',
      'Call it once for each kind.',
    );
  }

  const results = tasks.map(([column, operation]) => aggregate(column, groups, operation));
  const rows = cumulativeCount > 0 ? groups.flat() : firstRows(grouping);
  const labels = cumulativeCount > 0 ? rows.map((row) => index[row]) : undefined;
  return frameOf([...pickRows(keys, rows), ...results], labels);
}

/** Unless `col` chose the columns, those that an operation cannot take are left out. */
function tasksFor(grouping: Grouping, names: unknown[]): [Column, Operation][] {
  const operations = names.map(findOperation);
  return (grouping.chosen ?? valueColumns(grouping)).flatMap((column) =>
    operations
      .filter((operation) => grouping.chosen || canAggregate(column, operation))
      .map((operation): [Column, Operation] => [column, operation]),
  );
}

/** Whether a row has a key. The key may be given as its text, such as '2024-01-31' or '7'. */
function keyTest({ dtype, values }: Column, key: unknown): (row: number) => boolean {
  const wanted = new Categories();
  const ms = dtype === 'datetime' ? readDate(key) : Number.NaN;
  wanted.add([Number.isNaN(ms) ? key : new Date(ms)]);
  const isPlain = (value: unknown): boolean => typeof value !== 'object' && !isMissing(value);
  return (row) =>
    wanted.find(values[row]) === 0 ||
    (isPlain(key) && isPlain(values[row]) && String(values[row]) === String(key));
}

const keyText = (key: unknown): string => (isMissing(key) ? 'null' : cellText(key, false));

/** An object with a property for each group, named by its keys with dashes between them. */
function byGroupName({ groups, keys }: Grouping, describe: (rows: number[]) => unknown): object {
  const entries = new Map<string, unknown>();
  for (const rows of groups) {
    const name = keys.map(({ values }) => keyText(values[rows[0]])).join('-');
    const ownName = freeName(name, (candidate) => entries.has(candidate));
    entries.set(ownName, describe(rows));
  }
  return Object.fromEntries(entries);
}

class Groupby {
  readonly #grouping: Grouping;
  readonly keyCol: string[];

  constructor(grouping: Grouping) {
    this.#grouping = grouping;
    this.keyCol = grouping.keys.map(({ name }) => name);
  }

  get ngroups(): number {
    return this.#grouping.groups.length;
  }

  get groups(): object {
    const { chosen, columns } = this.#grouping;
    return byGroupName(this.#grouping, (rows) =>
      Object.fromEntries(
        pickRows(chosen ?? columns, rows).map(({ name, values }) => [name, values]),
      ),
    );
  }

  get colDict(): object {
    return this.groups;
  }

  get keyToValue(): object {
    const { keys } = this.#grouping;
    return byGroupName(this.#grouping, ([row]) => keys.map(({ values }) => values[row]));
  }

  group(): Groupby {
    return this;
  }

  col(names?: unknown): Groupby {
    const { columns } = this.#grouping;
    const chosen = names === undefined ? valueColumns(this.#grouping) : findColumns(columns, names);
    return new Groupby({ ...this.#grouping, chosen });
  }

  agg(operations: unknown): Frame {
    const grouping = this.#grouping;
    if (typeof operations !== 'object' || operations === null || Array.isArray(operations)) {
      return aggregateAll(grouping, tasksFor(grouping, [operations].flat()));
    }
    const tasks = Object.entries(operations).flatMap(([name, names]) =>
      tasksFor({ ...grouping, chosen: findColumns(grouping.columns, name) }, [names].flat()),
    );
    return aggregateAll(grouping, tasks);
  }

  size(): Frame {
    const { keys, groups } = this.#grouping;
    const sizes = { name: 'size', dtype: 'int32', values: groups.map((rows) => rows.length) };
    return frameOf([...pickRows(keys, firstRows(this.#grouping)), sizes]);
  }

  first(): Frame {
    return wholeRows(this.#grouping, firstRows(this.#grouping));
  }

  last(): Frame {
    const lastRows = this.#grouping.groups.map((rows) => rows[rows.length - 1]);
    return wholeRows(this.#grouping, lastRows);
  }

  getGroup(keyOrKeys: unknown): Frame {
    const { keys, groups } = this.#grouping;
    const wanted = Array.isArray(keyOrKeys) ? keyOrKeys : [keyOrKeys];
    const tests = keys.map((key, i) => keyTest(key, wanted[i]));
    const group = groups.find(([row]) => tests.every((hasKey) => hasKey(row)));
    if (group && wanted.length === keys.length) return wholeRows(this.#grouping, group);
    throw wrongCall(
      `There is no group ${wanted.map(keyText).join(', ')}.`,
      `Give a list with a value for each of: ${this.keyCol.join(', ')}. size() lists the groups.`,
    );
  }

  /** A key gets danfo's suffix `_Group` only if the function's result has a column of its name. */
  apply(transform: (group: Frame) => unknown): Frame {
    const { keys, groups, chosen, columns } = this.#grouping;
    const results = groups.map((rows) => transform(frameOf(pickRows(chosen ?? columns, rows))));
    const stacked = stackResults(results);
    const keyRows = groups.flatMap(([row], i) => new Array(stacked.heights[i]).fill(row));
    const keyColumns = pickRows(keys, keyRows).map((key) => {
      const isTaken = stacked.columns.some(({ name }) => name === key.name);
      return isTaken ? { ...key, name: `${key.name}_Group` } : key;
    });
    return frameOf([...keyColumns, ...stacked.columns]);
  }
}

/** The methods that are short for `agg` with their name. */
const AGGREGATES = [
  ...['count', 'nUnique', 'sum', 'mean', 'median', 'std', 'var', 'min', 'max'],
  ...['cumSum', 'cumProd', 'cumMin', 'cumMax'],
];

export function patchGroupby({ BaseFrame }: DanfoBundle): void {
  for (const name of AGGREGATES) {
    Reflect.set(Groupby.prototype, name, function (this: Groupby, ...args: unknown[]): Frame {
      if (args.length === 0) return this.agg(name);
      throw wrongCall(
        `${name} takes no arguments after groupby.`,
        `Choose its columns with col(['name']).${name}().`,
      );
    });
  }

  BaseFrame.prototype.groupby = function (this: Frame, names: unknown, options: GroupOptions = {}) {
    knownOptions('groupby', options, ['sort', 'dropna']);
    const keyNames = [names ?? []].flat();
    if (keyNames.length === 0 || keyNames.some((name) => Object(name) === name)) {
      throw wrongCall(
        'groupby takes the name of a column, or a list of names.',
        "To group by a Series, add it first: frame.addColumn('key', series).groupby('key').",
      );
    }

    const columns = readColumns(this);
    const keys = findColumns(columns, keyNames);
    const groups = groupRows(keys, options);
    return new Groupby({ columns, keys, groups, index: [...this.$index] });
  };
}
