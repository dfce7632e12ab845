// People's names in ASCII, for email addresses, user names and domains.

import { loadDependency } from '../../core/runtime/load-dependency';
import { once } from '../../core/runtime/once';
import { splitWords } from '../../core/text/split-words';
import type { GeneratorContext } from '../generator';
import { definitionsOf, englishLocale, type Locale } from '../locales/locale';
import { mapWords } from '../patterns/map-words';
import { concat, type Pattern, pick, weighted } from '../patterns/pattern';
import type { NamePart } from '../row-entity';
import { readingsOf } from './common-names';
import { ROMANIZED, spellingsOf } from './japanese-names';
import { firstName, lastName, lastNames, nameJoiner } from './names';

const anyAscii = once(() => loadDependency<{ default(text: string): string }>('any-ascii').default);

/** Scripts whose names stay readable in Latin letters. Those that leave out vowels do not. */
const READABLE_SCRIPTS = new Set(splitWords('Latn Cyrl Grek Armn Geor Hans Hant Kore Jpan'));

/** What `asciiName` gives for a name of which no letter is left. */
export const UNSPELLABLE_NAME = 'user';

export const canRomanize = (locale: Locale): boolean =>
  READABLE_SCRIPTS.has(definitionsOf(locale.code).metadata?.script as string);

export const isPrintableAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** Turns ä, ö and ü into ae, oe and ue. */
const expandUmlauts = (text: string): string =>
  text.replace(/[äöü]/gi, (umlaut) => `${umlaut.normalize('NFD')[0]}e`);

/** Text in ASCII, spelled as its language would. */
export function toAscii(text: string, language: string): string {
  if (isPrintableAscii(text)) return text;
  return anyAscii()(language === 'de' ? expandUmlauts(text) : text);
}

const lettersOf = (latin: string): string =>
  latin.toLowerCase().replace(/[^a-z]/g, '') || UNSPELLABLE_NAME;

/** A name in the letters a to z alone: `Müller` is `mueller`. */
export function asciiName(part: NamePart, name: string, language: string): string {
  return lettersOf(
    language === 'ja' ? spellingsOf(part, name)[ROMANIZED] : toAscii(name, language),
  );
}

/** As `asciiName`, by the readings that the locale's table gives. What joins a double name is left out. */
export function asciiNameIn(locale: Locale, part: NamePart, name: string): string {
  if (name === nameJoiner(locale)) return '';
  if (locale.language === 'ja') return lettersOf(spellingsOf(part, name, locale)[ROMANIZED]);
  return readingsOf(locale, part).get(name) ?? asciiName(part, name, locale.language);
}

/** The context to take names from: an English one where the locale's names cannot be romanized. */
export function romanizableContext(context: GeneratorContext): GeneratorContext {
  if (canRomanize(context.locale)) return context;
  context.locale.warnEnglish();
  const locale = context.locale.cached('english', englishLocale);
  return { ...context, subject: undefined, locale };
}

/** A given name and a family name, as `asciiName` spells them. */
export function asciiNames(columnContext: GeneratorContext): { first: Pattern; last: Pattern } {
  const context = romanizableContext(columnContext);
  const { locale } = context;
  const inAscii = (part: NamePart, names: Pattern): Pattern => {
    // The function is cached because `mapWords` keeps its results by the function's identity.
    const spell = locale.cached(
      `${part} name in ascii`,
      () => (name: string) => asciiNameIn(locale, part, name),
    );
    return mapWords(names, spell);
  };
  return { first: inAscii('first', firstName(context)), last: inAscii('last', lastName(context)) };
}

/** One name of a domain. As in Python Faker, it is the name of one family, or of two. */
export function domainWord(context: GeneratorContext): Pattern {
  return context.locale.cached('domain word', () => {
    const { locale } = romanizableContext(context);
    const family = pick(lastNames(locale).map((name) => asciiNameIn(locale, 'last', name)));
    return weighted([
      [2, family],
      [1, concat(family, '-', family)],
    ]);
  });
}
