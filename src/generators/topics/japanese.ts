import { listOf, STRING } from '../../core/model/type';
import { splitWords } from '../../core/text/split-words';
import { OLD_MONTHS } from '../data/japanese-words';
import {
  type Generator,
  type GeneratorContext,
  generator,
  simpleGenerator,
  type Topic,
  textGenerator,
} from '../generator';
import { Locale } from '../locales/locale';
import { option } from '../parameters';
import { isJapanese, state } from '../parts/address-parts';
import { asciiNameIn, canRomanize } from '../parts/ascii-names';
import { ban, buildingName, chome, gou, town } from '../parts/japanese-address';
import { KANA, ROMANIZED, type Spellings, spellingsOf } from '../parts/japanese-names';
import { areaName, classificationNumber, plateKana, serialNumber } from '../parts/japanese-plate';
import { nameJoiner, personName, possessiveFor, withSex } from '../parts/names';
import { mapWords } from '../patterns/map-words';
import { concat, type Pattern, pick } from '../patterns/pattern';
import { placeBuilder } from '../places/place-parts';
import { pieceOfStreet } from '../places/street-parts';
import { LOCAL, type NamePart, type Sex } from '../row-entity';
import type { Sampler } from '../sampler';
import { finishedText } from '../samplers/text-sampler';
import { eanSampler } from './barcodes';
import { personGenerator } from './person';

const JAN_PREFIXES = ['45', '49'];

/** The context in Japanese. The row's person and region count only where they are Japanese too. */
function inJapanese(context: GeneratorContext): GeneratorContext {
  if (isJapanese(context.locale)) return context;
  const locale = new Locale({ code: 'ja', country: 'JP' }, () => {}, context.locale.isRealistic);
  return { ...context, subject: undefined, locale };
}

function kanaName(part: NamePart, context: GeneratorContext, sex?: Sex): Pattern {
  const japaneseContext = inJapanese(context);
  const names = personName(part, japaneseContext, sex);
  return mapWords(names, (name) => spellingsOf(part, name, japaneseContext.locale)[KANA]);
}

/** A name in Latin letters. It is Japanese, unless the locale has another script, such as Chinese. */
function romanizedName(part: NamePart, columnContext: GeneratorContext, sex?: Sex): Pattern {
  const { locale } = columnContext;
  const keepsLocale = !locale.isLatin && canRomanize(locale);
  const context = keepsLocale ? columnContext : inJapanese(columnContext);
  const { language } = context.locale;

  return mapWords(personName(part, context, sex), (name) => {
    if (language === 'ja') return spellingsOf(part, name, context.locale)[ROMANIZED];
    if (name === nameJoiner(context.locale)) return name;
    const lowerCase = asciiNameIn(context.locale, part, name);
    return lowerCase[0].toUpperCase() + lowerCase.slice(1);
  });
}

const fullKanaName = (context: GeneratorContext, sex: Sex): Pattern =>
  concat(kanaName('last', context), ' ', kanaName('first', context, sex));

const fullRomanizedName = (context: GeneratorContext, sex: Sex): Pattern =>
  concat(romanizedName('first', context, sex), ' ', romanizedName('last', context, sex));

/** A generator of one name in all three spellings, which Python Faker calls a pair. */
function spellingsGenerator(part: NamePart, sex?: Sex): Generator {
  const noun = part === 'first' ? 'given name' : 'family name';
  const summary = `${possessiveFor(sex)} ${noun} in kanji, katakana and Latin letters.`;
  const build = (columnContext: GeneratorContext): Sampler => {
    const context = inJapanese(columnContext);
    const spell = (name: string): Spellings => spellingsOf(part, name, context.locale);
    return finishedText(personName(part, context, sex), spell);
  };
  return simpleGenerator(summary, listOf(STRING), build, { entity: 'person', sex });
}

/** The generators that come in three forms, such as `kana_name` and its `_female` and `_male`. */
function nameGenerators(fixedSex?: Sex): Topic {
  const ending = fixedSex ? `_${fixedSex}` : '';
  return {
    [`first_kana_name${ending}`]: personGenerator('given name in katakana.', fixedSex, (context) =>
      kanaName('first', context, fixedSex),
    ),
    [`first_romanized_name${ending}`]: personGenerator(
      'given name in Latin letters.',
      fixedSex,
      (context) => romanizedName('first', context, fixedSex),
    ),
    [`first_name${ending}_pair`]: spellingsGenerator('first', fixedSex),
    [`kana_name${ending}`]: personGenerator(
      'full name in katakana, family name first.',
      fixedSex,
      (context) => withSex(context, fixedSex, (sex) => fullKanaName(context, sex)),
    ),
    [`romanized_name${ending}`]: personGenerator(
      'full name in Latin letters, given name first.',
      fixedSex,
      (context) => withSex(context, fixedSex, (sex) => fullRomanizedName(context, sex)),
    ),
  };
}

/** A generator that, in a realistic Japanese row, gives the piece of its street address that `piece` finds. */
function addressPiece(summary: string, piece: RegExp, ordinary: () => Pattern): Generator {
  const build = (context: GeneratorContext): Pattern => {
    const { locale } = context;
    const followsRow = locale.isRealistic && isJapanese(locale) && context.subject;
    return followsRow ? pieceOfStreet(context, piece, ordinary()) : ordinary();
  };
  return textGenerator(summary, build, LOCAL);
}

/** Python Faker's generators for Japan. They are Japanese in any locale. */
export const japanese: Topic = {
  ...nameGenerators(),
  ...nameGenerators('female'),
  ...nameGenerators('male'),
  last_kana_name: personGenerator('family name in katakana.', undefined, (context) =>
    kanaName('last', context),
  ),
  last_romanized_name: personGenerator('family name in Latin letters.', undefined, (context) =>
    romanizedName('last', context),
  ),
  last_name_pair: spellingsGenerator('last'),
  prefecture: textGenerator(
    'A prefecture.',
    (context) => placeBuilder('state', state)(inJapanese(context)),
    {
      entity: 'region',
      field: 'state',
    },
  ),
  town: addressPiece('A district of a Japanese city.', /^\D+/, town),
  chome: addressPiece('The 丁目 of an address.', /\d+丁目/, chome),
  ban: addressPiece('The 番 of an address.', /\d+番/, ban),
  gou: addressPiece('The 号 of an address.', /\d+号/, gou),
  building_name: addressPiece('The name of a Japanese building.', /(?<= )\D+/, buildingName),
  company_category: textGenerator('A line of business in a Japanese company name.', (context) =>
    pick(inJapanese(context).locale.data('company.category')),
  ),
  area_name: textGenerator('The area on a Japanese number plate.', areaName),
  classification_number: textGenerator(
    'The class on a Japanese number plate.',
    classificationNumber,
  ),
  kana: textGenerator('The hiragana on a Japanese number plate.', plateKana),
  serial_number: textGenerator('The serial number on a Japanese number plate.', serialNumber),
  jan: generator({
    summary: 'A Japanese article number of 8 or 13 digits.',
    parameters: { length: option([8, 13], 13) },
    returns: STRING,
    build: ({ length }) => eanSampler(length, JAN_PREFIXES),
  }),
  jan13: textGenerator('A Japanese article number of 13 digits.', () =>
    eanSampler(13, JAN_PREFIXES),
  ),
  jan8: textGenerator('A Japanese article number of 8 digits.', () => eanSampler(8, JAN_PREFIXES)),
  traditional_month_name: textGenerator('A month of the old Japanese calendar.', () =>
    pick(splitWords(OLD_MONTHS)),
  ),
};
