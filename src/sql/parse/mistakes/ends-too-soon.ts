import type { Token } from '../tokens';

// These patterns are for a statement's keys, with spaces between, and _ for a name or a value.

/** The ends after which more must come. */
const UNFINISHED = [
  / [,.=:+-]$/,
  / (TABLE|ADD|ALTER|COLUMN|CONSTRAINT|(?<! ON )PRIMARY|FOREIGN|FOREIGN KEY|REFERENCES|CHECK)$/,
  / (NOT|TO|AS|AS ENUM|USING|WHERE|AND|OR|COLLATE|SET|IF|EXISTS|ON DELETE|ON UPDATE|DELETE NO)$/,
  / (BY|MODIFY|RENAME|ADD VALUE|DATA TYPE|ADD UNIQUE)$/,
  /(?<! COMMIT| ON| NO) DROP$/,
  /(?<= ADD .*)(?<! (WITH|DROP|SET|BY|=)| PARTITION .*) DEFAULT$/,
  // SET NOCOUNT ON and the like are whole.
  /(?<! SET \w+)(?<= (REFERENCES|INDEX) .*) ON$/,
];
/** An end at which any word is a name, as in `DROP COLUMN set`. */
const ENDS_IN_NAME = / (COLUMN|TO|AFTER|EXISTS|\.) (?!IF$)\w+$/;
/** How many keys at the end of a statement are looked at. */
const ENDING_LENGTH = 20;

/** The starts of statements that declare something. */
const OPENINGS = [
  'CREATE TABLE',
  'CREATE UNIQUE INDEX',
  'CREATE INDEX',
  'CREATE TYPE',
  'CREATE DOMAIN',
  'ALTER TABLE',
  'ALTER TYPE',
  'DROP TABLE IF EXISTS',
  'DROP INDEX IF EXISTS',
];

/** Whether the last statement of a script stops where no statement can. */
export function endsTooSoon(tokens: readonly Token[], declares: boolean): boolean {
  const ending = tokens
    .slice(-ENDING_LENGTH)
    .map(({ key }) => key || '_')
    .join(' ');
  // One letter could be anything, and DROP TABLE i is whole.
  const isOpening = ending.length > 1 && !/^DROP \w+ \w$/.test(ending);
  if (isOpening && OPENINGS.some((opening) => opening.startsWith(ending))) return true;
  if (!declares || ENDS_IN_NAME.test(ending)) return false;
  return UNFINISHED.some((pattern) => pattern.test(ending));
}
