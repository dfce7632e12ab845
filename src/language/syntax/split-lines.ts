import { Diagnostic } from '../../core/errors/diagnostic';
import type { Diagnostics } from '../../core/errors/diagnostics';
import { MAX_NESTING } from '../../core/model/limits';
import type { Source, SourceSpan } from '../../core/model/source-span';
import type { Line } from './line';
import { CLOSING_QUOTES, toPlainDigit, toPlainPunctuation, toPlainQuote } from './look-alikes';
import { tooDeep } from './too-deep';

const SPACES_AND_COMMENTS = /(?:[\s\u200b]|[#＃][^\r\n]*)*/y;
const REST_OF_LINE = /[^\r\n]*/y;
/** Characters that stay as they are. Adding them to a line one by one would take 32 bytes for each. */
const ORDINARY_RUN = /[\w ,.:=<>+*/-]+/y;
/** A line of two or more dashes, with nothing else on it but spaces or a comment. */
const DIVIDER_LINE = /[^\S\r\n]*-{2,}[^\S\r\n]*(?:[\r\n#]|$)/y;

/** Cuts a template into lines, without its blank lines and comments. `text` is the source with holes marked. */
export function splitLines(source: Source, text: string, diagnostics: Diagnostics): Line[] {
  const lines: Line[] = [];
  let start = skip(SPACES_AND_COMMENTS, text, 0);
  while (start < text.length) {
    const line = new LineScanner(source, text, start).scan(diagnostics);
    lines.push(line);
    start = skip(SPACES_AND_COMMENTS, text, line.span.end);
  }
  return lines;
}

/** Returns the offset after what a sticky pattern matches at `start`, or `start` if it does not match. */
function skip(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Reads one line, which goes on past a line break while a bracket is open. */
class LineScanner {
  /** The offsets of the brackets that are open, outermost first. */
  private readonly openBrackets: number[] = [];
  private plainText = '';
  private position: number;

  constructor(
    private readonly source: Source,
    private readonly text: string,
    private readonly start: number,
  ) {
    this.position = start;
  }

  scan(diagnostics: Diagnostics): Line {
    const { source, start } = this;
    const text = diagnostics.attempt({ source, start, end: start }, () => this.readLine());
    if (text !== undefined) {
      return { text, span: { source, start, end: start + text.length }, hasError: false };
    }

    // After a bracket that never closes, the next lines are lines of their own. After too many
    // brackets they are not, since each would report the same error again.
    const isTooDeep = this.openBrackets.length > MAX_NESTING;
    const end = skip(REST_OF_LINE, this.text, isTooDeep ? this.position : start);
    return { text: this.text.slice(start, end), span: { source, start, end }, hasError: true };
  }

  private readLine(): string {
    const { text } = this;
    while (this.position < text.length) {
      if (this.readOrdinaryRun()) continue;
      const character = toPlainPunctuation(text[this.position]);
      if (character === '\n' && this.endsAtLineBreak()) break;

      if (character === '#') this.skipComment();
      else if (Object.hasOwn(CLOSING_QUOTES, text[this.position])) this.readQuoted();
      else this.readCharacter(character);
    }

    if (this.openBrackets.length === 0) return this.plainText.trimEnd();
    const [outermost] = this.openBrackets;
    throw new Diagnostic(
      'syntax',
      `This ${toPlainPunctuation(text[outermost])} is never closed.`,
      'Add its closing bracket. A # starts a comment unless it is inside quotes.',
      this.spanAt(outermost),
    );
  }

  /** An open bracket carries the line on, but never into the next table's divider. */
  private endsAtLineBreak(): boolean {
    const nextLine = this.position + 1;
    return this.openBrackets.length === 0 || skip(DIVIDER_LINE, this.text, nextLine) > nextLine;
  }

  private readOrdinaryRun(): boolean {
    const start = this.position;
    this.position = skip(ORDINARY_RUN, this.text, start);
    this.plainText += this.text.slice(start, this.position);
    return this.position > start;
  }

  private readCharacter(character: string): void {
    if ('([{'.includes(character)) this.openBrackets.push(this.position);
    else if (')]}'.includes(character)) this.openBrackets.pop();
    if (this.openBrackets.length > MAX_NESTING) throw tooDeep(this.spanAt(this.position));

    this.plainText += toPlainDigit(character, this.plainText);
    this.position++;
  }

  /** A comment becomes spaces, so that the text after it keeps its offsets. */
  private skipComment(): void {
    const end = skip(REST_OF_LINE, this.text, this.position);
    this.plainText += ' '.repeat(end - this.position);
    this.position = end;
  }

  /** Reads a string, or a name in backticks. Its body stays as it was written. */
  private readQuoted(): void {
    const opener = this.text[this.position];
    const end = this.findClosingQuote(opener);
    const body = this.text.slice(this.position + 1, end);
    const quote = toPlainQuote(opener, body);
    this.plainText += quote + body + quote;
    this.position = end + 1;
  }

  private findClosingQuote(opener: string): number {
    const { text } = this;
    let offset = this.position + 1;
    while (offset < text.length && !'\r\n'.includes(text[offset])) {
      if (CLOSING_QUOTES[opener].includes(text[offset])) return offset;
      const isEscape = text[offset] === '\\' && opener !== '`';
      offset += isEscape ? 2 : 1;
    }
    throw new Diagnostic(
      'syntax',
      'This quote is never closed.',
      'Close it on the same line. Write a line break as \\n.',
      this.spanAt(this.position),
    );
  }

  private spanAt(offset: number): SourceSpan {
    return { source: this.source, start: offset, end: offset + 1 };
  }
}
