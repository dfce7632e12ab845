// Given, middle and family names, as lists and as patterns that follow the row's person.

import type { GeneratorContext } from '../generator';
import type { Locale } from '../locales/locale';
import { concat, inLane, type Pattern, pick, pickFrom, weighted } from '../patterns/pattern';
import { LANES, type NamePart, type Sex } from '../row-entity';
import { sharedByRow, uniqueValueOr } from './coherence';
import { commonNames } from './common-names';
import { japaneseNames, type Spellings } from './japanese-names';

export const SEXES = ['female', 'male'] as const;

/** The lanes of a person that only realistic names use. They lie well past those of `LANES`. */
export const NAME_LANES = {
  isDoubled: { first: 40, last: 41 },
  secondHalf: { first: 42, last: 43 },
  mothers: 44,
  hasMothers: 45,
  particle: 46,
};

/** How faker-js lists names and titles. `generic` ones suit either sex. */
type ListsBySex = Partial<Record<Sex | 'generic', readonly string[]>>;

/** The entries for one sex, or the generic ones if it has none. Without a sex, all the entries. */
export function forSex(lists: ListsBySex, sex: Sex | undefined): readonly string[] {
  const listForSex = sex && (lists[sex] ?? lists.generic);
  if (listForSex) return listForSex;
  const { female = [], male = [], generic = [] } = lists;
  return [...new Set([...female, ...male, ...generic])];
}

/** The entries for one sex together with the generic ones. */
export function withGeneric(lists: ListsBySex, sex: Sex | undefined): readonly string[] {
  if (sex && lists[sex] && lists.generic) return [...new Set([...lists[sex], ...lists.generic])];
  return forSex(lists, sex);
}

const kanjiOf = (names: readonly Spellings[]): string[] => names.map(([kanji]) => kanji);

/** The locale's given names for one sex, or for both. */
export function firstNames(locale: Locale, sex?: Sex): readonly string[] {
  return locale.cached(`first names ${sex}`, () => {
    const common = commonNames(locale, 'first', sex);
    if (common) return common.names;
    if (locale.language !== 'ja') return forSex(locale.data<ListsBySex>('person.first_name'), sex);
    const names = japaneseNames();
    return kanjiOf(sex ? names[sex] : [...names.female, ...names.male]);
  });
}

/** The locale's family names. Where both sexes have the same names, they get the same array. */
export function lastNames(locale: Locale, sex?: Sex): readonly string[] {
  return locale.cached(`last names ${sex}`, () => {
    const common = commonNames(locale, 'last');
    if (common) return common.names;
    if (locale.language === 'ja') {
      return locale.cached('kanji', () => kanjiOf(japaneseNames().last));
    }
    return withGeneric(locale.data<ListsBySex>('person.last_name'), sex);
  });
}

/** A given or a family name. Under `realistic=True`, it is as likely as it is common. */
export function anyName(part: NamePart, locale: Locale, sex?: Sex): Pattern {
  const common = commonNames(locale, part, sex);
  if (common) return pickFrom(common.names, common.weights);
  return pick(part === 'first' ? firstNames(locale, sex) : lastNames(locale, sex));
}

/** What stands between the halves of a name, in the languages that use no hyphen. */
const NAME_JOINERS: Readonly<Record<string, string>> = { ja: '・', zh: '', ko: '' };

export const nameJoiner = (locale: Locale): string => NAME_JOINERS[locale.language] ?? '-';

/** Two of the names joined, which a unique column goes on to when it has used every single one. */
export function doubleBarrelled(names: readonly string[], locale: Locale): Pattern {
  return concat(pick(names), nameJoiner(locale), pick(names));
}

/** The name of the row's person, which in a crowded table may have a second half. */
function nameInLanes(part: NamePart, { locale, subject }: GeneratorContext, sex: Sex): Pattern {
  const single = inLane(LANES[part], anyName(part, locale, sex));
  const doubledShare = subject?.doubledShares?.[part];
  if (!doubledShare) return single;

  const names = part === 'first' ? firstNames(locale, sex) : lastNames(locale, sex);
  const secondHalf = inLane(NAME_LANES.secondHalf[part], pick(names));
  const either = weighted([
    [1 - doubledShare, single],
    [doubledShare, concat(single, nameJoiner(locale), secondHalf)],
  ]);
  return inLane(NAME_LANES.isDoubled[part], either);
}

/** A given or a family name: that of the row's person under coherence, and else any. */
export function personName(part: NamePart, context: GeneratorContext, fixedSex?: Sex): Pattern {
  const { locale, subject } = context;
  const namesOf = part === 'first' ? firstNames : lastNames;
  if (!subject) return anyName(part, locale, fixedSex);

  const isSameForBothSexes = namesOf(locale, 'female') === namesOf(locale, 'male');
  const pattern = withSex(context, isSameForBothSexes ? 'female' : fixedSex, (sex) =>
    nameInLanes(part, context, sex),
  );
  return uniqueValueOr(context, part, pattern);
}

export const firstName = (context: GeneratorContext, sex?: Sex): Pattern =>
  personName('first', context, sex);

export const lastName = (context: GeneratorContext, sex?: Sex): Pattern =>
  personName('last', context, sex);

export function middleName(context: GeneratorContext, sex: Sex): Pattern {
  const names = forSex(context.locale.data<ListsBySex>('person.middle_name'), sex);
  return sharedByRow(context, LANES.middle, pick(names));
}

/** Builds a pattern whose parts agree on one sex: the fixed one, the row's, or either. */
export function withSex(
  { subject }: GeneratorContext,
  fixedSex: Sex | undefined,
  build: (sex: Sex) => Pattern,
): Pattern {
  const knownSex = fixedSex ?? subject?.sex;
  if (knownSex) return build(knownSex);
  const either = weighted(SEXES.map((sex) => [1, build(sex)]));
  return subject ? inLane(LANES.sex, either) : either;
}

/** The first words of a summary such as "A woman's given name." */
export function possessiveFor(sex: Sex | undefined): string {
  if (sex === undefined) return 'A';
  return sex === 'female' ? "A woman's" : "A man's";
}
