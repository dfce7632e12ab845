// Finds where a trigger refuses a row whose parent is missing, as schemas do in place of a foreign key.

import type { CatalogTrigger } from '../../core/model/catalog';

const FROM_PARENT = String.raw`from (?:\w+\.)?(?<table>\w+)(?: (?:as )?\w+)?`;
/** `WHERE id = NEW.book`, or the other way round, as the whole condition. */
const WHERE_KEY = String.raw`where (?:(?:\w+\.)?(?<key>\w+) ?= ?new\.(?<column>\w+)|new\.(?<leftColumn>\w+) ?= ?(?:\w+\.)?(?<rightKey>\w+))`;
const LOOK_UP = String.raw`${FROM_PARENT} ${WHERE_KEY} ?\)`;

/** The ways to say that there is no such parent. */
const MISSING_PARENT = [
  String.raw`not exists ?\( ?select (?:\S+ )?${LOOK_UP}`,
  String.raw`\( ?select (?:1|id|rowid) ${LOOK_UP} ?is null`,
  String.raw`\( ?select count\(\S+\) ${LOOK_UP} ?= ?0`,
  String.raw`new\.(?<column>\w+) not in ?\( ?select (?<key>\w+) ${FROM_PARENT} ?\)`,
].map((source) => new RegExp(source, 'gi'));

/** The error follows its condition, or in SQLite's `SELECT RAISE(…) WHERE` comes before it. */
const RAISES_NEXT = /^[ )]*(then|begin) (select )?(raise|signal)\b/i;
const RAISED_BEFORE = /\braise ?\([^;]*\) where [^;]*$/i;
const LONGEST_RAISE = 400;

/** `code` has no quotes round its names. */
export function findRequiredParents(code: string): CatalogTrigger['requires'] {
  const text = code.replace(/\s+/g, ' ');
  const raises = ({ index, 0: condition }: RegExpExecArray): boolean =>
    RAISES_NEXT.test(text.slice(index + condition.length)) ||
    RAISED_BEFORE.test(text.slice(Math.max(0, index - LONGEST_RAISE), index));

  const conditions = MISSING_PARENT.flatMap((form) => [...text.matchAll(form)]).filter(raises);
  const keys = conditions.map(({ groups = {} }) => ({
    table: groups.table,
    columns: [groups.column ?? groups.leftColumn],
    references: [groups.key ?? groups.rightKey],
  }));
  // A column that is looked up in several tables refers to one of them, by its row's type.
  return keys.filter(({ table, columns }) =>
    keys.every((other) => other.columns[0] !== columns[0] || other.table === table),
  );
}
