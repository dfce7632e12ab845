// Finds the header among the first rows of a CSV file or a sheet. It is the first row, unless there
// is strong evidence that the first rows are a title.
import { textOf } from '../values/text';
import type { Value } from '../values/value';

/** A row that is not blank, as it stands in the file. */
export interface GridRow<Field extends Value = Value> {
  readonly fields: readonly (Field | null)[];
  /** The row of the sheet, or the line on which the row ends, from 1. */
  readonly line: number;
}

/** How many of the first rows are looked at. */
const SAMPLE_ROWS = 50;
/** Digits with the marks of a number, a date or a time. */
const FIGURE = /^[-+$€£]?\d[\d\s.,:/%TZ-]*$/;
const YEAR = /^(19|20)\d\d$/;
/** Three words, a year, a comment or a label with its colon: not what a column is named. */
const PHRASE = /\S+\s+\S+\s+\S|\s\d{4}|^#|:(\s|$)/;
const USUAL_NAME =
  /^(id|key|code|name|title|type|date|value|description|label|email|city|country|region|category|status|price|currency)$|[_ ](id|code|name)$/i;

export const isFilled = (field: Value | undefined): boolean =>
  field !== null && field !== undefined && field !== '';

const filledTexts = ({ fields }: GridRow): string[] => fields.filter(isFilled).map(textOf);
const isFigure = (text: string): boolean => FIGURE.test(text) && !YEAR.test(text);

/** The index of the header among rows that are not blank. */
export function findHeader(allRows: readonly GridRow[], mayBeOneColumn = false): number {
  const rows = allRows.slice(0, SAMPLE_ROWS);
  const width = Math.max(...rows.map((row) => filledTexts(row).length));
  // A title fills at most half of the fields.
  const index = rows.findIndex((row) => filledTexts(row).length > width / 2);
  if (index <= 0) return 0;

  const [candidate, ...records] = rows.slice(index);
  const above = rows.slice(0, index);
  const last = above[index - 1];
  if (namesTheLastColumns(last, candidate, records)) return index - 1;

  const followsBlank = candidate.line > last.line + 1;
  const isPhrase = above.some((row) => filledTexts(row).some((text) => PHRASE.test(text)));
  const names = filledTexts(candidate);
  if (names.some(isFigure)) {
    const isApart = followsBlank && !names.every(isFigure);
    return (isApart || isPhrase) && !resemblesRecords(candidate, records) ? index : 0;
  }

  const isLoneCell = width > 2 && filledTexts(above[0]).length === 1 && !mayBeOneColumn;
  const hasUsualName = names.some((name) => USUAL_NAME.test(name));
  const hasEvidence =
    followsBlank || isPhrase || isLoneCell || hasUsualName || standsOut(candidate, records);
  return hasEvidence ? index : 0;
}

/** Whether a row is a header that leaves its first columns unnamed, as pandas and R do for an index. */
function namesTheLastColumns(row: GridRow, next: GridRow, records: readonly GridRow[]): boolean {
  const start = row.fields.findIndex(isFilled);
  const end = next.fields.findLastIndex(isFilled) + 1;
  const namesTheRest = row.fields.length >= end && row.fields.slice(start, end).every(isFilled);
  const skipsAColumn = start > next.fields.findIndex(isFilled);
  if (!skipsAColumn || !namesTheRest || next.line > row.line + 1) return false;
  const isNextAHeader = !filledTexts(next).some(isFigure) && standsOverFigures(next, records);
  return !isNextAHeader;
}

function shapeOf(field: Value): string {
  const text = textOf(field);
  if (FIGURE.test(text)) return 'figure';
  if (/[\d@]/.test(text)) return 'code';
  return text === text.toLowerCase() ? 'lower case' : 'capitals';
}

/** The shapes of each filled cell of a row, and of the cells below it. */
function shapesByColumn(
  row: GridRow,
  records: readonly GridRow[],
): { own: string; below: string[] }[] {
  const shapes = row.fields.map((field, i) => ({
    own: isFilled(field) ? shapeOf(field) : '',
    below: records
      .map(({ fields }) => fields[i])
      .filter(isFilled)
      .map(shapeOf),
  }));
  return shapes.filter(({ own, below }) => own && below.length > 0);
}

/** Whether a cell of the row is unlike all that is below it, as a name above numbers is. */
function standsOut(row: GridRow, records: readonly GridRow[]): boolean {
  return shapesByColumn(row, records).some(({ own, below }) => !below.includes(own));
}

function standsOverFigures(row: GridRow, records: readonly GridRow[]): boolean {
  return shapesByColumn(row, records).some(
    ({ own, below }) => own !== 'figure' && below.every((shape) => shape === 'figure'),
  );
}

/** Whether the first row starts a table that is much wider than it, and the next row could be names. */
export function resemblesTitle([first, second]: readonly GridRow[]): boolean {
  if (!second || !isFilled(first.fields[0])) return false;
  const names = filledTexts(second);
  return filledTexts(first).length <= names.length / 2 && !names.some(isFigure);
}

/** Whether a row has figures, and nothing that sets it apart from the rows below. */
export function resemblesRecords(row: GridRow, records: readonly GridRow[]): boolean {
  const sample = records.slice(0, SAMPLE_ROWS);
  return sample.length > 0 && filledTexts(row).some(isFigure) && !standsOut(row, sample);
}
