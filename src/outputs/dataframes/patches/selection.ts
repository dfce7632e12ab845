// danfo's `query` and `iloc` pick the wrong rows of a frame that was sorted or filtered, and throw on
// a condition with a null. `loc` and `at` give undefined for an unknown column, `selectDtypes` knows
// no dates, and a `copy` shares its rows with the original.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { checkDistinctNames } from './check-columns';
import { createFrame, createSeries, deliver, positionsUpTo } from './create';
import { checkDtype } from './dtypes';
import {
  checkPosition,
  columnsNamed,
  findColumnsByName,
  findPositions,
  findRowsByLabel,
  findRowsByPosition,
  rowsOfLabels,
  rowsWhere,
  toList,
} from './find-positions';
import { knownOptions } from './options';
import { copyParts, type InplaceOption, positionsWhere } from './parts';

interface Selection {
  readonly rows?: unknown;
  readonly columns?: unknown;
}

function select(frame: Frame, rows?: number[], columns?: number[]): Frame {
  const parts = copyParts(frame, rows, columns);
  checkDistinctNames(parts.names, 'Select it once, and copy it with addColumn.');
  return createFrame(parts, frame);
}

function checkRowCount(method: string, count: number): void {
  if (Number.isInteger(count) || count === Infinity) return;
  throw wrongCall(`${method} cannot take ${count} rows.`, 'Give a whole number.');
}

const cellAt = (frame: Frame, row: number, column: number): unknown =>
  (frame.$data[row] as unknown[])[column];

const METHODS = {
  copy(this: Frame): Frame {
    return select(this);
  },

  head(this: Frame, count = 5): Frame {
    checkRowCount('head', count);
    return select(this, positionsUpTo(this.$index.length).slice(0, count));
  },

  tail(this: Frame, count = 5): Frame {
    checkRowCount('tail', count);
    return select(this, count === 0 ? [] : positionsUpTo(this.$index.length).slice(-count));
  },

  iloc(this: Frame, selection?: Selection): Frame {
    const { rows, columns } = knownOptions('iloc', selection, ['rows', 'columns']);
    return select(
      this,
      rows === undefined ? undefined : findRowsByPosition(this, rows),
      columns === undefined ? undefined : findPositions(columns, this.$columns.length, 'column'),
    );
  },

  loc(this: Frame, selection?: Selection): Frame {
    const { rows, columns } = knownOptions('loc', selection, ['rows', 'columns']);
    return select(
      this,
      rows === undefined ? undefined : findRowsByLabel(this, rows),
      columns === undefined ? undefined : findColumnsByName(this, columns),
    );
  },

  iat(this: Frame, row: unknown, column: unknown): unknown {
    return cellAt(
      this,
      checkPosition(row, this.$index.length, 'row'),
      checkPosition(column, this.$columns.length, 'column'),
    );
  },

  at(this: Frame, label: unknown, name: unknown): unknown {
    const [column] = columnsNamed(this, name);
    const rows = rowsOfLabels(this, [label]);
    if (rows.length === 1) return cellAt(this, rows[0], column);
    throw wrongCall(
      `${rows.length} rows are labelled ${label}.`,
      'Take them all with loc({ rows: [label] }), or one by its position with iat.',
    );
  },

  query(this: Frame, condition: unknown, options?: InplaceOption): unknown {
    knownOptions('query', options, ['inplace']);
    // danfo passes a list of positions or a range on to iloc, and programs may rely on that.
    const isPositions = Array.isArray(condition) && condition.length > 0;
    const rows = isPositions ? findRowsByPosition(this, condition) : rowsWhere(this, condition);
    return deliver(this, copyParts(this, rows), options);
  },

  selectDtypes(this: Frame, include: unknown): Frame {
    const dtypes = toList(include).map(checkDtype);
    const columns = positionsWhere(this.$dtypes, (dtype) => dtypes.includes(dtype));
    return select(this, undefined, columns);
  },
};

export function patchSelection({ BaseFrame }: DanfoBundle): void {
  Object.assign(BaseFrame.prototype, METHODS);
  Object.defineProperty(BaseFrame.prototype, 'ctypes', {
    get(this: Frame): Frame {
      return createSeries({ values: [...this.$dtypes], dtype: 'string', index: this.$columns });
    },
  });
}
