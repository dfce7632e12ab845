// Measures, cuts and formats the text of a chart. No font is at hand, so widths are generous guesses.
import { displayWidth } from '../../core/text/display-width';
import { toPrintable } from '../preview/grid';

export const FONT_SIZE = 12;

const NARROW = /[ijlrtf.,:;'!|() ]/;
const BROAD = /[MWmw@%…ЖШЩЮМжшщюм]/;
const CAPITAL = /\p{Lu}/u;
/** Matches what XML cannot hold: control characters, halves of surrogate pairs and two non-characters. */
const NOT_XML = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** A character's width, as a share of the font's size. */
function shareOf(character: string): number {
  if (NARROW.test(character)) return 0.4;
  if (BROAD.test(character)) return 1;
  if (CAPITAL.test(character)) return 0.76;
  return [0, 0.64, 1.1][displayWidth(character)] ?? 1.1;
}

export function textWidth(text: string): number {
  return FONT_SIZE * [...text].reduce((sum, character) => sum + shareOf(character), 0);
}

export const widestOf = (texts: readonly string[]): number => Math.max(0, ...texts.map(textWidth));

export const toXmlCharacters = (text: string): string => text.replace(NOT_XML, ' ');

/** A value's text on one line of at most `maxWidth` pixels. A cut keeps both ends, as either may differ. */
export function fitLabel(text: string, maxWidth: number): string {
  const label = toXmlCharacters(toPrintable(text));
  if (textWidth(label) <= maxWidth) return label;

  const characters = Array.from(new Intl.Segmenter().segment(label), ({ segment }) => segment);
  for (let kept = characters.length - 1; kept > 0; kept--) {
    const tail = Math.floor(kept / 3);
    const ending = characters.slice(characters.length - tail).join('');
    const cut = `${characters.slice(0, kept - tail).join('')}…${ending}`;
    if (textWidth(cut) <= maxWidth) return cut;
  }
  return '…';
}

/** Breaks text into lines of at most `maxWidth` pixels, at spaces where it has them. */
export function wrapText(text: string, maxWidth: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const character of toXmlCharacters(text)) {
    if (textWidth(line + character) > maxWidth) {
      const end = line.lastIndexOf(' ') + 1 || line.length;
      lines.push(line.slice(0, end).trimEnd());
      line = line.slice(end);
    }
    line += character;
  }
  return [...lines, line];
}

/** The shortest usual format that tells the numbers apart. */
export function numberFormat(numbers: readonly number[]): (value: number) => string {
  const largest = Math.max(...numbers.map(Math.abs));
  const areYears = numbers.every((each) => Number.isInteger(each) && each >= 1800 && each <= 2200);
  if (areYears) return String;

  const full = { maximumSignificantDigits: 15 };
  const short: Intl.NumberFormatOptions = { maximumSignificantDigits: 4 };
  if (largest >= 1e6) short.notation = 'compact';
  if (largest >= 1e15 || (largest > 0 && largest < 1e-5)) short.notation = 'scientific';

  const { format } = new Intl.NumberFormat('en-US', short.notation ? short : full);
  const isExact = numbers.every((each) => Number(each.toPrecision(4)) === each);
  return isExact ? format : new Intl.NumberFormat('en-US', full).format;
}
