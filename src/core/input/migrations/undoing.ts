// The scripts, and the parts of scripts, that do not move a schema forwards.

import { posix } from 'node:path';
import type { Source } from '../../model/source-span';

const UNDO_PATHS = [
  // down.sql, 001_users.down.sql or 001.undo.users.sql
  /(^|[/.])(down|rollback|undo)\.([^/]+\.)?sql$/i,
  // Flyway's U1_2__users.sql
  /(^|\/)U\d[\d._]*__/,
  // Folders such as Sqitch's revert/ and verify/
  /(^|\/)(revert|verify|down|rollbacks?|undo)\//,
];
/** The end of a name that may undo, as `2_users_down.sql` does, or not: `2_drill_down.sql`. */
const UNDO_SUFFIX = /[_-](down|rollback|undo)\.sql$/i;
const FLYWAY_VERSION = /^V\d[\d._]*__/;
const VERSION = /^v?\d+(?:[._-]\d+)*/i;

// The comments with which dbmate, goose, sql-migrate, Play, Atlas and others divide a file.
const UP_COMMENTS = [
  /--\s*(?:migrate:up|\+goose\s+up|\+migrate\s+up|up migration)\b/,
  /(?:#|--)[ -]*!Ups\b/,
  /-- migration\.sql --/,
];
const DOWN_COMMENTS = [
  /--\s*(?:migrate:down|\+goose\s+down|\+migrate\s+down|down migration|\/\/\s*@undo)\b/,
  /(?:#|--)[ -]*!Downs\b/,
  /-- down\.sql --/,
  /---- create above \/ drop below ----/,
];
const lineWith = (comments: readonly RegExp[]): string =>
  `^[ \\t]*(?:${comments.map(({ source }) => source).join('|')})`;
const END_OF_TEXT = /(?![\s\S])/;
const DOWN_SECTION = new RegExp(
  `${lineWith(DOWN_COMMENTS)}[\\s\\S]*?(?=${lineWith(UP_COMMENTS)}|${END_OF_TEXT.source})`,
  'gim',
);
// A bare `-- Down` is a marker only in a file that has a bare `-- Up`.
const BARE_UP = /^--[ \t]*up[ \t]*$/im;
const BARE_DOWN_SECTION = /^--[ \t]*down[ \t]*$[\s\S]*/im;

/** Empties the lines that undo a migration. They are not removed, so the others keep their numbers. */
export function withoutDownSections(source: Source): Source {
  const emptied = (section: string): string => section.replace(/[^\r\n]+/g, '');
  const text = source.text.replace(DOWN_SECTION, emptied);
  return { ...source, text: BARE_UP.test(text) ? text.replace(BARE_DOWN_SECTION, emptied) : text };
}

/** Leaves out the scripts that undo others. */
export function withoutUndoScripts(scripts: readonly string[]): string[] {
  return scripts.filter((script) => !undoes(script, scripts));
}

function undoes(script: string, scripts: readonly string[]): boolean {
  const { dir, base } = posix.parse(script);
  if (FLYWAY_VERSION.test(base)) return UNDO_PATHS.some((pattern) => pattern.test(`${dir}/`));
  if (UNDO_PATHS.some((pattern) => pattern.test(script))) return true;
  if (!UNDO_SUFFIX.test(base)) return false;

  // A version that no other script has is a step forwards, whatever its name says.
  const version = VERSION.exec(base)?.[0];
  if (!version) return true;
  return scripts.some((other) => {
    const sibling = posix.parse(other);
    return other !== script && sibling.dir === dir && VERSION.exec(sibling.base)?.[0] === version;
  });
}
