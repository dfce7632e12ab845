// Reads CSV as spreadsheets save it: with any of the usual delimiters, a title above the header,
// or empty rows and columns.
import { prefixWithLine } from '../errors/describe-diagnostic';
import { Diagnostic, messageOf } from '../errors/diagnostic';
import type { Source, SourceSpan } from '../model/source-span';
import { loadDependency } from '../runtime/load-dependency';
import { toTemplateSource } from '../values/text';
import { findDelimiter, findRareDelimiter, findRivalDelimiter } from './find-delimiter';
import { findHeader, type GridRow, isFilled } from './find-header';
import { isPadded } from './is-padded';
import { countCommentLines } from './leading-comments';
import { type GridReporter, type GridTable, type Layout, tableOfGrid } from './table-of-grid';

/** An empty field that has no quotes is null. */
export type CsvRow = GridRow<string>;

export interface Csv extends GridTable<string> {
  readonly delimiter: string;
}

export interface CsvLayout extends Layout {
  readonly separator: string | null;
}

/** Excel's way to name the delimiter, in a first line such as `sep=;`. */
const DELIMITER_LINE = /^"?sep=(.)"?[\r\n]/i;
/** Exactly two quotes in a row, which may be an empty string. */
const EMPTY_QUOTES = /(^|[^"])""([^"]|$)/;
const TSV_NAME = /\.(tsv|tab)(\.gz)?$/i;
/** The delimiters that also stand between the items of one value, as in `Comedy|Drama`. */
const LIST_MARKS = [';', '|'];

/** The span of a line of a source, counted from 1, without its line break. */
export function spanOfLine(source: Source, line: number): SourceSpan {
  const lineEnds = /\r\n?|\n|$/g;
  let start = 0;
  for (let skipped = 1; skipped < line; skipped++) {
    if (!lineEnds.exec(source.text)) break;
    start = lineEnds.lastIndex;
  }
  const end = lineEnds.exec(source.text)?.index ?? start;
  return { source, start, end };
}

/** Reads the header and the rows of a CSV source. Only a caller whose user can give a `layout` passes one. */
export function readCsv(source: Source, warn: (message: string) => void, layout?: CsvLayout): Csv {
  const report: GridReporter = {
    warn: (line, message) => warn(prefixWithLine(message, spanOfLine(source, line))),
    error: (line, message, remedy) =>
      new Diagnostic('bad-data', message, remedy, spanOfLine(source, line)),
  };
  const uncommented =
    layout?.header === null ? withoutComments(source.text, layout, report) : source.text;
  const { rows, delimiter } = splitRows(uncommented, source, layout, report);
  if (rows.length === 0) {
    throw new Diagnostic(
      'bad-data',
      `${source.name} is empty.`,
      'Give it a header, and a row for each record.',
    );
  }
  const grid = layout?.header === 0 ? rows : withRowNameColumn(rows, source);
  return { ...tableOfGrid(grid, layout, report, delimiter), delimiter };
}

function withoutComments(text: string, { separator }: CsvLayout, report: GridReporter): string {
  const count = countCommentLines(text, separator);
  if (count === 0) return text;
  report.warn(
    count + 1,
    `The lines above this one are taken for comments. Say so with header=${count + 1}, or give another row.`,
  );
  return '\n'.repeat(count) + text.slice(spanOfLine({ text }, count + 1).start);
}

/** R's write.table starts each row with a name in quotes, for which its header has no field. */
function withRowNameColumn(rows: CsvRow[], source: Source): CsvRow[] {
  const [header, ...records] = rows;
  const isOneLonger = ({ fields }: CsvRow): boolean => fields.length === header.fields.length + 1;
  if (records.length === 0 || !records.every(isOneLonger)) return rows;

  const lineStartsQuoted = ({ line }: CsvRow): boolean =>
    source.text[spanOfLine(source, line).start] === '"';
  const rowNames = new Set(records.map(({ fields }) => fields[0]));
  const hasLastColumn = records.some(({ fields }) => isFilled(fields.at(-1)));
  const isFromR =
    hasLastColumn &&
    rowNames.size === records.length &&
    [header, records[0]].every(lineStartsQuoted);
  if (!isFromR || findHeader(rows, true) > 0) return rows;
  return [{ ...header, fields: [null, ...header.fields] }, ...records];
}

