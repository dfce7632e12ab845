// Reads a range of a column's rows at once, by the fast path where the column has one.

import { Random } from '../../core/random/random';
import { getOrCreate } from '../../core/runtime/once';
import type { Value } from '../../core/values/value';
import type { Cells } from './cells';
import { type BitsReader, DrawnCells, STATE_SIZE } from './drawn-cells';

const random = new Random();

/** The cells of a column from row `start` up to, but not including, `end`. */
export function readChunk(cells: Cells, start: number, end: number): Value[] {
  const values: Value[] = new Array(end - start);
  if (cells instanceof DrawnCells && cells.tryFillValues(values, start)) return values;

  for (let row = start; row < end; row++) values[row - start] = cells.at(row);
  return values;
}

/** Reads the shared bits of a chunk's rows. Each subject is drawn once, for all the columns that follow it. */
export function createBitsReader(start: number, end: number): BitsReader {
  const bitsBySubject = new Map<Cells, Int32Array>();
  return (subject) =>
    getOrCreate(
      bitsBySubject,
      subject,
      () => new Int32Array(readChunk(subject, start, end) as number[]),
    );
}

/**
 * For a column with a pattern, fills `states` with the state of the stream from which each row's cell is drawn.
 * If some cells are not drawn that way, such as nulls, it returns a list of those, with undefined for the others.
 */
export function readStreamStates(
  cells: Cells,
  start: number,
  end: number,
  states: Int32Array,
  readBits = createBitsReader(start, end),
): (Value | undefined)[] | undefined {
  if (cells instanceof DrawnCells && cells.tryFillStates(states, start, end, readBits))
    return undefined;

  let values: (Value | undefined)[] | undefined;
  for (let row = start, i = 0; row < end; row++, i++) {
    if (cells.seek?.(row, random)) {
      const offset = i * STATE_SIZE;
      states[offset] = random.counter;
      states[offset + 1] = random.stream;
      states[offset + 2] = random.subject;
      states[offset + 3] = random.lender;
    } else {
      values ??= new Array(end - start).fill(undefined);
      values[i] = cells.at(row);
    }
  }
  return values;
}
