// The parts of Python's `hashlib` and `re` that give plain values.

import { createHash } from 'node:crypto';
import { BYTES, listOf, STRING } from '../../../core/model/type';
import { quoteForMessage } from '../../../core/values/text';
import type { List, Value } from '../../../core/values/value';
import { asInteger, asText } from '../coerce';
import { throwBadValue } from '../errors';
import { type Routine, type Routines, routine } from './routine';

export const TEXT_MODULES: Routines = {
  'hashlib.md5': digestFunction('md5'),
  'hashlib.sha1': digestFunction('sha1'),
  'hashlib.sha256': digestFunction('sha256'),
  'hashlib.sha512': digestFunction('sha512'),
  're.findall': routine('pattern string', listOf(STRING), findAll),
  're.split': routine('pattern string', listOf(STRING), ([pattern, text]) =>
    asText(text).split(regExpOf(pattern)),
  ),
  're.sub': routine('pattern repl string count?', STRING, substitute),
};

/** Gives the digest's bytes, where Python gives an object that holds them. */
function digestFunction(algorithm: string): Routine {
  return routine('data', BYTES, ([data]) => {
    const input = data instanceof Uint8Array ? data : asText(data);
    return new Uint8Array(createHash(algorithm).update(input).digest());
  });
}

/** An escape, the start of a named group, or a bracket. */
const PATTERN_TOKEN = /\\.|\(\?P<|\[\^?\]?|\]/gsu;
/** Python's `\w` takes the letters of every script. */
const WORD_CHARACTERS = '\\p{L}\\p{N}_';
const OUTSIDE_CLASS: Readonly<Record<string, string>> = {
  '\\w': `[${WORD_CHARACTERS}]`,
  '\\W': `[^${WORD_CHARACTERS}]`,
  '\\A': '^',
  '\\Z': '$',
  '(?P<': '(?<',
  ']': '\\]',
};
const ESCAPED_SIGN = /^\\[^\p{L}\p{N}]$/u;

function regExpOf(pattern: Value): RegExp {
  let isInClass = false;
  const source = asText(pattern).replace(PATTERN_TOKEN, (token) => {
    // JavaScript refuses an escape that is not needed, such as `\@`.
    if (ESCAPED_SIGN.test(token)) return `\\u{${token.codePointAt(1)?.toString(16)}}`;
    if (isInClass) {
      isInClass = !token.endsWith(']');
      return token === '\\w' ? WORD_CHARACTERS : token;
    }
    isInClass = token.startsWith('[');
    return isInClass ? token.replace(']', '\\]') : (OUTSIDE_CLASS[token] ?? token);
  });
  try {
    return new RegExp(source, 'gu');
  } catch {
    return throwBadValue(
      `The pattern ${quoteForMessage(pattern)} cannot be read.`,
      'Check its brackets, and write it without flags such as (?i).',
    );
  }
}

function findAll([pattern, text]: List): List {
  return Array.from(asText(text).matchAll(regExpOf(pattern)), (match) => {
    if (match.length > 2) {
      throwBadValue('re.findall takes at most one group.', 'Write the others as (?:…).');
    }
    return match[match.length - 1] ?? '';
  });
}

/** `\1`, `\g<1>` or `\g<name>` in a replacement, or the escape of one character. */
const REPLACEMENT_ESCAPE = /\\(?:(\d{1,2})|g<(\w+)>|([nrt\\]))/g;
const ESCAPED_CHARACTERS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** A `count` of 0 replaces every match. */
function substitute([pattern, replacement, value, count = 0]: List): string {
  const text = asText(value);
  const matches = [...text.matchAll(regExpOf(pattern))].slice(0, asInteger(count) || undefined);
  let result = '';
  let end = 0;
  for (const match of matches) {
    result += text.slice(end, match.index) + expand(asText(replacement), match);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

function expand(replacement: string, match: RegExpMatchArray): string {
  return replacement.replace(REPLACEMENT_ESCAPE, (_, number, name, character) => {
    if (character) return ESCAPED_CHARACTERS[character] ?? character;
    return match.groups?.[name] ?? match[Number(number ?? name)] ?? '';
  });
}
