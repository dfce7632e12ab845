import type { Source, SourceSpan } from '../../core/model/source-span';
import { mistake } from './syntax';

export interface Token {
  readonly kind: 'string' | 'number' | 'name' | 'sign' | 'line break' | 'end';
  /** As it was written, but a string is without its quotes and escapes. */
  readonly text: string;
  readonly span: SourceSpan;
  /** The `///` comments above the token's line, or at the end of it if the token starts that line. */
  readonly comments: string[];
}

const PATTERNS = [
  ['space', /[^\S\r\n]+/y],
  ['line break', /\r\n?|\n/y],
  ['comment', /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//y],
  ['string', /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"/y],
  ['number', /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?![\p{L}\p{N}_])/iuy],
  ['name', /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*/uy],
  ['sign', /@@|[@{}()[\],:=?]/y],
] as const;

/** A backslash, and either a code unit in hexadecimal or one character. */
const ESCAPE = /\\(?:u([\da-fA-F]{4})|(.))/g;
const ESCAPED_LETTERS: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

/** Splits a schema into tokens, of which the last is the `end`. */
export function tokensOf(source: Source): Token[] {
  const tokens: Token[] = [];
  let commentsAbove: string[] = [];
  let firstOfLine: Token | undefined;
  let start = 0;
  while (start < source.text.length) {
    const { kind, text } = matchAt(source, start);
    const span = { source, start, end: start + text.length };
    start = span.end;
    if (text.startsWith('///')) (firstOfLine?.comments ?? commentsAbove).push(text.slice(3).trim());
    if (kind === 'space' || kind === 'comment') continue;

    if (kind === 'line break') {
      tokens.push({ kind, text, span, comments: [] });
      firstOfLine = undefined;
      continue;
    }
    const content = kind === 'string' ? contentOf(text) : text;
    const token = { kind, text: content, span, comments: commentsAbove };
    tokens.push(token);
    firstOfLine ??= token;
    commentsAbove = [];
  }
  tokens.push({ kind: 'end', text: '', span: { source, start, end: start }, comments: [] });
  return tokens;
}

function matchAt(
  source: Source,
  start: number,
): { kind: (typeof PATTERNS)[number][0]; text: string } {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const match = pattern.exec(source.text);
    if (match) return { kind, text: match[0] };
  }

  const character = String.fromCodePoint(source.text.codePointAt(start) as number);
  const span = { source, start, end: start + character.length };
  if (character === '"') throw mistake('This string is not closed.', 'End it with ".', span);
  if (source.text.startsWith('/*', start)) {
    throw mistake('This comment is not closed.', 'End it with */.', span);
  }
  const remedy = character === "'" ? 'Put strings in double quotes.' : 'Remove it.';
  throw mistake(`A Prisma schema cannot have ${character} here.`, remedy, span);
}

function contentOf(literal: string): string {
  return literal.slice(1, -1).replace(ESCAPE, (_, hex: string | undefined, character: string) => {
    if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
    return ESCAPED_LETTERS[character] ?? character;
  });
}
