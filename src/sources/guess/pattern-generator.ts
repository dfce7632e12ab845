import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { SourceSpan } from '../../core/model/source-span';
import type { GuessContext } from './field';
import { guessEmail } from './guess-text';
import { snippet } from './snippet';

/** What stands for each class such as `[:alpha:]`, inside its brackets. */
const POSIX_CLASSES: ReadonlyMap<string, string> = new Map([
  ['alpha', 'A-Za-z'],
  ['digit', '0-9'],
  ['alnum', 'A-Za-z0-9'],
  ['upper', 'A-Z'],
  ['lower', 'a-z'],
  ['space', ' '],
  ['xdigit', '0-9a-f'],
  ['word', '\\w'],
]);

const CLASS_OR_ESCAPE = /\[.{0,60}?\]|\\./g;
/** A pattern that asks only for a URL's scheme, such as `^http` or `^https?://`. */
const SCHEME_PATTERN = /^\^https?(\??\\?:\\?\/\\?\/(\[a-z\]\*\$)?)?$/;
const PLAIN_HTTP_PATTERN = /^\^http\\?:/;

/** A generator of texts that match a regular expression, if it can be drawn from. */
export function patternGenerator(
  pattern: string,
  span: SourceSpan,
  context: GuessContext,
  maxLength = Infinity,
): Expression | undefined {
  const believable = believableEmail(pattern, maxLength) ?? believableUrl(pattern, maxLength);
  if (believable) return snippet(believable, span);

  const build = new Builder(span);
  const plain = pattern.replace(/\[:(\w+):\]/g, (whole, name) => POSIX_CLASSES.get(name) ?? whole);
  const call = build.call('regex', [build.value(plain)]);
  const compiles = context.longest(call) !== undefined;
  return compiles ? call : undefined;
}

/** For a pattern that only asks a text to look like an address: it has no word, and needs no digit. */
function believableEmail(pattern: string, maxLength: number): string | undefined {
  if (!pattern.includes('@') || pattern.includes('\\d')) return undefined;
  const hasWord = /[a-z]{2}/i.test(pattern.replace(CLASS_OR_ESCAPE, ''));
  return hasWord ? undefined : guessEmail(maxLength);
}

function believableUrl(pattern: string, maxLength: number): string | undefined {
  if (!SCHEME_PATTERN.test(pattern)) return undefined;
  const scheme = PLAIN_HTTP_PATTERN.test(pattern) ? 'http' : 'https';
  if (maxLength >= 60) return `url(schemes=['${scheme}'])`;
  if (maxLength >= 20) return `regex('${scheme}://[a-z]{5,7}[.]test')`;
  if (maxLength >= 12) return `regex('${scheme}://[a-z]{4}')`;
  return undefined;
}
