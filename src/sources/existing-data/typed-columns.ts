import { Diagnostic } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { quoteForMessage, textOf, toTemplateSource } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import type { Columns } from './columns-of-data';
import type { DataRequest, Part } from './data-format';
import { typedColumn } from './typed-column';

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

  const typed: Columns = new Map();
  for (const [name, rawCells] of columns) {
    const cells = withoutNullMarks(rawCells, keys.nulls);
    const stated = textColumns.includes(name) ? textsOf(cells) : statedValues(cells);
    const warnOfRow = (row: number, problem: string): void => {
      const message = `In ${name}, ${quoteForMessage(cells[row])} ${problem}.`;
      warn(atRow?.(row, message) ?? message);
    };
    const keepAsText = `text=${toTemplateSource([...textColumns, name])}`;
    typed.set(
      name,
      stated ?? typedColumn(textsOf(cells), separator === ';', warnOfRow, { ...keys, keepAsText }),
    );
  }
  return typed;
}

const textsOf = (cells: readonly Value[]): (string | null)[] =>
  cells.map((cell) => (cell === null ? null : textOf(cell)));

function withoutNullMarks(cells: Value[], marks: readonly string[] | null): Value[] {
  if (!marks) return cells;
  return cells.map((cell) => (marks.includes(textOf(cell)) ? null : cell));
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
