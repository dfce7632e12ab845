import { Diagnostic } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { quoteForMessage, textOf, toTemplateSource } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import type { Columns } from './columns-of-data';
import type { DataRequest, Part } from './data-format';
import { type DecimalMark, decimalMarks } from './decimal-marks';
import { presentTexts, typedColumn } from './typed-column';

/**
 * Gives each column of a CSV file or a sheet one type. `statedValues` returns the values of a column
 * whose cells agree on their type. Any other column is judged by how it is spelled.
 */
export function typedColumns(
  { columns, separator, atRow }: Part,
  { keys, warn }: DataRequest,
  statedValues: (cells: Value[]) => Value[] | undefined,
): Columns {
  const textColumns = keys.text ?? [];
  checkColumnsExist(textColumns, columns);

  const prefersDecimalComma = separator === ';';
  const drafts = [...columns].map(([name, rawCells]) => {
    const cells = withoutNullMarks(rawCells, keys.nulls);
    const stated = textColumns.includes(name) ? textsOf(cells) : statedValues(cells);
    return { name, cells, stated };
  });
  const spelled = drafts.filter(({ stated }) => !stated && !keys.decimal);
  const marks = decimalMarks(
    new Map(spelled.map(({ name, cells }) => [name, presentTexts(textsOf(cells))])),
    prefersDecimalComma,
  );
  if (separator === ',') warnOfDecimalComma(marks, warn);

  const typed: Columns = new Map();
  for (const { name, cells, stated } of drafts) {
    const warnOfRow = (row: number, problem: string): void => {
      const message = `In ${name}, ${quoteForMessage(cells[row])} ${problem}.`;
      warn(atRow?.(row, message) ?? message);
    };
    const keepAsText = `text=${toTemplateSource([...textColumns, name])}`;
    const spelling = { ...keys, decimal: keys.decimal ?? marks.get(name), keepAsText };
    typed.set(
      name,
      stated ?? typedColumn(textsOf(cells), prefersDecimalComma, warnOfRow, spelling),
    );
  }
  return typed;
}

/** Between commas, a quoted 1,5 may also be a list, so the evidence is less sure. */
function warnOfDecimalComma(
  marks: ReadonlyMap<string, DecimalMark>,
  warn: DataRequest['warn'],
): void {
  if (![...marks.values()].includes(',')) return;
  const names = [...marks.keys()].join(', ');
  warn(
    `The columns ${names} are read with a decimal comma. Say so with decimal=',', or give decimal='.'.`,
  );
}

const textsOf = (cells: readonly Value[]): (string | null)[] =>
  cells.map((cell) => (cell === null ? null : textOf(cell)));

function withoutNullMarks(cells: Value[], marks: readonly string[] | null): Value[] {
  if (!marks) return cells;
  const isMark = (text: string): boolean => marks.includes(text) || marks.includes(text.trim());
  return cells.map((cell) => (isMark(textOf(cell)) ? null : cell));
}

function checkColumnsExist(names: readonly string[], columns: Columns): void {
  const unknown = names.find((name) => !columns.has(name));
  if (unknown === undefined) return;
  throw new Diagnostic(
    'bad-argument',
    `text names ${unknown}, which is no column of this data.`,
    suggest(unknown, columns.keys()),
  );
}
