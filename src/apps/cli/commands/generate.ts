import type { Command } from 'commander';
import type { PreparedRun } from '../../../api/run/prepare-run';
import { checkThreads, writeRun } from '../../../api/run/write-run';
import type { WriteOptions } from '../../../api/types/write';
import { toGenerationError, wrongCall } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';
import { parseNumberOrKeep } from '../../../core/text/count';
import { runToEnd } from '../../../engine/cells/passes';
import { selectTables } from '../../../outputs/files/select-tables';
import { WorkerPool } from '../../../outputs/files/worker-pool';
import { FORMATS } from '../../../outputs/formats/registry';
import { gridOfTable } from '../../../outputs/preview/grid';
import { withProgressBar } from '../../../outputs/preview/status-line';
import { renderTextTable, terminalOptions } from '../../../outputs/preview/text-table';
import { DIALECTS } from '../../../sql/dialects/registry';
import { checkOutputPath, type OutputFlags } from '../check-output-path';
import { warnings } from '../held-warnings';
import { runInterruptibly } from '../interrupts';
import { printReplayFlags, printRowCount } from '../notices';
import { addSemanticFlags, type SemanticFlags, writeSemanticFile } from '../semantic-flags';
import { addSourceFlags, collectValues, prepareSource, type SourceFlags } from '../source-flags';
import {
  addTablefakerFlags,
  type TablefakerFlags,
  tablesForTarget,
  translateTablefakerFlags,
} from '../tablefaker-flags';

interface GenerateFlags extends SourceFlags, OutputFlags, TablefakerFlags, SemanticFlags {
  readonly table?: readonly string[];
  readonly format?: string;
  readonly dialect?: string;
  readonly create?: boolean;
  readonly threads?: string;
  readonly shard?: string;
}

/** The flags that mean nothing without `--format` or `--out`. */
const WRITING_FLAGS = ['threads', 'shard', 'dialect', 'create'] as const;

/** Adds `fakermaker SOURCE`, the command without a name, which previews or writes the tables. */
export function addGenerateCommand(program: Command): void {
  const formatNames = FORMATS.map((format) => format.name).join(', ');
  const dialectNames = DIALECTS.map((dialect) => dialect.name).join(', ');

  program.argument(
    '[source]',
    'a template, SQL, a database URL, a configuration or a schema; - is standard input',
  );
  addTablefakerFlags(program);
  addSemanticFlags(program);
  addSourceFlags(program);
  program
    .option(
      '--table <name>',
      'only this table (repeatable); its values stay the same',
      collectValues,
    )
    .option('-f, --format <name>', `${formatNames} (default: csv, or the extension of --out)`)
    .option('-o, --out <path>', 'a folder, with one file a table, or a file')
    .option('--force', 'replace files that exist')
    .option('--dialect <name>', `for sql: ${dialectNames} (default: the source's, else postgres)`)
    .option('--create', 'for sql: create the tables too')
    .option('--threads <n>', 'threads in all (default: as many as pay, up to 8)')
    .option(
      '--shard <i/n>',
      'write only part I of N, counting from 0; ' +
        'auto or auto/N takes I from Slurm, Kubernetes or AWS Batch',
    )
    .action(generate);
}

async function generate(
  sourceArgument: string | undefined,
  typedFlags: GenerateFlags,
  program: Command,
): Promise<void> {
  refuseExtraArguments(program);
  const { source, flags } = translateTablefakerFlags(sourceArgument, typedFlags);
  if (await writeSemanticFile(source, typedFlags)) return;
  if (source === undefined) program.help({ error: true });
  checkOutputPath(source, flags);

  const isPreview = flags.format === undefined && flags.out === undefined;
  if (isPreview) refuseWritingFlags(flags);

  // Workers take a while to start, so they do that while the source is being read.
  const threads = checkThreads(flags.threads && parseNumberOrKeep(flags.threads));
  const workerPool = threads !== undefined && threads > 1 ? new WorkerPool(threads - 1) : undefined;

  const run = await prepareSource(source, flags);
  const tables = flags.table ?? tablesForTarget(flags, run);
  warnings.print();
  // A shard without a seed is about to be refused, so there will be nothing to replay.
  if (flags.shard === undefined) printReplayFlags(run);

  const { out, format, force, shard, dialect, create } = flags;
  const options = { format, force, tables, shard, threads, dialect, create };
  if (isPreview) printPreview(run, tables);
  else if (out === undefined) await writeStandardOutput(run, options, workerPool);
  else await writeFiles(run, out, options, workerPool);
}

/** Refuses a second argument, which most often means that the first is a misspelt command. */
function refuseExtraArguments(program: Command): void {
  if (program.args.length <= 1) return;

  const [firstArgument] = program.args;
  const commandNames = program.commands.map((command) => command.name());
  throw wrongCall(
    `${firstArgument} is not a command, and there can be only one source.`,
    suggest(firstArgument, commandNames, 'To generate, write `fakermaker SOURCE`.'),
  );
}

function refuseWritingFlags(flags: GenerateFlags): void {
  const name = WRITING_FLAGS.find((flag) => flags[flag] !== undefined);
  if (name) throw wrongCall(`--${name} has no effect on a preview.`, 'Add --format or --out.');
}

function printPreview(run: PreparedRun, tableNames: readonly string[] | undefined): void {
  try {
    const tables = selectTables(run.tables, tableNames);
    for (const table of tables) runToEnd(table.prepare());

    const textOptions = terminalOptions(process.stdout);
    const previews = tables.map((table) => renderTextTable(gridOfTable(table), textOptions));
    console.log(previews.join('\n\n'));
  } catch (error) {
    throw toGenerationError(error);
  }
}

/** Writes to standard output. That leaves nothing to clean up, so Ctrl-C simply ends the process. */
async function writeStandardOutput(
  run: PreparedRun,
  options: WriteOptions,
  workerPool: WorkerPool | undefined,
): Promise<void> {
  // On a terminal, a progress bar would be drawn across the rows.
  const showsProgress = !process.stdout.isTTY;
  await withProgressBar(showsProgress, (onProgress) =>
    writeRun(run, undefined, { ...options, onProgress }, workerPool),
  );
}

async function writeFiles(
  run: PreparedRun,
  path: string,
  options: WriteOptions,
  workerPool: WorkerPool | undefined,
): Promise<void> {
  const files = await withProgressBar(true, (onProgress) =>
    runInterruptibly((signal) =>
      writeRun(run, path, { ...options, onProgress, signal }, workerPool),
    ),
  );
  warnings.print();
  for (const file of files) printRowCount(file.path, file.rows);
}
