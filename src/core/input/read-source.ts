import fs from 'node:fs';
import { Diagnostic } from '../errors/diagnostic';
import { describeSystemError } from '../errors/system-error';
import type { Source } from '../model/source-span';
import { type Decoded, decode } from './decode';

export const MAX_FILE_BYTES = 200 * 2 ** 20;

const STANDARD_INPUT = 0;
const CHUNK_BYTES = 2 ** 16;
const RETRY_MS = 5;

const FENCE = '```';
/** A first line such as ```sql, with any blank lines before it. */
const OPENING_FENCE = /^\s*```[\w-]*[ \t]*(?=[\r\n])/;
const MAX_OPENING_FENCE_LENGTH = 200;

/** Reads and decodes a text file. `-` is standard input. */
export function readSource(file: string, warn: (message: string) => void): Source {
  const isStandardInput = file === '-';
  const name = isStandardInput ? 'standard input' : file;

  const decoded = decode(readBytes(file, name), name);
  if (decoded.guessedEncoding) {
    warn(`${describeGuess(name, decoded)} If its letters come out wrong, save it as UTF-8.`);
  }
  return { name: isStandardInput ? undefined : file, text: removeFence(decoded.text) };
}

/** Reads a whole file. Every input file is read with this. */
export function readBytes(file: string, name = file): Buffer {
  try {
    return file === '-' ? readToEnd(STANDARD_INPUT, name) : readFile(file);
  } catch (error) {
    throw describeSystemError(error, `read ${name}`) ?? error;
  }
}

/** Says which encoding was guessed for a file, and whether that is unsure. */
export function describeGuess(name: string, { guessedEncoding, rivals }: Decoded): string {
  const doubt = rivals ? ` That is unsure: it may be ${rivals.join(' or ')}.` : '';
  return `${name} is not UTF-8, and was read as ${guessedEncoding}.${doubt}`;
}

/** Removes a Markdown fence that was copied along with the text. Every line keeps its number. */
export function removeFence(text: string): string {
  const opening = OPENING_FENCE.exec(text.slice(0, MAX_OPENING_FENCE_LENGTH))?.[0];
  const trimmed = text.trimEnd();
  if (!opening || !trimmed.endsWith(FENCE)) return text;

  const lineBreaks = opening.replace(/[^\r\n]/g, '');
  return lineBreaks + trimmed.slice(opening.length, -FENCE.length);
}

function readFile(file: string): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    return readToEnd(descriptor, file);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Reads in chunks, because a pipe does not tell its size beforehand, and may never end. */
function readToEnd(descriptor: number, name: string): Buffer {
  checkSize(fs.fstatSync(descriptor).size, name);

  const chunks: Buffer[] = [];
  let size = 0;
  while (true) {
    const chunk = readChunk(descriptor);
    if (chunk.length === 0) return Buffer.concat(chunks);

    size += chunk.length;
    checkSize(size, name);
    chunks.push(chunk);
  }
}

function checkSize(size: number, name: string): void {
  if (size <= MAX_FILE_BYTES) return;

  throw new Diagnostic(
    'too-large',
    `${name} is larger than the limit of 200 MB.`,
    'Leave out what is not needed. For a database, dump only the schema.',
  );
}

/** Reads the next bytes, and waits for them if it must. There are none at the end of the input. */
function readChunk(descriptor: number): Buffer {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  while (true) {
    try {
      const length = fs.readSync(descriptor, buffer);
      return buffer.subarray(0, length);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF') return Buffer.alloc(0);
      // A pipe that does not block says EAGAIN while it is empty.
      if (code !== 'EAGAIN') throw error;
      sleep(RETRY_MS);
    }
  }
}

/** Blocks the thread, by waiting for a signal that never comes. */
function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
