// Turns chunks of columns into rows of bytes for every text format. The loop over a row's cells is
// unrolled into one function, so that each call in it has one target. As in a compiled pattern, that
// function's source holds only our own code and numbers.

import vm from 'node:vm';
import { checkHeap, checkHeapOccasionally } from '../../core/errors/heap';
import type { Value } from '../../core/values/value';
import { createBitsReader, readChunk, readStreamStates } from '../cells/chunks';
import { CHUNK_ROWS, type CompiledColumn } from '../cells/compiled-table';
import { STATE_SIZE } from '../cells/drawn-cells';
import type { ByteBuffer } from './byte-buffer';
import { compileFixedBytes } from './pattern-compiler';
import { compileProgram, type Program } from './program';
import type { Quoting } from './quoting';
import { createTextWriter, createValueWriter, type ValueWriter } from './value-writer';

/** How a text format writes one value. */
export interface CellStyle {
  readonly quoting: Quoting;
  /** Any value as it stands in a row. */
  text(value: Value, column: CompiledColumn): string;
  /** Whether a column's cells must all go through `text`. Otherwise strings, numbers and ISO dates skip it. */
  custom?(column: CompiledColumn): boolean;
}

/** The fixed text of a row: `before` each column, and `after` the last. */
export interface RowLayout {
  before(column: CompiledColumn, index: number): string;
  readonly after: string;
}

/** The means of writing one column. The generated source names these properties. */
interface ColumnWriter {
  readonly column: CompiledColumn;
  readonly write: ValueWriter;
  readonly program: Program | undefined;
  /** For each row of the chunk, the state of the stream from which the program draws. */
  readonly states: Int32Array;
}

/** For each column, its cells. Undefined stands for a cell, or a whole column, that its program draws. */
type Chunk = (readonly (Value | undefined)[] | undefined)[];
type ChunkWriter = (buffer: ByteBuffer, rowCount: number, chunk: Chunk) => void;

/** Enough for a number or a date, and for the bytes that a writer may touch past its end. */
const BYTES_PER_CELL = 48;
/** The memory that a column's code takes once it has run. */
const CODE_BYTES_PER_COLUMN = 20_000;

export class RowWriter {
  /** Where in the buffer each row of the last chunk ended. */
  readonly rowEnds = new Uint32Array(CHUNK_ROWS);
  private readonly writers: readonly ColumnWriter[];
  /** The most bytes that a row writes without reserving them itself. */
  private readonly maxRowBytes: number;
  private readonly writeChunk: ChunkWriter;

  constructor(columns: readonly CompiledColumn[], layout: RowLayout, style: CellStyle) {
    this.writers = columns.map((column) => createColumnWriter(column, style));
    checkHeap('This many columns', columns.length * CODE_BYTES_PER_COLUMN);

    const fixedTexts = [...columns.map(layout.before), layout.after].map((text) =>
      Buffer.from(text),
    );
    const fixedBytes = fixedTexts.reduce((sum, bytes) => sum + bytes.length + BYTES_PER_CELL, 0);
    const drawnBytes = this.writers.reduce((sum, { program }) => sum + (program?.maxBytes ?? 0), 0);
    this.maxRowBytes = fixedBytes + drawnBytes;

    const source = chunkWriterSource(this.writers, fixedTexts);
    this.writeChunk = vm.compileFunction(source, ['writers', 'rowEnds'])(
      this.writers,
      this.rowEnds,
    );
  }

  /** Appends the rows from `start` up to, but not including, `end`. */
  write(start: number, end: number, buffer: ByteBuffer): void {
    buffer.slack = this.maxRowBytes;
    for (let from = start; from < end; from += CHUNK_ROWS) {
      const to = Math.min(end, from + CHUNK_ROWS);
      const readBits = createBitsReader(from, to);
      const chunk = this.writers.map(({ column, program, states }) =>
        program
          ? readStreamStates(column.cells, from, to, states, readBits)
          : readChunk(column.cells, from, to),
      );
      this.writeChunk(buffer, to - from, chunk);
    }
  }
}

function createColumnWriter(column: CompiledColumn, style: CellStyle): ColumnWriter {
  checkHeapOccasionally('This many columns');
  const writeAsText = createTextWriter((value) => style.text(value, column));
  if (style.custom?.(column)) {
    return { column, write: writeAsText, program: undefined, states: new Int32Array(0) };
  }

  const { pattern } = column.cells;
  const program = pattern && compileProgram(pattern, style.quoting);
  return {
    column,
    write: createValueWriter(column.type, style.quoting, writeAsText),
    program,
    states: new Int32Array(program ? CHUNK_ROWS * STATE_SIZE : 0),
  };
}

/** The source that makes a `ChunkWriter`. Column `c` has the variables `write{c}`, `run{c}`, `states{c}`, `values{c}`. */
function chunkWriterSource(
  writers: readonly ColumnWriter[],
  fixedTexts: readonly Buffer[],
): string {
  const declareWriters = writers.map(
    (_, c) => `const write${c} = writers[${c}].write,
      run${c} = writers[${c}].program?.run,
      states${c} = writers[${c}].states;`,
  );
  const declareValues = writers.map((_, c) => `const values${c} = chunk[${c}];`);
  // Writing a cell may move the buffer's bytes, so the view is read again.
  const writeCells = writers.map(
    (writer, c) =>
      `${compileFixedBytes(fixedTexts[c])} end = ${cellSource(writer, c)}; view = buffer.view;`,
  );

  return `${declareWriters.join('\n')}
    return function writeChunk(buffer, rowCount, chunk) {
      ${declareValues.join(' ')}
      for (let i = 0; i < rowCount; i++) {
        buffer.reserve(0);
        let view = buffer.view, end = buffer.length;
        ${writeCells.join('\n')}
        ${compileFixedBytes(fixedTexts[writers.length])}
        buffer.length = rowEnds[i] = end;
      }
    };`;
}

/** An expression that writes row `i` of column `c`, and gives where it ends. */
function cellSource({ program }: ColumnWriter, c: number): string {
  const writeValue = `write${c}(values${c}[i], buffer, end)`;
  if (!program) return writeValue;

  const isDrawn = `values${c} === undefined || values${c}[i] === undefined`;
  const state = Array.from(
    { length: STATE_SIZE },
    (_, k) => `states${c}[i * ${STATE_SIZE} + ${k}]`,
  );
  return `${isDrawn} ? run${c}(buffer, end, ${state.join(', ')}) : ${writeValue}`;
}
