// `with snapshots=3` on a table `t` adds the tables `t_2` and `t_3`. They have the same rows, except in the columns
// that have a `next` key, and in those that are computed from them.

import { withSpan } from '../../core/errors/diagnostic';
import type { Column } from '../../core/model/model';
import { isNumeric, typeName } from '../../core/model/type';
import { DAY, Duration } from '../../core/values/calendar';
import { createCaster } from '../../core/values/cast';
import { refuseArguments } from '../../generators/generator';
import { applyOperator } from '../../language/expressions/operators';
import type { Cells } from '../cells/cells';
import { withGroupInputs } from './column-inputs';
import { withLazyColumns } from './lazy-columns';
import { planColumn } from './plan-column';
import type { PlannedColumn, PlannedTable, Planner } from './planned';
import { snapshotName } from './snapshot-names';
import { isInUnique } from './unique-columns';

/** Whether the column has a `next` key, or is computed from one that has, in its own row or in its children. */
const isComputedFromNext = (column: PlannedColumn): boolean =>
  withGroupInputs([column]).some((input) => input.next || readsChangingChildren(input));

/** Whether the column changes by `next`, or to agree with a subject or a correlated partner that does. */
export const changesBetweenSnapshots = (column: PlannedColumn): boolean =>
  isComputedFromNext(column) || withGroupInputs([column]).some(followsChange);

function followsChange({ isChangingSubject, reads, table }: PlannedColumn): boolean {
  const followed = reads.filter((read) => read.kind === 'settled' && read.column.table === table);
  return isChangingSubject || followed.some((read) => changesBetweenSnapshots(read.column));
}

const readsChangingChildren = ({ reads }: PlannedColumn): boolean =>
  reads.some((read) => read.children && changesBetweenSnapshots(read.column));

/** Plans one snapshot of a table. The original is number 1. */
export function planSnapshot(
  original: PlannedTable,
  number: number,
  planner: Planner,
): PlannedTable {
  const header = { ...original, name: snapshotName(original.name, number), original };
  return withLazyColumns(header, planner, (name, table) => {
    const model = original.model.columns.find((column) => column.name === name) as Column;
    const first = original.column(name, model.span);

    if (first.next === 'inc' || first.next === 'dec') {
      const direction = first.next === 'inc' ? 1 : -1;
      const cells = steppedCells(first, direction * (number - 1));
      return { ...copyColumn(first, table), parent: undefined, cells };
    }
    // The snapshot's own name gives the column new streams.
    if (first.next === 'random') return planColumn(model, table, planner);
    // What identifies a row stays, even if the row's person gets another name.
    if (isInUnique(model, original.model) && !isComputedFromNext(first))
      return copyColumn(first, table);
    // With the original's streams, the column changes only as far as its inputs do.
    if (changesBetweenSnapshots(first)) {
      return planColumn(model, table, planner, { key: first.drawn?.key });
    }
    return copyColumn(first, table);
  });
}

/** A column of a snapshot that shows the original's cells. No constraint of the snapshot can redraw it. */
function copyColumn(original: PlannedColumn, table: PlannedTable): PlannedColumn {
  return {
    ...original,
    table,
    drawn: undefined,
    isRandom: false,
    isPositional: true,
    reads: [{ column: original, kind: 'settled' }],
    passes: [],
  };
}

/** The column's cells with `steps` added to each number, or that many days to each date. */
function steppedCells({ type, cells, references, span }: PlannedColumn, steps: number): Cells {
  const isDate = type.kind === 'date' || type.kind === 'datetime';
  if (references || !(isDate || isNumeric(type))) {
    const actual = references ? 'a reference' : `of type ${typeName(type)}`;
    refuseArguments(
      `next can step numbers and dates, but this is ${actual}.`,
      "Use next='random'.",
    );
  }

  const step = isDate ? new Duration(steps * DAY) : steps;
  const isFloat = type.kind === 'float';
  const cast = createCaster(type, 'Leave room for the steps, or choose a wider type.');
  return {
    at: (row) => withSpan(span, () => cast(applyOperator('+', cells.at(row), step, isFloat))),
  };
}
