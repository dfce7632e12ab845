import type { Token } from './tokens';

/** The first keys of a statement whose body may hold semicolons, each with a space after it. */
const ROUTINE_HEAD = new RegExp(
  String.raw`^(CREATE|ALTER) (?:(?!TABLE |VIEW |INDEX |SCHEMA |AS )\S* ){0,12}?` +
    '(FUNCTION|PROCEDURE|PROC|TRIGGER|PACKAGE|EVENT|TYPE BODY) $',
);
const MAX_HEAD_TOKENS = 16;

const BEFORE_AN_OPERAND = /^(SET|SELECT|WHERE|AND|OR|OF|BY|[,=<>])$/;

/** The verbs of statements that hold a dump's rows. */
const DATA_VERB = /^(INSERT|REPLACE|MERGE)$/;
/** A dump's rows are of no use, and may be most of it, so only so many tokens of each are kept. */
const KEPT_DATA_TOKENS = 4;

/** Words after which CREATE names a privilege or the like, and starts no statement. */
const QUOTES_A_VERB = /^(GRANT|REVOKE|DENY|SHOW|AUDIT)$/;
/** Pairs of words that start a statement even where no semicolon comes before them. */
const SECOND_WORDS: Readonly<Record<string, RegExp>> = {
  ALTER: /^(TABLE|TYPE|DOMAIN|SEQUENCE|INDEX)$/,
  DROP: /^(TABLE|TYPE|DOMAIN|SEQUENCE|INDEX|VIEW|TRIGGER|SCHEMA)$/,
  RENAME: /^TABLE$/,
  SET: /^SEARCH_PATH$/,
  COMMENT: /^ON$/,
  INSERT: /^INTO$/,
};

/** The first keys of an ALTER TABLE, in which `DROP type` or `ALTER index` is an action. */
const ALTER_TABLE_HEAD = /^ALTER (\w+ )?TABLE /;

/** Collects the tokens of one statement, and tells where it ends. */
export class PendingStatement {
  readonly tokens: Token[] = [];
  private readonly openBrackets: Token[] = [];
  private head = '';
  private isRoutine = false;
  /** How many BEGINs and CASEs of a routine have had no END yet. */
  private blockDepth = 0;
  private firstBlock: Token | undefined;
  /** A routine has had its body, or has named the function that stands for one. */
  private hasBody = false;
  private previous: Token | undefined;

  constructor(firstTokens: readonly Token[]) {
    for (const token of firstTokens) this.add(token);
  }

  get isEmpty(): boolean {
    return this.tokens.length === 0;
  }

  get isInBrackets(): boolean {
    return this.openBrackets.length > 0;
  }

  /** The outermost bracket that has not been closed. */
  get openBracket(): Token | undefined {
    return this.openBrackets[0];
  }

  /** The first BEGIN of a routine that has not had its END. */
  get openBlock(): Token | undefined {
    return this.blockDepth > 0 ? this.firstBlock : undefined;
  }

  /** Whether the next token is among the values of an INSERT or the like. */
  get isInRow(): boolean {
    return this.isInBrackets && !this.isRoutine && this.discardsTokens;
  }

  private get discardsTokens(): boolean {
    const { tokens } = this;
    if (tokens.length < KEPT_DATA_TOKENS || !DATA_VERB.test(tokens[0].key)) return false;
    // The rows of SQLite's own table of tables are declarations.
    return tokens[2].key !== 'SQLITE_SCHEMA' && tokens[2].key !== 'SQLITE_MASTER';
  }

  /**
   * Whether a token terminates the statement. A semicolon does not end a routine inside a block,
   * nor if the script has another terminator, such as GO.
   */
  endsAt(token: Token, hasOtherTerminator: boolean): boolean {
    if (token.key !== ';') return token.kind === 'symbol' && token.key === 'DELIMITER';
    this.previous = undefined;
    return !this.isRoutine || (!hasOtherTerminator && this.blockDepth <= 0);
  }

