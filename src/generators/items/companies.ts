// A row's company. Its name and its domain are made of the same words, each chosen by a lane of its own.

import type { GeneratorContext } from '../generator';
import type { Locale } from '../locales/locale';
import { type DataRows, readLocaleData } from '../locales/locale-data';
import { toAscii } from '../parts/ascii-names';
import { templatePattern } from '../parts/locale-patterns';
import { lastNames } from '../parts/names';
import {
  concat,
  concatAll,
  inLane,
  type Pattern,
  pick,
  pickByWeight,
  weighted,
} from '../patterns/pattern';
import type { Trait } from '../row-entity';
import { TextSampler } from '../samplers/text-sampler';
import { ITEM_LANE, type ItemKind } from './item';

export const OF_COMPANY: Trait = { entity: 'company', agrees: 'realistic' };

/** RFC 2606 keeps this ending from ever being anyone's. */
export const RESERVED_ENDING = '.example';

type Spelling = 'name' | 'domain';
/** Rare layouts are longer, and have enough names for any unique column. */
type Rarity = 'usual' | 'rare';

/** The parts that a layout may name, in the order of their lanes. A digit marks another word of the same list. */
const PARTS =
  'form trade place family family2 family3 head tail head2 tail2 initial initial2'.split(' ');
const INITIALS: Readonly<Record<string, readonly string[]>> = {
  initial: [...'ACDEGJLMPRTW'],
  initial2: [...'ABCDEFGHKLMNOPTV'],
};
/** A unique column of more rows than this takes the rare layouts. */
const MAX_USUAL_ROWS = 10_000;
/** Splits a layout, so that every other piece is the name of a part. */
const PART_IN_BRACES = /\{(\w+)\}/;

/** The layouts of a language without a table, which has only its family names. */
const FAMILY_FIRMS: DataRows = [
  ['usual', '3', '{family} {form}', '{family}'],
  ['usual', '2', '{family} & {family2} {form}', '{family}-{family2}'],
  ['usual', '1', '{initial}. {initial2}. {family} {form}', '{initial}{initial2}-{family}'],
  [
    'rare',
    '1',
    '{initial}. {initial2}. {family}, {family2} & {family3} {form}',
    '{initial}{initial2}-{family}-{family2}-{family3}',
  ],
];
/** Three of these fit in the 63 characters of a domain's name. */
const MAX_WORD_IN_DOMAIN = 18;

const tableOf = (locale: Locale): DataRows =>
  readLocaleData('companies', locale.code, locale.language) ?? FAMILY_FIRMS;

function legalForms(locale: Locale): Pattern {
  const rows = readLocaleData('companies', 'legal-forms') as DataRows;
  const key = rows.some(([place]) => place === locale.code) ? locale.code : locale.homeCountry;
  const forms = rows.filter(([place]) => place === key);
  if (forms.length === 0) return templatePattern('{{company.legal_entity_type}}', locale);
  return pickByWeight(
    forms.map(([, form]) => form),
    forms.map(([, , share]) => Number(share)),
  );
}

function spell(entry: string, spelling: Spelling, { language }: Locale): string {
  const [word, romanized] = entry.split(':');
  if (spelling === 'name') return word;
  const letters = (romanized ?? toAscii(word, language)).toLowerCase().replace(/[^a-z]/g, '');
  return letters.slice(0, MAX_WORD_IN_DOMAIN) || 'firm';
}

function partPattern(part: string, spelling: Spelling, locale: Locale): Pattern {
  return locale.cached(`company ${part} in ${spelling}`, () => {
    if (part === 'form') return legalForms(locale);
    const listName = part.replace(/\d$/, '');
    const listed = tableOf(locale).find(([name]) => name === listName);
    const entries = INITIALS[part] ?? listed?.slice(1) ?? lastNames(locale);
    return pick(entries.map((entry) => spell(entry, spelling, locale)));
  });
}

const laneOf = (part: string): number => ITEM_LANE + 1 + PARTS.indexOf(part);

function layouts(context: GeneratorContext, spelling: Spelling, rarity: Rarity): Pattern {
  const { subject } = context;
  const locale = subject?.item?.locale ?? context.locale;
  const shared = (lane: number, pattern: Pattern): Pattern =>
    subject ? inLane(lane, pattern) : pattern;
  const fill = (piece: string, i: number): Pattern | string =>
    i % 2 === 0 ? piece : shared(laneOf(piece), partPattern(piece, spelling, locale));

  const rows = tableOf(locale).filter(([kind]) => kind === rarity);
  const options = rows.map(([, weight, name, domain]) => {
    const pieces = (spelling === 'name' ? name : domain).split(PART_IN_BRACES);
    return [Number(weight), concatAll(pieces.map(fill))] as const;
  });
  return options.length === 1 ? options[0][1] : shared(ITEM_LANE, weighted(options));
}

function rarityFor({ subject }: GeneratorContext): Rarity {
  return (subject?.item?.distinctPerEntry ?? 0) > MAX_USUAL_ROWS ? 'rare' : 'usual';
}

/** A sampler of the company's name or domain word, after `finish` has put other text around it. */
export function companySampler(
  context: GeneratorContext,
  spelling: Spelling,
  finish = (pattern: Pattern): Pattern => pattern,
): TextSampler {
  const pattern = finish(layouts(context, spelling, rarityFor(context)));
  return new TextSampler(pattern, () => [finish(layouts(context, spelling, 'rare'))]);
}

export const reservedCompanyDomain = (context: GeneratorContext): Pattern =>
  concat(layouts(context, 'domain', rarityFor(context)), RESERVED_ENDING);

export function companyLegalForm({ locale, subject }: GeneratorContext): Pattern {
  const forms = partPattern('form', 'name', subject?.item?.locale ?? locale);
  return subject ? inLane(laneOf('form'), forms) : forms;
}

export const COMPANIES: ItemKind = {
  mainGenerator: 'company',
  rulingParameters: [],
  weights: () => [1],
  lentText: reservedCompanyDomain,
};
