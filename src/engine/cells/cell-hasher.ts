import { Random } from '../../core/random/random';
import { textOf } from '../../core/values/text';
import type { Pattern } from '../../generators/patterns/pattern';
import { ByteBuffer } from '../encode/byte-buffer';
import { compileProgram } from '../encode/program';
import { UNQUOTED } from '../encode/quoting';
import type { Cells } from './cells';
import type { Fingerprint } from './fingerprints';

/** A table this long repays compiling a pattern. */
const MIN_ROWS_TO_COMPILE = 2000;

/** Adds a row's cell to a fingerprint. It adds nothing and returns false if the cell is null. */
export type CellHasher = (row: number, fingerprint: Fingerprint) => boolean;

/** The fastest hasher for a column of so many rows. */
export function createCellHasher(cells: Cells, rows: number): CellHasher {
  if (cells.pattern && rows >= MIN_ROWS_TO_COMPILE) return createByteHasher(cells, cells.pattern);
  return (row, fingerprint) => {
    const value = cells.at(row);
    if (value === null) return false;
    fingerprint.add(value);
    return true;
  };
}

/** Hashes the bytes that a pattern writes, which is several times as fast as making its string. */
function createByteHasher(cells: Cells, pattern: Pattern): CellHasher {
  const { run, maxBytes } = compileProgram(pattern, UNQUOTED);
  const random = new Random();
  const buffer = new ByteBuffer();
  buffer.slack += maxBytes;
  buffer.reserve(0);

  return (row, fingerprint) => {
    if (cells.seek?.(row, random)) {
      const end = run(buffer, 0, random.counter, random.stream, random.subject, random.lender);
      fingerprint.addBytes(buffer.view, end);
      return true;
    }
    const value = cells.at(row);
    if (value === null) return false;
    buffer.length = 0;
    buffer.writeText(textOf(value));
    fingerprint.addBytes(buffer.view, buffer.length);
    return true;
  };
}