  /** Adds a token. If it shows that another statement has begun, returns that one's tokens. */
  add(token: Token, hasOtherTerminator = false): Token[] | undefined {
    const { previous, tokens } = this;
    this.previous = token;
    if (token.key === '(') this.openBrackets.push(token);
    if (token.key === ')') this.openBrackets.pop();

    if (this.isRoutine) {
      if (!hasOtherTerminator && this.followsRoutine(token)) return [token];
      this.followBody(token, previous?.key);
    } else if (previous && !QUOTES_A_VERB.test(previous.key)) {
      if (this.isFirstWord(token, previous)) return [token];
      if (this.isSecondWord(token, previous)) {
        if (tokens.at(-1) === previous) tokens.pop();
        return [previous, token];
      }
    }

    if (tokens.length < MAX_HEAD_TOKENS && !this.isRoutine) {
      this.head += `${token.key} `;
      this.isRoutine = ROUTINE_HEAD.test(this.head);
    }
    if (!this.discardsTokens) tokens.push(token);
    return undefined;
  }

  /** Whether a token is a CREATE or an EXEC that starts another statement. */
  private isFirstWord({ key, startsLine }: Token, previous: Token): boolean {
    if (this.isInBrackets) return false;
    if (key === 'DO') return startsLine && /^(CREATE|ALTER) (TABLE|TYPE) /.test(this.head);
    if (key === 'EXEC' || key === 'EXECUTE') return startsLine;
    if (key !== 'CREATE' || previous.key === '.') return false;
    return startsLine || !/^(GRANT|REVOKE|DENY)/.test(this.head);
  }

  /** Whether a token and the one before it start another statement, as ALTER TABLE does. */
  private isSecondWord({ key }: Token, previous: Token): boolean {
    if (this.tokens.length <= 1) return false;
    // A CREATE TABLE that starts a line counts even after a bracket that was never closed.
    if (previous.key === 'CREATE') return key === 'TABLE' && previous.startsLine;
    if (this.isInBrackets || !SECOND_WORDS[previous.key]?.test(key)) return false;
    if (key === 'TABLE' && previous.key !== 'RENAME') return true;
    if (previous.key === 'SET') return previous.startsLine && !/^ALTER (?!TABLE)/.test(this.head);

    const mayBeAction = previous.key === 'ALTER' || previous.key === 'DROP';
    if (!mayBeAction) return previous.startsLine;
    return !ALTER_TABLE_HEAD.test(this.head) || (previous.startsLine && this.hasWholeAction());
  }

  /** Whether an ALTER TABLE could end before the verb that was added last. */
  private hasWholeAction(): boolean {
    const earlier = this.tokens.slice(1, -1);
    const hasVerb = earlier.some(({ key }) => /^(ADD|DROP|ALTER|RENAME|MODIFY|OWNER)$/.test(key));
    return hasVerb && earlier.at(-1)?.key !== ',';
  }

  /** Whether a token starts a statement after a whole routine whose semicolon is missing. */
  private followsRoutine({ key, startsLine }: Token): boolean {
    const isOutside = this.hasBody && this.blockDepth <= 0 && !this.isInBrackets;
    return isOutside && startsLine && (key === 'CREATE' || key === 'ALTER' || key === 'DROP');
  }

  private followBody(token: Token, previousKey: string | undefined): void {
    const { key, kind } = token;
    const isQuotedBody = kind === 'string' && previousKey === 'AS';
    const namesFunction = previousKey === 'EXECUTE' && /^(FUNCTION|PROCEDURE)$/.test(key);
    this.hasBody ||= isQuotedBody || namesFunction || key === 'END';

    // A column or a parameter may be called begin or end.
    const isOperand = this.isInBrackets || BEFORE_AN_OPERAND.test(previousKey ?? '');
    if (previousKey === '.' || (key === 'BEGIN' && isOperand)) return;
    if (key === 'BEGIN') this.firstBlock ??= token;
    this.countBlocks(key, previousKey);
  }

  private countBlocks(key: string, previousKey: string | undefined): void {
    if (key === 'END') {
      this.blockDepth--;
    } else if (previousKey === 'END') {
      // END IF closes a block whose start was not counted.
      if (/^(IF|LOOP|WHILE|REPEAT|FOR)$/.test(key)) this.blockDepth++;
    } else if (key === 'BEGIN' || key === 'CASE') {
      this.blockDepth++;
    } else if (previousKey === 'BEGIN' && key.startsWith('TRAN')) {
      // BEGIN TRANSACTION has no END.
      this.blockDepth--;
    }
  }
}
