// Finds the names and the records in the rows of a CSV file or a sheet.
import type { Diagnostic } from '../errors/diagnostic';
import { freeName } from '../text/free-name';
import { textOf } from '../values/text';
import type { Value } from '../values/value';
import {
  findHeader,
  type GridRow,
  isFilled,
  resemblesRecords,
  resemblesTitle,
} from './find-header';

/** What the user has said of a table's place in its file. What is null is guessed. */
export interface Layout {
  /** The line of the header, or 0 if there is none. */
  readonly header: number | null;
  /** How many of the last rows are no records. */
  readonly footer: number | null;
}

/** Reports on a line of the file. */
export interface GridReporter {
  warn(line: number, message: string): void;
  error(line: number, message: string, remedy: string): Diagnostic;
}

export interface GridTable<Field extends Value> {
  readonly header: readonly string[];
  readonly rows: readonly GridRow<Field>[];
}

const TOTAL_LABEL = /^((grand )?totals?|sum|summe|gesamt|合計|総計):?$/i;
const FORMATTED_NUMBER = /^[\d\s.,%-]*$/;
const NOTE = /^(\*|#\s|(sources?|notes?|quelle|fuente)\b)/i;

const hasText = (field: Value | undefined): boolean =>
  isFilled(typeof field === 'string' ? field.trim() : field);

/**
 * `grid` has the rows that are not blank, and at least one. A file for which no `layout` can be given gets
 * no advice to give one. `separator` is that of a CSV file, whose rows may be no longer than the header.
 */
export function tableOfGrid<Field extends Value>(
  grid: readonly GridRow<Field>[],
  layout: Layout | undefined,
  report: GridReporter,
  separator?: string,
): GridTable<Field> {
  const headerIndex = chooseHeader(grid, layout, report);
  const headerRow: GridRow | undefined = grid[headerIndex];
  const rows = withoutFooter(grid.slice(headerIndex + 1), layout, report, grid[0].line);
  if (headerRow && separator) checkRowWidths(rows, headerRow, separator, layout, report);

  const names = headerRow?.fields ?? [];
  const width = rows.reduce((most, { fields }) => Math.max(most, fields.length), names.length);
  const columns = [...Array(width).keys()].filter(
    (i) => isFilled(names[i]) || rows.some(({ fields }) => hasText(fields[i])),
  );
  const header = columns.map(
    (i) => (isFilled(names[i]) && textOf(names[i]).trim()) || `column${i + 1}`,
  );
  return {
    header: distinctNames(header, headerRow?.line ?? 1, layout, report),
    rows: rows.map(({ fields, line }) => ({ line, fields: columns.map((i) => fields[i] ?? null) })),
  };
}

/** The index of the header, or -1 if there is none. */
function chooseHeader(
  grid: readonly GridRow[],
  layout: Layout | undefined,
  report: GridReporter,
): number {
  if (!layout) return findHeader(grid);
  const { header } = layout;
  if (header === 0) return -1;
  if (header === null) return guessHeader(grid, report);

  const index = grid.findIndex(({ line }) => line >= header);
  if (index >= 0) return index;
  const lastLine = grid[grid.length - 1].line;
  throw report.error(
    lastLine,
    `header=${header} is past the last row, which is ${lastLine}.`,
    'Give the number of the row that has the names, counted from 1.',
  );
}

function guessHeader(grid: readonly GridRow[], report: GridReporter): number {
  const index = findHeader(grid);
  const { line } = grid[index];
  if (index > 0) {
    report.warn(
      line,
      'This row is taken for the header, and what is above it for a title. ' +
        `Say so with header=${line}, or give another row, or header=False if there is none.`,
    );
  } else if (resemblesTitle(grid)) {
    report.warn(
      line,
      'This row is taken for the header, but may be a title. ' +
        `Skip it with header=${grid[1].line}, or keep it with header=${line}.`,
    );
  } else if (resemblesRecords(grid[0], grid.slice(1))) {
    report.warn(
      line,
      'This row is taken for the header, but looks like a record. ' +
        `Read it as one with header=False, or as names with header=${line}.`,
    );
  }
  return index;
}

function withoutFooter<Row extends GridRow>(
  rows: Row[],
  layout: Layout | undefined,
  report: GridReporter,
  firstLine: number,
): Row[] {
  if (!layout) return rows;
  const { footer } = layout;
  if (footer === null) {
    warnOfFooter(rows, report);
    return rows;
  }
  if (footer <= rows.length) return rows.slice(0, rows.length - footer);
  throw report.error(
    firstLine,
    `footer=${footer} is more than the ${rows.length} rows below the header.`,
    'Give the number of rows to leave out at the end. Blank ones do not count.',
  );
}

function warnOfFooter(rows: readonly GridRow[], report: GridReporter): void {
  // The row of a total or a note is followed only by more of them, or by lone cells.
  const isLoneCell = ({ fields }: GridRow): boolean => fields.filter(isFilled).length === 1;
  const lastRecord = rows.findLastIndex((row) => !isTotal(row) && !isLoneCell(row));
  const tail = rows.slice(lastRecord + 1);
  if (lastRecord < 0 || tail.length === 0) return;

  const followsBlank = tail[0].line > rows[lastRecord].line + 1;
  const isNote = ({ fields }: GridRow): boolean => NOTE.test(textOf(fields.find(isFilled) ?? ''));
  const start = followsBlank ? 0 : tail.findIndex((row) => isTotal(row) || isNote(row));
  if (start < 0) return;
  report.warn(
    tail[start].line,
    `This row may be ${isTotal(tail[start]) ? 'a total' : 'a note'}, but is read as a record. ` +
      `Leave it out with footer=${tail.length - start}, or keep it with footer=0.`,
  );
}

/** Whether a row is a label such as Total, with nothing but numbers after it. */
function isTotal({ fields }: GridRow): boolean {
  const [label = '', ...amounts] = fields.filter(isFilled).map(textOf);
  return TOTAL_LABEL.test(label) && amounts.every((amount) => FORMATTED_NUMBER.test(amount));
}

function checkRowWidths(
  rows: readonly GridRow[],
  headerRow: GridRow,
  separator: string,
  layout: Layout | undefined,
  report: GridReporter,
): void {
  const width = headerRow.fields.length;
  const longRow = rows.find((row) => row.fields.slice(width).some(hasText));
  if (!longRow) return;

  const otherwise = layout ? ' Or name the right row with header=, or the right separator=.' : '';
  const lacksOneName = rows.every(({ fields }) => fields.length === width + 1);
  const rowNames = lacksOneName
    ? ` If each row starts with its name, as R writes it, put ${JSON.stringify(`name${separator}`)} before the header.`
    : '';
  throw report.error(
    longRow.line,
    `This row has more fields than the ${width} of the header.`,
    `Put quotes around a value that holds ${JSON.stringify(separator)}.${otherwise}${rowNames}`,
  );
}

/** A name that comes twice is a sign of a wrong header. In one that the user chose, it gets a number. */
function distinctNames(
  header: readonly string[],
  line: number,
  layout: Layout | undefined,
  report: GridReporter,
): readonly string[] {
  const duplicate = header.find((name, i) => header.indexOf(name) < i);
  if (!duplicate) return header;
  if (!layout?.header) {
    const otherwise = layout ? ` Or read the second as ${duplicate}_2, with header=${line}.` : '';
    throw report.error(
      line,
      `The header has ${duplicate} twice.`,
      `Rename one of them.${otherwise}`,
    );
  }

  const taken = new Set(header);
  return header.map((name, i) => {
    if (header.indexOf(name) === i) return name;
    const numbered = freeName(name, (candidate) => taken.has(candidate));
    taken.add(numbered);
    return numbered;
  });
}
