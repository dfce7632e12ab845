import { listOf, STRING, type Type } from '../../core/model/type';
import { once } from '../../core/runtime/once';
import { Decimal } from '../../core/values/decimal';
import { CITIES, COUNTRY_NAMES } from '../data/places';
import { splitRecords } from '../data/split';
import {
  type GeneratorContext,
  generator,
  refuseArguments,
  simpleGenerator,
  type Topic,
  textGenerator,
} from '../generator';
import { allCountries, countryNames, countryText, OF_COUNTRY } from '../items/countries';
import { LOCALES, languageOf } from '../locales/codes';
import { flag, number, option, optional, string } from '../parameters';
import { type Pattern, pick } from '../patterns/pattern';
import type { Site } from '../places/place-table';
import { type Axis, coordinateIn, spotSampler } from '../places/positions';
import { LOCAL } from '../row-entity';
import { type Sampler, StepSampler } from '../sampler';
import { listSampler } from '../samplers/list-sampler';

const DEGREES: Type = { kind: 'decimal', precision: 9, scale: 6 };

const DEFAULT_RADIUS = 0.001;

/** A sampler of degrees to six places, from `min` to `max`. */
function degrees(min: number, max: number): Sampler {
  const first = Math.round(min * 1e6);
  const last = Math.round(max * 1e6);
  return new StepSampler(first, last - first + 1, 1, (units) => new Decimal(units, 6));
}

const latitudes = (): Sampler => degrees(-90, 90);
const longitudes = (): Sampler => degrees(-180, 180);

type City = Readonly<Record<'name' | 'country' | 'latitude' | 'longitude' | 'timeZone', string>>;

const knownCities = once((): City[] =>
  splitRecords(CITIES).map(([name, country, latitude, longitude, timeZone]) => ({
    name,
    country,
    latitude,
    longitude,
    timeZone,
  })),
);

function citiesIn(countryCode: string): City[] {
  const cities = knownCities().filter(({ country }) => country === countryCode.toUpperCase());
  if (cities.length > 0) return cities;

  const countries = [...new Set(knownCities().map(({ country }) => country))].sort();
  return refuseArguments(
    `No city is known in the country ${countryCode}.`,
    `Use one of ${countries.join(', ')}.`,
  );
}

function citySampler(cities: readonly City[], coordinatesOnly: boolean): Sampler {
  const lists = cities.map(({ name, country, latitude, longitude, timeZone }) =>
    coordinatesOnly ? [latitude, longitude] : [latitude, longitude, name, country, timeZone],
  );
  return listSampler(lists);
}

const realCoordinate = (context: GeneratorContext, axis: Axis): Sampler | undefined =>
  spotSampler(context, (site, bits) => coordinateIn(site, axis, bits));

const positionIn = (site: Site, bits: number): Decimal[] => [
  coordinateIn(site, 'latitude', bits),
  coordinateIn(site, 'longitude', bits),
];

function positions(context: GeneratorContext): Sampler {
  const latitude = latitudes();
  const longitude = longitudes();
  return (
    spotSampler(context, positionIn) ?? {
      draw: (random, row) => [latitude.draw(random, row), longitude.draw(random, row)],
    }
  );
}

/** The row's own city in the form of `citySampler`, if it has a real one. */
function realCity(context: GeneratorContext, coordinatesOnly: boolean): Sampler | undefined {
  return spotSampler(context, (site, bits) => {
    const position = positionIn(site, bits).map(String);
    return coordinatesOnly ? position : [...position, site.city, context.locale.country, site.zone];
  });
}

function countryName({ locale }: GeneratorContext): string {
  if (locale.isRealistic) {
    const names = new Intl.DisplayNames([locale.language, 'en'], { type: 'region', style: 'long' });
    return names.of(locale.country) ?? locale.country;
  }
  const [, name] = splitRecords(COUNTRY_NAMES).find(([code]) => code === locale.country) ?? [];
  return name ?? locale.country;
}

function localeName(): Pattern {
  const names = LOCALES.map(({ code, country }) => `${languageOf(code)}_${country}`);
  return pick([...new Set(names)]);
}

export const geography: Topic = {
  country: textGenerator(
    'The name of a country.',
    (context) => {
      const { locale } = context;
      if (locale.isRealistic) return countryText(context, countryNames(locale));
      return pick(locale.data('location.country'));
    },
    OF_COUNTRY,
  ),
  country_code: generator({
    summary: 'An ISO 3166 country code.',
    parameters: { representation: option(['alpha-2', 'alpha-3'], 'alpha-2') },
    returns: STRING,
    trait: { ...OF_COUNTRY, spelledBy: { parameter: 'representation', byDefault: 'alpha-2' } },
    build({ representation }, context) {
      const { locale } = context;
      const key = representation === 'alpha-2' ? 'alpha2' : 'alpha3';
      if (locale.isRealistic)
        return countryText(
          context,
          allCountries().map((codes) => codes[key]),
        );

      const countries = locale.neutralData<Record<string, string>[]>('location.country_code');
      return pick(countries.map((codes) => codes[key]));
    },
  }),
  current_country: textGenerator("The locale's country, in English unless realistic.", countryName),
  current_country_code: textGenerator(
    "The code of the locale's country.",
    ({ locale }) => locale.country,
  ),
  language_code: textGenerator('An ISO 639 language code.', ({ locale }) =>
    pick(locale.neutralData<{ alpha2: string }[]>('location.language').map(({ alpha2 }) => alpha2)),
  ),
  locale: textGenerator('A language and a country, such as sv_SE.', localeName),
  coordinate: generator({
    summary: 'Degrees from -180 to 180, or within `radius` of `center`.',
    parameters: {
      center: optional(number(undefined, { min: -360, max: 360 })),
      radius: number(DEFAULT_RADIUS, { min: 0, max: 360 }),
    },
    returns: DEGREES,
    build({ center, radius }) {
      if (center !== null) return degrees(center - radius, center + radius);
      if (radius !== DEFAULT_RADIUS) {
        refuseArguments('radius has no center to be measured from.', 'Give center too.');
      }
      return longitudes();
    },
  }),
  latitude: simpleGenerator(
    'Degrees from -90 to 90.',
    DEGREES,
    (context) => realCoordinate(context, 'latitude') ?? latitudes(),
    LOCAL,
  ),
  longitude: simpleGenerator(
    'Degrees from -180 to 180.',
    DEGREES,
    (context) => realCoordinate(context, 'longitude') ?? longitudes(),
    LOCAL,
  ),
  latlng: simpleGenerator('A latitude and a longitude.', listOf(DEGREES), positions, LOCAL),
  local_latlng: generator({
    summary:
      'A real city in a country, by default the US: latitude, longitude, name, country and time zone.',
    parameters: { country_code: optional(string()), coords_only: flag(false) },
    returns: listOf(STRING),
    trait: LOCAL,
    build({ country_code, coords_only }, context) {
      const isAtHome =
        country_code === null || country_code.toUpperCase() === context.locale.country;
      const ownCity = isAtHome ? realCity(context, coords_only) : undefined;
      return ownCity ?? citySampler(citiesIn(country_code ?? 'US'), coords_only);
    },
  }),
  location_on_land: generator({
    summary: 'A real city: latitude, longitude, name, country and time zone.',
    parameters: { coords_only: flag(false) },
    returns: listOf(STRING),
    trait: LOCAL,
    build: ({ coords_only }, context) =>
      realCity(context, coords_only) ?? citySampler(knownCities(), coords_only),
  }),
};
