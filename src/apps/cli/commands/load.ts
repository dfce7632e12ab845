import type { Command } from 'commander';
import { KEPT_ROWS } from '../../../api/load/kept-rows';
import { loadRun } from '../../../api/load/load-run';
import { UnfillableError } from '../../../api/load/unfillable-tables';
import type { PreparedRun } from '../../../api/run/prepare-run';
import type { LoadedTable } from '../../../api/types/load';
import { failure } from '../../../core/errors/diagnostic';
import { withProgressBar } from '../../../outputs/preview/status-line';
import { warnings } from '../held-warnings';
import { Interrupted, runInterruptibly } from '../interrupts';
import { loadSummary } from '../load-summary';
import { isAboutRowsOf, isExplainedBetter, isMootInLoad } from '../moot-warnings';
import { printReplayFlags } from '../notices';
import { addSourceFlags, collectValues, prepareSource, type SourceFlags } from '../source-flags';
import { adviseCommandWithout } from './command-without';

interface LoadFlags extends SourceFlags {
  readonly table?: readonly string[];
  readonly exclude?: readonly string[];
  readonly create?: boolean;
  readonly truncate?: boolean;
}

/** Adds `fakermaker load SOURCE URL`. */
export function addLoadCommand(program: Command): void {
  const command = program
    .command('load <source> <url>')
    .description('insert into postgres://…, mysql://… or sqlite:FILE');
  addSourceFlags(command);
  command
    .option('--table <name>', 'only this table (repeatable)', collectValues)
    .option('--exclude <name>', 'leave this table as it is (repeatable)', collectValues)
    .option('--create', 'create the tables that are missing')
    .option('--truncate', 'first empty the tables that are filled, and restart their counters')
    .action(load);
}

async function load(
  source: string,
  url: string,
  flags: LoadFlags,
  command: Command,
): Promise<void> {
  const run = await prepareSource(source, flags, url);
  printReplayFlags(run);

  const { table: tables, exclude, create, truncate } = flags;
  const loadedTables = await withProgressBar(true, (onProgress) =>
    runInterruptibly((signal) =>
      loadRun(run, url, { tables, exclude, create, truncate, onProgress, signal }),
    ),
  ).catch((error) => {
    withdrawMootWarnings(run, flags, undefined);
    const keepsRows = warnings.all.some((message) => message.startsWith(KEPT_ROWS));
    if (error instanceof Interrupted && keepsRows) error.message = 'Interrupted.';
    throw withCommandForTheRest(error, command);
  });
  withdrawMootWarnings(run, flags, loadedTables);
  warnings.print();
  console.error(loadSummary(loadedTables));
}

/** The whole source is planned before the database is seen, so some warnings are not true of the load. */
function withdrawMootWarnings(
  run: PreparedRun,
  { table: chosen, exclude }: LoadFlags,
  loaded: readonly LoadedTable[] | undefined,
): void {
  const isFilled = (name: string): boolean => {
    if (loaded) return loaded.some(({ table }) => table === name);
    return (chosen?.includes(name) ?? true) && !exclude?.includes(name);
  };
  const leftAlone = run.tables.map(({ name }) => name).filter((name) => !isFilled(name));
  const { all } = warnings;
  warnings.withdrawAll(
    (message) =>
      isMootInLoad(message, loaded) ||
      isAboutRowsOf(message, leftAlone) ||
      isExplainedBetter(message, all),
  );
}

/** Puts a command in the place of the library's advice on how to fill the other tables. */
function withCommandForTheRest(error: unknown, command: Command): unknown {
  if (!(error instanceof UnfillableError) || error.tablesToExclude.length === 0) return error;
  // The program's own arguments are the subcommand's name and all that follows it.
  const advice = adviseCommandWithout(command.parent?.args ?? [], error.tablesToExclude);
  return Object.assign(failure('database', error.explanation, advice), { cause: error.cause });
}
