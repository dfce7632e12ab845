import { describeDiagnostic } from '../../core/errors/describe-diagnostic';
import { Diagnostic } from '../../core/errors/diagnostic';
import { Diagnostics } from '../../core/errors/diagnostics';
import { TemplateError } from '../../core/errors/errors';
import type { Option } from '../../core/model/model';
import type { Source } from '../../core/model/source-span';
import { parseNumberOrKeep } from '../../core/text/count';
import { resolveSettings } from '../../engine/plan/settings';
import { parseOptions } from '../../language/syntax/parse-template';
import type { Template } from '../../language/syntax/template';
import { inferredModelOptions } from '../../sources/inferred-source';
import { readCatalog } from '../../sql/parse/read-catalog';
import { openedCatalog } from '../opened-catalog';
import type { PreparedRun, RunOptions } from './prepare-run';

/** Prepares SQL, which may have a `%%fakedata` options line above it. */
export function prepareSql(template: Template, options: RunOptions): PreparedRun {
  const diagnostics = new Diagnostics();
  const optionsLine = parseOptions(template, diagnostics);
  const hasValueInSql = [...template.holes.keys()].some((offset) => offset >= optionsLine.end);
  if (hasValueInSql) {
    diagnostics.add(
      new Diagnostic(
        'bad-interpolation',
        'A value cannot be interpolated into SQL.',
        'Write it out, or convert the SQL to a template.',
      ),
    );
  }
  diagnostics.throwIfAny();

  const runOptions = applyOptionsLine(optionsLine.options, template.source, options);
  const sql = blankStart(template.source, optionsLine.end);
  try {
    return openedCatalog(readCatalog([sql]), 'This SQL', runOptions).prepare();
  } catch (error) {
    if (error instanceof Diagnostic) throw new TemplateError([describeDiagnostic(error)]);
    throw error;
  }
}

/** Resolves the settings of SQL: options in code win over the line, and that over SQL's defaults. */
function applyOptionsLine(
  lineOptions: readonly Option[],
  source: Source,
  options: RunOptions,
): RunOptions {
  // SQL has no headers to count its rows in, so its options line may have `rows` too.
  const rowsOption = lineOptions.find(({ name }) => name === 'rows');
  const rowsOnLine = rowsOption && parseNumberOrKeep(String(rowsOption.value));
  const counts = { ...options.counts, all: options.counts.all ?? rowsOnLine };
  const guessOption = lineOptions.find(({ name }) => name === 'guess_references');
  const guessReferences = options.guessReferences ?? (guessOption && readSwitch(guessOption));

  const namesOnLine = new Set(lineOptions.map(({ name }) => name));
  const sqlDefaults = inferredModelOptions({ source, start: 0, end: 0 });
  const settingOptions = [
    ...sqlDefaults.filter(({ name }) => !namesOnLine.has(name)),
    ...lineOptions.filter((option) => option !== rowsOption && option !== guessOption),
  ];
  const diagnostics = new Diagnostics();
  const settings = resolveSettings(settingOptions, options.overrides, diagnostics);
  diagnostics.throwIfAny();

  return { ...options, counts, settings, guessReferences };
}

function readSwitch({ name, value, span }: Option): boolean {
  const text = String(value).toLowerCase();
  if (text === 'true' || text === 'false') return text === 'true';
  const message = `${name} must be True or False.`;
  const diagnostic = new Diagnostic('bad-option', message, `Write ${name}=False.`, span);
  throw new TemplateError([describeDiagnostic(diagnostic)]);
}

/** Replaces the start of a source with spaces, so that errors in the rest keep their positions. */
function blankStart(source: Source, length: number): Source {
  const blanks = source.text.slice(0, length).replace(/[^\r\n]/g, ' ');
  return { ...source, text: blanks + source.text.slice(length) };
}
