// Reads the values that a SQL script inserts: literals, and the few functions with which dialects spell them.
import { parseMoment } from '../../../../core/values/calendar';
import { Decimal, narrowBigint } from '../../../../core/values/decimal';
import type { Value } from '../../../../core/values/value';
import type { Token } from '../../../../sql/parse/tokens';

const CONSTANTS = new Map<string, Value>([
  ['NULL', null],
  ['TRUE', true],
  ['FALSE', false],
]);
const HEX_NUMBER = /^0x([\da-f]*)$/i;
/** An escape of Oracle's UNISTR, such as `\00e9`. */
const UNICODE_ESCAPE = /\\([\da-f]{4})/gi;

/** Splits tokens at each of some symbols or words. */
export function splitTokens(tokens: readonly Token[], ...keys: string[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (keys.includes(token.key)) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

/** The value that tokens spell, or undefined if only a database could tell it. */
export function readLiteral(tokens: readonly Token[]): Value | undefined {
  const terms = splitTokens(tokens, '+', '|')
    .filter((term) => term.length > 0)
    .map(readTerm);
  if (terms.length <= 1) return terms[0];
  return terms.every((term) => typeof term === 'string') ? terms.join('') : undefined;
}

function readTerm(tokens: readonly Token[]): Value | undefined {
  const [first, second] = tokens;
  if (tokens.length === 1) return readToken(first);
  if (tokens.length > 2) return undefined;

  if (first.key === '-' && second.kind === 'number') return readNumber(`-${second.text}`);
  if (second.kind === 'group') return readCall(first.key, second.inner);
  if (second.kind !== 'string') return undefined;
  if (first.key === 'X') return Buffer.from(second.text, 'hex');
  const isMoment = first.key === 'DATE' || first.key === 'TIMESTAMP';
  return isMoment ? parseMoment(second.text.replace(/ \+00:00$/, '')) : undefined;
}

function readToken({ kind, key, text }: Token): Value | undefined {
  if (kind === 'string') return text;
  if (kind === 'number') return readNumber(text);
  const hex = HEX_NUMBER.exec(key)?.[1];
  return hex === undefined ? CONSTANTS.get(key) : Buffer.from(hex, 'hex');
}

function readNumber(text: string): Value | undefined {
  if (/e/i.test(text)) return Number(text);
  return text.includes('.') ? Decimal.parse(text) : narrowBigint(BigInt(text));
}

function readCall(name: string, inner: readonly Token[]): Value | undefined {
  const [operand, type] = splitTokens(inner, 'AS');
  const value = readLiteral(operand);
  if (typeof value === 'number') {
    return ['CHAR', 'NCHAR', 'CHR'].includes(name) ? String.fromCharCode(value) : undefined;
  }
  if (typeof value !== 'string') return undefined;

  if (name === 'TO_CLOB' || (name === 'CAST' && type?.[0]?.key === 'NVARCHAR')) return value;
  if (name === 'HEXTORAW') return Buffer.from(value, 'hex');
  if (name !== 'UNISTR') return undefined;
  return value.replace(UNICODE_ESCAPE, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
