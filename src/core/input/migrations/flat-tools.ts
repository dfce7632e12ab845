// The tools that keep numbered files in one folder, and do not look into its subfolders.

import path, { posix } from 'node:path';
import {
  claimScripts,
  type MigrationFolder,
  type MigrationTool,
  padNumbers,
  sortedBy,
} from './migration-tool';

interface FlatRules {
  readonly name: string;
  /** What the name of each of its files matches. */
  readonly fileName: RegExp;
  /** Whether it compares the numbers that start two names, or the names as text. */
  readonly order: 'number' | 'text';
  /** What else shows a script to be this tool's, if its name does not. */
  isOwn?(script: string, folder: MigrationFolder): boolean;
  /** Marks a script that holds all that the earlier ones did. */
  readonly checkpoint?: RegExp;
}

const hasLine =
  (pattern: RegExp) =>
  (script: string, folder: MigrationFolder): boolean =>
    pattern.test(folder.read(script).text);

const RULES: readonly FlatRules[] = [
  {
    name: 'Atlas',
    fileName: /\.sql$/,
    order: 'text',
    isOwn: (script, folder) => folder.has(posix.join(script, '../atlas.sum')),
    checkpoint: /^--\s*atlas:checkpoint\b/m,
  },
  { name: 'golang-migrate or sqlx', fileName: /^\d+(_.*)?\.up\.sql$/, order: 'number' },
  { name: 'goose', fileName: /^\d+_/, order: 'number', isOwn: hasLine(/^--\s*\+goose\s+up\b/im) },
  { name: 'dbmate', fileName: /^\d/, order: 'text', isOwn: hasLine(/^--\s*migrate:up\b/m) },
  {
    name: 'sql-migrate',
    fileName: /\.sql$/,
    order: 'number',
    isOwn: hasLine(/^--\s*\+migrate\s+up\b/im),
  },
  { name: 'Supabase', fileName: /^\d+_/, order: 'text', isOwn: isInSupabaseProject },
];

function isInSupabaseProject(script: string, folder: MigrationFolder): boolean {
  const home = path.resolve(folder.name, script, '..');
  return home.endsWith(path.join('supabase', 'migrations'));
}

export const FLAT_TOOLS: readonly MigrationTool[] = RULES.map((rules) => ({
  name: rules.name,
  plan(scripts, folder) {
    const isNamedRight = (script: string): boolean => rules.fileName.test(posix.basename(script));
    const marked = scripts.filter(
      (script) => isNamedRight(script) && (rules.isOwn?.(script, folder) ?? true),
    );
    const homes = outermostFoldersOf(marked);
    const isAtHome = (script: string): boolean => homes.has(posix.dirname(script));

    // Only the scripts beside the tool's own have a say in whether the folder is this tool's.
    const isMarked = new Set(marked);
    if (!claimScripts(scripts.filter(isAtHome), (script) => isMarked.has(script))) return undefined;

    const isRun = (script: string): boolean => isAtHome(script) && isNamedRight(script);
    const ordered = sortedBy(scripts.filter(isRun), (script) => keyOf(script, rules));
    return {
      scripts: fromLastCheckpoint(ordered, rules, folder),
      strays: scripts.filter((script) => !isRun(script)),
    };
  },
}));

/** The folders of some scripts, without any that lies inside another. */
function outermostFoldersOf(scripts: readonly string[]): Set<string> {
  const folders = [...new Set(scripts.map((script) => posix.dirname(script)))];
  if (folders.includes('.')) return new Set(['.']);
  const isNested = (inner: string): boolean =>
    folders.some((outer) => inner.startsWith(`${outer}/`));
  return new Set(folders.filter((folder) => !isNested(folder)));
}

function keyOf(script: string, { order }: FlatRules): string {
  const { dir, base } = posix.parse(script);
  const name = order === 'number' ? base.replace(/^\d+/, padNumbers) : base;
  return `${padNumbers(dir)}\0${name}`;
}

function fromLastCheckpoint(
  ordered: string[],
  { checkpoint }: FlatRules,
  folder: MigrationFolder,
): string[] {
  if (!checkpoint) return ordered;
  const start = ordered.findLastIndex((script) => checkpoint.test(folder.read(script).text));
  return ordered.slice(Math.max(0, start));
}
