import { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import { escapeRegex } from '../../../sql/schema/regex-containing';
import type { Entry } from '../../document/entry';
import type { GuessContext } from '../../guess/field';
import { type Hints, textOf } from './hints';
import { lengthsOf } from './lengths-of';

/** An escape or a class. Matching these first steps over what they hold. */
const ESCAPE_OR_CLASS = /\\.|\[(?:\\.|[^\]\\])*\]/.source;
/** What datagen's expressions have and ours lack: `\Q…\E` around plain text, and `<1-12>`. */
const QUOTE_OR_INTERVAL = new RegExp(`\\\\Q(.*?)\\\\E|${ESCAPE_OR_CLASS}|<(\\d+)-(\\d+)>`, 'gs');
/** `*`, `+` or `{2,}`. */
const OPEN_REPETITION = new RegExp(`${ESCAPE_OR_CLASS}|([*+])|\\{(\\d+),\\}`, 'gs');
const MAX_INTERVAL = 10_000;

/** Texts for the hint `regex`, within the hint `length`. Undefined if none can be drawn. */
export function regexOf(hint: Entry, hints: Hints, context: GuessContext): Expression | undefined {
  const build = new Builder(hint.span);
  const drawable = (pattern: string): Expression | undefined => {
    const call = build.call('regex', [build.value(pattern)]);
    return context.longest(call) === undefined ? undefined : call;
  };

  const pattern = inOurSyntax(hint, hints);
  const plain = drawable(pattern);
  if (!plain) {
    hints.warn('The hint regex is not followed: no text can be drawn from it.', hint.span);
    return undefined;
  }

  const length = hints.take('length');
  if (!length) return plain;
  const { shortest, longest } = lengthsOf(length, hints);
  const inRange = `(?=.{${shortest},${longest}}$)`;
  // Beside a regex, datagen's manual takes a lone number for a least length.
  const hasMax = length.isMap && length.asMap().has('max');
  const fitted =
    drawable(`${inRange}(?:${repeatingUpTo(longest, pattern)})`) ??
    drawable(`${inRange}(?:${pattern})`) ??
    (hasMax ? undefined : drawable(`(?=.{${shortest}})(?:${pattern})`));
  if (!fitted) {
    hints.warn('The hint length is not followed: the regex gives no such text.', length.keySpan);
  }
  return fitted ?? plain;
}

function inOurSyntax(hint: Entry, hints: Hints): string {
  return textOf(hint).replace(QUOTE_OR_INTERVAL, (whole, quoted, from, to) => {
    if (quoted !== undefined) return escapeRegex(quoted);
    if (from === undefined) return whole;

    const count = Math.abs(Number(to) - Number(from)) + 1;
    if (count > MAX_INTERVAL) {
      hints.warn(`The hint regex gets only the first ${MAX_INTERVAL} of ${whole}.`, hint.span);
    }
    const first = Math.min(Number(from), Number(to));
    const width = from.length === to.length ? from.length : 0;
    const numbers = Array.from({ length: Math.min(count, MAX_INTERVAL) }, (_, index) =>
      String(first + index).padStart(width, '0'),
    );
    return `(?:${numbers.join('|')})`;
  });
}

/** Left open, a repetition stops after a few rounds, which may be too few for the length. */
function repeatingUpTo(longest: number, pattern: string): string {
  return pattern.replace(OPEN_REPETITION, (whole, sign, count) => {
    if (sign === undefined && count === undefined) return whole;
    const least = Number(count ?? (sign === '+' ? 1 : 0));
    return `{${least},${Math.max(least, longest)}}`;
  });
}
