import { formatCount, pluralize } from '../../core/text/count';
import { rowRanges } from '../../engine/cells/compiled-table';
import { ByteBuffer } from '../../engine/encode/byte-buffer';
import type { RowStatement } from '../../sql/emit/row-statements';

export interface Batch {
  readonly sql: string;
  readonly rows: number;
}

/** Larger statements are no faster, and only take more memory. */
const PREFERRED_BYTES = 2 ** 22;

/** Puts a range of a table's rows into statements, none of which is longer than the server takes. */
export function* statementBatches(
  statement: RowStatement,
  range: { readonly start: number; readonly end: number },
  maxBytes = Infinity,
  buffer = new ByteBuffer(),
): Generator<Batch> {
  const { head, between, tail, writer } = statement;
  const frameBytes = Buffer.byteLength(head + tail) - between.length;
  for (const [start, end] of rowRanges(range.start, range.end, statement.rows)) {
    writer.write(start, end, buffer);
    const bytes = buffer.take();
    const offsetOf = (row: number): number => (row === 0 ? 0 : writer.rowEnds[row - 1]);
    const sizeOf = (from: number, to: number): number => frameBytes + offsetOf(to) - offsetOf(from);

    for (let from = 0; from < end - start; ) {
      let to = from + 1;
      if (sizeOf(from, to) > maxBytes) throw rowTooLong(start + from, sizeOf(from, to), maxBytes);
      while (to < end - start && sizeOf(from, to + 1) <= Math.min(maxBytes, PREFERRED_BYTES)) to++;
      yield {
        sql: head + bytes.toString('utf8', offsetOf(from), offsetOf(to) - between.length) + tail,
        rows: to - from,
      };
      from = to;
    }
  }
}

const rowTooLong = (row: number, bytes: number, maxBytes: number): Error =>
  new Error(
    `row ${formatCount(row + 1)} takes ${pluralize(bytes, 'byte')}, ` +
      `and the server's max_allowed_packet leaves room for ${formatCount(maxBytes)}`,
  );
