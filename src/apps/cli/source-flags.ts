// The flags that every command which reads a source has, and the options that they stand for.

import { type Command, Option } from 'commander';
import { loadPlugins, type Plugins } from '../../api/extensions/plugins';
import { openSource } from '../../api/open-source';
import type { PreparedRun } from '../../api/run/prepare-run';
import type { RowCounts } from '../../api/run/row-counts';
import type { SourceOptions } from '../../api/source-options';
import { wrongCall } from '../../core/errors/diagnostic';
import { parseNumberOrKeep } from '../../core/text/count';
import { warnings } from './held-warnings';

/** The flags as commander gives them: in camelCase, and with their values still text. */
export interface SourceFlags {
  readonly seed?: string;
  readonly lang?: string;
  readonly now?: string;
  readonly repeat?: string;
  readonly maxRetries?: string;
  readonly coherent?: boolean;
  readonly realistic?: boolean;
  readonly rows?: readonly string[];
  readonly scale?: string;
  readonly fromDialect?: string;
  readonly strict?: boolean;
  readonly allWarnings?: boolean;
  /** Commander makes this true unless the flag is given. */
  readonly guessReferences?: boolean;
  readonly db?: string;
  /** tablefaker's flag for its own configurations, which help does not show. */
  readonly inferAttrs?: string;
  readonly plugin?: readonly string[];
}

/** Gathers the values of a flag that may be repeated, when it is given to commander as a parser. */
export function collectValues(value: string, earlierValues: readonly string[] = []): string[] {
  return [...earlierValues, value];
}

export function addSourceFlags(command: Command): void {
  command
    .option('--seed <seed>', 'an integer or a string (default: random, and reported)')
    .option('--lang <locale>', 'such as ja or de_DE (default: en_US)')
    .option('--now <date>', 'what today and -30d are relative to: an ISO date, or today')
    .option('--realistic', 'common names, real cities, valid phones, and rows that agree')
    .option('--no-realistic', 'turn that off')
    .option('--repeat <share>', 'the target share of duplicates in plain columns (default: 0.25)')
    .option(
      '--max-retries <n>',
      'draws per row before a unique column or a check gives up (default: 1000)',
    )
    .option('--coherent', "make a row's names and email describe one person")
    .option('--no-coherent', 'turn that off')
    .option('--rows <n>', 'N for every table, or TABLE=N for one (repeatable)', collectValues)
    .option('--scale <x>', 'multiply the row counts')
    .option('--from-dialect <name>', 'the dialect of a SQL source (default: detected)')
    .option('--strict', 'fail on anything in a SQL source that is not understood')
    .option('--all-warnings', 'print every warning, and not one entry for each kind')
    .option('--no-guess-references', 'follow only the references that a schema declares')
    .option(
      '--db <url>',
      'the database, or the SQL file, that a data_check configuration refers to',
    )
    .addOption(new Option('--infer-attrs <on>').choices(['true', 'false']).hideHelp())
    .option(
      '--plugin <file>',
      'a JavaScript module of your own generators, formats or targets (repeatable)',
      collectValues,
    );
}

/** Opens a source with the options that the flags give, and prepares its run. */
export async function prepareSource(
  source: string,
  flags: SourceFlags,
  targetUrl?: string,
): Promise<PreparedRun> {
  const opened = await openSource(source, { ...(await readSourceFlags(flags)), targetUrl });
  return opened.prepare();
}

/** Turns the flags into the options that a source is opened with, and loads their plugins. */
export async function readSourceFlags(
  flags: SourceFlags,
): Promise<SourceOptions & { plugins: Plugins }> {
  warnings.listsAll = flags.allWarnings === true;
  return {
    overrides: flags,
    counts: readRowCounts(flags),
    plugins: await loadPlugins(flags.plugin ?? []),
    warn: warnings.add,
    withdrawWarning: warnings.withdraw,
    fromDialect: flags.fromDialect,
    strict: flags.strict,
    guessReferences: flags.guessReferences === false ? false : undefined,
    db: flags.db,
    inferAttrs: flags.inferAttrs === undefined ? undefined : flags.inferAttrs === 'true',
  };
}

/** Reads `--rows N`, `--rows TABLE=N` and `--scale X`. A count that is no number stays text. */
function readRowCounts({ rows = [], scale }: SourceFlags): RowCounts {
  let all: number | string | undefined;
  const byTable = new Map<string, number | string>();
  for (const value of rows) {
    // A table's name may have an equals sign in it, but a count cannot.
    const equalsSign = value.lastIndexOf('=');
    if (equalsSign >= 0) {
      byTable.set(value.slice(0, equalsSign), parseNumberOrKeep(value.slice(equalsSign + 1)));
    } else if (all === undefined) {
      all = parseNumberOrKeep(value);
    } else {
      throw wrongCall(
        '--rows is given twice without a table.',
        'Give one count for all, and others as --rows TABLE=N.',
      );
    }
  }
  return { all, byTable, scale: scale === undefined ? undefined : parseNumberOrKeep(scale) };
}
