// The real places of a locale's country, for `realistic=True`. A row's shared bits choose one site
// of the table in the lane `LANES.region`, and each of its columns reads its own fact of that site.

import { WeightTable } from '../../core/random/weight-table';
import { getOrCreate } from '../../core/runtime/once';
import type { GeneratorContext } from '../generator';
import type { Locale } from '../locales/locale';
import { type DataRows, readLocaleData } from '../locales/locale-data';
import { sharedByRow } from '../parts/coherence';
import { type Pattern, pickFrom } from '../patterns/pattern';
import { LANES } from '../row-entity';

/** One postcode of a city. A text that the country's data lacks is empty. */
export interface Site {
  readonly city: string;
  readonly state: string;
  readonly stateCode: string;
  readonly county: string;
  /** The ward that a Japanese or Chinese address names after the city. */
  readonly district: string;
  /** The postcode, or its start in a country whose postcodes tell single streets apart. */
  readonly postcode: string;
  readonly zone: string;
  /** The people, and the centre, of the whole city. */
  readonly population: number;
  readonly latitude: number;
  readonly longitude: number;
  /** The site's share of the city's people. */
  readonly weight: number;
}

export type SiteFact = 'city' | 'state' | 'stateCode' | 'county' | 'district' | 'postcode' | 'zone';

export interface PlaceTable {
  readonly sites: readonly Site[];
  readonly weights: WeightTable;
}

const tablesByRows = new WeakMap<DataRows, PlaceTable>();

/** The locale's places, if the run is realistic and they are known in the locale's script. */
export function placesOf(locale: Locale): PlaceTable | undefined {
  if (!locale.isRealistic) return undefined;
  const { language, homeCountry: country } = locale;
  // A table that is named for a country alone is in Latin letters.
  const rows =
    readLocaleData('places', `${language}_${country}`) ??
    (locale.isLatin ? readLocaleData('places', country) : undefined);
  if (!rows) return undefined;

  return getOrCreate(tablesByRows, rows, () => {
    const sites = rows.flatMap(sitesOfCity);
    return { sites, weights: new WeightTable(sites.map(({ weight }) => weight)) };
  });
}

/** A row's last cell is `A,B`, or `Ward:A,B|Ward:C` in a city that has wards. */
function sitesOfCity(row: readonly string[]): Site[] {
  const [city, state, stateCode, county, people, north, east, zone, postcodeCell] = row;
  const population = Number(people);
  const latitude = Number(north);
  const longitude = Number(east);
  const districts = postcodeCell.split('|');
  return districts.flatMap((cell) => {
    const colon = cell.indexOf(':');
    const district = cell.slice(0, Math.max(colon, 0));
    const postcodes = cell.slice(colon + 1).split(',');
    const weight = population / districts.length / postcodes.length;
    return postcodes.map((postcode) => ({
      city,
      state,
      stateCode,
      county,
      district,
      postcode,
      zone,
      population,
      latitude,
      longitude,
      weight,
    }));
  });
}

/** Whether the country's data has this fact. */
export const hasFact = ({ sites }: PlaceTable, fact: SiteFact): boolean => sites[0][fact] !== '';

/**
 * A text about the row's site, or about any site if the column follows no place.
 * `name` tells the text from others, so that its list is made only once.
 */
export function textOfSite(
  context: GeneratorContext,
  { sites, weights }: PlaceTable,
  name: string,
  textOf: (site: Site) => string,
): Pattern {
  const texts = context.locale.cached(`site ${name}`, () => sites.map(textOf));
  return sharedByRow(context, LANES.region, pickFrom(texts, weights));
}
