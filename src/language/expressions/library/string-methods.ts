import { BOOLEAN, BYTES, INTEGER, listOf, STRING } from '../../../core/model/type';
import { quoteForMessage } from '../../../core/values/text';
import { checkSize, isList, type List, type Value } from '../../../core/values/value';
import { asInteger, asList, asText } from '../coerce';
import { throwBadValue } from '../errors';
import { braceFormat } from '../formatting/brace-format';
import { type Alignment, padToWidth } from '../formatting/pad-to-width';
import { charactersOf } from '../formatting/python-text';
import { type Routine, type Routines, routine } from './routine';
import { splitString } from './split-string';

/** Python's string methods. Lengths and positions count characters, and not UTF-16 units. */
export const STRING_METHODS: Routines = {
  capitalize: caseMethod(capitalize),
  casefold: caseMethod((text) => text.toUpperCase().toLowerCase()),
  center: alignMethod('^'),
  count: method('sub', INTEGER, (text, [part]) =>
    part === '' ? charactersOf(text).length + 1 : text.split(asText(part)).length - 1,
  ),
  encode: routine('', BYTES, ([text]) => Buffer.from(text as string)),
  endswith: method('suffix', BOOLEAN, (text, [suffixes]) =>
    asTexts(suffixes).some((suffix) => text.endsWith(suffix)),
  ),
  find: method('sub', INTEGER, (text, [part]) => find(text, part)),
  format: formatMethod([]),
  index: method('sub', INTEGER, (text, [part]) => {
    const position = find(text, part);
    if (position >= 0) return position;
    return throwBadValue(
      `${quoteForMessage(part)} is not in ${quoteForMessage(text)}.`,
      'Use find, which gives -1.',
    );
  }),
  isalnum: testMethod(/^[\p{L}\p{N}]+$/u),
  isalpha: testMethod(/^\p{L}+$/u),
  isdigit: testMethod(/^\p{Nd}+$/u),
  // Some lower-case letter, and no upper-case one.
  islower: testMethod(/^(?=.*\p{Ll})\P{Lu}+$/su),
  isnumeric: testMethod(/^\p{N}+$/u),
  isspace: testMethod(/^\s+$/),
  isupper: testMethod(/^(?=.*\p{Lu})\P{Ll}+$/su),
  join: method('values', STRING, join),
  ljust: alignMethod('<'),
  lower: caseMethod((text) => text.toLowerCase()),
  lstrip: stripMethod('start'),
  partition: method('separator', listOf(STRING), (text, [separator]) => {
    const [before, after] = splitString(text, separator, 1, 'left');
    return after === undefined ? [before, '', ''] : [before, separator, after];
  }),
  removeprefix: method('prefix', STRING, (text, [argument]) => {
    const prefix = asText(argument);
    return text.startsWith(prefix) ? text.slice(prefix.length) : text;
  }),
  removesuffix: method('suffix', STRING, (text, [argument]) => {
    const suffix = asText(argument);
    return text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
  }),
  replace: method('old new count?', STRING, replace),
  rfind: method('sub', INTEGER, (text, [part]) => toPosition(text, text.lastIndexOf(asText(part)))),
  rjust: alignMethod('>'),
  rsplit: splitMethod('right'),
  rstrip: stripMethod('end'),
  split: splitMethod('left'),
  splitlines: method('', listOf(STRING), splitLines),
  startswith: method('prefix', BOOLEAN, (text, [prefixes]) =>
    asTexts(prefixes).some((prefix) => text.startsWith(prefix)),
  ),
  strip: stripMethod('both'),
  swapcase: caseMethod((text) => text.replace(/\p{L}/gu, swapCase)),
  title: caseMethod((text) => text.replace(/[\p{Lu}\p{Ll}]+/gu, capitalize)),
  upper: caseMethod((text) => text.toUpperCase()),
  zfill: method('width', STRING, fillWithZeros),
};

/** Declares a method whose function takes the string apart from the other arguments. */
function method(
  parameters: string,
  returns: Routine['returns'],
  run: (text: string, args: List) => Value,
): Routine {
  return routine(parameters, returns, ([text, ...args]) => run(text as string, args));
}