/** Splits a source into the rows that are not blank, at the delimiter that is given, declared or found. */
function splitRows(
  content: string,
  source: Source,
  layout: CsvLayout | undefined,
  report: GridReporter,
): { rows: CsvRow[]; delimiter: string } {
  const declared = DELIMITER_LINE.exec(content)?.[1];
  const text = withBlankLines(content, Math.max(declared ? 1 : 0, (layout?.header ?? 0) - 1));
  const splitAt = (delimiter: string): { rows: CsvRow[]; delimiter: string } => {
    const rows = parseUnpadded(text, delimiter, source, layout).filter(({ fields }) =>
      fields.some(isFilled),
    );
    return { rows, delimiter };
  };
  const known = layout?.separator ?? declared;
  if (known) return splitAt(known);

  const usual = TSV_NAME.test(source.name ?? '') ? '\t' : ',';
  const found = splitAt(findDelimiter(text, usual));
  const [first, second] = found.rows;
  const isOneColumn = second && found.rows.every(({ fields }) => fields.length === 1);
  const rare = layout && isOneColumn && findRareDelimiter(text);
  if (rare) {
    report.warn(
      first.line,
      `The file is read as one column. Split it with separator=${toTemplateSource(rare)}, or keep it with separator=${toTemplateSource(usual)}.`,
    );
  }
  if (!second || layout?.header === 0) return found;

  const shown = toTemplateSource(found.delimiter);
  const mayBeOneColumn =
    LIST_MARKS.includes(found.delimiter) || (usual === '\t' && found.delimiter === ',');
  if (
    first.fields.length === 1 &&
    mayBeOneColumn &&
    (layout?.header || findHeader(found.rows, true) === 0)
  ) {
    if (layout && !layout.header) {
      report.warn(
        first.line,
        `The header has no ${shown}, so the rows are not split there. Say so with separator=${toTemplateSource(usual)}. ` +
          `If this row is a title, give header=${second.line}.`,
      );
    }
    return splitAt(usual);
  }

  const rival = layout && findRivalDelimiter(text, found.delimiter);
  if (rival) {
    report.warn(
      first.line,
      `The rows are split at ${shown}, but ${toTemplateSource(rival)} fits them too. Choose with separator=${shown}.`,
    );
  }
  return found;
}

/** Empties the first lines, so that the others keep their numbers. A header that is past the end empties none. */
function withBlankLines(text: string, count: number): string {
  if (count === 0) return text;
  const { start } = spanOfLine({ text }, count + 1);
  const above = text.slice(0, start);
  const rest = text.slice(start);
  const endsInsideQuotes = above.split('"').length % 2 === 0;
  if (endsInsideQuotes || !/[\r\n]$/.test(above) || !rest.trim()) return text;
  return above.replace(/[^\r\n]+/g, '') + rest;
}

const nullUnlessQuoted = (value: string, { quoting }: { quoting: boolean }): string | null =>
  value === '' && !quoting ? null : value;

/** Spaces around the fields of data are kept, unless the file shows that they are padding. */
function parseUnpadded(
  text: string,
  delimiter: string,
  source: Source,
  layout: CsvLayout | undefined,
): CsvRow[] {
  if (!layout || delimiter === ' ') return parseRows(text, delimiter, source, true);
  const rows = parseRows(text, delimiter, source, false);
  if (isPadded(rows, layout.header !== 0)) return parseRows(text, delimiter, source, true);

  // Among rows of several fields, a line of spaces is a blank one.
  const isWide = rows.some(({ fields }) => fields.length > 1);
  return rows.filter(({ fields }) => !isWide || fields.length > 1 || fields[0]?.trim());
}

function parseRows(text: string, delimiter: string, source: Source, trim: boolean): CsvRow[] {
  const { parse } = loadDependency<typeof import('csv-parse/sync')>('csv-parse/sync');
  // A `cast` function is slow, so it is used only if an empty field may have quotes.
  const mayQuoteEmpty = EMPTY_QUOTES.test(text);

  // The rows are collected as they come, so that an error can point at the next one.
  const rows: CsvRow[] = [];
  const collectRow = (record: string[], { lines }: { lines: number }): null => {
    const fields = mayQuoteEmpty ? record : record.map((field) => field || null);
    rows.push({ fields, line: lines });
    return null;
  };

  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      trim,
      cast: mayQuoteEmpty && nullUnlessQuoted,
      on_record: collectRow,
    });
  } catch (error) {
    const [problem] = messageOf(error).split(':');
    const lastGoodLine = rows.at(-1)?.line ?? 0;
    throw new Diagnostic(
      'bad-data',
      `This is not valid CSV: ${problem.toLowerCase()}.`,
      'Close each quote, and write a quote inside a value twice.',
      spanOfLine(source, lastGoodLine + 1),
    );
  }
  return rows;
}
