import { messageOf, wrongCall } from '../../../core/errors/diagnostic';
import { loadDependency } from '../../../core/runtime/load-dependency';
import type { NamedColumns } from '../patches/construction';
import { columnsOfGrid } from './columns-of-grid';

interface CsvLayout {
  readonly delimiter?: string;
  readonly header?: boolean;
}

type Fields = (string | null)[];

const nullUnlessQuoted = (value: string, { quoting }: { quoting: boolean }): string | null =>
  value === '' && !quoting ? null : value;

function parseRows(text: string, delimiter: string): Fields[] {
  const { parse } = loadDependency<typeof import('csv-parse/sync')>('csv-parse/sync');
  // A `cast` function is slow, so it is used only if an empty field may have quotes.
  const mayQuoteEmpty = text.includes('""');
  const rows: Fields[] = parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    cast: mayQuoteEmpty && nullUnlessQuoted,
  });
  return mayQuoteEmpty ? rows : rows.map((row) => row.map((field) => field || null));
}

/** Splits CSV into columns of text. An empty field is null, unless it has quotes. */
export function parseCsv(text: string, source: string, layout: CsvLayout): NamedColumns {
  const { delimiter = ',', header = true } = layout;
  const invalid = (cause: string): Error =>
    wrongCall(
      `${source} is not valid CSV: ${cause}.`,
      "Mend the file, or name its separator, as in { delimiter: ';' }.",
    );

  let lines: Fields[];
  try {
    lines = parseRows(text, delimiter);
  } catch (error) {
    throw invalid(messageOf(error));
  }

  // In a file of one column, a blank line is a null.
  const isWide = lines.some((fields) => fields.length > 1);
  const rows = lines.filter((fields) => !isWide || fields.length > 1 || fields[0] !== null);
  const uneven = rows.findIndex((fields) => fields.length !== rows[0].length);
  if (uneven !== -1) {
    throw invalid(`row ${uneven + 1} has ${rows[uneven].length} fields, not ${rows[0].length}`);
  }
  return header ? columnsOfGrid(rows[0] ?? [], rows.slice(1)) : columnsOfGrid([], rows);
}
