// tablefaker's hidden flags for its relationships, semantic view and metrics, which `convert` makes here.

import path from 'node:path';
import { type Command, Option } from 'commander';
import { convertSource } from '../../api/convert-source';
import { openSource } from '../../api/open-source';
import { readContextOf } from '../../api/read-context';
import { toGenerationError, wrongCall } from '../../core/errors/diagnostic';
import { parseNumberOrKeep } from '../../core/text/count';
import { metricsText } from '../../outputs/codegen/semantic/metrics';
import { readView } from '../../outputs/codegen/semantic/read-view';
import { readDocument } from '../../sources/document/read-document';
import { isFolder, sourceInputOf } from '../../sources/source-input';
import { checkOutputPath, type OutputFlags } from './check-output-path';
import { warnings } from './held-warnings';
import { saveText } from './save-text';
import { readSourceFlags, type SourceFlags } from './source-flags';
import type { TablefakerFlags } from './tablefaker-flags';

export interface SemanticFlags {
  readonly relationships?: boolean;
  readonly semanticView?: boolean;
  readonly generateMetrics?: string;
  readonly numMetrics?: string;
  readonly llmConfig?: string;
}

type Flags = SemanticFlags & SourceFlags & OutputFlags & TablefakerFlags;

/** The flags for writing rows, by the names that commander gives them. */
const ROW_FLAGS = ['format', 'file_type', 'table', 'dialect', 'create', 'threads', 'shard'];
/** A URL of a database, which has no folder for a file to go in. */
const URL_START = /^[a-z][a-z\d+]+:/i;

export function addSemanticFlags(command: Command): void {
  const options = [
    new Option('--relationships').conflicts(ROW_FLAGS),
    new Option('--semantic-view').conflicts(ROW_FLAGS),
    new Option('--generate-metrics <file>').conflicts(ROW_FLAGS),
    new Option('--num-metrics <n>'),
    new Option('--llm-config <file>'),
  ];
  for (const option of options) command.addOption(option.hideHelp());
}

/** Writes the file that the flags ask for. Returns false if they ask for none, and so for rows. */
export async function writeSemanticFile(
  source: string | undefined,
  flags: Flags,
): Promise<boolean> {
  const { relationships, semanticView, generateMetrics, numMetrics, llmConfig } = flags;
  if (numMetrics !== undefined && generateMetrics === undefined) {
    throw wrongCall(
      '--num-metrics has no effect without --generate-metrics.',
      'Remove it, or run `fakermaker convert SOURCE --to metrics --num-metrics N`.',
    );
  }
  if (llmConfig !== undefined)
    warnings.add('--llm-config has no effect: no language model is used.');
  warnOfOverruledFlags(flags);

  if (generateMetrics !== undefined) await writeMetrics(generateMetrics, source, flags);
  else if (relationships) await writeTarget('relationships', 'table_relationships', source, flags);
  else if (semanticView) await writeTarget('semantic-view', 'semantic_view', source, flags);
  else return false;
  return true;
}

/** As in tablefaker, metrics win, and then relationships. */
function warnOfOverruledFlags({ generateMetrics, relationships, semanticView }: Flags): void {
  const [winner, ...overruled] = [
    generateMetrics !== undefined && '--generate-metrics',
    relationships && '--relationships',
    semanticView && '--semantic-view',
  ].filter(Boolean);
  for (const flag of overruled) {
    warnings.add(`${flag} has no effect beside ${winner}. Run it by itself for its file.`);
  }
}

async function writeTarget(
  target: string,
  suffix: string,
  source: string | undefined,
  flags: Flags,
): Promise<void> {
  if (source === undefined) {
    throw wrongCall(`--${target} needs a source.`, 'Name one, as in --config shop.yaml.');
  }
  if (source === '-' || URL_START.test(source)) {
    throw wrongCall(
      `--${target} names its file after the source, and this source is no file.`,
      `Run \`fakermaker convert SOURCE --to ${target} --out FILE\`.`,
    );
  }

  const options = await readSourceFlags(flags);
  const opened = await openSource(source, { ...options, describesOnly: true });
  const text = convertSource(opened, target, {}, options);
  await save(text, source, suffix, flags);
}

async function writeMetrics(file: string, source: string | undefined, flags: Flags): Promise<void> {
  if (source !== undefined) {
    throw wrongCall(
      '--generate-metrics reads a semantic view, and takes no other source.',
      'Remove the source, or run `fakermaker convert SOURCE --to metrics`.',
    );
  }

  const count = flags.numMetrics === undefined ? undefined : parseNumberOrKeep(flags.numMetrics);
  const input = sourceInputOf(file, readContextOf(await readSourceFlags(flags)));
  try {
    const view = readView(readDocument(input.file()));
    await save(metricsText(view, count), file, 'generated_metrics', flags);
  } catch (error) {
    throw toGenerationError(error);
  }
}

async function save(text: string, input: string, suffix: string, flags: Flags): Promise<void> {
  const out = outputPath(input, suffix, flags);
  checkOutputPath(input, { out });
  await saveText(out, text, flags.force === true);
  warnings.print();
  console.log(out);
}

/** As in tablefaker, the file goes beside its input if there is no `--target`, or if that is a dot. */
function outputPath(input: string, suffix: string, { out, target }: Flags): string {
  const { dir, name } = path.parse(input);
  const fileName = `${name}_${suffix}.yml`;
  const place = out ?? (target === '.' ? undefined : target);
  if (place === undefined) return path.join(dir, fileName);

  const namesFolder = isFolder(place) || place.endsWith('/') || place.endsWith(path.sep);
  return namesFolder ? path.join(place, fileName) : place;
}
