import { STRING } from '../../core/model/type';
import { US_CAPITAL, US_FREELY_ASSOCIATED, US_STATES, US_TERRITORIES } from '../data/regions';
import { splitRecords } from '../data/split';
import { type GeneratorContext, generator, type Topic, textGenerator } from '../generator';
import { flag, option, optional } from '../parameters';
import {
  city,
  inRegion,
  isJapanese,
  listedState,
  postcode,
  state,
  streetAddress,
} from '../parts/address-parts';
import { armyPostBox, diplomaticPostBox, fullAddress, shipPrefix } from '../parts/full-address';
import { japaneseFlat, town } from '../parts/japanese-address';
import { placeholderPattern } from '../parts/locale-patterns';
import { anyPostcode, parseRegions, type Region, regionsOf, zipCodesIn } from '../parts/regions';
import { mask } from '../patterns/characters';
import { concat, type Pattern, pick } from '../patterns/pattern';
import { type Ordinary, placeBuilder, placePart } from '../places/place-parts';
import { placesOf } from '../places/place-table';
import { realAddress } from '../places/real-address';
import { streetBuilder } from '../places/street-parts';
import { LOCAL, REGIONAL, type Trait } from '../row-entity';
import { TextSampler } from '../samplers/text-sampler';

const ALL_US_REGIONS = [US_STATES, US_CAPITAL, US_TERRITORIES, US_FREELY_ASSOCIATED];
const US_CODES = ALL_US_REGIONS.flatMap(splitRecords).map(([, code]) => code);

const usRegions = (lists: readonly string[]): Region[] =>
  lists.flatMap((data) => parseRegions(data, zipCodesIn));
const anyZipCode = (): Pattern => anyPostcode(usRegions([US_STATES]));

function stateCode(
  context: GeneratorContext,
  withTerritories: boolean,
  withFreelyAssociated: boolean,
): Pattern {
  const regions = regionsOf(context.locale);
  if (!regions) return listedState(context.locale, 'location.state_abbr');

  const extraLists: string[] = [];
  if (context.locale.isUS && !context.subject) {
    extraLists.push(US_CAPITAL);
    if (withTerritories) extraLists.push(US_TERRITORIES);
    if (withFreelyAssociated) extraLists.push(US_FREELY_ASSOCIATED);
  }
  return inRegion(context, [...regions, ...usRegions(extraLists)], (region) => region.code);
}

function secondaryAddress({ locale }: GeneratorContext): Pattern {
  if (!locale.has('location.secondary_address')) locale.warnEnglish();
  if (isJapanese(locale)) return japaneseFlat();
  return placeholderPattern(locale, 'location.secondaryAddress');
}

function streetName({ locale }: GeneratorContext): Pattern {
  if (isJapanese(locale)) return concat(town(), '通り');
  return placeholderPattern(locale, 'location.street');
}

function streetSuffix({ locale }: GeneratorContext): Pattern {
  if (isJapanese(locale)) return pick(['通り', '大通り', '街道', '坂', '筋']);
  return placeholderPattern(locale, 'location.street_suffix');
}

/** The trait of a value that repeats parts of the row's place. Under `realistic=True` it adds nothing of its own. */
export const WHOLE_PLACE: Trait = { ...REGIONAL, ifRealistic: LOCAL };

/** The real ZIP codes of a state, if the run is realistic and its locale has them. */
function realZipCodes({ locale }: GeneratorContext, stateCode: string): string[] {
  const sites = locale.country === 'US' ? (placesOf(locale)?.sites ?? []) : [];
  return locale.cached(`ZIP codes ${stateCode}`, () =>
    sites.filter((site) => site.stateCode === stateCode).map((site) => site.postcode),
  );
}

/** A ZIP code, which is the row's own if the row is in the US. */
function zipCode(context: GeneratorContext): Pattern {
  if (!context.locale.isUS) return anyZipCode();
  return context.locale.isRealistic ? placePart(context, 'postcode', postcode) : postcode(context);
}

