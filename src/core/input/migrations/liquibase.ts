import { posix } from 'node:path';
import { listFiles, type MigrationFolder, type MigrationTool } from './migration-tool';
import { inPlainOrder } from './plain-order';

const CHANGELOG_NAME = /(changelog|master)[^/]*\.(xml|ya?ml|json)$/i;
/** An include, includeAll or sqlFile, in XML, YAML or JSON. Captures the kind and the path. */
const INCLUDE =
  /\b(includeAll|include|sqlFile)\b[^<>]*?\b(?:file|path)["']?\s*[=:]\s*["']?([^\s"',}]+)/g;
/** What a changelog has that does not run: comments, and the steps that roll a change back. */
const INACTIVE = /<!--[\s\S]*?-->|<rollback\b[^>/]*>[\s\S]*?<\/rollback>|^[ \t]*#.*/gm;
/** The changes that Liquibase spells in its own words. */
const OWN_CHANGE = /\b(createTable|addColumn|dropColumn|renameColumn|add\w+Constraint|dropTable)\b/;

/** Liquibase runs what its main changelog includes. Only the SQL among that can be read. */
export const liquibase: MigrationTool = {
  name: 'Liquibase',
  plan(scripts, folder) {
    const changelogs = folder.files.filter((file) => CHANGELOG_NAME.test(file));
    const runs = changelogs
      .filter((file) => folder.read(file).text.includes('databaseChangeLog'))
      .map((file) => [...filesRunBy(file, folder, new Set())]);
    // The main changelog includes the others, so it runs the most.
    const [files = []] = runs.sort((a, b) => b.length - a.length);

    const listed = files.filter((file) => scripts.includes(file));
    if (listed.length === 0) return undefined;
    warnOfOwnChanges(files.filter(isChangelog), folder);
    return { scripts: listed, strays: scripts.filter((script) => !listed.includes(script)) };
  },
};

function isChangelog(file: string): boolean {
  return /\.(xml|ya?ml|json)$/i.test(file);
}

/** Adds a file, and all that it includes, to `files`. Liquibase runs no file twice. */
function filesRunBy(file: string, folder: MigrationFolder, files: Set<string>): Set<string> {
  if (files.has(file)) return files;
  files.add(file);
  if (!isChangelog(file)) return files;

  const text = folder.read(file).text.replace(INACTIVE, '');
  for (const [, kind, path] of text.matchAll(INCLUDE)) {
    const included = findIncluded(path, kind === 'includeAll', file, folder);
    for (const other of included) filesRunBy(other, folder, files);
  }
  return files;
}

/** A path starts at its changelog, or at a class path whose root lies somewhere above. */
function findIncluded(
  path: string,
  isFolder: boolean,
  changelog: string,
  folder: MigrationFolder,
): string[] {
  const segments = path.replace(/^classpath\*?:/, '').split('/');
  const tails = segments.map((_, index) => posix.join(...segments.slice(index)));
  for (const candidate of [posix.join(changelog, '..', path), ...tails]) {
    const prefix = posix.join(candidate, '/');
    const found = folder.files.filter((file) =>
      isFolder ? file.startsWith(prefix) : file === candidate,
    );
    if (found.length > 0) return inPlainOrder(found);
  }
  folder.warn(`${changelog} includes ${path}, which is not in ${folder.name}, so it is left out.`);
  return [];
}

function warnOfOwnChanges(changelogs: readonly string[], folder: MigrationFolder): void {
  const unread = changelogs.filter((file) => OWN_CHANGE.test(folder.read(file).text));
  if (unread.length === 0) return;
  folder.warn(
    `The changes in ${listFiles(unread)} are not SQL, so they are left out. ` +
      'Give the migrated database as the source.',
  );
}
