// Writes a pattern's text as UTF-8 without ever making the string. Most of a run's time goes here, and
// straight-line code is three times as fast as a loop over steps, so each pattern becomes a function.
// Its source holds only our own code and numbers: all text stays in tables that are passed in.

import vm from 'node:vm';
import type { Pattern } from '../../generators/patterns/pattern';
import type { ByteBuffer } from './byte-buffer';
import { PatternCompiler } from './pattern-compiler';
import type { Quoting } from './quoting';
import { NEEDS_QUOTES } from './word-table';

/** V8 does not optimise a very long function, so a part with more steps is drawn as a string. */
const MAX_STEPS = 250;
/** Covers the quotes, and what the last wide store may write past the end. */
const SPARE_BYTES = 32;

/** A compiled pattern. */
export interface Program {
  /** The most bytes that one run writes without reserving them itself. */
  readonly maxBytes: number;
  readonly source: string;
  /** Writes one cell at `start`, with its quotes, from the state of a `Random`. Returns where it ends. */
  readonly run: (
    buffer: ByteBuffer,
    start: number,
    counter: number,
    stream: number,
    subject: number,
    lender: number,
  ) => number;
}

export function compileProgram(pattern: Pattern, quoting: Quoting): Program {
  const compiler = new PatternCompiler(quoting);
  const code = compiler.compile(pattern, MAX_STEPS);
  const dataNames = compiler.data.map((_, i) => `data${i}`);
  const source = `const [${dataNames}] = data;
    return function writePattern(buffer, start, counter, stream, subject, lender) {
      let view = buffer.view, end = start, flags = 0, x = 0, index = 0;
      ${withQuotes(code.source, quoting, compiler.mayNeedQuotes)}
      return end;
    };`;
  const run = vm.compileFunction(source, ['data', 'enclose'])(compiler.data, enclose);
  return { maxBytes: code.maxBytes + SPARE_BYTES, source, run };
}

/** Adds the code that writes the quotes: always, or afterwards if the text turns out to be special or empty. */
function withQuotes(source: string, { quote, always }: Quoting, mayNeedQuotes: boolean): string {
  if (!quote) return source;
  if (always) {
    const writeQuote = `view.setUint8(end, ${quote}); end = end + 1 | 0;`;
    return `${writeQuote} ${source} ${writeQuote}`;
  }
  const condition = mayNeedQuotes
    ? `(flags & ${NEEDS_QUOTES}) !== 0 || end === start`
    : 'end === start';
  return `${source} if (${condition}) end = enclose(view, start, end, ${quote});`;
}

/** Puts quotes around what has been written, by moving it up one byte, four bytes at a time from the back. */
function enclose(view: DataView, start: number, end: number, quote: number): number {
  const lastGroup = start + ((end - start) & ~3);
  for (let at = lastGroup; at >= start; at -= 4) {
    view.setInt32(at + 1, view.getInt32(at, true), true);
  }
  view.setUint8(start, quote);
  view.setUint8(end + 1, quote);
  return end + 2;
}
