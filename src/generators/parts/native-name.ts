// Under `realistic=True`, full names and titles as the people of a locale write them.

import { splitWords } from '../../core/text/split-words';
import type { GeneratorContext } from '../generator';
import type { Locale } from '../locales/locale';
import { mapWords } from '../patterns/map-words';
import { concat, maybe, type Pattern, pick, pickByWeight, weighted } from '../patterns/pattern';
import type { Sex } from '../row-entity';
import { sharedByRow } from './coherence';
import { anyName, firstName, lastName, lastNames, NAME_LANES } from './names';

type Layout = (context: GeneratorContext, sex: Sex) => Pattern;

const givenNameFirst: Layout = (context, sex) =>
  concat(firstName(context, sex), ' ', lastName(context, sex));

const familyNameFirst =
  (space: string): Layout =>
  (context, sex) =>
    concat(lastName(context, sex), space, firstName(context, sex));

/** The father's surname, which is the one that `last_name` gives, and then the mother's. */
const spanishName: Layout = (context, sex) => {
  const mothers = sharedByRow(context, NAME_LANES.mothers, anyName('last', context.locale, sex));
  return concat(givenNameFirst(context, sex), ' ', mothers);
};

const SURNAMES_BY_PARTICLE = {
  da: 'Silva Costa Conceição Cruz Rocha Cunha Rosa Luz Paz Fonseca Mota Paixão Penha',
  de: `Oliveira Souza Sousa Lima Jesus Almeida Araújo Carvalho Andrade Freitas Melo Moraes Morais
    Castro Moura Azevedo Assis Paula Sá Abreu Brito Barros Medeiros Aquino Albuquerque`,
  do: 'Nascimento Carmo Amaral Prado Vale',
  dos: 'Santos Reis Anjos Passos',
  das: 'Neves Chagas',
};

const PARTICLES = new Map(
  Object.entries(SURNAMES_BY_PARTICLE).flatMap(([particle, surnames]) =>
    splitWords(surnames).map((surname) => [surname, particle]),
  ),
);

const withParticle = (surname: string): string =>
  PARTICLES.has(surname) ? `${PARTICLES.get(surname)} ${surname}` : surname;

/** Silva and Santos, which end so many names that they would often come twice in one. */
const COMMONEST_SURNAMES = 2;
const MOTHERS_SURNAMES = 120;

/** Mostly the mother's surname, and then the father's, which is the one that `last_name` gives. */
const portugueseName: Layout = (context, sex) => {
  const { locale } = context;
  const surnames = lastNames(locale, sex);
  const isBrazil = locale.country === 'BR';
  const mothersSurnames = isBrazil
    ? surnames.slice(COMMONEST_SURNAMES, MOTHERS_SURNAMES)
    : surnames;
  const mothers = concat(sharedByRow(context, NAME_LANES.mothers, pick(mothersSurnames)), ' ');
  const bare = lastName(context, sex);
  const fathers = weighted([
    [isBrazil ? 3 : 0.2, mapWords(bare, withParticle)],
    [1, bare],
  ]);
  return concat(
    firstName(context, sex),
    ' ',
    sharedByRow(context, NAME_LANES.hasMothers, maybe(0.75, mothers)),
    sharedByRow(context, NAME_LANES.particle, fathers),
  );
};

const LAYOUTS: Readonly<Record<string, Layout>> = {
  en: givenNameFirst,
  de: givenNameFirst,
  fr: givenNameFirst,
  it: givenNameFirst,
  es: spanishName,
  pt: portugueseName,
  ja: familyNameFirst(' '),
  zh: familyNameFirst(''),
};

/** A full name with no title, in the languages whose custom is known here. */
export const nativeName = (context: GeneratorContext, sex: Sex): Pattern | undefined =>
  LAYOUTS[context.locale.language]?.(context, sex);

/** How many times as many full names a locale has as pairs of a given and a family name. */
export function fullNamesPerPair(locale: Locale): number {
  if (locale.language !== 'es' && locale.language !== 'pt') return 1;
  return Math.min(lastNames(locale).length, MOTHERS_SURNAMES);
}

type Titles = Readonly<Record<Sex, Readonly<Record<string, number>>>>;

/** The forms of address, with rough shares in a hundred, by country or else by language. */
const TITLES: Readonly<Record<string, Titles>> = {
  US: { female: { 'Ms.': 50, 'Mrs.': 38, Miss: 9, 'Dr.': 3 }, male: { 'Mr.': 97, 'Dr.': 3 } },
  en: { female: { Mrs: 45, Ms: 28, Miss: 24, Dr: 3 }, male: { Mr: 97, Dr: 3 } },
  de: { female: { Frau: 97, 'Frau Dr.': 3 }, male: { Herr: 97, 'Herr Dr.': 3 } },
  fr: { female: { Mme: 98, Dr: 2 }, male: { 'M.': 98, Dr: 2 } },
  es: { female: { 'Sra.': 80, 'Dña.': 18, 'Dra.': 2 }, male: { 'Sr.': 80, 'D.': 18, 'Dr.': 2 } },
  pt: { female: { 'Sra.': 87, 'Srta.': 9, 'Dra.': 4 }, male: { 'Sr.': 96, 'Dr.': 4 } },
  it: { female: { 'Sig.ra': 88, 'Dott.ssa': 12 }, male: { 'Sig.': 88, 'Dott.': 12 } },
  nl: { female: { 'Mevr.': 97, 'Dr.': 3 }, male: { 'Dhr.': 97, 'Dr.': 3 } },
  sv: { female: { Fru: 98, Dr: 2 }, male: { Herr: 98, Dr: 2 } },
  da: { female: { Fru: 98, 'Dr.': 2 }, male: { 'Hr.': 98, 'Dr.': 2 } },
  nb: { female: { Fru: 98, 'Dr.': 2 }, male: { Herr: 98, 'Dr.': 2 } },
  cs: { female: { paní: 88, 'Ing.': 5, 'Mgr.': 7 }, male: { pan: 88, 'Ing.': 8, 'Mgr.': 4 } },
  tr: { female: { Sayın: 97, 'Dr.': 3 }, male: { Sayın: 97, 'Dr.': 3 } },
  ru: { female: { 'г-жа': 100 }, male: { 'г-н': 100 } },
  uk: { female: { пані: 100 }, male: { пан: 100 } },
  ko: { female: { 님: 100 }, male: { 님: 100 } },
  ja: { female: { 様: 100 }, male: { 様: 100 } },
  zh: { female: { 女士: 100 }, male: { 先生: 100 } },
};

/** A form of address, in the languages whose custom is known here. */
export function nativeTitle({ country, language }: Locale, sex: Sex): Pattern | undefined {
  const titles = language === 'en' && country === 'US' ? TITLES.US : TITLES[language];
  return titles && pickByWeight(Object.keys(titles[sex]), Object.values(titles[sex]));
}
