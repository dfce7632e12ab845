import type { Command } from 'commander';
import { convertSource } from '../../../api/convert-source';
import { openSource } from '../../../api/open-source';
import type { ConvertOptions } from '../../../api/types/convert';
import { parseNumberOrKeep } from '../../../core/text/count';
import { TARGETS } from '../../../outputs/codegen/registry';
import { checkOutputPath, type OutputFlags } from '../check-output-path';
import { saveText } from '../save-text';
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
    .option('--relationships', 'link ORM models on both sides of each foreign key')
    .option('--no-defaults', "leave the columns' defaults out")
    .option('--dialect <name>', "for sql (default: the source's, else postgres)")
    .option('--num-metrics <n>', 'for metrics: how many at most (default: 10)', parseNumberOrKeep)
    .option('-o, --out <file>', 'write a file, and print nothing')
    .option('--force', 'replace the file if it exists')
    .action(convert);
}

async function convert(source: string, flags: ConvertFlags): Promise<void> {
  checkOutputPath(source, flags);
  const sourceOptions = await readSourceFlags(flags);
  const describesOnly = TARGETS.find(({ name }) => name === flags.to)?.describesOnly;
  const opened = await openSource(source, { ...sourceOptions, describesOnly });

  const { singular, relationships, defaults, dialect, numMetrics } = flags;
  const text = convertSource(
    opened,
    flags.to,
    { singular, relationships, defaults, dialect, numMetrics },
    sourceOptions,
  );

  if (flags.out === undefined) process.stdout.write(text);
  else await saveText(flags.out, text, flags.force === true);
}
