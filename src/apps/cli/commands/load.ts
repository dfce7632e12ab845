import type { Command } from 'commander';
import { loadRun } from '../../../api/load/load-run';
import { UnfillableError } from '../../../api/load/unfillable-tables';
import { failure } from '../../../core/errors/diagnostic';
import { withProgressBar } from '../../../outputs/preview/status-line';
import { warnings } from '../held-warnings';
import { runInterruptibly } from '../interrupts';
import { loadSummary } from '../load-summary';
import { isMootInLoad } from '../moot-warnings';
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
    warnings.withdrawAll((message) => isMootInLoad(message, undefined));
    throw withCommandForTheRest(error, command);
  });
  warnings.withdrawAll((message) => isMootInLoad(message, loadedTables));
  warnings.print();
  console.error(loadSummary(loadedTables));
}

/** Puts a command in the place of the library's advice on how to fill the other tables. */
function withCommandForTheRest(error: unknown, command: Command): unknown {
  if (!(error instanceof UnfillableError) || error.tablesToExclude.length === 0) return error;
  // The program's own arguments are the subcommand's name and all that follows it.
  const advice = adviseCommandWithout(command.parent?.args ?? [], error.tablesToExclude);
  return Object.assign(failure('database', error.explanation, advice), { cause: error.cause });
}
