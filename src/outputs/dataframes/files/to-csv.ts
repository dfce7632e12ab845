import { wrongCall } from '../../../core/errors/diagnostic';
import { areDatesAtMidnight, cellText } from '../cell-text';
import type { Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { knownOptions } from '../patches/options';
import { type ExportOptions, exportedColumns } from './exported-columns';
import { writeWhole } from './write-whole';

interface CsvOptions extends ExportOptions {
  readonly sep?: string;
  readonly header?: boolean;
}

const QUOTE_OR_LINE_BREAK = /["\r\n]/;

/** Quotes a field if it needs that. An empty string does, to tell it from a missing value. */
function quote(text: string, separator: string): string {
  const needsQuotes = text === '' || QUOTE_OR_LINE_BREAK.test(text) || text.includes(separator);
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

function fieldsOf(values: readonly unknown[], separator: string): string[] {
  const dateOnly = areDatesAtMidnight(values);
  return values.map((value) =>
    isMissing(value) ? '' : quote(cellText(value, dateOnly), separator),
  );
}

function csvText(frame: Frame, options: CsvOptions): string {
  const { sep = ',', header } = options;
  if (typeof sep !== 'string' || sep === '' || sep.includes('"')) {
    throw wrongCall(`sep cannot be ${JSON.stringify(sep)}.`, "Give a separator such as ';'.");
  }
  const { names, columns } = exportedColumns(frame, options);
  const fields = columns.map((values) => fieldsOf(values, sep));
  // As in danfo, a Series is one line, unless a header or labels ask for a column.
  if (frame.$isSeries && !header && !options.index) return fields[0].join(sep);

  const lines = frame.$data.map((_, row) => `${fields.map((column) => column[row]).join(sep)}\n`);
  const headerLine = header === false ? '' : `${fieldsOf(names, sep).join(sep)}\n`;
  return headerLine + lines.join('');
}

/** Returns a frame or a Series as CSV, or writes that to `filePath`. */
export function toCSV(frame: Frame, given?: CsvOptions): string | undefined {
  const options = knownOptions('toCSV', given, ['filePath', 'sep', 'header', 'index']);
  const text = csvText(frame, options);
  if (options.filePath === undefined) return text;

  writeWhole(options.filePath, '.csv', text);
  return undefined;
}
