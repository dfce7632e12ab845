import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { cellText } from '../cell-text';
import type { Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { knownOptions } from '../patches/options';
import { type ExportOptions, exportedColumns } from './exported-columns';
import { writeWhole } from './write-whole';

interface JsonOptions extends ExportOptions {
  readonly format?: string;
}

/** What JSON has no form for becomes text: bytes, a bigint and an infinity. */
function jsonValue(value: unknown): unknown {
  if (isMissing(value)) return null;
  const isInfinite = value === Infinity || value === -Infinity;
  const needsText = isInfinite || typeof value === 'bigint' || types.isUint8Array(value);
  return needsText ? cellText(value, false) : value;
}

/** As in danfo, the format 'column' is a list of records, and 'row' an object of lists. */
function jsonData(frame: Frame, options: JsonOptions): object {
  const { format = frame.$isSeries ? 'row' : 'column' } = options;
  if (format !== 'row' && format !== 'column') {
    throw wrongCall(
      `format cannot be ${format}.`,
      "Give 'column' for a list of records, or 'row' for an object of lists.",
    );
  }
  const { names, columns } = exportedColumns(frame, options);
  const values = columns.map((column) => column.map(jsonValue));
  if (format === 'row') return Object.fromEntries(names.map((name, i) => [name, values[i]]));
  return frame.$data.map((_, row) =>
    Object.fromEntries(names.map((name, i) => [name, values[i][row]])),
  );
}

/** Returns a frame or a Series as plain objects, or writes them to `filePath`. */
export function toJSON(frame: Frame, given?: JsonOptions | string): object | undefined {
  // JSON.stringify calls this with the key under which it found the frame.
  if (typeof given === 'string') return jsonData(frame, {});

  const options = knownOptions('toJSON', given, ['filePath', 'format', 'index']);
  const data = jsonData(frame, options);
  if (options.filePath === undefined) return data;

  const text = JSON.stringify(data, (_, value) => jsonValue(value));
  writeWhole(options.filePath, '.json', text);
  return undefined;
}
