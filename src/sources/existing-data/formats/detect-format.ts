// A file's first bytes tell its format. Its name counts only among the kinds of text.
import { Diagnostic } from '../../../core/errors/diagnostic';
import type { DataKeys } from '../../../engine/plan/data-keys';
import type { DataFile, DataFormat } from '../data-format';
import { arrowData } from './arrow/arrow-data';
import { csvData } from './csv-data';
import { jsonData } from './json-data';
import { parquetData } from './parquet/parquet-data';
import { sqlData } from './sql/sql-data';
import { xlsxData } from './xlsx/xlsx-data';

const START_BYTES = 4096;
const EXPORT = 'Export its rows as CSV or Parquet.';
const UNPACK = 'Unpack it, and name the file that is in it.';

/** How each binary format starts, read as Latin-1. */
const SIGNATURES: readonly (readonly [string, DataFormat])[] = [
  ['PAR1\x15', parquetData],
  ['ARROW1\0', arrowData],
  ['\xff\xff\xff\xff', arrowData],
  ['PK\x03\x04', xlsxData],
];

const UNREAD_SIGNATURES = [
  [
    '\xd0\xcf\x11\xe0',
    'an Excel 97 workbook (.xls), or one with a password',
    'Save it as .xlsx without a password, or as CSV.',
  ],
  ['SQLite format 3\0', 'a SQLite database', EXPORT],
  ['Obj\x01', 'an Avro data file', EXPORT],
  ['FEA1\0', 'a Feather file of version 1', EXPORT],
  ['PARE\x15', 'an encrypted Parquet file', 'Write it without encryption.'],
  ['\x89HDF', 'an HDF5 file', EXPORT],
  ['%PDF-', 'a PDF document', 'Copy its table to a spreadsheet, and save that as .xlsx or CSV.'],
  ['\x28\xb5\x2f\xfd', 'packed with zstd', UNPACK],
  ['\xfd7zXZ', 'packed with xz', UNPACK],
  ['7z\xbc\xaf', 'a 7-Zip archive', UNPACK],
];

/** Formats that are known by the ending of the name, or by how their text starts. */
const UNREAD_ENDINGS = [
  [/\.(orc|dbf|dta|sav|sas7bdat|rds|rdata|pkl|pickle|duckdb|mdb|accdb)$/i, EXPORT],
  [/\.bz2$/i, UNPACK],
] as const;
const MARKUP_START = /^\s*<(\?xml|!doctype html|html|table)[\s>]/i;
const LFS_POINTER = 'version https://git-lfs';

/** An object, or a list. A CSV header such as `[id],[name]` does not match. */
const JSON_START = /^\s*(\{|\[\s*[[{"\d\]-])/;
/** Byte-order marks, the zeros of UTF-16, and a Markdown fence. */
const BEFORE_TEXT = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)*(\s*```[\w-]*)?/;

export function detectFormat({ name, bytes }: DataFile, keys: DataKeys): DataFormat {
  const start = bytes.toString('latin1', 0, START_BYTES);
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known) return known[1];
  // A Parquet file without rows has its footer where the first page would be.
  if (start.startsWith('PAR1') && bytes.toString('latin1', bytes.length - 4) === 'PAR1')
    return parquetData;

  const text = start.replaceAll('\0', '').replace(BEFORE_TEXT, '');
  refuseUnreadFormat(name, start, text);
  if (/\.sql(\.gz)?$/i.test(name)) return sqlData;
  if (/\.[ct]sv(\.gz)?$/i.test(name)) return csvData;
  if (/\.(jsonl?|ndjson)(\.gz)?$/i.test(name)) return jsonData;
  return JSON_START.test(text) && keys.separator === null ? jsonData : csvData;
}

function refuseUnreadFormat(name: string, start: string, text: string): void {
  const refuse = (kind: string, remedy: string): never => {
    throw new Diagnostic(
      'bad-data',
      `${name} is ${kind}, which is not read as existing data.`,
      remedy,
    );
  };
  for (const [signature, kind, remedy] of UNREAD_SIGNATURES) {
    if (start.startsWith(signature)) refuse(kind, remedy);
  }
  for (const [ending, remedy] of UNREAD_ENDINGS) {
    const match = ending.exec(name);
    if (match) refuse(`a ${match[0]} file`, remedy);
  }
  if (MARKUP_START.test(text))
    refuse('XML or HTML', 'Open it in a spreadsheet, and save it as .xlsx or CSV.');
  if (text.startsWith(LFS_POINTER))
    refuse('a pointer of Git LFS', 'Get the file itself with git lfs pull.');
}
