import { checkHeap } from '../../../core/errors/heap';
import { decode } from '../../../core/input/decode';
import { describeGuess, removeFence } from '../../../core/input/read-source';
import type { Source } from '../../../core/model/source-span';
import type { DataFile, DataRequest } from '../data-format';

/** The memory that is taken while a file of short values is being read. */
const BYTES_PER_CHARACTER = 30;

/** Decodes a file of existing data, in the encoding that its line gives or in a guessed one. */
export function textOfFile({ name, bytes }: DataFile, { keys, locale, warn }: DataRequest): Source {
  const decoded = decode(bytes, name, { encoding: keys.encoding, locale });
  if (decoded.guessedEncoding) {
    warn(
      `${describeGuess(name, decoded)} Say which it is, as in encoding='${decoded.guessedEncoding}'.`,
    );
  }
  checkHeap(name, decoded.text.length * BYTES_PER_CHARACTER);
  return { name, text: removeFence(decoded.text) };
}
