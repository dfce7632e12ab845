// Functions that Python Faker has only in some locales. Here each works in any.

import { padWithZeros } from '../../core/values/calendar';
import { type Generator, type GeneratorContext, type Topic, textGenerator } from '../generator';
import type { Locale } from '../locales/locale';
import { city, postcode, state } from '../parts/address-parts';
import {
  mod97,
  spanishLetter,
  weightedSum,
  withGermanDigit,
  withLuhn,
  withMod11,
} from '../parts/check-digits';
import { placeholderPattern } from '../parts/locale-patterns';
import { middleName, withSex } from '../parts/names';
import { fillLayout, NATIONAL_IDS, withCpfDigits } from '../parts/national-ids';
import { digits, mask, numerals } from '../patterns/characters';
import { concat, type Pattern } from '../patterns/pattern';
import { placeBuilder } from '../places/place-parts';
import { ofOnePlace } from '../places/real-address';
import { LOCAL, type Sex } from '../row-entity';
import type { Sampler } from '../sampler';
import { finishedText } from '../samplers/text-sampler';
import { addresses, WHOLE_PLACE } from './address';

/** A key of two digits, then the company's SIREN. */
function toFrenchVat(body: string): string {
  const siren = withLuhn(body);
  const key = (12 + 3 * mod97(siren)) % 97;
  return `FR${padWithZeros(key)}${siren}`;
}

function toBritishVat(body: string): string {
  const sum = weightedSum(body, (digit, position) => digit * (position + 2));
  const checkDigits = (97 - (sum % 97)) % 97;
  return `GB${body}${padWithZeros(checkDigits)}`;
}

const VAT_NUMBERS: Readonly<Record<string, () => Sampler>> = {
  DE: () => finishedText(mask('%#######'), (body) => `DE${withGermanDigit(body)}`),
  ES: () => finishedText(digits(8), (body) => `ES${body}${spanishLetter(body)}`),
  FR: () => finishedText(digits(8), toFrenchVat),
  GB: () => finishedText(digits(7), toBritishVat),
  IT: () => finishedText(concat(digits(7), mask('0%#')), (body) => `IT${withLuhn(body)}`),
};

function vatNumber({ locale }: GeneratorContext): Sampler {
  const build = VAT_NUMBERS[locale.country === 'US' ? 'DE' : locale.country];
  if (build) return build();
  locale.warnForeign();
  return VAT_NUMBERS.GB();
}

const vatGenerator = textGenerator(
  "A VAT number with valid check digits, in the locale's country: DE, ES, FR, GB or IT. " +
    'German for the default locale.',
  vatNumber,
);

function toCnpj(body: string): string {
  const withCheckDigits = withMod11(withMod11(body, 9), 9);
  return fillLayout(withCheckDigits, '##.###.###/####-##');
}

/** An NIE writes its first digit, 0, 1 or 2, as X, Y or Z. */
const toNie = (body: string): string =>
  'XYZ'[Number(body[0])] + body.slice(1) + spanishLetter(body);

/** A SIRET is the company's SIREN, the number of the establishment and another check digit. */
function toSiret(body: string): string {
  const siren = withLuhn(body.slice(0, 8));
  return fillLayout(withLuhn(siren + body.slice(8)), '### ### ### #####');
}

/** The locale's list at a path, or the one at `fallbackPath` if it has none. */
const listOrFallback = (locale: Locale, path: string, fallbackPath: string): Pattern =>
  placeholderPattern(locale, locale.has(path) ? path : fallbackPath);

function middleNameGenerator(fixedSex?: Sex): Generator {
  const summary = `A ${fixedSex ? `${fixedSex} ` : ''}middle name or patronymic.`;
  const build = (context: GeneratorContext): Pattern =>
    withSex(context, fixedSex, (sex) => middleName(context, sex));
  return textGenerator(summary, build, { entity: 'person', sex: fixedSex });
}

const county = ({ locale }: GeneratorContext): Pattern =>
  placeholderPattern(locale, 'location.county');

/** Like `state`, but for the country in which a place's county goes by this name: a Spanish province or an Italian region. */
const stateOrCounty = (country: string): Generator => ({
  ...addresses.state,
  build: (_, context) =>
    placeBuilder(context.locale.country === country ? 'county' : 'state', state)(context),
});

function cityWithPostcode(context: GeneratorContext): Pattern {
  if (context.locale.isRealistic) return ofOnePlace(context, '{postcode} {city}');
  return concat(postcode(context), ' ', city(context));
}

export const regional: Topic = {
  autonomous_community: addresses.state,
  city_name: addresses.city,
  city_with_postcode: textGenerator('A postcode and a town.', cityWithPostcode, WHOLE_PLACE),
  cnpj: textGenerator("A Brazilian company's tax number.", () =>
    finishedText(concat(digits(8), '0001'), toCnpj),
  ),
  company_prefix: textGenerator(
    'A legal form that stands before a name, such as 株式会社.',
    ({ locale }) => listOrFallback(locale, 'company.prefix', 'company.legal_entity_type'),
  ),
  company_vat: vatGenerator,
  county: textGenerator('A county.', placeBuilder('county', county), { ...LOCAL, field: 'county' }),
  cpf: textGenerator("A Brazilian person's tax number.", () =>
    finishedText(digits(9), (body) => fillLayout(withCpfDigits(body), '###.###.###-##')),
  ),
  estado_nome: addresses.state,
  estado_sigla: addresses.state_abbr,
  middle_name: middleNameGenerator(),
  middle_name_female: middleNameGenerator('female'),
  middle_name_male: middleNameGenerator('male'),
  nie: textGenerator("A foreigner's identity number in Spain.", () =>
    finishedText(concat(numerals(0, 2), digits(7)), toNie),
  ),
  nif: textGenerator("A Spanish person's tax number.", () => NATIONAL_IDS.ES()),
  postal_code: addresses.postcode,
  province: stateOrCounty('ES'),
  region: stateOrCounty('IT'),
  siren: textGenerator("A French company's number.", () =>
    finishedText(digits(8), (body) => fillLayout(withLuhn(body), '### ### ###')),
  ),
  siret: textGenerator("A French establishment's number.", () =>
    finishedText(concat(digits(8), mask('00##')), toSiret),
  ),
  state_name: addresses.state,
  street_prefix: textGenerator(
    'A kind of street that stands before its name, such as rue.',
    ({ locale }) => listOrFallback(locale, 'location.street_prefix', 'location.street_suffix'),
  ),
  vat_id: vatGenerator,
};
