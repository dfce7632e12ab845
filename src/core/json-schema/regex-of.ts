import { getOrCreate } from '../runtime/once';

const compiled = new Map<string, RegExp | null>();

/** Compiles a schema's pattern. Null if it is no regular expression. */
export function regexOf(pattern: string): RegExp | null {
  // Many patterns have needless escapes, such as `\-`, which Unicode mode refuses.
  return getOrCreate(compiled, pattern, () => compile(pattern, 'u') ?? compile(pattern, ''));
}

/** Whether a pattern is found anywhere in a text. */
export function matchesPattern(pattern: string, text: string): boolean {
  return regexOf(pattern)?.test(text) ?? false;
}

function compile(pattern: string, flags: string): RegExp | null {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return null;
  }
}
