import { prefixWithLine } from '../../../core/errors/describe-diagnostic';
import { readCsv, spanOfLine } from '../../../core/input/read-csv';
import type { Columns } from '../columns-of-data';
import type { DataFormat } from '../data-format';
import { typedColumns } from '../typed-columns';
import { textOfFile } from './text-of-file';

const UTF8_MARK = 'efbbbf';
/** The apostrophe that keeps Excel from running a text such as `+44 20` as a formula. */
const FORMULA_GUARD = /^'(?=[\t\r]|\s*[=+\-@＝＋－＠])/;

export const csvData: DataFormat = {
  description: 'a CSV file',
  keys: ['header', 'footer', 'separator', 'encoding', 'decimal', 'dates', 'nulls', 'text'],
  read(file, request) {
    const source = textOfFile(file, request);
    const { header, rows, delimiter } = readCsv(source, request.warn, request.keys);

    // The excel-csv format starts with the mark, and adds the guards.
    const isForExcel =
      file.bytes.toString('hex', 0, 3) === UTF8_MARK && source.text.endsWith('\r\n');
    const unguard = (text: string): string => (isForExcel ? text.replace(FORMULA_GUARD, '') : text);
    const columns: Columns = new Map(
      header.map((name, i) => [
        unguard(name),
        rows.map(({ fields }) => fields[i] && unguard(fields[i])),
      ]),
    );
    return {
      columns,
      separator: delimiter,
      atRow: (row, message) => prefixWithLine(message, spanOfLine(source, rows[row].line)),
    };
  },
  settleTypes: (joined, request) => typedColumns(joined, request, () => undefined),
};
