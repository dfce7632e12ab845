import { isUtf8 } from 'node:buffer';

const LINE_FEED = 0x0a;
/** The start of a line of rows. mysqldump escapes the line breaks in its values. */
const ROWS = /^((INSERT|REPLACE) +(\w+ +)?INTO |\()/;
const LINE_START_BYTES = 32;
/** Signs that SQL is meant as UTF-8: it says so, it is SQLite's, or it has other letters than ASCII. */
const MEANS_UTF8 = /utf8|^PRAGMA |[^\0-\x7f]/im;

/** Whether the bytes are a SQL dump in UTF-8 whose rows, which nobody reads, hold raw bytes. */
export function isUtf8ApartFromRows(bytes: Buffer): boolean {
  let hasTable = false;
  let meansUtf8 = false;
  for (let start = 0; start < bytes.length; ) {
    const lineFeed = bytes.indexOf(LINE_FEED, start);
    const end = lineFeed < 0 ? bytes.length : lineFeed + 1;
    const line = bytes.subarray(start, end);
    start = end;

    const lineStart = line.toString('latin1', 0, LINE_START_BYTES);
    if (hasTable && ROWS.test(lineStart)) continue;
    if (!isUtf8(line)) return false;
    hasTable ||= lineStart.startsWith('CREATE TABLE ');
    meansUtf8 ||= MEANS_UTF8.test(line.toString());
  }
  return hasTable && meansUtf8;
}
