// The tools that give each migration a folder of its own.

import { posix } from 'node:path';
import {
  claimScripts,
  type MigrationFolder,
  type MigrationTool,
  padNumbers,
  sortedBy,
} from './migration-tool';

const PRISMA_SCRIPT = /(^|\/)\d[^/]*\/migration\.sql$/;
const PRISMA_PROVIDER = /^provider\s*=\s*"(\w+)"/m;
const DIESEL_SCRIPT = /(^|\/)\d[^/]*\/up\.sql$/;
/** A version with fewer digits than a date is a count, which others than Diesel write unpadded. */
const COUNT = /^[\d.]{1,7}$/;

/** Prisma goes by the folders' names as text. */
export const prisma: MigrationTool = {
  name: 'Prisma',
  plan(scripts, folder) {
    const claim = claimScripts(scripts, (script) => PRISMA_SCRIPT.test(script));
    if (!claim) return undefined;
    const ordered = sortedBy(claim.own, posix.dirname);
    return { scripts: ordered, strays: claim.strays, database: providerOf(ordered[0], folder) };
  },
};

function providerOf(script: string, folder: MigrationFolder): string | undefined {
  const lockFile = posix.join(script, '../../migration_lock.toml');
  return folder.has(lockFile) ? PRISMA_PROVIDER.exec(folder.read(lockFile).text)?.[1] : undefined;
}

/** Diesel's version is a folder's name up to its first underscore, without dashes, as text. */
export const diesel: MigrationTool = {
  name: 'Diesel',
  plan(scripts) {
    const claim = claimScripts(scripts, (script) => DIESEL_SCRIPT.test(script));
    return claim && { scripts: sortedBy(claim.own, dieselKeyOf), strays: claim.strays };
  },
};

function dieselKeyOf(script: string): string {
  const { dir, base } = posix.parse(posix.dirname(script));
  const version = base.split('_')[0].replaceAll('-', '');
  return `${dir}\0${COUNT.test(version) ? padNumbers(version) : version}`;
}
