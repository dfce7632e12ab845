import { textOf } from '../../core/values/text';
import type { Cells } from '../cells/cells';
import { readChunk, readStreamStates } from '../cells/chunks';
import { CHUNK_ROWS } from '../cells/compiled-table';
import { STATE_SIZE } from '../cells/drawn-cells';
import { ByteBuffer } from './byte-buffer';
import { compileProgram, type Program } from './program';
import { UNQUOTED } from './quoting';

/** The states of a chunk's streams. All columns share it, since each is done with it before the next. */
const states = new Int32Array(CHUNK_ROWS * STATE_SIZE);

/** Gathers a column of text as UTF-8, without making a string of any cell that a pattern draws. */
export class TextColumn {
  /** Where each row starts, and then where the last one ends. */
  offsets = [0];
  /** For each row, true if it has a value and otherwise null. */
  presence: (true | null)[] = [];
  readonly buffer = new ByteBuffer();
  private readonly program: Program | undefined;

  constructor(private readonly cells: Cells) {
    this.program = cells.pattern && compileProgram(cells.pattern, UNQUOTED);
    this.buffer.slack += this.program?.maxBytes ?? 0;
  }

  /** Appends the rows from `start` to `end`, which may be at most `CHUNK_ROWS`. */
  append(start: number, end: number): void {
    const { program, cells } = this;
    const buffer = this.buffer;
    const values = program
      ? readStreamStates(cells, start, end, states)
      : readChunk(cells, start, end);
    for (let i = 0; i < end - start; i++) {
      const value = values?.[i];
      if (value === undefined) {
        buffer.reserve(0);
        const at = i * STATE_SIZE;
        const { run } = program as Program;
        buffer.length = run(
          buffer,
          buffer.length,
          states[at],
          states[at + 1],
          states[at + 2],
          states[at + 3],
        );
      } else if (value !== null) {
        buffer.writeText(textOf(value));
      }
      this.offsets.push(buffer.length);
      this.presence.push(value === null ? null : true);
    }
  }

  clear(): void {
    this.buffer.length = 0;
    this.offsets = [0];
    this.presence = [];
  }
}
