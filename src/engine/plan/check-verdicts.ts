import type { Cells } from '../cells/cells';
import { withAllInputs, withSameRowInputs } from './column-inputs';
import type { PlannedColumn } from './planned';

/**
 * The verdicts of a check. Where the `null=` of a running value leaves one open, the value beneath the null is judged.
 * The next row goes on from that value, and might otherwise be unable to meet the check.
 */
export function checkVerdicts(check: PlannedColumn): Cells {
  const inputs = withSameRowInputs([check]);
  const running = inputs.filter(runsBeneathNulls).flatMap(({ drawn }) => drawn ?? []);
  if (running.length === 0) return check.cells;

  function forgetRow(row: number): void {
    for (const { drawn } of inputs) drawn?.forget(row);
  }

  return {
    at(row) {
      const verdict = check.cells.at(row);
      if (verdict !== null) return verdict;

      // An earlier row may be judged in the middle of this one.
      const outerRow = running[0].revealedRow;
      for (const cells of running) cells.revealedRow = row;
      forgetRow(row);
      try {
        return check.cells.at(row);
      } finally {
        for (const cells of running) cells.revealedRow = outerRow;
        forgetRow(row);
      }
    },
  };
}

function runsBeneathNulls(column: PlannedColumn): boolean {
  if (!column.beneathNulls) return false;
  const reads = withAllInputs([column]).flatMap((input) => input.reads);
  return reads.some((read) => read.kind === 'previous' && read.column === column);
}