function caseMethod(changeCase: (text: string) => string): Routine {
  return routine('', STRING, ([text]) => changeCase(text as string));
}

function testMethod(pattern: RegExp): Routine {
  return routine('', BOOLEAN, ([text]) => pattern.test(text as string));
}

function splitMethod(side: 'left' | 'right'): Routine {
  return method('sep? maxsplit?', listOf(STRING), (text, [separator, maxSplits = -1]) =>
    splitString(text, separator, maxSplits, side),
  );
}

function stripMethod(ends: 'start' | 'end' | 'both'): Routine {
  return method('chars?', STRING, (text, [unwanted = null]) => {
    const isUnwanted = (character: string): boolean =>
      unwanted === null ? /\s/.test(character) : asText(unwanted).includes(character);

    const characters = [...text];
    let start = 0;
    let end = characters.length;
    while (ends !== 'end' && start < end && isUnwanted(characters[start])) start++;
    while (ends !== 'start' && end > start && isUnwanted(characters[end - 1])) end--;
    return characters.slice(start, end).join('');
  });
}

function alignMethod(alignment: Alignment): Routine {
  return method('width fillchar?', STRING, (text, [widthArgument, fillArgument = ' ']) => {
    const width = asWidth(widthArgument);
    const fill = asText(fillArgument);
    if ([...fill].length !== 1) {
      throwBadValue(`The fill cannot be ${quoteForMessage(fill)}.`, 'Use one character.');
    }

    // When the padding of a centred string is odd, Python puts the extra on the left if the width is odd.
    const hasExtraOnLeft =
      alignment === '^' && width % 2 === 1 && (width - charactersOf(text).length) % 2 === 1;
    return padToWidth('', hasExtraOnLeft ? fill + text : text, fill, alignment, width);
  });
}

function fillWithZeros(text: string, [width]: List): string {
  const sign = /^[+-]/.test(text) ? text[0] : '';
  return padToWidth(sign, text.slice(sign.length), '0', '=', asWidth(width));
}

function asWidth(value: Value): number {
  const width = asInteger(value);
  checkSize(width);
  return width;
}

/** Reads an argument that is one string or a list of them. */
function asTexts(value: Value): string[] {
  return isList(value) ? value.map(asText) : [asText(value)];
}

function capitalize(text: string): string {
  return text.toLowerCase().replace(/^./su, (first) => first.toUpperCase());
}

function swapCase(letter: string): string {
  const lower = letter.toLowerCase();
  return letter === lower ? letter.toUpperCase() : lower;
}

function find(text: string, part: Value): number {
  return toPosition(text, text.indexOf(asText(part)));
}

/** Turns an index in UTF-16 units into one in characters. -1 stays -1. */
function toPosition(text: string, index: number): number {
  return index < 0 ? -1 : charactersOf(text.slice(0, index)).length;
}

function join(separator: string, [values]: List): string | null {
  const list = asList(values);
  if (list.includes(null)) return null;

  const items = list.map(asText);
  checkSize(items.reduce((size, item) => size + item.length + separator.length, 0));
  return items.join(separator);
}

function replace(text: string, [oldArgument, newArgument, maxCount = -1]: List): string {
  const oldText = asText(oldArgument);
  const newText = asText(newArgument);
  const limit = asInteger(maxCount);

  // The empty string occurs before every character, and at the end.
  const parts = oldText === '' ? ['', ...text, ''] : text.split(oldText);
  const occurrences = parts.length - 1;
  const count = limit < 0 ? occurrences : Math.min(limit, occurrences);
  checkSize(text.length + count * newText.length);

  const replaced = parts.slice(0, count + 1).join(newText);
  return [replaced, ...parts.slice(count + 1)].join(oldText);
}

/** A line break at the very end starts no further line. */
function splitLines(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** `str.format` for a call whose last arguments have these names. */
export function formatMethod(names: readonly string[]): Routine {
  return routine('values*', STRING, ([text, ...values], [, ...types]) =>
    braceFormat(asText(text), values, types, names),
  );
}
