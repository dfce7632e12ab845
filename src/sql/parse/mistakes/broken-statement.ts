// The mistakes that show in a statement's tokens before it is read: quotes and brackets that do not
// pair up, a semicolon in its middle, and an end that comes too soon.

import type { Source } from '../../../core/model/source-span';
import type { Token } from '../tokens';
import { endsTooSoon } from './ends-too-soon';
import { mistake } from './mistake';

/** The first keys of a statement that bears on tables, with spaces between. */
const DECLARATION_HEAD = new RegExp(
  String.raw`^(CREATE ((?!VIEW|FUNCTION|PROC|TRIGGER|RULE|POLICY|PUBLICATION|FOR |AS )\w+ ){0,4}` +
    String.raw`|ALTER (\w+ )?)(TABLE|INDEX|TYPE|DOMAIN)\b(?! (BODY|FUNCTION)\b)`,
);
const HEAD_LENGTH = 8;
/** A line in a text that starts as a table's statement does. */
const DECLARATION_IN_TEXT = /^\s*(create|alter)\s+table\b/im;
/** The first keys of a piece of an ALTER TABLE or a CREATE TABLE. */
const FRAGMENT_HEAD =
  /^(,|ADD (COLUMN|CONSTRAINT|PRIMARY|FOREIGN|UNIQUE|CHECK)|(ALTER|DROP|RENAME|MODIFY) COLUMN|(PRIMARY|FOREIGN) KEY|REFERENCES|NOT NULL)( |$)/;

export interface WrittenStatement {
  readonly source: Source;
  /** Its tokens, with brackets not yet grouped. */
  readonly tokens: readonly Token[];
  /** The first bracket that it opens and does not close. */
  readonly openBracket: Token | undefined;
  /** The first text in it that seems to lack a quote. */
  readonly runaway: Token | undefined;
  /** The first text in the whole script that may be to blame for that. */
  readonly firstSuspect: Token | undefined;
  /** The script ends in it, with no semicolon. */
  readonly isOpenEnded: boolean;
}

/** Throws if a statement is broken in a way that could change the schema. */
export function refuseBrokenStatement(statement: WrittenStatement): void {
  const { source, tokens, openBracket, runaway, isOpenEnded } = statement;
  const head = keysOf(tokens.slice(0, HEAD_LENGTH));
  const declares = DECLARATION_HEAD.test(head);

  if (runaway && (declares || DECLARATION_IN_TEXT.test(runaway.text))) {
    const { start } = statement.firstSuspect ?? runaway;
    const quote = { start, end: start + 1 };
    const message = 'This quote is not closed where it should be, and runs on over the next lines.';
    throw mistake(source, quote, message, 'Add the quote that is missing, or remove this one.');
  }
  if (openBracket && (declares || isOpenEnded)) {
    const remedy = isOpenEnded
      ? 'Close it. If the file was cut short, get the whole of it.'
      : 'Close it before its statement ends.';
    throw mistake(source, openBracket, 'This bracket is never closed.', remedy);
  }
  if (FRAGMENT_HEAD.test(head)) {
    const message = 'This belongs to a table, but its statement has already ended.';
    throw mistake(source, tokens[0], message, 'Remove the semicolon before it, or use a comma.');
  }
  if (declares) refuseStrayBracket(statement);
  if (isOpenEnded && endsTooSoon(tokens, declares)) {
    const last = tokens[tokens.length - 1];
    const remedy = 'Complete it. If the file was cut short, get the whole of it.';
    throw mistake(source, last, 'The statement ends here, but is not whole.', remedy);
  }
}

function keysOf(tokens: readonly Token[]): string {
  return tokens.map(({ key }) => key || '_').join(' ');
}

function refuseStrayBracket({ source, tokens }: WrittenStatement): void {
  let depth = 0;
  const outerClosers: Token[] = [];
  for (const token of tokens) {
    if (token.key === '(') depth++;
    if (token.key === ')') depth--;
    if (token.key === ')' && depth <= 0) outerClosers.push(token);
    if (depth < 0) break;
  }
  if (depth >= 0) return;

  const afterName = tokenAfterTableName(tokens);
  if (afterName && afterName.key !== '(' && afterName.key !== 'AS') {
    throw mistake(source, afterName, 'An opening bracket is missing before this.', 'Add it.');
  }
  // A table's list ends at the first of these, so that one is to blame.
  const culprit = afterName?.key === '(' ? outerClosers[0] : outerClosers[outerClosers.length - 1];
  const remedy = 'Remove it, or add the opening bracket that is missing.';
  throw mistake(source, culprit, 'This bracket is one too many.', remedy);
}

/** What follows the name in a CREATE TABLE. Other statements have none. */
function tokenAfterTableName(tokens: readonly Token[]): Token | undefined {
  let index = tokens.findIndex(({ key }) => key === 'TABLE') + 1;
  if (tokens[0].key !== 'CREATE' || index === 0) return undefined;
  if (tokens[index]?.key === 'IF') index += 'IF NOT EXISTS'.split(' ').length;
  while (tokens[index + 1]?.key === '.') index += 2;
  return tokens[index + 1];
}
