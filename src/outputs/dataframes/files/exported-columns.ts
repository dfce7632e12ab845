import { wrongCall } from '../../../core/errors/diagnostic';
import { freeName } from '../../../core/text/free-name';
import type { Frame } from '../danfo-bundle';
import type { NamedColumns } from '../patches/construction';
import { columnsOf } from '../patches/create';

export interface ExportOptions {
  readonly filePath?: string;
  /** Whether the rows' labels are written, as a first column. */
  readonly index?: boolean;
}

/** The columns that an export holds, to be read only. */
export function exportedColumns(frame: Frame, { index = false }: ExportOptions): NamedColumns {
  if (typeof index !== 'boolean') {
    throw wrongCall(`The option index cannot be ${index}.`, 'Give true or false.');
  }
  const names = frame.$isSeries ? [String(frame.$columns[0] ?? 0)] : frame.$columns.map(String);
  if (!index) return { names, columns: columnsOf(frame) };

  const indexName = freeName('index', (name) => names.includes(name));
  return { names: [indexName, ...names], columns: [frame.$index, ...columnsOf(frame)] };
}
