// What a migration tool consists of, and what it is given.

import type { Source } from '../../model/source-span';

/** A folder of migrations. Paths are relative to it, with forward slashes. */
export interface MigrationFolder {
  /** As the user wrote it. */
  readonly name: string;
  /** All its files, but for hidden ones and those for other databases. */
  readonly files: readonly string[];
  /** Whether any files were left out as being for other databases. */
  readonly hasOtherDatabases: boolean;
  /** Whether there is such a file. The path may lead out of the folder. */
  has(file: string): boolean;
  read(file: string): Source;
  warn(message: string): void;
}

/** What a tool makes of a folder. */
export interface MigrationPlan {
  /** The scripts that it runs on an empty database, in their order. */
  readonly scripts: readonly string[];
  /** The scripts that are not its own. The user is told that they are left out. */
  readonly strays: readonly string[];
  /** The database that the tool's own files name. */
  readonly database?: string | undefined;
  /** What the tool does to a script's text before it runs it. Lines must keep their numbers. */
  prepare?(source: Source): Source;
}

export interface MigrationTool {
  readonly name: string;
  /** Returns undefined if the scripts are not laid out for this tool. */
  plan(scripts: readonly string[], folder: MigrationFolder): MigrationPlan | undefined;
}

/** Divides scripts into a tool's own and the rest. Returns undefined unless half are its own. */
export function claimScripts(
  scripts: readonly string[],
  isOwn: (script: string) => boolean,
): { own: string[]; strays: string[] } | undefined {
  const own = scripts.filter(isOwn);
  const strays = scripts.filter((script) => !isOwn(script));
  return own.length > 0 && own.length >= strays.length ? { own, strays } : undefined;
}

/** Sorts a copy of some scripts by a text, code unit by code unit. Ties go by their paths. */
export function sortedBy(scripts: readonly string[], keyOf: (script: string) => string): string[] {
  const keyed = scripts.map((script) => ({ script, key: `${keyOf(script)}\0${script}` }));
  keyed.sort((a, b) => (a.key < b.key ? -1 : 1));
  return keyed.map(({ script }) => script);
}

const NUMBER_WIDTH = 24;

/** Pads the numbers in a text, so that 10 sorts after 9. */
export function padNumbers(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(NUMBER_WIDTH, '0'));
}

const MAX_LISTED_FILES = 3;

/** Names the first few of some files, for a message. */
export function listFiles(files: readonly string[]): string {
  const listed = files.slice(0, MAX_LISTED_FILES).join(', ');
  const unlistedCount = files.length - MAX_LISTED_FILES;
  return unlistedCount > 0 ? `${listed} and ${unlistedCount} more` : listed;
}
