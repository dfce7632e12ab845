const NEEDS_NO_QUOTES = /^[\w@%+=:,./-]+$/;

/** Writes a word so that a POSIX shell passes it on as it is. */
export const quoteForShell = (word: string): string =>
  NEEDS_NO_QUOTES.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
