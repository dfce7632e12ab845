// Hidden flags with which a command line that was written for tablefaker works here too.

import path from 'node:path';
import { type Command, Option } from 'commander';
import type { PreparedRun } from '../../api/run/prepare-run';
import { wrongCall } from '../../core/errors/diagnostic';
import { namesFile } from '../../outputs/files/destinations';
import { FORMATS } from '../../outputs/formats/registry';

/** tablefaker's spellings of the source, `--format` and `--out`. */
export interface TablefakerFlags {
  readonly config?: string;
  readonly file_type?: string;
  readonly target?: string;
}

/** The formats for which tablefaker has another name, by that name. */
const FORMATS_BY_FILE_TYPE: ReadonlyMap<string, string> = new Map([
  ['excel', 'xlsx'],
  ['deltalake', 'delta'],
]);

export function addTablefakerFlags(command: Command): void {
  command
    .addOption(new Option('--config <source>').hideHelp())
    .addOption(new Option('--file_type <name>').conflicts('format').hideHelp())
    .addOption(new Option('--target <path>').conflicts('out').hideHelp());
}

/** Fills in the source, `--format` and `--out` from tablefaker's flags for them. */
export function translateTablefakerFlags<
  Flags extends TablefakerFlags & { format?: string | undefined; out?: string | undefined },
>(source: string | undefined, flags: Flags): { source: string | undefined; flags: Flags } {
  const { config, file_type: fileType, target } = flags;
  if (config !== undefined && source !== undefined) {
    throw wrongCall('There are two sources: one by itself, and one after --config.', 'Remove one.');
  }

  const format =
    flags.format ?? FORMATS_BY_FILE_TYPE.get(fileType ?? '') ?? fileType ?? defaultFormatOf(target);

  // As in tablefaker, its flags write to the current folder unless they name another.
  const writesFiles =
    fileType !== undefined || (config !== undefined && flags.format === undefined);
  const defaultOut = writesFiles ? '.' : undefined;
  const out = flags.out ?? target ?? defaultOut;

  return { source: source ?? config, flags: { ...flags, format, out } };
}

/** tablefaker writes CSV to a file of any name. An extension that names another format still wins. */
function defaultFormatOf(target: string | undefined): string | undefined {
  if (target === undefined || !namesFile(target)) return undefined;
  const extension = path.extname(target).slice(1).toLowerCase();
  const known = FORMATS.flatMap((format) => [format.extension, ...(format.otherExtensions ?? [])]);
  return [...known, 'gz'].includes(extension) ? undefined : 'csv';
}

/** As in tablefaker, a `--target` that is a file takes the first table. Undefined means all tables. */
export function tablesForTarget(
  { target, file_type: fileType }: TablefakerFlags,
  run: PreparedRun,
): string[] | undefined {
  if (target === undefined || fileType === 'deltalake' || !namesFile(target)) return undefined;
  const [first, ...others] = run.tables.map(({ name }) => name);
  if (others.length === 0) return undefined;

  run.warn(
    `--target is a file, so it gets only the first table, ${first}. For ${others.join(', ')} too, name a folder.`,
  );
  return [first];
}
