// Turns the patterns of LIKE, SIMILAR TO and GLOB into regular expressions. These guide generators,
// so each matches only some of the texts that its pattern does: a wildcard becomes plain letters.

import type { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import { escapeRegex, regexContaining } from '../../schema/regex-containing';

const WILDCARDS: Readonly<Record<string, string>> = { '%': '[a-z]*', _: '[a-z]' };
/** A class in square brackets, an escaped character, or a punctuation mark. */
const SPECIAL_IN_LIKE = /\[[^[\]]{1,100}\]|\\.|[^\p{L}\p{N}\s]/gsu;
/** A class in square brackets, an escaped character, a wildcard or a dot. */
const SPECIAL_IN_SIMILAR = /\[[^\]]*\]|\\.|[%_.]/g;
/** Plain text, with or without a `%` at each end. */
const SIMPLE_LIKE = /^(%?)([^%_\\[]+)(%?)$/;
/** The plus of `\s+`, which a search does not need. */
const SURPLUS_PLUS = /(?<=\\s)\+/g;
/** A class of punctuation marks without ranges or escapes, such as `[/:]`. Captures the marks. */
const CLASS_OF_MARKS = /^\[([ !"#$%&'()*+,./:;<=>?@_{|}~]+)\]$/;

/** `hasClasses` says whether the pattern may hold a class, such as SQL Server's `[0-9]`. */
export function regexOfLike(pattern: string, hasClasses: boolean): string {
  if (/^https?%$/.test(pattern)) return regexContaining(pattern.slice(0, -1));

  const body = pattern.replace(SPECIAL_IN_LIKE, (special) => {
    if (WILDCARDS[special]) return WILDCARDS[special];
    const isClass = hasClasses && special.length > 2;
    return isClass ? special : escapeRegex(special.replace(/^\\(?=.)/s, ''));
  });
  return `^${body}$`;
}

/** SIMILAR TO takes a regular expression with the wildcards of LIKE, in which a dot is a dot. */
export function regexOfSimilar(pattern: string): string {
  const body = pattern.replace(SPECIAL_IN_SIMILAR, (special) =>
    special === '.' ? '[.]' : (WILDCARDS[special] ?? special),
  );
  return `^(?:${body})$`;
}

export function regexOfGlob(pattern: string): string {
  const likePattern = pattern.replace(/[%_]/g, '\\$&').replaceAll('*', '%').replaceAll('?', '_');
  return regexOfLike(likePattern, true);
}

/**
 * Translates a LIKE with wildcards only at its ends into a test that can be run. The test ignores
 * case, as most databases do.
 */
export function runnableLike(
  text: Expression,
  pattern: string,
  build: Builder,
): Expression | undefined {
  const match = SIMPLE_LIKE.exec(pattern);
  if (!match) return undefined;

  const [, openStart, middle, openEnd] = match;
  const lowerText = build.method(text, 'lower');
  const sought = build.value(middle.toLowerCase());
  if (openStart && openEnd) return build.compare(sought, 'in', lowerText);
  if (openStart) return build.method(lowerText, 'endswith', sought);
  if (openEnd) return build.method(lowerText, 'startswith', sought);
  return build.compare(lowerText, '==', sought);
}

/** Translates a regular expression that only looks for white space, or for some marks, into a test that can be run. */
export function runnableRegex(
  text: Expression,
  regex: string,
  build: Builder,
): Expression | undefined {
  const differsFrom = (other: Expression): Expression => build.compare(text, '!=', other);
  switch (regex.replaceAll('[[:space:]]', '\\s').replace(SURPLUS_PLUS, '')) {
    case '\\s':
      return differsFrom(build.method(build.value(''), 'join', build.method(text, 'split')));
    case '^\\s*$':
      return build.compare(build.method(text, 'strip'), '==', build.value(''));
    case '^\\s':
      return differsFrom(build.method(text, 'lstrip'));
    case '\\s$':
      return differsFrom(build.method(text, 'rstrip'));
    case '^\\s|\\s$':
      return differsFrom(build.method(text, 'strip'));
  }
  const marks = CLASS_OF_MARKS.exec(regex)?.[1];
  if (!marks) return undefined;
  return build.logical(
    'or',
    [...marks].map((mark) => build.compare(build.value(mark), 'in', text)),
  );
}
