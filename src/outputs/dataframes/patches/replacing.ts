// danfo's `fillNa` with `columns` changes the frame that it is called on, and `dropNa` of columns
// overlooks nulls. `replace` finds no date, and both keep a dtype that no longer fits.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { columnsOf, createFrame, deliver, positionsUpTo } from './create';
import { columnsNamed, matchKey } from './find-positions';
import { knownOptions } from './options';
import { copyParts, type InplaceOption, pick, positionsWhere, replaceColumn } from './parts';

interface ColumnsOptions extends InplaceOption {
  readonly columns?: unknown;
}

const chosenColumns = (frame: Frame, names: unknown): number[] =>
  columnsNamed(frame, names ?? frame.$columns);

const isSingleValue = (value: unknown): boolean =>
  value === null ||
  types.isDate(value) ||
  !['object', 'function', 'undefined'].includes(typeof value);

/** Copies a frame with each value that passes a test replaced by its column's substitute. */
function substitute(
  frame: Frame,
  columns: readonly number[],
  isReplaced: (value: unknown) => boolean,
  substitutes: readonly unknown[],
  options?: InplaceOption,
): unknown {
  const parts = copyParts(frame);
  for (const [i, column] of columns.entries()) {
    const values = parts.columns[column];
    if (!values.some(isReplaced)) continue;

    const changed = values.map((value) => (isReplaced(value) ? substitutes[i] : value));
    replaceColumn(parts, column, changed);
  }
  return deliver(frame, parts, options);
}

function fillNa(this: Frame, filling: unknown, options?: ColumnsOptions): unknown {
  const { columns: names } = knownOptions('fillNa', options, ['columns', 'inplace']);
  const columns = chosenColumns(this, names);
  const fillings = isSingleValue(filling) ? columns.map(() => filling) : filling;
  if (!Array.isArray(fillings) || fillings.length !== columns.length) {
    throw wrongCall(
      'fillNa needs one value, or a list with a value for each column.',
      "Call it as fillNa(0), or as fillNa([0, 'none'], { columns: ['total', 'area'] }).",
    );
  }
  return substitute(this, columns, isMissing, fillings, options);
}

function replace(this: Frame, old: unknown, replacement: unknown, options?: ColumnsOptions) {
  const { columns: names } = knownOptions('replace', options, ['columns', 'inplace']);
  if (!isSingleValue(old) || !isSingleValue(replacement)) {
    throw wrongCall(
      'replace needs one old value and one new value.',
      "Call it as replace('old', 'new') for each value, or use applyMap.",
    );
  }
  const columns = chosenColumns(this, names);
  const oldKey = matchKey(old);
  const replacements = columns.map(() => replacement);
  return substitute(this, columns, (value) => matchKey(value) === oldKey, replacements, options);
}

/** As in danfo, axis 1 drops rows, and axis 0 drops columns. */
function dropNa(this: Frame, options?: ColumnsOptions & { axis?: number }): unknown {
  const { axis = 1, columns } = knownOptions('dropNa', options, ['axis', 'columns', 'inplace']);
  const checked = pick(columnsOf(this), chosenColumns(this, columns));
  if (axis === 0) {
    const incomplete = chosenColumns(this, columns).filter((_, i) => checked[i].some(isMissing));
    const kept = positionsUpTo(this.$columns.length).filter((i) => !incomplete.includes(i));
    return deliver(this, copyParts(this, undefined, kept), options);
  }

  const isComplete = (row: number): boolean => !checked.some((values) => isMissing(values[row]));
  const rows = positionsWhere(positionsUpTo(this.$index.length), isComplete);
  return deliver(this, copyParts(this, rows), options);
}

function isNa(this: Frame): Frame {
  const columns = columnsOf(this).map((values) => values.map(isMissing));
  const dtypes = columns.map(() => 'boolean');
  return createFrame({ names: this.$columns, columns, dtypes, index: this.$index }, this);
}

export function patchReplacing({ BaseFrame }: DanfoBundle): void {
  Object.assign(BaseFrame.prototype, { fillNa, replace, dropNa, isNa });
}
