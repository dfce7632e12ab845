import { types } from 'node:util';
import type { CellObject, WritingOptions } from 'xlsx';
import { wrongCall } from '../../../core/errors/diagnostic';
import { areDatesAtMidnight, cellText } from '../cell-text';
import { type Frame, loadDanfoBundle } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { transpose } from '../patches/create';
import { knownOptions } from '../patches/options';
import { serialOf } from './excel-dates';
import { type ExportOptions, exportedColumns } from './exported-columns';
import { writeWhole } from './write-whole';

interface ExcelOptions extends ExportOptions {
  readonly sheetName?: string;
  readonly writingOptions?: WritingOptions;
}

const MAX_ROWS = 1_048_575;
const MAX_COLUMNS = 16_384;
const MAX_CELL_LENGTH = 32_767;
/** Excel keeps fifteen digits of a number. */
const FIRST_ROUNDED_INTEGER = 1e15;
/** Without a format, Excel shows a number from this one on with an exponent. */
const FIRST_LONG_INTEGER = 1e11;
/** Matches an underscore that Excel would take for the start of an escape such as `_x0041_`. */
const ESCAPE_START = /_(?=x[\da-fA-F]{4}_)/g;

const tooLarge = (message: string): Error => wrongCall(message, 'Use toCSV or toJSON.');

/** A cell of this type is never a formula, whatever it starts with. */
function textCell(text: string, name: string): CellObject {
  if (text.length > MAX_CELL_LENGTH) {
    throw tooLarge(`An Excel cell holds 32,767 characters, and one in ${name} has more.`);
  }
  return { t: 's', v: text.replace(ESCAPE_START, '_x005F_') };
}

function numberCell(number: number): CellObject | undefined {
  if (!Number.isFinite(number)) return undefined;
  const size = Math.abs(number);
  if (size < FIRST_LONG_INTEGER || !Number.isSafeInteger(number)) return { t: 'n', v: number };
  return size < FIRST_ROUNDED_INTEGER ? { t: 'n', v: number, z: '0' } : undefined;
}

function dateCell(date: Date, dateOnly: boolean): CellObject | undefined {
  const serial = serialOf(date);
  if (serial === undefined) return undefined;
  return { t: 'n', v: serial, z: dateOnly ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss' };
}

/** What Excel would round or show wrongly is text, and so are lists and objects. */
function cellsOf(values: readonly unknown[], name: string): (CellObject | undefined)[] {
  const dateOnly = areDatesAtMidnight(values);
  return values.map((value) => {
    if (isMissing(value)) return undefined;
    if (typeof value === 'boolean') return { t: 'b', v: value };

    let cell: CellObject | undefined;
    if (typeof value === 'number') cell = numberCell(value);
    if (types.isDate(value)) cell = dateCell(value, dateOnly);
    return cell ?? textCell(cellText(value, dateOnly), name);
  });
}

/** Writes a frame or a Series as a workbook of one sheet. */
export function toExcel(frame: Frame, given?: ExcelOptions): void {
  const optionNames = ['filePath', 'sheetName', 'index', 'writingOptions'] as const;
  const options = knownOptions('toExcel', given, optionNames);
  const { filePath = './output.xlsx', sheetName = 'Sheet1', writingOptions } = options;
  const { names, columns } = exportedColumns(frame, options);
  const rowCount = frame.$data.length;
  if (rowCount > MAX_ROWS || names.length > MAX_COLUMNS) {
    throw tooLarge(
      'An Excel sheet holds 1,048,575 rows of 16,384 columns, and this frame has more.',
    );
  }

  const { utils, write } = loadDanfoBundle().xlsx;
  const cells = columns.map((values, i) => cellsOf(values, names[i]));
  const lastCell = { r: rowCount, c: Math.max(names.length - 1, 0) };
  const sheet = {
    '!ref': utils.encode_range({ r: 0, c: 0 }, lastCell),
    '!data': [cellsOf(names, 'the header'), ...transpose(cells, rowCount)] as CellObject[][],
  };
  const workbook = utils.book_new();
  utils.book_append_sheet(workbook, sheet, sheetName);

  const settings = { bookType: 'xlsx', bookSST: true, compression: true } as const;
  const bytes = write(workbook, { ...settings, ...writingOptions, type: 'buffer' });
  writeWhole(filePath, '.xlsx', bytes);
}
