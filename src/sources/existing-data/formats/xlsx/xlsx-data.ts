import { Diagnostic } from '../../../../core/errors/diagnostic';
import { suggest } from '../../../../core/errors/suggest';
import { type GridReporter, tableOfGrid } from '../../../../core/input/table-of-grid';
import { isMoment } from '../../../../core/values/calendar';
import { Decimal } from '../../../../core/values/decimal';
import { toTemplateSource } from '../../../../core/values/text';
import { typeOf, type Value } from '../../../../core/values/value';
import { withOneDateType } from '../../columns-of-data';
import type { DataFormat, DataRequest, Part } from '../../data-format';
import { joinParts } from '../../join-parts';
import { dateReaders } from '../../spelled-values';
import { typedColumns } from '../../typed-columns';
import { readOrRefuse } from '../stored-values';
import { Archive } from './archive';
import { readSheet, type SheetContent } from './read-sheet';
import { readWorkbook, type Sheet, type Workbook } from './workbook';

const LAST_ROW = 1_048_576;
const MAX_SHEET_NAME_LENGTH = 31;

export const xlsxData: DataFormat = {
  description: 'an Excel workbook',
  keys: ['sheet', 'header', 'footer', 'decimal', 'dates', 'nulls', 'text'],
  read: (file, request) =>
    readOrRefuse(file.name, 'an Excel workbook', () =>
      readTable(readWorkbook(new Archive(file)), request),
    ),
  settleTypes(joined, request) {
    // Text cells are text, unless they are dates or the line says how to read them.
    const readsTexts = request.keys.dates !== null || request.keys.decimal !== null;
    return typedColumns(joined, request, (cells) => statedValues(cells, readsTexts));
  },
};

/** A table that fills its sheet goes on in `name (2)`, as the xlsx format writes it. */
function readTable(workbook: Workbook, request: DataRequest): Part {
  const { archive, sheets } = workbook;
  const parts: [string, Part][] = [];
  let [sheet, content] = chooseSheet(workbook, request);
  while (true) {
    const place = `${archive.file.name}, sheet ${sheet.name}`;
    parts.push([place, partOfSheet(place, content, request)]);

    const next: Sheet | undefined = sheets[sheets.indexOf(sheet) + 1];
    const isFull = content.rows.at(-1)?.line === LAST_ROW;
    if (!isFull || !next?.name.endsWith(` (${parts.length + 1})`)) return joinParts(parts);
    sheet = next;
    content = readSheet(workbook, next);
  }
}

/** The sheet that `sheet=` gives, or the one named like the table, or else the first that shows anything. */
function chooseSheet(
  workbook: Workbook,
  { table, keys, warn }: DataRequest,
): [Sheet, SheetContent] {
  const { sheets } = workbook;
  const file = workbook.archive.file.name;
  const wanted = keys.sheet ?? table.slice(0, MAX_SHEET_NAME_LENGTH);
  const named =
    typeof wanted === 'number'
      ? sheets[wanted - 1]
      : sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (named) return [named, readSheet(workbook, named)];
  if (keys.sheet !== null) {
    const names = sheets.map(({ name }) => toTemplateSource(name));
    const shown = toTemplateSource(wanted);
    const remedy =
      typeof wanted === 'number' ? `Use one of: ${names.join(', ')}.` : suggest(shown, names);
    throw new Diagnostic('bad-argument', `${file} has no sheet ${shown}.`, remedy);
  }

  const visibleFirst = sheets.toSorted(
    (left, right) => Number(left.isHidden) - Number(right.isHidden),
  );
  for (const [i, sheet] of visibleFirst.entries()) {
    const content = readSheet(workbook, sheet);
    if (content.rows.length === 0) continue;
    const others = visibleFirst.slice(i + 1).filter(({ isHidden }) => !isHidden);
    if (others.length > 0) {
      const names = others.map(({ name }) => toTemplateSource(name)).join(', ');
      warn(
        `${file} is read from its first sheet. Say so with sheet=${toTemplateSource(sheet.name)}, or choose from ${names}.`,
      );
    }
    return [sheet, content];
  }
  throw emptyData(file);
}

function partOfSheet(place: string, content: SheetContent, { keys, warn }: DataRequest): Part {
  const atLine = (line: number, message: string): string => `${place}, row ${line}: ${message}`;
  const report: GridReporter = {
    warn: (line, message) => warn(atLine(line, message)),
    error: (line, message, remedy) => new Diagnostic('bad-data', atLine(line, message), remedy),
  };
  if (content.rows.length === 0) throw emptyData(place);
  for (const { line, message } of content.problems.values()) report.warn(line, message);

  const { header, rows } = tableOfGrid(content.rows, keys, report);
  const recordLines = new Set(rows.map(({ line }) => line));
  const merged = content.linesMergedAcross.find((line) => recordLines.has(line));
  if (merged) {
    report.warn(
      merged,
      'A cell is merged across columns. The first has its value, and the others are null.',
    );
  }
  return {
    columns: new Map(header.map((name, i) => [name, rows.map(({ fields }) => fields[i])])),
    atRow: (row, message) => atLine(rows[row].line, message),
  };
}

function emptyData(place: string): Diagnostic {
  return new Diagnostic(
    'bad-data',
    `${place} is empty.`,
    'Give it a header, and a row for each record.',
  );
}

/** The values of a column whose cells are of one type. Among numbers or dates, an empty text is null. */
function statedValues(cells: Value[], readsTexts: boolean): Value[] | undefined {
  const present = cells.filter((cell) => cell !== null && cell !== '');
  if (present.every((cell) => typeof cell === 'string')) {
    return readsTexts || areSpelledDates(present) ? undefined : cells;
  }

  const values = cells.map((cell) => (cell === '' ? null : cell));
  if (present.every(isMoment)) return withOneDateType(values);
  const kinds = new Set(present.map((cell) => typeOf(cell).kind));
  if (kinds.size === 1) return values;

  const areNumbers = present.every((cell) => typeof cell === 'number' || cell instanceof Decimal);
  if (!areNumbers) return undefined;
  if (kinds.has('float'))
    return values.map((cell) => (cell instanceof Decimal ? cell.toNumber() : cell));
  return values.map((cell) => (cell === null ? null : Decimal.of(cell as number | Decimal)));
}

/** Exports often write dates as text, and Excel has no other way for those before 1900. */
function areSpelledDates(texts: readonly string[]): boolean {
  return dateReaders().some((read) => texts.every((text) => read(text) !== undefined));
}
