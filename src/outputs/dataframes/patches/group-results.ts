// danfo's `groupby().apply` takes only a frame or a Series from its function, and joins the results
// in time that grows with the square of their number. This stacks them, and takes plain values too.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { getOrCreate } from '../../../core/runtime/once';
import type { Frame } from '../danfo-bundle';
import { type Column, columnOf, readColumns } from './named-columns';

/** What the function gave for one group. A column has a dtype only if a frame gave it one. */
type Piece = { readonly name: string; readonly dtype?: string; readonly values: unknown[] }[];

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !types.isDate(value);

/** A frame gives its rows. A Series or an object gives one row, and any other value one cell. */
function pieceOf(result: unknown): Piece {
  if (result === undefined || types.isPromise(result)) {
    throw wrongCall(
      `The function given to apply returned ${result ? 'a promise' : 'nothing'}.`,
      'Return a frame, a Series, an object or a value.',
    );
  }
  if (!isRecord(result)) return [{ name: 'value', values: [result] }];

  const frame = result as Frame;
  if (frame.$isSeries === false) return readColumns(frame);
  if (!frame.$isSeries) {
    return Object.entries(result).map(([name, value]) => ({ name, values: [value] }));
  }
  return frame.$index.map((label, row) => ({ name: String(label), values: [frame.$data[row]] }));
}

/** Stacks the groups' results, and says how many rows each gave. A cell that one lacks is null. */
export function stackResults(results: unknown[]): { columns: Column[]; heights: number[] } {
  const pieces = results.map(pieceOf);
  const heights = pieces.map((piece) => piece[0]?.values.length ?? 0);
  const rowCount = heights.reduce((a, b) => a + b, 0);
  const stacks = new Map<string, { dtypes: Set<string | undefined>; values: unknown[] }>();
  const createStack = () => ({
    dtypes: new Set<string | undefined>(),
    values: new Array(rowCount).fill(null),
  });

  let firstRow = 0;
  for (const [i, piece] of pieces.entries()) {
    for (const { name, dtype, values } of piece) {
      const stack = getOrCreate(stacks, name, createStack);
      stack.dtypes.add(dtype);
      for (const [row, value] of values.entries()) stack.values[firstRow + row] = value;
    }
    firstRow += heights[i];
  }

  // danfo names the column so when the function gives a Series of one value.
  const isLoneValue = stacks.size === 1 && (results[0] as Frame | null)?.$isSeries;
  const columns = [...stacks].map(([name, { dtypes, values }]) => {
    const [dtype] = dtypes;
    if (dtype && dtypes.size === 1) return { name, dtype, values };
    return columnOf(isLoneValue ? 'applyOps' : name, values);
  });
  return { columns, heights };
}
