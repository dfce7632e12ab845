// Texts to try where drawing from a pattern would not meet it, or would not have the format.

import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';

/** Patterns that only spell how a text starts, as `^10\.` does, or how it ends. */
const LITERAL_START = /^\^((?:\\\W|[\w:@/ -])+)(?:\.\*)?$/;
const LITERAL_END = /^(?:\.\*)?((?:\\\W|[\w:@/ -])+)\$$/;
const PASSWORD_LENGTHS = [10, 8, 16, 6, 24];

const unescaped = (literal: string): string => literal.replace(/\\(.)/g, '$1');

/** A text of the right format in upper case, or with the start or the end that a pattern spells. */
export function* adaptedTexts(
  text: Expression,
  patterns: readonly string[],
): Generator<Expression> {
  const build = new Builder(text.span);
  for (const pattern of patterns) {
    if (pattern.includes('A-F')) yield build.method(text, 'upper');

    const start = unescaped(LITERAL_START.exec(pattern)?.[1] ?? '');
    // A start such as `https://` is better followed by a whole text than by the rest of one.
    if (/\d/.test(start)) {
      yield build.binary(build.value(start), '+', build.slice(text, start.length, null));
    }
    // An offset takes the place of the Z that ends a moment.
    const end = unescaped(LITERAL_END.exec(pattern)?.[1] ?? '');
    if (/^[+-]\d/.test(end)) yield build.binary(build.slice(text, null, -1), '+', build.value(end));
  }
}

/** Rules for passwords ask for each kind of character by looking ahead. */
export const looksAhead = (pattern: string): boolean => pattern.includes('(?=');

/** Texts that have a capital, a small letter and a digit, with and without a sign. */
export function* mixedTexts(build: Builder): Generator<Expression> {
  for (const sign of ['[!@#$%&*]', '']) {
    for (const length of PASSWORD_LENGTHS) {
      const letters = length - (sign ? 4 : 3);
      yield build.call('regex', [build.value(`[A-Z][a-z]{${letters}}[0-9]{2}${sign}`)]);
    }
  }
}
