import type { CellObject } from 'xlsx';
import { wrongCall } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';
import { loadDanfoBundle } from '../danfo-bundle';
import type { NamedColumns } from '../patches/construction';
import { columnsOfGrid } from './columns-of-grid';
import { dateOfSerial } from './excel-dates';

interface SheetChoice {
  readonly sheet?: number | string;
  readonly parsingOptions?: object;
}

/** Matches a line feed in a cell's XML, and captures an escaped carriage return before it. */
const XML_LINE_BREAK = /(_x000d_)?(?:\r?\n|_x000a_|&#10;)/gi;

/** SheetJS drops a carriage return before a line feed. The cell's XML tells where there was one. */
function textOfCell({ v: text, r: xml }: CellObject): string {
  const lineBreaks = String(xml).matchAll(XML_LINE_BREAK);
  return String(text).replace(/\r?\n/g, (found) => (lineBreaks.next().value?.[1] ? '\r\n' : found));
}

/** Reads the columns of one sheet, whose first row is its header. */
export function parseExcel(bytes: Buffer, source: string, choice: SheetChoice): NamedColumns {
  const { sheet = 0, parsingOptions } = choice;
  const { read, utils, SSF } = loadDanfoBundle().xlsx;
  const workbook = read(bytes, { ...parsingOptions, dense: true, cellNF: true, cellDates: false });
  const sheetName = typeof sheet === 'number' ? workbook.SheetNames[sheet] : sheet;
  if (!workbook.SheetNames.includes(sheetName)) {
    throw wrongCall(
      `${source} has no sheet ${sheet}.`,
      suggest(String(sheet), workbook.SheetNames),
    );
  }

  const countsFrom1904 = workbook.Workbook?.WBProps?.date1904 === true;
  const valueOfCell = (cell: CellObject | undefined): unknown => {
    if (!cell || cell.t === 'e') return null;
    if (cell.t === 's') return textOfCell(cell);
    const isDate = cell.t === 'n' && cell.z !== undefined && SSF.is_date(cell.z);
    return isDate ? dateOfSerial(cell.v as number, countsFrom1904) : cell.v;
  };

  const worksheet = workbook.Sheets[sheetName];
  const { s: first, e: last } = utils.decode_range(worksheet['!ref'] ?? 'A1');
  const rows: unknown[][] = [];
  for (let row = first.r; row <= last.r; row++) {
    const cells: CellObject[] = worksheet['!data']?.[row] ?? [];
    rows.push(cells.slice(first.c).map(valueOfCell));
  }
  return columnsOfGrid(rows[0], rows.slice(1));
}
