// Splits a script as the databases' own clients do: at semicolons, GO, a lone slash or MySQL's
// DELIMITER. A new CREATE or ALTER TABLE starts a statement too, since SQL Server needs no
// semicolon and IF … BEGIN may come first.

import type { Source } from '../../core/model/source-span';
import { Cursor } from './cursor';
import type { ReadDialect } from './dialects/read-dialect';
import { type CommentListener, Lexer } from './lexer';
import { refuseBrokenStatement } from './mistakes/broken-statement';
import { mistake } from './mistakes/mistake';
import { PendingStatement } from './pending-statement';
import { groupBrackets, type Token } from './tokens';

/** A line that ends a statement: `GO`, `GO 5`, `/` or `@`, perhaps with a comment. */
const SEPARATOR_LINE = /^(go(\s+\d+)?\s*;?|\/|@)\s*(--.*)?$/i;
/** Finds whether a script has any such line. */
const ANY_SEPARATOR_LINE = /^[ \t]*(go|\/|@)[ \t;]*$/im;
/** A command for psql, sqlite3, sqlcmd or SQL*Plus, which ends without a semicolon. */
const CLIENT_COMMAND =
  /^(\\|\.[a-z]|@|:[a-z]|(rem|remark|prompt|spool|whenever|define|accept|exit|show errors)\b)/i;
const DELIMITER_RESET = /^delimiter\s+;\s*$/i;
const SQL_PLUS_SETTING = /^set +\w+ +\w+\s*$/i;
/** The line `\.`, which follows the rows of a COPY. */
const END_OF_COPY = /^\\\.$/gm;

/** Yields a cursor for each statement of a script, or of its part from `start` to `end`. */
export function* splitStatements(
  source: Source,
  dialect: ReadDialect,
  start = 0,
  end = source.text.length,
  onComment?: CommentListener,
): Generator<Cursor> {
  const lexer = new Lexer(source, dialect, start, end);
  lexer.onComment = onComment;
  const usesSeparators = dialect.separatorLines && ANY_SEPARATOR_LINE.test(source.text);

  let firstTokens: readonly Token[] = [];
  for (;;) {
    const statement = new PendingStatement(firstTokens);
    const runawayCount = lexer.runaways.length;
    const ending = readStatement(statement, lexer, dialect, usesSeparators);
    firstTokens = typeof ending === 'string' ? [] : ending;

    const { tokens, openBracket, openBlock } = statement;
    if (tokens.length > 0) {
      const grouped = groupBrackets(tokens, source);
      const isOpenEnded = ending === 'end of script';
      const runaway = lexer.runaways[runawayCount];
      const { firstSuspect } = lexer;
      refuseBrokenStatement({ source, tokens, openBracket, runaway, firstSuspect, isOpenEnded });
      if (isOpenEnded && openBlock) throw unendedBlock(source, openBlock);
      yield new Cursor(grouped, source, dialect, firstTokens.length > 0);
    }
    if (isCopyFromStdin(tokens)) skipCopiedRows(lexer, source, tokens[0]);
    if (ending === 'separator') lexer.skipLine();
    if (ending === 'end of script') return;
  }
}

/** What has ended a statement. Tokens are the first ones of the next statement. */
type Ending = 'terminator' | 'separator' | 'end of script' | readonly Token[];

/** Adds tokens to a statement until it ends. */
function readStatement(
  statement: PendingStatement,
  lexer: Lexer,
  dialect: ReadDialect,
  usesSeparators: boolean,
): Ending {
  for (;;) {
    const line = lexer.lineAhead();
    if (lexer.takeBreak() && !statement.isEmpty) return 'terminator';
    if (line !== undefined) {
      if (isSeparator(line, statement, usesSeparators)) return 'separator';
      // The last routine before this line may lack its delimiter.
      if (lexer.delimiter && !statement.isEmpty && DELIMITER_RESET.test(line)) return 'terminator';
      // The commands of psql may interrupt a statement.
      const mayBeCommand = statement.isEmpty || line[0] === '\\';
      if (mayBeCommand && takeClientCommand(line, lexer, dialect)) continue;
    }

    const token = lexer.next();
    if (!token) return 'end of script';
    const hasOtherTerminator = lexer.delimiter !== undefined || usesSeparators;
    if (statement.endsAt(token, hasOtherTerminator)) return 'terminator';

    const tokensOfNext = statement.add(token, hasOtherTerminator);
    if (statement.isInRow) lexer.skipValues();
    if (tokensOfNext) return tokensOfNext;
  }
}

function isSeparator(line: string, statement: PendingStatement, usesSeparators: boolean): boolean {
  if (!usesSeparators && !statement.isEmpty) return false;
  // In brackets, a lone slash divides. A bare GO ends even a statement whose bracket is open.
  return statement.isInBrackets ? /^go$/i.test(line) : SEPARATOR_LINE.test(line);
}

/** Follows or skips a line that is meant for a client. Returns whether the line is one. */
function takeClientCommand(line: string, lexer: Lexer, dialect: ReadDialect): boolean {
  const delimiter = /^delimiter\s+(\S+)/i.exec(line)?.[1];
  const isSetting = dialect.sqlPlusSettings && SQL_PLUS_SETTING.test(line);
  if (!delimiter && !isSetting && !CLIENT_COMMAND.test(line)) return false;

  if (delimiter) lexer.delimiter = delimiter === ';' ? undefined : delimiter;
  lexer.skipLine();
  return true;
}

function unendedBlock(source: Source, begin: Token): Error {
  const message = `This ${begin.key} has no END, so all that follows would be part of it.`;
  return mistake(source, begin, message, 'End it. If the file was cut short, get the whole of it.');
}

function skipCopiedRows(lexer: Lexer, source: Source, copy: Token): void {
  if (lexer.skipPast(END_OF_COPY)) return;
  const message = 'The rows of this COPY never end with the line \\. that should follow them.';
  throw mistake(source, copy, message, 'Add it. If the file was cut short, get the whole of it.');
}

function isCopyFromStdin(tokens: readonly Token[]): boolean {
  return tokens[0]?.key === 'COPY' && tokens.some(({ key }) => key === 'STDIN');
}
