const LETTERS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

/** A backslash with the character after it, or a doubled quote. */
const PLAIN_ESCAPE = /\\(.)|''|""/gs;
/** The same, where `\001`, `\x01` and `\u0001` give a character by its number. */
const ANY_ESCAPE = /\\([0-3][0-7]{2}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)|''|""/gs;

/** Replaces each backslash escape, and each doubled closer, with the character that it means. */
export function resolveEscapes(body: string, closer: string, hasNumbers: boolean): string {
  return body.replace(hasNumbers ? ANY_ESCAPE : PLAIN_ESCAPE, (pair, escaped?: string) => {
    if (escaped !== undefined) return characterOf(escaped);
    return pair[0] === closer ? closer : pair;
  });
}

function characterOf(escaped: string): string {
  if (escaped.length === 1) return LETTERS[escaped] ?? escaped;
  const isOctal = /^\d/.test(escaped);
  const code = isOctal ? Number.parseInt(escaped, 8) : Number.parseInt(escaped.slice(1), 16);
  return String.fromCharCode(code);
}
