/** The prefix of a string, such as `rb`, and its opening quotes. */
const OPENING = /^([a-z]*)("""|'''|"|')/i;
/** A backslash, and then a character's code or any one character. */
const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|[0-7]{1,3}|\r\n|[\s\S])/g;
const OCTAL = /^[0-7]/;

const CHARACTERS: Readonly<Record<string, string>> = {
  '\n': '',
  '\r\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The text of a string as Python writes it, with its prefix and quotes. */
export function stringLiteral(written: string): string {
  const [opening = '', prefix = '', quotes = ''] = OPENING.exec(written) ?? [];
  const inside = written.slice(opening.length, written.length - quotes.length);
  return prefix.toLowerCase().includes('r') ? inside : withoutEscapes(inside);
}

function withoutEscapes(text: string): string {
  return text.replace(ESCAPE, (whole, code: string) => {
    if (code in CHARACTERS) return CHARACTERS[code];
    if (OCTAL.test(code)) return String.fromCodePoint(Number.parseInt(code, 8));
    return code.length > 2 ? String.fromCodePoint(Number.parseInt(code.slice(1), 16)) : whole;
  });
}
