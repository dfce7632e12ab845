// Reads a folder of SQL migrations, by the rules of the tool that it is laid out for.

import fs from 'node:fs';
import path from 'node:path';
import { Diagnostic } from '../../errors/diagnostic';
import { describeSystemError } from '../../errors/system-error';
import type { Source } from '../../model/source-span';
import { getOrCreate } from '../../runtime/once';
import { postgresArchive } from '../decode';
import { readSource } from '../read-source';
import { FLAT_TOOLS } from './flat-tools';
import { flyway } from './flyway';
import { diesel, prisma } from './folder-tools';
import { liquibase } from './liquibase';
import { drizzle, sqitch } from './listing-tools';
import { listFiles, type MigrationFolder, type MigrationPlan } from './migration-tool';
import { databaseNamed, filesOfOneDatabase } from './one-database';
import { inPlainOrder } from './plain-order';
import { withoutDownSections, withoutUndoScripts } from './undoing';

/** The first tool that has a plan for a folder reads it. */
const TOOLS = [drizzle, sqitch, liquibase, flyway, prisma, diesel, ...FLAT_TOOLS];

export const SQL_FILE = /\.(sql|ddl)$/i;
const HIDDEN_OR_INSTALLED = /^(\.|node_modules$)/;
/** A numbered migration in a programming language, such as `7_split.go` or `V7__Split.java`. */
const CODE_MIGRATION = /(^|\/)V?\d[^/]*(?<!_test)\.(go|java|kt|scala|rs|py|rb|php|exs|[cm]?[jt]s)$/;
/** The dialects that a folder's name or a tool's own files may settle. */
const SETTLED_DIALECTS = ['postgres', 'mysql', 'mariadb', 'sqlite', 'mssql'];

export interface Migrations {
  /** In the order to apply them, without anything that undoes them. */
  readonly sources: Source[];
  /** Their dialect, if something other than their SQL tells it. */
  readonly dialect: string | undefined;
}

/** `wantedDialect` chooses where the folder has migrations for several databases. */
export function readMigrations(
  name: string,
  warn: (message: string) => void,
  wantedDialect?: string,
): Migrations {
  const folder = openFolder(name, warn, wantedDialect);
  const scripts = withoutUndoScripts(folder.files.filter((file) => SQL_FILE.test(file)));
  const programs = inPlainOrder(folder.files.filter((file) => CODE_MIGRATION.test(file)));
  if (scripts.length === 0 && folder.has('toc.dat')) throw postgresArchive(name);
  if (scripts.length === 0) throw noScripts(name, programs);
  if (programs.length > 0) {
    warn(
      `${name} has migrations that are not SQL, and so are left out: ${listFiles(programs)}. ` +
        'If they change tables, give the migrated database as the source.',
    );
  }

  const plan = planOf(scripts, folder);
  const sources = plan.scripts.map((script) => {
    const source = withoutDownSections(folder.read(script));
    return plan.prepare?.(source) ?? source;
  });
  const chosen = folder.hasOtherDatabases ? wantedDialect : undefined;
  const database = databaseNamed(plan.database ?? chosen ?? path.basename(path.resolve(name)));
  return { sources, dialect: SETTLED_DIALECTS.find((dialect) => dialect === database) };
}

function planOf(scripts: readonly string[], folder: MigrationFolder): MigrationPlan {
  for (const tool of TOOLS) {
    const plan = tool.plan(scripts, folder);
    if (!plan) continue;

    if (plan.strays.length > 0) {
      folder.warn(
        `${folder.name} is read as ${tool.name} would read it, ` +
          `which leaves out ${listFiles(plan.strays)}.`,
      );
    }
    return plan;
  }
  return { scripts: inPlainOrder(scripts), strays: [] };
}

function openFolder(
  name: string,
  warn: (message: string) => void,
  wantedDialect: string | undefined,
): MigrationFolder {
  const files = listFolder(name).sort();
  const scripts = files.filter((file) => SQL_FILE.test(file));
  const wantedScripts = new Set(filesOfOneDatabase(scripts, name, wantedDialect));
  const sources = new Map<string, Source>();
  return {
    name,
    files: files.filter((file) => isWanted(file, wantedScripts)),
    hasOtherDatabases: wantedScripts.size < scripts.length,
    has: (file) => fs.existsSync(path.join(name, file)),
    read: (file) => getOrCreate(sources, file, () => readSource(path.join(name, file), warn)),
    warn,
  };
}

/** A file that is no script, such as a journal, goes with the scripts of its top folder. */
function isWanted(file: string, wantedScripts: ReadonlySet<string>): boolean {
  if (SQL_FILE.test(file)) return wantedScripts.has(file);
  const [topFolder] = file.split('/');
  if (!databaseNamed(topFolder)) return true;
  return [...wantedScripts].some((script) => script.startsWith(`${topFolder}/`));
}

/** Lists the files at any depth. A link is followed, unless it leads to a folder around it. */
export function listFolder(folder: string, enclosingFolders: readonly string[] = []): string[] {
  try {
    const realPath = fs.realpathSync(folder);
    if (enclosingFolders.includes(realPath)) return [];

    const names = fs.readdirSync(folder).filter((name) => !HIDDEN_OR_INSTALLED.test(name));
    return names.flatMap((name) => {
      const entry = path.join(folder, name);
      if (!fs.statSync(entry, { throwIfNoEntry: false })?.isDirectory()) return name;
      return listFolder(entry, [...enclosingFolders, realPath]).map((file) => `${name}/${file}`);
    });
  } catch (error) {
    throw describeSystemError(error, `read ${folder}`) ?? error;
  }
}

function noScripts(folder: string, programs: readonly string[]): Diagnostic {
  const remedy =
    programs.length > 0
      ? `Migrations such as ${programs[0]} cannot be read. Run them, and give the database or its dump as the source.`
      : 'Name a folder of migrations, or a file.';
  return new Diagnostic('no-tables', `The folder ${folder} has no .sql files.`, remedy);
}
