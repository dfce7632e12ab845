import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { checkOptions, type ParseOptions } from '../../../api/sdp/options';
import { shapeResult } from '../../../api/sdp/shape-result';
import { prefixWithLine } from '../../../core/errors/describe-diagnostic';
import { wrongCall } from '../../../core/errors/diagnostic';
import { readSource } from '../../../core/input/read-source';
import { checkClashes } from '../../../outputs/files/clashes';
import { writeText } from '../../../outputs/files/write-text';
import { isFolder } from '../../../sources/source-input';
import { jsonText } from '../../../sql/sdp/json-text';
import { OUTPUT_MODES } from '../../../sql/sdp/output-modes';
import { readScript } from '../../../sql/sdp/read-script';
import { warnings } from '../held-warnings';
import { runInterruptibly } from '../interrupts';

interface SdpFlags extends Pick<ParseOptions, 'outputMode' | 'customOutputSchema'> {
  readonly target?: string;
  readonly verbose?: boolean;
  readonly dump: boolean;
  readonly force?: boolean;
}

const DEFAULT_TARGET = 'schemas';
const DDL_FILE = /\.(sql|ddl|hql|bql)$/i;

/** Adds `fakermaker sdp PATH`, which takes the flags of simple-ddl-parser's command. */
export function addSdpCommand(program: Command): void {
  program
    .command('sdp <path>')
    .description("write a DDL file, or each in a folder, as simple-ddl-parser's JSON")
    .option('-t, --target <folder>', `where to write NAME_schema.json (default: ${DEFAULT_TARGET})`)
    .option('-v, --verbose', 'print the JSON too')
    .option('--no-dump', 'print the JSON, and write no file')
    .option('-o, --output-mode <mode>', Object.keys(OUTPUT_MODES).join(', '))
    .option('--custom-output-schema <name>', "bigquery, for BigQuery's JSON schemas")
    .option('--force', 'replace files that exist')
    .action(sdp);
}

async function sdp(input: string, flags: SdpFlags): Promise<void> {
  const options = { outputMode: flags.outputMode, customOutputSchema: flags.customOutputSchema };
  checkOptions(options);
  if (!flags.dump && (flags.target !== undefined || flags.force)) {
    const flag = flags.force ? '--force' : '--target';
    throw wrongCall(`--no-dump writes no file, so ${flag} has no use.`, 'Remove one of the two.');
  }

  const files = isFolder(input) ? listScripts(input) : [input];
  const texts = files.map((file) => describeFile(file, options));
  if (flags.dump) await dump(files, texts, flags);
  if (flags.verbose || !flags.dump) process.stdout.write(texts.join(''));
}

function listScripts(folder: string): string[] {
  const names = fs
    .readdirSync(folder)
    .filter((name) => DDL_FILE.test(name))
    .sort();
  const files = names.map((name) => path.join(folder, name)).filter((file) => !isFolder(file));
  if (files.length > 0) return files;
  throw wrongCall(
    `${folder} has no .sql, .ddl, .hql or .bql file.`,
    'Name a file, or the folder that holds them.',
  );
}

function describeFile(file: string, options: ParseOptions): string {
  const script = readScript(readSource(file, warnings.add), false);
  for (const span of script.skipped) {
    warnings.add(prefixWithLine('The JSON has no place for all of this statement.', span));
  }
  return `${jsonText(shapeResult(script, options), ' ')}\n`;
}

async function dump(files: string[], texts: string[], flags: SdpFlags): Promise<void> {
  const { target = DEFAULT_TARGET, force = false } = flags;
  const outputs = files.map((file) => path.join(target, `${stemOf(file)}_schema.json`));
  refuseSharedOutputs(files, outputs);
  checkClashes(outputs, force);

  await runInterruptibly(async () => {
    for (const [index, output] of outputs.entries()) {
      await writeText(output, texts[index], { force, warn: warnings.add });
    }
  });
}

/** A file's name up to its first dot. */
function stemOf(file: string): string {
  return file === '-' ? 'stdin' : path.basename(file).split('.')[0];
}

function refuseSharedOutputs(files: string[], outputs: string[]): void {
  // Some file systems take names that differ in case for the same one.
  const folded = outputs.map((output) => output.toLowerCase());
  for (const [index, output] of folded.entries()) {
    const first = folded.indexOf(output);
    if (first === index) continue;
    throw wrongCall(
      `${files[first]} and ${files[index]} would both be written to ${outputs[index]}.`,
      'Rename one of them, or print the JSON with --no-dump.',
    );
  }
}
