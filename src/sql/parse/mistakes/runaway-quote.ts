// Where one quote is missing, the next one closes the text, and all that follows is inside out.
// The first sign is a text that spans lines and has an end at which no real text would.

/** What may come straight after a closing quote. */
const AFTER_A_TEXT =
  /[\s,;)\]:|+]|--|\/\*|\*\/|(as|language|from|where|and|or|then|else|end|not|null|engine)\b|$/iy;
/** A quote that ends a word and an item, as in `DEFAULT open',`. */
const QUOTE_AT_END_OF_ITEM = /[\w%}\]]['"`](\s*[,);]|::| \w)/y;
/** How a routine's head ends. A text that ends so has run on to the next routine's body. */
const BEFORE_A_BODY = /(\bas|\n\s*do)\s*$/i;
const BEFORE_A_BODY_LENGTH = 20;

/** Whether the quoted text from `start` to `end` seems to owe its extent to a missing quote. */
export function isRunaway(sql: string, start: number, end: number, content: string): boolean {
  if (!/[\r\n]/.test(content) || !/[\r\n]/.test(sql.slice(start, end))) return false;
  if (sql[start] === '$') return BEFORE_A_BODY.test(content.slice(-BEFORE_A_BODY_LENGTH));
  return !matchesAt(AFTER_A_TEXT, sql, end) || matchesAt(QUOTE_AT_END_OF_ITEM, sql, start - 1);
}

/** Whether a text's first line ends a statement, and a later one starts a table. Code may, too. */
export function holdsNextStatements(sql: string, start: number, content: string): boolean {
  return sql[start] !== '$' && /^.*;\s*[\r\n]/.test(content) && /^create table/im.test(content);
}

function matchesAt(pattern: RegExp, text: string, position: number): boolean {
  pattern.lastIndex = Math.max(0, position);
  return pattern.test(text);
}
