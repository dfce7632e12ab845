// Turns a pattern into the statements of the function that program.ts builds. They must use their random numbers
// exactly as `drawText` does. They can name these variables:
//
//   buffer, view              the output, and a DataView of its bytes
//   end                       where the next byte goes
//   counter, stream           the state of a `Random`
//   subject, lender           its shared bits
//   x, index                  the random bits that were drawn last, and the word that they chose
//   flags                     has the bit NEEDS_QUOTES once a special character has been written
//   data0, data1…             the tables and functions that are passed in
//
// `| 0` after a sum tells V8 that it stays a 32-bit integer.

import { BITS_SOURCE, Random, sharedBitsSource } from '../../core/random/random';
import {
  branchFor,
  type Choice,
  drawText,
  type Pattern,
  type Words,
} from '../../generators/patterns/pattern';
import type { ByteBuffer } from './byte-buffer';
import type { Quoting } from './quoting';
import { LENGTH_MASK, NEEDS_QUOTES, type WordTable, wordTableFor } from './word-table';

/** A choice with more branches than this uses a search and a `switch`, and not a chain of comparisons. */
const MAX_COMPARED_BRANCHES = 8;
/** Longer fixed text is not spelt out in the code. */
const MAX_INLINE_TEXT = 64;
/** So many doubles of a word are always copied, which saves a branch. A loop copies any more. */
const MAX_UNROLLED_STRIDE = 3;

interface Code {
  readonly source: string;
  /** The most bytes that it writes without reserving them itself. */
  readonly maxBytes: number;
}

export class PatternCompiler {
  /** The values that the code reads as `data0`, `data1` and so on. */
  readonly data: unknown[] = [];
  /** Whether any of the code so far may write a special character. */
  mayNeedQuotes = false;

  constructor(private readonly quoting: Quoting) {}

  /** Code of at most about `maxSteps` steps. Parts that do not fit are drawn as strings. */
  compile(pattern: Pattern, maxSteps: number): Code {
    const steps = countSteps(pattern, maxSteps);
    if (pattern.kind === 'sequence' && pattern.parts.length <= maxSteps) {
      const maxStepsPerPart = steps <= maxSteps ? maxSteps : maxSteps / pattern.parts.length;
      return this.compileSequence(pattern.parts, maxStepsPerPart);
    }
    if (steps > Math.max(1, maxSteps)) return this.compileAsString(pattern);

    if (pattern.kind === 'choice') return this.compileChoice(pattern, maxSteps);
    if (pattern.kind === 'computed' && pattern.borrows) {
      return this.compileBorrowed(pattern.borrows, maxSteps);
    }
    if (pattern.kind === 'text' && pattern.text.length <= MAX_INLINE_TEXT) {
      return this.compileText(pattern.text);
    }
    if (pattern.kind === 'words') {
      const table = wordTableFor(pattern.words, this.quoting);
      if (table) return this.compileWord(table, pattern);
    }
    return this.compileAsString(pattern);
  }

  /** Passes a value to the code, and returns the name that it has there. */
  private nameFor(value: unknown): string {
    if (!this.data.includes(value)) this.data.push(value);
    return `data${this.data.indexOf(value)}`;
  }

  private compileSequence(patterns: readonly Pattern[], maxStepsPerPart: number): Code {
    const parts = patterns.map((pattern) => this.compile(pattern, maxStepsPerPart));
    return {
      source: parts.map((part) => part.source).join('\n'),
      maxBytes: parts.reduce((sum, part) => sum + part.maxBytes, 0),
    };
  }

  private compileBorrowed(pattern: Pattern, maxSteps: number): Code {
    const { source, maxBytes } = this.compile(pattern, maxSteps);
    return { source: `{ const subject = lender; ${source} }`, maxBytes };
  }

  private compileChoice({ branches, limits, lane }: Choice, maxSteps: number): Code {
    const codes = branches.map((branch) => this.compile(branch, maxSteps));
    const sources = codes.map((code) => code.source);
    const draw = drawBits(lane);
    const select =
      codes.length <= MAX_COMPARED_BRANCHES
        ? ifChain(sources, limits)
        : this.switchOn(sources, limits);
    return {
      source: `${draw} ${select}`,
      maxBytes: Math.max(...codes.map((code) => code.maxBytes)),
    };
  }

  private switchOn(branches: readonly string[], limits: Choice['limits']): string {
    const cases = branches.map((branch, i) => `case ${i}: ${branch} break;`);
    return `switch (${this.nameFor(branchFor)}(${this.nameFor(limits)}, x)) { ${cases.join('\n')} }`;
  }