const postcodeGenerator = textGenerator(
  "A postcode in the locale's format: five digits in the US.",
  placeBuilder('postcode', postcode),
  { entity: 'region', field: 'postcode' },
);

const stateGenerator = textGenerator(
  'A state, province or prefecture.',
  placeBuilder('state', state),
  {
    entity: 'region',
    field: 'state',
  },
);

const zipCodeInState = generator({
  summary: 'A US ZIP code in the given state.',
  parameters: { state_abbr: optional(option(US_CODES)) },
  returns: STRING,
  build({ state_abbr }, context) {
    const region = usRegions(ALL_US_REGIONS).find(({ code }) => code === state_abbr);
    if (!region) return context.locale.isRealistic ? zipCode(context) : anyZipCode();
    const realCodes = realZipCodes(context, region.code);
    if (realCodes.length === 0) return region.postcode;
    return new TextSampler(pick(realCodes), () => [region.postcode]);
  },
});

const zipCodePlusFour = textGenerator(
  'A US ZIP+4 code.',
  (context) => concat(zipCode(context), mask('-####')),
  REGIONAL,
);

export const addresses: Topic = {
  address: textGenerator(
    "A full address in the locale's order.",
    (context) => (context.locale.isRealistic ? realAddress(context) : fullAddress(context)),
    WHOLE_PLACE,
  ),
  administrative_unit: stateGenerator,
  building_number: textGenerator(
    'A house number.',
    streetBuilder('houseNumber', ({ locale }) =>
      placeholderPattern(locale, 'location.buildingNumber'),
    ),
    { ...LOCAL, field: 'houseNumber' },
  ),
  city: textGenerator('A city or town.', placeBuilder('city', city), {
    ...REGIONAL,
    field: 'city',
    ifRealistic: { ...LOCAL, field: 'city' },
  }),
  city_prefix: textGenerator("The start of a town's name, such as North.", ({ locale }) =>
    placeholderPattern(locale, 'location.city_prefix'),
  ),
  city_suffix: textGenerator("The end of a town's name, such as ville.", ({ locale }) =>
    placeholderPattern(locale, 'location.city_suffix'),
  ),
  military_apo: textGenerator('A box at a US Army post office.', armyPostBox),
  military_dpo: textGenerator('A box at a US diplomatic post office.', diplomaticPostBox),
  military_ship: textGenerator('The prefix of a US ship.', shipPrefix),
  military_state: textGenerator('A US military state code.', () => pick(['AA', 'AE', 'AP'])),
  postalcode: postcodeGenerator,
  postalcode_in_state: zipCodeInState,
  postalcode_plus4: zipCodePlusFour,
  postcode: postcodeGenerator,
  postcode_in_state: zipCodeInState,
  secondary_address: textGenerator('A flat or suite.', streetBuilder('flat', secondaryAddress), {
    ...LOCAL,
    field: 'flat',
  }),
  state: stateGenerator,
  state_abbr: generator({
    summary: 'The code of a state. The two flags speak of the US.',
    parameters: { include_territories: flag(true), include_freely_associated_states: flag(true) },
    returns: STRING,
    trait: { entity: 'region', field: 'state' },
    build(args, context) {
      const ordinary: Ordinary = (inner) =>
        stateCode(inner, args.include_territories, args.include_freely_associated_states);
      return placeBuilder('stateCode', ordinary)(context);
    },
  }),
  street_address: textGenerator(
    'A street and number, with a flat half the time.',
    streetBuilder('street', streetAddress),
    { ...LOCAL, field: 'street' },
  ),
  street_name: textGenerator('The name of a street.', streetBuilder('streetName', streetName), {
    ...LOCAL,
    field: 'streetName',
  }),
  street_suffix: textGenerator('A kind of street, such as Avenue.', streetSuffix),
  zipcode: postcodeGenerator,
  zipcode_in_state: zipCodeInState,
  zipcode_plus4: zipCodePlusFour,
};
