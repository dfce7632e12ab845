// Works on Python as text, before any of it is parsed.

import { LIST_OF_NAME } from '../../core/model/known-calls';

/** A logical line: it goes on while a bracket is open or after a backslash, and `;` ends it. */
export interface Line {
  readonly indent: number;
  /** Without its indent or its comment. */
  readonly text: string;
}

const STRING_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#.*/g;
/** The end of a comprehension over a range of one argument, which may hold a call, with its bracket. */
const RANGE_LOOP = /\sfor (\w+) in range\(((?:[^(),]|\([^()]*\))+)\)\s*([)\]])/d;
const FIXED_COUNT = /^\d+$/;
const DRAWN_COUNT = /^(?:random\.randint|fake\.random_int)\((\d+), ?(\d+)\)$/;

/** A text of the same length, with spaces for its comments and underscores for its strings. */
export function maskLiterals(text: string): string {
  return text.replace(STRING_OR_COMMENT, (match) =>
    (match[0] === '#' ? ' ' : '_').repeat(match.length),
  );
}

/** 1 for a bracket that opens, -1 for one that closes, and otherwise 0. */
function depthChange(character: string): number {
  if ('([{'.includes(character)) return 1;
  return ')]}'.includes(character) ? -1 : 0;
}

/** The logical lines of some code, without the blank ones. */
export function splitLines(text: string): Line[] {
  const masked = maskLiterals(text);
  const lines: Line[] = [];
  let start = 0;
  for (const end of lineEnds(masked)) {
    const line = masked.slice(start, end);
    const spaces = line.search(/\S/);
    if (spaces >= 0) {
      const indent = masked[start - 1] === ';' ? (lines.at(-1)?.indent ?? 0) : spaces;
      lines.push({ indent, text: text.slice(start + spaces, start + line.trimEnd().length) });
    }
    start = end + 1;
  }
  return lines;
}

function lineEnds(masked: string): number[] {
  const ends: number[] = [];
  let depth = 0;
  for (let i = 0; i < masked.length; i++) {
    depth += depthChange(masked[i]);
    const isSeparator = masked[i] === '\n' || masked[i] === ';';
    if (isSeparator && depth <= 0 && masked[i - 1] !== '\\') ends.push(i);
  }
  return [...ends, masked.length];
}

/** The offset of the colon that ends the condition of an `if`, or the text's length if there is none. */
export function findBlockColon(text: string): number {
  const masked = maskLiterals(text);
  let depth = 0;
  for (let i = 0; i < masked.length; i++) {
    if (masked[i] === ':' && depth <= 0) return i;
    depth += depthChange(masked[i]);
  }
  return masked.length;
}

/**
 * Turns `[draw() for _ in range(3)]`, or the same in a call's brackets, into a list of draws. Other
 * loops stay, as does one whose item reads its counter.
 */
export function rewriteRangeLoops(text: string): string {
  const masked = maskLiterals(text);
  const loop = RANGE_LOOP.exec(masked);
  if (!loop) return text;

  const [whole, counter, , closingBracket] = loop;
  const count = text.slice(...(loop.indices?.[2] ?? []));
  const start = findOpeningBracket(masked, loop.index);
  const item = text.slice(start + 1, loop.index);
  if (item.split(/\W+/).includes(counter)) return text;

  const list = `${LIST_OF_NAME}((${item}), ${sizeArguments(count)})`;
  const replacement = closingBracket === ')' ? `(${list})` : list;
  return rewriteRangeLoops(
    text.slice(0, start) + replacement + text.slice(loop.index + whole.length),
  );
}

function sizeArguments(count: string): string {
  if (FIXED_COUNT.test(count)) return `min=${count}, max=${count}`;
  const drawn = DRAWN_COUNT.exec(count);
  return drawn ? `min=${drawn[1]}, max=${drawn[2]}` : `length=${count}`;
}

/** Puts brackets round a tuple that has none, such as `a, b`. */
export function bracketBareTuple(text: string): string {
  let depth = 0;
  for (const character of maskLiterals(text)) {
    if (character === ',' && depth === 0) return `(${text})`;
    depth += depthChange(character);
  }
  return text;
}

/** The offset of the innermost bracket that is open at `offset`, or 0. */
function findOpeningBracket(masked: string, offset: number): number {
  let depth = 0;
  for (let i = offset - 1; i > 0; i--) {
    depth += depthChange(masked[i]);
    if (depth > 0) return i;
  }
  return 0;
}
