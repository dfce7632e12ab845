import fs from 'node:fs';
import type { Command } from 'commander';
import { convertSource } from '../../../api/convert-source';
import { openSource } from '../../../api/open-source';
import type { ConvertOptions } from '../../../api/types/convert';
import { TARGETS } from '../../../outputs/codegen/registry';
import { writeText } from '../../../outputs/files/write-text';
import { checkOutputPath, type OutputFlags } from '../check-output-path';
import { warnings } from '../held-warnings';
import { runInterruptibly } from '../interrupts';
import { addSourceFlags, readSourceFlags, type SourceFlags } from '../source-flags';

interface ConvertFlags extends SourceFlags, OutputFlags, ConvertOptions {
  readonly to: string;
}

/** Adds `fakermaker convert SOURCE --to TARGET`. */
export function addConvertCommand(program: Command): void {
  const targetNames = TARGETS.map((target) => target.name).join(', ');
  const command = program
    .command('convert <source>')
    .description('print the schema in another form');
  addSourceFlags(command);
  command
    .requiredOption('--to <target>', targetNames)
    .option('--singular', 'name a class User for the table users')
    .option('--no-defaults', "leave the columns' defaults out")
    .option('--dialect <name>', "for sql (default: the source's, else postgres)")
    .option('-o, --out <file>', 'write a file, and print nothing')
    .option('--force', 'replace the file if it exists')
    .action(convert);
}

async function convert(source: string, flags: ConvertFlags): Promise<void> {
  checkOutputPath(source, flags);
  const sourceOptions = await readSourceFlags(flags);
  const opened = await openSource(source, sourceOptions);

  const { singular, defaults, dialect } = flags;
  const text = convertSource(opened, flags.to, { singular, defaults, dialect }, sourceOptions);

  if (flags.out === undefined) process.stdout.write(text);
  else await saveText(flags.out, text, flags.force === true);
}

/** Writes a file. That takes only a moment, so a signal lets it finish and leaves no temporary file. */
async function saveText(file: string, text: string, force: boolean): Promise<void> {
  const write = (): Promise<void> => writeText(file, text, { force, warn: warnings.add });

  // Opening a named pipe waits for its reader, and Ctrl-C must be able to end that wait.
  const isStream = fs.existsSync(file) && !fs.statSync(file).isFile();
  if (isStream) await write();
  else await runInterruptibly(write);
}
