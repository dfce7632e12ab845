// Tells which warnings say the same thing of different places.

/** The `shop.sql:12 ` with which a warning may start. Captures the file and its line. */
const LOCATION = /^(line \d+|[^:]*?:\d+|\w+:\S*:\d+) /;
/** A database's statements are in no file, so their lines mean nothing to the user. */
const DATABASE_LOCATION = /^\w{2,}:\D/;

export const COMPUTED_COLUMN = /^(?<place>.+) is computed by the database, so/;
export const FEWER_ROWS = /^(?<place>.+) gets (?<rows>[\d,]+) rows? and not/;
export const MADE_BY_QUERY = /^(?<place>.+) is made by a query/;
export const NO_PARTITION = /^(?<place>.+) has no partition that/;
export const NO_PARENTS = /^(?<place>.+) gets no rows, since each needs/;

/** The forms of the warnings on how a table's rows are made. `place` starts with the table's name. */
export const ABOUT_ROWS: readonly RegExp[] = [
  NO_PARTITION,
  NO_PARENTS,
  /^The check .+ of (?<place>.+) cannot be followed in full\. Its columns/,
  /^The check .+ of (?<place>.+) cannot be followed in full\. Rows may/,
  /^The type .+ of (?<place>.+) is not known, so the column gets nulls/,
  /^The type .+ of (?<place>.+) is not known, so the column gets plain/,
  /^The key (?<place>.+) is not kept, since/,
  /^The exclusion constraint of (?<place>.+) cannot/,
];

/** The forms of the warnings that a large schema has many of. `place` is what each one is about. */
const FORMS: readonly RegExp[] = [
  COMPUTED_COLUMN,
  /^(?<place>.+) differs from the source, so/,
  /^(?<place>.+) is left out, since the database lacks it/,
  /^(?<place>.+) is left out, since it cannot be read/,
  FEWER_ROWS,
  /^(?<place>.+) gets no new rows/,
  /^(?<place>.+) gets only the rows that the triggers/,
  /^(?<place>.+) is a \w+ table, whose rows/,
  MADE_BY_QUERY,
  ...ABOUT_ROWS,
  / is not understood, and has no effect/,
  /^This is left out, since/,
  / has no constraint .+ to drop/,
  / has no column .+ to drop/,
];

/** A warning of no listed form is like another if it differs in no more than one word in so many. */
const WORDS_FOR_EACH_DIFFERENCE = 4;

export interface Warning {
  readonly message: string;
  /** The message without its location. */
  readonly text: string;
  readonly form: RegExp | undefined;
  /** A table, a column or a line, if the message shows one. */
  readonly place: string | undefined;
}

export function readWarning(message: string): Warning {
  const [prefix = '', location] = LOCATION.exec(message) ?? [];
  const text = message.slice(prefix.length);
  const form = FORMS.find((candidate) => candidate.test(text));
  const line = location && !DATABASE_LOCATION.test(location) ? location : undefined;
  return { message, text, form, place: form?.exec(text)?.groups?.place ?? line };
}

export function areOfOneKind(first: Warning, other: Warning): boolean {
  if (first.form || other.form) return first.form === other.form;
  const { length } = first.text.split(' ');
  if (length !== other.text.split(' ').length) return false;
  return wordsOnlyIn(other, first).length * WORDS_FOR_EACH_DIFFERENCE <= length;
}

/** The words of a warning that are not at the same position in another. */
export function wordsOnlyIn(warning: Warning, other: Warning): string[] {
  const otherWords = other.text.split(' ');
  return warning.text.split(' ').filter((word, index) => word !== otherWords[index]);
}
