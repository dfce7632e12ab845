import type { Command } from 'commander';
import {
  type GeneratorEntry,
  listGeneratorEntries,
  sampleGenerator,
} from '../../../api/generator-entries';
import { failure, wrongCall } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';
import { truncateText } from '../../../core/text/truncate-text';
import { LOCALES, localeSpellings } from '../../../generators/locales/codes';
import { definitionsOf } from '../../../generators/locales/locale';
import { REALISTIC_KINDS, realisticKindsOf } from '../../../generators/locales/realistic-coverage';
import { toPrintable } from '../../../outputs/preview/grid';

interface ListFlags {
  readonly locales?: boolean;
  readonly json?: boolean;
  readonly lang?: string;
}

interface LocaleEntry {
  readonly code: string;
  readonly name: string;
  /** The other codes that mean this locale, such as Python Faker's. */
  readonly aliases: readonly string[];
  /** The kinds of values for which `realistic=True` has data of the locale's own. */
  readonly realistic: readonly string[];
}

const MAX_EXAMPLE_LENGTH = 70;
const CODE_COLUMN_WIDTH = 14;
const NAME_COLUMN_WIDTH = 36;
const REALISTIC_COLUMN_WIDTH = 66;

/** Adds `fakermaker list [WORD]`. */
export function addListCommand(program: Command): void {
  program
    .command('list [word]')
    .description('generators with their arguments and an example')
    .option('--locales', 'list the locales instead')
    .option('--lang <locale>', 'the locale of the examples')
    .option('--json', 'print JSON')
    .action(list);
}

function list(typedWord: string | undefined, flags: ListFlags): void {
  const word = typedWord?.toLowerCase() ?? '';
  console.log(flags.locales ? formatLocales(word, flags) : formatGenerators(word, flags));
}

function formatGenerators(word: string, { json, lang }: ListFlags): string {
  const entries = findGenerators(word);
  if (json) {
    const entriesWithSamples = entries.map((entry) => ({
      ...entry,
      ...sampleGenerator(entry, lang),
    }));
    return JSON.stringify(entriesWithSamples, null, 2);
  }

  const lines: string[] = [];
  let currentTopic: string | undefined;
  for (const entry of entries) {
    if (entry.topic !== currentTopic) {
      if (lines.length > 0) lines.push('');
      lines.push(`# ${entry.topic}`);
      currentTopic = entry.topic;
    }
    lines.push(entry.signature, `    ${entry.summary}${formatExample(entry, lang)}`);
  }
  return lines.join('\n');
}

/** Finds the generators with the word in their name or, if none has, in their topic or summary. */
function findGenerators(word: string): GeneratorEntry[] {
  const entries = listGeneratorEntries();
  const hasWord = (text: string): boolean => text.toLowerCase().includes(word);

  const byName = entries.filter((entry) => hasWord(entry.name));
  if (byName.length > 0) return byName;

  const byDescription = entries.filter((entry) => hasWord(entry.topic) || hasWord(entry.summary));
  if (byDescription.length > 0) return byDescription;

  const names = entries.map((entry) => entry.name);
  throw failure(
    'unknown-generator',
    `No generator matches ${word}.`,
    suggest(word, names, 'Run `fakermaker list` for all of them.'),
  );
}

function formatExample(entry: GeneratorEntry, lang: string | undefined): string {
  const sample = sampleGenerator(entry, lang);
  if (!sample) return '';
  return `  e.g. ${toPrintable(truncateText(sample.example, MAX_EXAMPLE_LENGTH))}`;
}

function formatLocales(word: string, { json, lang }: ListFlags): string {
  if (lang !== undefined) {
    throw wrongCall(
      '--lang has no effect on the list of locales.',
      'Remove it, or give part of a code as the word.',
    );
  }

  const locales = describeLocales().filter(({ code, name, aliases }) =>
    [code, name, ...aliases].some((text) => text.toLowerCase().includes(word)),
  );
  if (json) return JSON.stringify(locales, null, 2);
  return locales.map(formatLocaleLine).join('\n');
}

function describeLocales(): LocaleEntry[] {
  const spellings = [...localeSpellings()];
  return LOCALES.map((locale) => {
    const { code } = locale;
    const aliases = spellings
      .filter(([spelling, spelt]) => spelt.code === code && spelling !== code)
      .map(([spelling]) => spelling);
    const name = String(definitionsOf(code).metadata?.title);
    return { code, name, aliases, realistic: realisticKindsOf(locale) };
  });
}

function formatLocaleLine({ code, name, aliases, realistic }: LocaleEntry): string {
  const hasAll = realistic.length === REALISTIC_KINDS.length;
  const coverage = `realistic: ${hasAll ? 'all' : realistic.join(' ')}`;
  const cells = [
    code.padEnd(CODE_COLUMN_WIDTH),
    name.padEnd(NAME_COLUMN_WIDTH),
    coverage.padEnd(REALISTIC_COLUMN_WIDTH),
    aliases.join(' '),
  ];
  return cells.join('').trimEnd();
}
