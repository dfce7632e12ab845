import { Diagnostic } from '../../core/errors/diagnostic';
import { checkHeap } from '../../core/errors/heap';
import type { Source } from '../../core/model/source-span';
import type { ReadDialect } from './dialects/read-dialect';
import { resolveEscapes } from './escapes';
import { holdsNextStatements, isRunaway } from './mistakes/runaway-quote';
import type { Token } from './tokens';

type Lexeme = [kind: Token['kind'], text: string];

export type CommentListener = (start: number, end: number) => void;

const NO_TOKENS: Token[] = [];
const TOKENS_BETWEEN_HEAP_CHECKS = 4096;
/** The brackets of Oracle's `q'[text]'`. Any other character closes itself. */
const Q_CLOSERS: Readonly<Record<string, string>> = { '[': ']', '(': ')', '{': '}', '<': '>' };

/** White space, or a `--` comment. */
const BLANK = /[\s\u200b]+|--[^\r\n]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const START_OF_LINE = /[^\r\n]{0,200}/y;
/** A word may hold the placeholders of a templating tool, such as `{{ schema }}`. */
const WORD = /(?:\$\{[\w.:]+\}|\{\{?\s*[\w.]+\s*\}\}?|[\p{L}\p{M}\p{N}_@#$])+/uy;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\p{L}\p{N}_])/iuy;
/** Numbers, commas, NULLs, strings without escapes, and the `),(` between an INSERT's rows. */
const PLAIN_VALUES = /(?:[\d ,.]|'[^'\\]*'|NULL(?=[,)])|\), ?\(){1,1000}/y;
/** `$$` or `$tag$`. */
const DOLLAR_QUOTE = /\$(?:[\p{L}_][\p{L}\p{N}_]*)?\$/uy;
const TRIPLE_QUOTE = /'''|"""/y;
/** What may stand before a string's quote: `N'…'`, `E'…'`, `U&'…'`, `q'…'`, `r"…"`, `_utf8'…'`. */
const STRING_PREFIX = /(?:[neu]&?|n?q|r|_(?:utf|latin|bin|asc)\w*)(?=')|r(?=")/iy;
const BRACKETED_NAME = /\[[\p{L}_][^[\]\r\n]{0,128}\]/uy;
/** The start of a comment whose code MySQL runs from some version on, such as `/*!50100`. */
const VERSIONED_COMMENT = /\/\*!\d{0,5}(?!\d)/y;

/** The comments with which goose, sql-migrate, drizzle-kit, Liquibase and bun end a statement. */
const STATEMENT_BREAK =
  /^--(\s*\+(goose|migrate)\s+StatementEnd|> statement-breakpoint|\s*changeset\s+\S+:|bun:split)/i;

/** Reads tokens one at a time, by the lexical rules of a dialect. */
export class Lexer {
  /** What MySQL's DELIMITER has put in the place of the semicolon. */
  delimiter: string | undefined;
  /** The quoted texts so far that seem to lack a quote. */
  readonly runaways: Token[] = [];
  /** The first text that is to blame if it turns out that a quote is missing. */
  firstSuspect: Token | undefined;
  /** Is told where each `--` comment and each block comment lies. */
  onComment: CommentListener | undefined;
  private passedBreak = false;
  private position: number;
  private tokenCount = 0;
  private startsLine = true;
  private previous: Token | undefined;
  private inVersionedComment = false;

  constructor(
    private readonly source: Source,
    private readonly dialect: ReadDialect,
    start = 0,
    private readonly end = source.text.length,
  ) {
    this.position = start;
  }

  next(): Token | undefined {
    this.skipBlanks();
    if (this.position >= this.end) return undefined;

    this.tokenCount++;
    if (this.tokenCount % TOKENS_BETWEEN_HEAP_CHECKS === 0) {
      checkHeap(this.source.name ?? 'This SQL');
    }

    const { position: start, startsLine } = this;
    const [kind, text] = this.readDelimiter() ?? this.readQuoted() ?? this.readUnquoted();
    const key = keyOf(kind, text);
    this.previous = { kind, text, key, start, end: this.position, startsLine, inner: NO_TOKENS };
    this.startsLine = false;
    if (kind === 'string' || kind === 'name') this.noteRunaway(this.previous);
    return this.previous;
  }

  private noteRunaway(token: Token): void {
    const sql = this.source.text;
    const runsAway = isRunaway(sql, token.start, token.end, token.text);
    if (runsAway) this.runaways.push(token);
    if (runsAway || holdsNextStatements(sql, token.start, token.text)) this.firstSuspect ??= token;
  }

  /** Whether a comment that ends a statement has been skipped since this was last asked. */
  takeBreak(): boolean {
    const { passedBreak } = this;
    this.passedBreak = false;
    return passedBreak;
  }

  /** Skips blanks and comments. If a line starts there, returns up to 200 characters of it. */
  lineAhead(): string | undefined {
    this.skipBlanks();
    return this.startsLine && this.position < this.end ? this.match(START_OF_LINE) : undefined;
  }

  skipLine(): void {
    this.position += this.match(REST_OF_LINE)?.length ?? 0;
  }

  /** Moves past numbers, commas and plain strings, which are most of a dump. */
  skipValues(): void {
    // The pattern could run past the end of an embedded block.
    if (this.end !== this.source.text.length) return;
    this.position += this.match(PLAIN_VALUES)?.length ?? 0;
  }

  /** Moves past the next match of a global pattern, or to the end. Returns whether it matched. */
  skipPast(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    const isFound = pattern.test(this.source.text);
    this.position = isFound ? pattern.lastIndex : this.end;
    return isFound;
  }

  /** The text that a sticky pattern matches here. */
  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.exec(this.source.text)?.[0];
  }

  private isAt(text: string): boolean {
    return this.source.text.startsWith(text, this.position);
  }

  private skipBlanks(): void {
    while (this.position < this.end) {
      const blank = this.match(BLANK);
      if (blank) this.startsLine ||= /[\r\n]/.test(blank);
      if (blank?.[0] === '-') {
        this.passedBreak ||= STATEMENT_BREAK.test(blank);
        this.onComment?.(this.position, this.position + blank.length);
      }

      if (blank) this.position += blank.length;
      else if (this.isAtLineComment()) this.skipLine();
      else if (this.skipVersionMark()) continue;
      else if (this.isAt('/*')) this.skipBlockComment();
      else return;
    }
  }

  private isAtLineComment(): boolean {
    const { hashComments, slashComments } = this.dialect;
    if (!this.isAt('#')) return slashComments && this.isAt('//');
    if (hashComments === 'before a space') return this.match(/#+\s/y) !== undefined;
    return hashComments === 'always';
  }

  /** Skips a mark that opens or closes a versioned comment, so that its code is read. */
  private skipVersionMark(): boolean {
    const opener = this.isAt('/*!') && this.match(VERSIONED_COMMENT);
    if (!opener && !(this.inVersionedComment && this.isAt('*/'))) return false;
    this.position += (opener || '*/').length;
    this.inVersionedComment = Boolean(opener);
    return true;
  }

  private skipBlockComment(): void {
    const marks = /\/\*|\*\//g;
    marks.lastIndex = this.position + '/*'.length;
    let depth = 1;
    while (depth > 0) {
      const [mark] = marks.exec(this.source.text) ?? this.failUnclosed('comment');
      if (mark === '*/') depth--;
      else if (this.dialect.nestedComments) depth++;
      // The star of this opener may be that of the closer too.
      else marks.lastIndex--;
    }
    this.onComment?.(this.position, marks.lastIndex);
    this.position = marks.lastIndex;
  }

  private readDelimiter(): Lexeme | undefined {
    if (!this.delimiter || !this.isAt(this.delimiter)) return undefined;
    this.position += this.delimiter.length;
    return ['symbol', 'DELIMITER'];
  }

  /** Reads a string or a quoted name, if one starts here. */
  private readQuoted(): Lexeme | undefined {
    const prefix = this.match(STRING_PREFIX)?.toLowerCase() ?? '';
    this.position += prefix.length;

    if (prefix.endsWith('q')) {
      const opener = this.source.text[this.position + 1];
      return ['string', this.readVerbatim(2, `${Q_CLOSERS[opener] ?? opener}'`)];
    }
    const tripleQuote = this.dialect.tripleQuotes && this.match(TRIPLE_QUOTE);
    if (tripleQuote) return ['string', this.readVerbatim(tripleQuote.length, tripleQuote)];

    switch (this.source.text[this.position]) {
      case "'":
        return ['string', this.readEscaped("'", this.stringHasEscapes(prefix))];
      case '"':
        return [
          'name',
          this.readEscaped('"', this.dialect.escapesInDoubleQuotes && prefix !== 'r'),
        ];
      case '`':
        return ['name', this.readEscaped('`', false)];
      case '[':
        return this.isAtBracketedName() ? ['name', this.readEscaped(']', false)] : undefined;
      case '‘':
        return ['string', this.readVerbatim(1, '’')];
      case '“':
        return ['name', this.readVerbatim(1, '”')];
      case '$':
        return this.readDollarQuoted();
      default:
        return undefined;
    }
  }

  private stringHasEscapes(prefix: string): boolean {
    // Hive's own docs name the backslash as in ESCAPED BY '\'.
    if (this.previous?.key === 'BY' && this.match(/'\\'\s/y)) return false;
    return prefix === 'e' || (this.dialect.escapesInSingleQuotes && prefix !== 'r');
  }

  private readDollarQuoted(): Lexeme | undefined {
    const quote = this.dialect.dollarQuotes && this.match(DOLLAR_QUOTE);
    return quote ? ['string', this.readVerbatim(quote.length, quote)] : undefined;
  }

  private isAtBracketedName(): boolean {
    const { bracketNames } = this.dialect;
    if (bracketNames === 'never') return false;
    if (bracketNames === 'always') return !this.isAt('[]');

    const previousKey = this.previous?.key ?? '';
    const followsValue = this.touchesPrevious() && !['.', ',', '('].includes(previousKey);
    const isSubscript = previousKey === 'ARRAY' || followsValue;
    return !isSubscript && this.match(BRACKETED_NAME) !== undefined;
  }

  private touchesPrevious(): boolean {
    return this.previous?.end === this.position;
  }

  private readUnquoted(): Lexeme {
    const character = this.source.text[this.position];
    // In `t.1`, the dot joins two names.
    const joinsNames =
      character === '.' && this.touchesPrevious() && this.previous?.kind !== 'symbol';
    const number = !joinsNames && this.match(NUMBER);
    if (number) return this.advance('number', number);

    // A delimiter such as $$ may follow a word with no space between.
    const wholeWord = this.match(WORD)?.split(this.delimiter ?? ';')[0];
    // So may the quote that closes an embedded block.
    const word = wholeWord?.slice(0, this.end - this.position);
    return word ? this.advance('word', word) : this.advance('symbol', character);
  }

  private advance(kind: Token['kind'], text: string): Lexeme {
    this.position += text.length;
    return [kind, text];
  }

  /** Reads a quoted text in which nothing can be escaped. */
  private readVerbatim(openerLength: number, closer: string): string {
    const start = this.position + openerLength;
    const end = this.source.text.indexOf(closer, start);
    if (end < 0) this.failUnclosed('quote');
    this.position = end + closer.length;
    return this.source.text.slice(start, end);
  }

  /** Reads a quoted text in which a doubled closer stands for one. */
  private readEscaped(closer: string, hasBackslashes: boolean): string {
    const { text } = this.source;
    const start = this.position + 1;
    let end = start;
    while (text[end] !== closer || text[end + 1] === closer) {
      if (end >= this.end) this.failUnclosed('quote');
      const isEscape = text[end] === closer || (hasBackslashes && text[end] === '\\');
      end += isEscape ? 2 : 1;
    }
    this.position = end + 1;

    const body = text.slice(start, end);
    if (!hasBackslashes) return body.replaceAll(closer + closer, closer);
    return resolveEscapes(body, closer, this.dialect.numericEscapes);
  }

  private failUnclosed(construct: 'comment' | 'quote'): never {
    // An earlier text that lacks a quote has taken the one that was meant to open this text.
    const culprit = construct === 'quote' ? this.firstSuspect : undefined;
    const start = culprit?.start ?? this.position;
    throw new Diagnostic(
      'syntax',
      `This ${construct} is never closed.`,
      `Close it, or name the dialect with --from-dialect if it is not ${this.dialect.name}.`,
      { source: this.source, start, end: start + 1 },
    );
  }
}

function keyOf(kind: Token['kind'], text: string): string {
  if (kind === 'word') return text.toUpperCase();
  return kind === 'symbol' ? text : '';
}
