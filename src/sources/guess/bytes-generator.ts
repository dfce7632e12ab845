import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { SourceSpan } from '../../core/model/source-span';
import type { Field, GuessContext } from './field';
import { textRulesFor } from './guess-text';
import { snippet } from './snippet';
import { jsonText } from './special-text';
import { textGenerator } from './text-generator';
import { containing, endingIn, wordsOf } from './words';

const MD5_BYTES = 16;
const MAX_BYTES = 2 ** 16;
/** A `varbinary` of up to this size is taken for text, even if its name says nothing. */
const MAX_TEXT_BYTES = 1000;

/** Names whose values are bytes by nature, though a text column would spell them out. */
const BINARY_NAME = endingIn(
  'u?u?id|guid|hash|digest|checksum|fingerprint|sha|md|hmac|signature|salt|nonce|iv|secret|token',
  'image|photo|picture|avatar|logo|thumbnail|icon|file|document|attachment|blob|data|ip|ip addr(ess)?',
  '(public|private|secret) key|cert(ificate)?',
);
const ENCRYPTED = containing('encrypted|ciphertext|compressed|binary|bytes');
/** A moment as 14 digits, as older PHP applications keep it. */
const COMPACT_MOMENT = {
  length: 14,
  name: containing('timestamp|time|touched|expiry|expires|registration|authenticated'),
  generator: "date_time_between(start_date='-5y').strftime('%Y%m%d%H%M%S').encode()",
};
const DIGEST_SIZES: readonly (readonly [name: RegExp, bytes: number])[] = [
  [containing('sha 1'), 20],
  [containing('sha 256'), 32],
  [containing('sha 512'), 64],
];

/** For bytes, `limits.max` is the declared size. */
export function bytesGenerator(field: Field, context: GuessContext): Expression {
  const { limits, span } = field;
  const { json, max = Infinity, shortest = 0, longest = Infinity } = limits;
  const build = new Builder(span);
  if (json) return build.method(jsonText(json, max, build), 'encode');

  const room = Math.min(max, longest);
  if (shortest === 0 && room !== COMPACT_MOMENT.length && holdsText(field, room)) {
    const type = { kind: 'string' } as const;
    const asText: Field = { ...field, type, limits: { longest: room }, countsBytes: true };
    return build.method(textGenerator(asText, context), 'encode');
  }

  const words = wordsOf(field.name);
  if (room === COMPACT_MOMENT.length && COMPACT_MOMENT.name.test(words)) {
    return snippet(COMPACT_MOMENT.generator, span);
  }
  const usualSize = DIGEST_SIZES.find(([name]) => name.test(words))?.[1] ?? MD5_BYTES;
  const wanted = isFixedSize(field) && room < Infinity ? room : Math.max(usualSize, shortest);
  const size = Math.max(1, Math.min(wanted, room, MAX_BYTES));
  return size === MD5_BYTES ? snippet('md5(raw_output=True)', span) : randomBytes(size, span);
}

export function randomBytes(size: number, span: SourceSpan): Expression {
  return snippet(`bytes.fromhex(regex('[0-9a-f]{${size * 2}}'))`, span);
}

function isFixedSize({ declared = '' }: Field): boolean {
  return /^binary\b/i.test(declared);
}

/** Some applications keep their text in `varbinary` or `blob`, so that no collation touches it. */
function holdsText(field: Field, room: number): boolean {
  const { name, declared, isWidened } = field;
  if (declared === undefined || isWidened || room < 1) return false;
  // A shorter text would be padded with zero bytes.
  if (isFixedSize(field)) return room === 1 && (field.usual === '0' || field.usual === '1');

  const words = wordsOf(name);
  if (BINARY_NAME.test(words) || ENCRYPTED.test(words)) return false;
  const isShortVarbinary = /^varbinary/i.test(declared) && room <= MAX_TEXT_BYTES;
  return isShortVarbinary || textRulesFor(field).length > 0;
}
