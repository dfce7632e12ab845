// Turns a template into a model. The text is cut into lines, each line is matched with the grammar by
// itself, and the lines are grouped into tables.

import { Diagnostic } from '../../core/errors/diagnostic';
import type { Diagnostics } from '../../core/errors/diagnostics';
import { MAX_TEMPLATE_BYTES } from '../../core/model/limits';
import type { Model, Option, Table } from '../../core/model/model';
import { type BodyLine, buildTable } from './build-table';
import grammar from './generated/grammar.ohm-bundle';
import type { Line } from './line';
import type { Header } from './line-actions';
import { readLine } from './read-line';
import { splitLines } from './split-lines';
import { findSyntaxHint } from './syntax-hints';
import { markHoles, type Template } from './template';

const TABLE_REMEDY =
  'A table is a name such as `people {10}`, then a line of dashes, then one column a line.';

/** The remedy for a line that does not match, by the rule that it was matched with. */
const REMEDIES = {
  OptionsLine: 'Write the options line as `%%fakedata seed=0, lang=ja`.',
  Header: 'Write a header as `people` or `people {10}`. Put a name with spaces in backticks.',
  Import:
    "Write `countries from 'countries.csv'`, `plans from [{'name': 'free'}]` or `everyone from customers + staff`.",
  Line: 'Write a column as `function(arguments) as name [labels]*`; all but the function is optional.',
};

/** The parsed lines of one table. The header is undefined if it could not be parsed. */
interface TableLines {
  readonly header: Header | undefined;
  readonly body: BodyLine[];
}

/** Parses as much of a template as it can, and reports the rest in `diagnostics`. */
export function parseTemplate(template: Template, diagnostics: Diagnostics): Model {
  if (Buffer.byteLength(template.source.text) > MAX_TEMPLATE_BYTES) {
    const message = 'This template is larger than the limit of 5 MB.';
    const remedy =
      "Keep long lists of values in a data file, and read it with `name from 'file.csv'`.";
    diagnostics.add(new Diagnostic('too-large', message, remedy));
    diagnostics.throwIfAny();
  }

  const parser = new TemplateParser(template, diagnostics);
  return { options: parser.parseOptions(), tables: parser.parseTables() };
}

/** Parses only the options line, if there is one, and returns the offset at which it ends. */
export function parseOptions(
  { source, holes }: Template,
  diagnostics: Diagnostics,
): { options: readonly Option[]; end: number } {
  const text = /^\s*%%.*/.exec(source.text)?.[0] ?? '';
  const parser = new TemplateParser({ source: { ...source, text }, holes }, diagnostics);
  return { options: parser.parseOptions(), end: text.length };
}

class TemplateParser {
  private readonly optionsLine: Line | undefined;
  private readonly tableLines: Line[];

  constructor(
    private readonly template: Template,
    private readonly diagnostics: Diagnostics,
  ) {
    const lines = splitLines(template.source, markHoles(template), diagnostics);
    const hasOptions = lines.length > 0 && isOptionsLine(lines[0]);
    this.optionsLine = hasOptions ? lines[0] : undefined;
    this.tableLines = hasOptions ? lines.slice(1) : lines;
  }

  parseOptions(): Option[] {
    if (!this.optionsLine) return [];
    return this.parseLine<Option[]>(this.optionsLine, 'OptionsLine') ?? [];
  }

  parseTables(): Table[] {
    if (this.tableLines.length === 0) {
      const message = 'This template has no tables.';
      this.diagnostics.add(new Diagnostic('no-tables', message, TABLE_REMEDY));
    }

    const tables: Table[] = [];
    for (const { header, body } of this.groupLines()) {
      if (header) tables.push(buildTable(header, body, this.diagnostics));
    }
    return tables;
  }

  /** Parses the lines and groups them by table. A header is known by the divider below it. */
  private groupLines(): TableLines[] {
    const lines = this.tableLines;
    const tables: TableLines[] = [];
    // After a misplaced line, lines go into a throwaway body, so that their errors are still reported.
    let body: BodyLine[] | undefined;

    for (let i = 0; i < lines.length; i++) {
      const line = lines[i];
      if (isDivider(line)) {
        const message = 'This divider has no table name above it.';
        this.diagnostics.add(new Diagnostic('syntax', message, TABLE_REMEDY, line.span));
        body = [];
      } else if (i + 1 < lines.length && isDivider(lines[i + 1])) {
        body = [];
        tables.push({ header: this.parseLine(line, 'Header'), body });
        i++;
      } else if (IMPORT.test(line.text)) {
        body = undefined;
        tables.push({ header: this.parseLine(line, 'Import'), body: [] });
      } else if (body && !isOptionsLine(line) && !HEADER_WITH_COUNT.test(line.text)) {
        body.push(this.parseLine(line, 'Line'));
      } else {
        if (!line.hasError) this.diagnostics.add(misplacedLine(line));
        body = [];
      }
    }
    return tables;
  }

  /** Parses a line, or reports its error and returns undefined. */
  private parseLine<T>(line: Line, rule: keyof typeof REMEDIES): T | undefined {
    if (line.hasError) return undefined;
    const remedy = findSyntaxHint(line.text) ?? REMEDIES[rule];
    return this.diagnostics.attempt(line.span, () =>
      readLine<T>(line, rule, this.template, remedy),
    );
  }
}

/** A name and then `from`. */
const IMPORT = /^(`.*`|[^\s(]+)\s+from(\s|\[)/;
/** `people {10}` or `people <10>`. */
const HEADER_WITH_COUNT = /^[^\s(]+\s*(\{[\d_]+\}|<[\d_]+>)$/;
const TEMPLATE_PATH = /^\S+\.(fake|sql|ya?ml|json)$/;
/** Ohm needs much memory for a long line, so one that is plainly no divider is not given to it. */
const MAX_DIVIDER_LENGTH = 1000;

function isOptionsLine({ text }: Line): boolean {
  return text.startsWith('%%');
}

function isDivider({ text, span }: Line): boolean {
  if (/[\w'"]/.test(text)) return false;

  // The line's own text has lost the difference between `—`, which is a divider, and `-`, which is not.
  const sourceText = span.source.text.slice(span.start, span.end);
  const withShortRuns = sourceText.replace(/(.)\1+/g, '$1$1');
  if (withShortRuns.length >= MAX_DIVIDER_LENGTH) return false;
  return grammar.match(withShortRuns, 'divider').succeeded();
}

/** Explains a line that is in no table, and does not start one. */
function misplacedLine(line: Line): Diagnostic {
  const error = (message: string, remedy: string): Diagnostic =>
    new Diagnostic('syntax', message, remedy, line.span);

  if (isOptionsLine(line)) {
    return error('The options line must come first.', 'Move it above the first table.');
  }
  if (TEMPLATE_PATH.test(line.span.source.text.trim())) {
    return error(
      'This is the path of a file, and not a template.',
      'Read a file with `await open(path)`.',
    );
  }
  return error('A table name needs a line of dashes below it.', TABLE_REMEDY);
}
