// Functions that Python Faker has only in some locales. Here each works in any.

import { type Generator, type GeneratorContext, type Topic, textGenerator } from '../generator';
import type { Locale } from '../locales/locale';
import { city, postcode, state } from '../parts/address-parts';
import { spanishLetter, withLuhn } from '../parts/check-digits';
import { fillLayout } from '../parts/ids/number-forms';
import { SERIAL_IDS, withCpfDigits } from '../parts/ids/serial-ids';
import { placeholderPattern } from '../parts/locale-patterns';
import { middleName, withSex } from '../parts/names';
import { cnpj, vatNumber } from '../parts/vat-numbers';
import { digits, mask, numerals } from '../patterns/characters';
import { concat, type Pattern } from '../patterns/pattern';
import { placeBuilder } from '../places/place-parts';
import { hasFact, placesOf } from '../places/place-table';
import { ofOnePlace } from '../places/real-address';
import { LOCAL, type Sex } from '../row-entity';
import type { Sampler } from '../sampler';
import { finishedText } from '../samplers/text-sampler';
import { addresses, WHOLE_PLACE } from './address';

const vatGenerator = textGenerator(
  "A VAT number of the locale's country, with valid check digits. German for the default locale.",
  vatNumber,
);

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

/** The row's county. Where real places have none, their state is nearer to it than a county from elsewhere. */
function countyOfRow(context: GeneratorContext): Sampler | Pattern {
  const places = placesOf(context.locale);
  const usesState = places && !hasFact(places, 'county') && hasFact(places, 'state');
  return placeBuilder(usesState ? 'state' : 'county', county)(context);
}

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
  cnpj: textGenerator("A Brazilian company's tax number.", cnpj),
  company_prefix: textGenerator(
    'A legal form that stands before a name, such as 株式会社.',
    ({ locale }) => listOrFallback(locale, 'company.prefix', 'company.legal_entity_type'),
  ),
  company_vat: vatGenerator,
  county: textGenerator('A county.', countyOfRow, { ...LOCAL, field: 'county' }),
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
  nif: textGenerator("A Spanish person's tax number.", () => SERIAL_IDS.ES()),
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
