import { isUtf8 } from 'node:buffer';
import { Diagnostic } from '../errors/diagnostic';
import { isUtf8ApartFromRows } from './dump-encoding';
import { countMatches, decodeAs, guessCodePage } from './guess-code-page';

export interface Decoded {
  readonly text: string;
  /** The legacy encoding that was guessed, if the bytes are not Unicode. */
  readonly guessedEncoding?: string;
  /** The encodings that fit almost as well as the guess. */
  readonly rivals?: readonly string[];
}

export interface DecodeOptions {
  /** The encoding that the user gave, by a name that iconv-lite knows. */
  readonly encoding?: string | null;
  /** The run's locale, which is a hint to the code page. */
  readonly locale?: string;
}

/** In hexadecimal. UTF-32's comes before that of UTF-16, which it starts with. */
const BYTE_ORDER_MARKS = [
  { mark: 'fffe0000', encoding: 'utf-32le' },
  { mark: '0000feff', encoding: 'utf-32be' },
  { mark: 'efbbbf', encoding: 'utf-8' },
  { mark: 'fffe', encoding: 'utf-16le' },
  { mark: 'feff', encoding: 'utf-16be' },
];

/** The first bytes of files that people may take for text, in hexadecimal. */
const BINARY_SIGNATURES = { zip: '504b0304', xls: 'd0cf11e0', gzip: '1f8b', parquet: '50415231' };

/** DOS programs end a text with this. */
const CTRL_Z = '\x1a';

/** What East Asian code pages give when they are read as UTF-8: Latin letters that touch those of another alphabet. */
const CHANCE_RUN =
  /[\x80-\u07ff]{0,20}([\u0100-\u02ff][\u0370-\u07ff]|[\u0370-\u07ff][\u0100-\u02ff])[\x80-\u07ff]*/g;

// How much of the start of a file each check looks at.
const NUL_SAMPLE_CHARACTERS = 4096;
const UTF16_SAMPLE_BYTES = 2000;
const UTF8_SAMPLE_BYTES = 2 ** 22;

const startsWithHex = (bytes: Buffer, hex: string): boolean =>
  bytes.toString('hex', 0, hex.length / 2) === hex;

/**
 * Decodes text as people save it: with or without a byte-order mark, in UTF-8, UTF-16 or a legacy
 * code page. `name` is for messages.
 */
export function decode(bytes: Buffer, name: string, options: DecodeOptions = {}): Decoded {
  if (isPostgresArchive(bytes)) throw postgresArchive(name);
  const decoded = options.encoding
    ? { text: decodeGiven(bytes, name, options.encoding) }
    : decodeGuessed(bytes, name, options.locale);
  const text = removeMarkers(decoded.text);
  if (isBinary(bytes, text)) {
    throw new Diagnostic(
      'not-text',
      `${name} is not a text file.`,
      'Unpack it, or save it as text. A spreadsheet can be saved as CSV.',
    );
  }
  return { ...decoded, text };
}

function decodeGuessed(bytes: Buffer, name: string, locale: string | undefined): Decoded {
  const unicodeEncoding = detectUnicode(bytes);
  if (unicodeEncoding) return { text: decodeAs(bytes, unicodeEncoding) };

  refuseDamagedUtf8(bytes, name);
  const { encoding, rivals } = guessCodePage(bytes, locale);
  const decoded = { text: decodeAs(bytes, encoding), guessedEncoding: encoding };
  return rivals.length > 0 ? { ...decoded, rivals } : decoded;
}

/** Decodes bytes in the user's encoding, and refuses them if they are plainly in another. */
function decodeGiven(bytes: Buffer, name: string, encoding: string): string {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => startsWithHex(bytes, mark))?.encoding;
  const text = decodeAs(bytes, encoding);
  if (marked && removeMarkers(text) !== removeMarkers(decodeAs(bytes, marked))) {
    throw new Diagnostic(
      'bad-encoding',
      `${name} starts with the mark of ${marked}, so it is not in ${encoding}.`,
      'Remove encoding=.',
    );
  }

  // A Unicode file may hold the replacement character itself.
  const start = text.indexOf('\ufffd');
  const isSoundUnicode = marked !== undefined || (isUtf8(bytes) && text === bytes.toString());
  if (start < 0 || isSoundUnicode) return text;
  throw new Diagnostic(
    'bad-encoding',
    `The byte here is no character in ${encoding}.`,
    'Give another encoding=, or remove it to have the encoding guessed.',
    { source: { name, text }, start, end: start + 1 },
  );
}

/** Whether the bytes are in pg_dump's custom format, or its tar format. */
function isPostgresArchive(bytes: Buffer): boolean {
  const start = bytes.toString('latin1', 0, 'toc.dat\0'.length);
  return start.startsWith('PGDMP\x01') || start === 'toc.dat\0';
}

/** The error for a file or a folder that pg_dump wrote in any format but the plain one. */
export function postgresArchive(name: string): Diagnostic {
  return new Diagnostic(
    'not-text',
    `${name} is an archive of pg_dump, and not SQL.`,
    `Get its SQL with pg_restore --schema-only --file schema.sql ${name}, and name that file.`,
  );
}

function detectUnicode(bytes: Buffer): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(({ mark }) => startsWithHex(bytes, mark));
  if (marked) return marked.encoding;
  const utf16 = detectUnmarkedUtf16(bytes);
  if (utf16) return utf16;
  return isUtf8(bytes) || isUtf8ApartFromRows(bytes) ? 'utf-8' : undefined;
}

/** Detects UTF-16 by its ASCII characters, which have a zero in every other byte. */
function detectUnmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, UTF16_SAMPLE_BYTES);
  const evenZeros = sample.filter((byte, i) => byte === 0 && i % 2 === 0).length;
  const oddZeros = sample.filter((byte, i) => byte === 0 && i % 2 === 1).length;
  const dominate = (zeros: number, otherZeros: number): boolean =>
    zeros > sample.length / 10 && zeros > otherZeros * 4;

  if (dominate(oddZeros, evenZeros)) return 'utf-16le';
  if (dominate(evenZeros, oddZeros)) return 'utf-16be';
  return undefined;
}

/** Throws for UTF-8 with a few bad bytes. Read as a code page, all its good letters would spoil. */
function refuseDamagedUtf8(bytes: Buffer, name: string): void {
  const sample = bytes.toString('utf8', 0, UTF8_SAMPLE_BYTES);
  const invalidCount = countMatches(sample, /\ufffd/g);
  const validCount = countMatches(sample.replace(CHANCE_RUN, ''), /[\x80-\ufffc]/g);
  // A code page forms some valid sequences by chance.
  if (validCount === 0 || validCount < invalidCount * 2) return;

  const source = { name, text: bytes.toString() };
  const start = source.text.indexOf('\ufffd');
  throw new Diagnostic(
    'bad-encoding',
    'This file is UTF-8, but the byte here is not.',
    'Type that character again, and save the file as UTF-8.',
    { source, start, end: start + 1 },
  );
}

/** Removes byte-order marks from the start of a text, and Ctrl-Z from its end. */
function removeMarkers(text: string): string {
  const unmarked = text.replace(/^\ufeff+/, '');
  return unmarked.endsWith(CTRL_Z) ? unmarked.slice(0, -1) : unmarked;
}

function isBinary(bytes: Buffer, text: string): boolean {
  const hasSignature = Object.values(BINARY_SIGNATURES).some((hex) => startsWithHex(bytes, hex));
  return hasSignature || text.slice(0, NUL_SAMPLE_CHARACTERS).includes('\0');
}
