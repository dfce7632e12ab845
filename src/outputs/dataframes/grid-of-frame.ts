import { type Grid, type GridRow, MAX_COLUMNS, shownRows, toPrintable } from '../preview/grid';
import { areDatesAtMidnight, cellText } from './cell-text';
import type { Frame } from './danfo-bundle';
import { isMissing } from './missing-values';

/** Few enough to hide the error of arithmetic: 0.1 + 0.2 is shown as 0.3. */
const SIGNIFICANT_DIGITS = 10;

function previewText(value: unknown, dateOnly: boolean): string | null {
  if (isMissing(value)) return null;
  if (typeof value === 'number' && !Number.isInteger(value)) {
    return String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
  }
  return toPrintable(cellText(value, dateOnly));
}

/** The preview of a DataFrame or a Series, with `edge` rows from each end. */
export function gridOfFrame(frame: Frame, edge?: number): Grid {
  const names = frame.$columns.slice(0, MAX_COLUMNS);
  const rowNumbers = shownRows(frame.$data.length, edge);
  const valueAt = (row: number, column: number): unknown =>
    frame.$isSeries ? frame.$data[row] : (frame.$data[row] as unknown[])[column];

  const isDateOnly = names.map((_, column) =>
    areDatesAtMidnight(rowNumbers.map((row) => (row === null ? null : valueAt(row, column)))),
  );
  const areLabelsDays = areDatesAtMidnight(rowNumbers.map((row) => frame.$index[row ?? 0]));
  const rowAt = (row: number): GridRow => ({
    label: toPrintable(cellText(frame.$index[row], areLabelsDays)),
    cells: names.map((_, column) => previewText(valueAt(row, column), isDateOnly[column])),
  });

  return {
    title: undefined,
    rowCount: frame.$data.length,
    columnCount: frame.$columns.length,
    columns: names.map((name, column) => ({
      name: toPrintable(String(name)),
      type: frame.$dtypes[column] ?? '',
      numeric: /^(int|float)/.test(frame.$dtypes[column]),
    })),
    rows: rowNumbers.map((row) => (row === null ? null : rowAt(row))),
  };
}

/** Whether a value is a DataFrame or a Series, from any copy of danfo. */
export const isFrame = (value: unknown): value is Frame =>
  typeof value === 'object' &&
  value !== null &&
  '$isSeries' in value &&
  Array.isArray((value as Frame).$data);