  private compileText(text: string): Code {
    const isSpecial = this.quoting.special.test(text);
    this.mayNeedQuotes ||= isSpecial;
    const bytes = Buffer.from(isSpecial ? this.quoting.escape(text) : text);
    const setFlags = isSpecial ? `flags = ${NEEDS_QUOTES};` : '';
    return { source: `${compileFixedBytes(bytes)} ${setFlags}`, maxBytes: bytes.length };
  }

  private compileWord(table: WordTable, { lane, weights }: Words): Code {
    const { stride, longest, shortest, hasSpecialWords } = table;
    this.mayNeedQuotes ||= hasSpecialWords;
    const slots = this.nameFor(table.slots);
    const lengths = this.nameFor(table.lengths);
    const length = `(${lengths}[index] & ${LENGTH_MASK})`;

    const copyDouble = (i: number | string): string =>
      `view.setFloat64(end + ${i} * 8 | 0, ${slots}[index * ${stride} + ${i} | 0], true);`;
    const unrolled = Math.min(stride, MAX_UNROLLED_STRIDE);
    const copyStart = Array.from({ length: unrolled }, (_, i) => copyDouble(i)).join(' ');
    const copyRest = `for (let i = ${unrolled}; i * 8 < ${length}; i++) ${copyDouble('i')}`;

    const setIndex = weights
      ? weights.indexSource((array) => this.nameFor(array))
      : `index = ${scaleToIndex(table.lengths.length)};`;
    const statements = [
      drawBits(lane),
      setIndex,
      copyStart,
      stride > unrolled ? copyRest : '',
      `end = end + ${longest === shortest ? longest : length} | 0;`,
      hasSpecialWords ? `flags |= ${lengths}[index];` : '',
    ];
    return { source: statements.join(' '), maxBytes: longest };
  }

  /** The slow way, for any pattern: the code hands its state to a `Random`, and `drawText` makes a string. */
  private compileAsString(pattern: Pattern): Code {
    const { quoting } = this;
    const random = new Random();
    const write = (buffer: ByteBuffer): number => {
      const text = drawText(pattern, random);
      const isSpecial = quoting.special.test(text);
      buffer.writeText(isSpecial ? quoting.escape(text) : text);
      return isSpecial ? NEEDS_QUOTES : 0;
    };

    this.mayNeedQuotes = true;
    const state = this.nameFor(random);
    const source = `${state}.counter = counter; ${state}.stream = stream;
      ${state}.subject = subject; ${state}.lender = lender;
      buffer.length = end;
      flags |= ${this.nameFor(write)}(buffer);
      counter = ${state}.counter; end = buffer.length; view = buffer.view;`;
    return { source, maxBytes: 0 };
  }
}

/** Code that leaves 32 random bits in `x`: the stream's next ones, or those in a lane of the subject. */
const drawBits = (lane: number | undefined): string =>
  lane === undefined ? BITS_SOURCE : sharedBitsSource(lane);

/** Code that writes the bytes at `end`, four at a time as numbers, and moves `end` past them. */
export function compileFixedBytes(bytes: Buffer): string {
  const padded = Buffer.concat([bytes, Buffer.alloc(3)]);
  const stores: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += 4) {
    stores.push(`view.setInt32(end + ${offset} | 0, ${padded.readInt32LE(offset)}, true);`);
  }
  return `${stores.join(' ')} end = end + ${bytes.length} | 0;`;
}

/** Code that runs the first branch whose limit is above the top 30 bits of `x`, as `branchFor` chooses. */
function ifChain(branches: readonly string[], limits: Choice['limits']): string {
  const guarded = branches
    .slice(0, -1)
    .map((branch, i) => `if (x >>> 2 < ${limits[i]}) { ${branch} } else`);
  return `${guarded.join(' ')} { ${branches.at(-1)} }`;
}

/** An expression that scales `x` to an index into a list, as `indexFor` does. A power of two needs only a shift. */
function scaleToIndex(size: number): string {
  const bits = Math.log2(size);
  return Number.isInteger(bits) && bits > 0
    ? `x >>> ${32 - bits}`
    : `((x >>> 0) * ${size / 2 ** 32}) | 0`;
}

/** How many nodes a pattern has. It stops counting once that is above `limit`. */
function countSteps(pattern: Pattern, limit: number): number {
  let steps = 1;
  for (const child of childrenOf(pattern)) {
    if (steps > limit) break;
    steps += countSteps(child, limit - steps);
  }
  return steps;
}

function childrenOf(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'sequence') return pattern.parts;
  if (pattern.kind === 'computed' && pattern.borrows) return [pattern.borrows];
  return pattern.kind === 'choice' ? pattern.branches : [];
}
