// The tools that list their migrations in a file, whose order no name need show.

import { posix } from 'node:path';
import { Diagnostic } from '../../errors/diagnostic';
import type { MigrationFolder, MigrationPlan, MigrationTool } from './migration-tool';

const DRIZZLE_JOURNAL = /(^|\/)meta\/_journal\.json$/;
const DRIZZLE_TAG = /"tag"\s*:\s*"([^"]+)"/g;
const DRIZZLE_DIALECT = /"dialect"\s*:\s*"(\w+)"/;

const SQITCH_PLAN = /(^|\/)sqitch\.plan$/;
/** A change, or a tag with its `@`, at the start of a line. Pragmas start with `%`. */
const SQITCH_ENTRY = /^[ \t]*\+?[ \t]*([^\s%#+-][^\s[]*)/gm;

/** drizzle-kit runs what its journal lists. */
export const drizzle: MigrationTool = {
  name: 'drizzle-kit',
  plan(scripts, folder) {
    const journals = folder.files.filter((file) => DRIZZLE_JOURNAL.test(file));
    if (journals.length !== 1) return undefined;

    const [journal] = journals;
    const { text } = folder.read(journal);
    const tags = Array.from(text.matchAll(DRIZZLE_TAG), (match) => match[1]);
    const listed = tags.map((tag) => posix.join(journal, '../..', `${tag}.sql`));
    const plan = planOfList(journal, listed, scripts, folder);
    return plan && { ...plan, database: DRIZZLE_DIALECT.exec(text)?.[1] };
  },
};

/** Sqitch deploys the changes of its plan. */
export const sqitch: MigrationTool = {
  name: 'Sqitch',
  plan(scripts, folder) {
    const plans = folder.files.filter((file) => SQITCH_PLAN.test(file));
    const isDeployFolder = /(^|[\\/])deploy[\\/]?$/.test(folder.name);
    const plan = isDeployFolder ? '../sqitch.plan' : plans[0];
    if (plans.length > 1 || !plan || !folder.has(plan)) return undefined;

    const home = isDeployFolder ? '.' : posix.join(plan, '../deploy');
    const entries = Array.from(folder.read(plan).text.matchAll(SQITCH_ENTRY), (match) => match[1]);
    const listed = entries.flatMap((entry, index) => {
      if (entry.startsWith('@')) return [];
      return scriptOfChange(posix.join(home, entry), entry, entries.slice(index + 1), folder);
    });
    return planOfList(plan, listed, scripts, folder);
  },
};

/** A change that is reworked later has its script under a tag that lies between the two. */
function scriptOfChange(
  stem: string,
  change: string,
  laterEntries: readonly string[],
  folder: MigrationFolder,
): string {
  const entriesBetween = laterEntries.slice(0, Math.max(0, laterEntries.indexOf(change)));
  const tags = entriesBetween.filter((entry) => entry.startsWith('@'));
  const tagged = tags.map((tag) => `${stem}${tag}.sql`).find((script) => folder.has(script));
  return tagged ?? `${stem}.sql`;
}

function planOfList(
  list: string,
  listed: readonly string[],
  scripts: readonly string[],
  folder: MigrationFolder,
): MigrationPlan | undefined {
  if (listed.length === 0) return undefined;
  const missing = listed.find((script) => !folder.has(script));
  if (missing) {
    throw new Diagnostic(
      'bad-source',
      `${posix.join(folder.name, list)} lists the migration ${missing}, which is not there.`,
      'Restore that file, or take it off the list.',
    );
  }
  return { scripts: listed, strays: scripts.filter((script) => !listed.includes(script)) };
}
