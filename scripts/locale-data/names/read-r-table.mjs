// Reads the one data frame in an .rda file, as R's `save` writes it. It needs `xz` and `bzip2`.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';

/** R's numbers for the kinds of object that a data frame is made of. */
const KIND = { symbol: 1, pairs: 2, text: 9, integers: 13, reals: 14, texts: 16, list: 19 };
const NIL = 254;
const BACK_REFERENCE = 255;
const HAS_ATTRIBUTES = 1 << 9;
const HAS_TAG = 1 << 10;
const MAGIC_LENGTH = 'RDX2\nX\n'.length;

class Reader {
  position = MAGIC_LENGTH;
  symbols = [];

  constructor(bytes) {
    this.bytes = bytes;
    const [version] = this.repeat(3, () => this.integer());
    // Version 3 goes on to name its encoding.
    if (version === 3) this.text();
  }

  advance(length) {
    this.position += length;
    return this.position - length;
  }

  integer = () => this.bytes.readInt32BE(this.advance(4));
  real = () => this.bytes.readDoubleBE(this.advance(8));
  repeat = (length, read) => Array.from({ length }, read);

  text() {
    const length = Math.max(0, this.integer());
    return this.bytes.toString('utf8', this.advance(length), this.position);
  }

  object() {
    const flags = this.integer();
    const kind = flags & 0xff;
    if (kind === NIL) return {};
    if (kind === BACK_REFERENCE) return this.symbols[(flags >> 8) - 1];
    if (kind === KIND.text) return this.text();
    if (kind === KIND.symbol) {
      this.symbols.push(this.object());
      return this.symbols.at(-1);
    }
    if (kind === KIND.pairs) {
      const tag = flags & HAS_TAG ? this.object() : '';
      return { [tag]: this.object(), ...this.object() };
    }

    const items = this.repeat(this.integer(), this.itemReader(kind));
    return flags & HAS_ATTRIBUTES ? Object.assign(items, this.object()) : items;
  }

  itemReader(kind) {
    if (kind === KIND.integers) return this.integer;
    if (kind === KIND.reals) return this.real;
    if (kind === KIND.texts || kind === KIND.list) return () => this.object();
    throw new Error(`R objects of kind ${kind} cannot be read.`);
  }
}

/** The data frame's rows, as objects. */
export function readRTable(file) {
  const input = fs.readFileSync(file);
  const program = input.toString('latin1', 0, 2) === 'BZ' ? 'bzip2' : 'xz';
  const bytes = execFileSync(program, ['-dc'], { input, maxBuffer: 2 ** 30 });
  const [columns] = Object.values(new Reader(bytes).object());
  return columns[0].map((_, row) =>
    Object.fromEntries(columns.names.map((name, i) => [name, columns[i][row]])),
  );
}
