import { posix } from 'node:path';
import { placeholderReplacer } from './flyway-placeholders';
import {
  claimScripts,
  listFiles,
  type MigrationFolder,
  type MigrationTool,
  padNumbers,
  sortedBy,
} from './migration-tool';

/** `V1_2__users.sql`, `V1.2.sql`, or a folder with such a name. Captures the prefix and version. */
const VERSIONED = /(?:^|\/)([VBU])_?(\d+(?:[._]\d+)*)(?:__|\.sql$)/i;
const REPEATABLE = /(?:^|\/)R__[^/]*$/;
/** `afterMigrate.sql` or `afterMigrate__grants.sql`. Captures the event. */
const CALLBACK = /(?:^|\/)((?:before|after)[A-Z][A-Za-z]*|createSchema)(?:__[^/]*)?\.sql$/;

// The events of a migration that succeeds. One that comes with each script is applied only once.
const EVENTS_BEFORE = ['createSchema', 'beforeCreateSchema', 'beforeMigrate', 'beforeEachMigrate'];
const EVENTS_BETWEEN = ['afterVersioned', 'beforeRepeatables'];
const EVENTS_AFTER = ['afterEachMigrate', 'afterMigrateApplied', 'afterMigrate'];

/** Flyway runs its latest baseline, the later versions from any subfolder, then the repeatables. */
export const flyway: MigrationTool = {
  name: 'Flyway',
  plan(scripts, folder) {
    const claim = claimScripts(scripts, isFlywayScript);
    const hasSeparator = claim?.own.some((script) => script.includes('__'));
    if (!claim || !hasSeparator) return undefined;

    const { own, strays } = claim;
    const repeatables = own.filter((script) => REPEATABLE.test(script));
    const ordered = [
      ...callbacksFor(EVENTS_BEFORE, own),
      ...versionsToRun(own, folder),
      ...callbacksFor(EVENTS_BETWEEN, own),
      ...sortedBy(repeatables, descriptionOf),
      ...callbacksFor(EVENTS_AFTER, own),
    ];
    return { scripts: ordered, strays, prepare: placeholderReplacer(ordered, folder) };
  },
};

function isFlywayScript(script: string): boolean {
  return [VERSIONED, REPEATABLE, CALLBACK].some((pattern) => pattern.test(script));
}

function versionsToRun(scripts: readonly string[], folder: MigrationFolder): string[] {
  const withPrefix = (prefix: string): string[] => {
    const chosen = scripts.filter((script) => VERSIONED.exec(script)?.[1].toUpperCase() === prefix);
    return sortedBy(chosen, versionOf);
  };

  const versions = withPrefix('V');
  warnOfSharedVersions(versions, folder);
  const baseline = withPrefix('B').at(-1);
  if (!baseline) return versions;
  return [baseline, ...versions.filter((script) => versionOf(script) > versionOf(baseline))];
}

/** A text that sorts by version. 1_2 is 1.2, and so is 1.2.0. */
function versionOf(script: string): string {
  const version = VERSIONED.exec(script)?.[2] ?? '';
  const dotted = version.replaceAll('_', '.');
  return padNumbers(dotted.replace(/(\.0+)+$/, ''));
}

function warnOfSharedVersions(ordered: readonly string[], folder: MigrationFolder): void {
  const versions = ordered.map(versionOf);
  const shared = versions.find((version, index) => version === versions[index + 1]);
  if (shared === undefined) return;

  const scripts = ordered.filter((script) => versionOf(script) === shared);
  folder.warn(
    `${listFiles(scripts)} have the same version, which Flyway refuses. All are read. ` +
      'If they are for different databases, name the folder of one.',
  );
}

function descriptionOf(script: string): string {
  return posix.parse(script).name.replaceAll('_', ' ');
}

function callbacksFor(events: readonly string[], scripts: readonly string[]): string[] {
  return events.flatMap((event) => {
    const callbacks = scripts.filter((script) => CALLBACK.exec(script)?.[1] === event);
    return sortedBy(callbacks, descriptionOf);
  });
}
