// The row's city, state, county, postcode and time zone under `realistic=True`.

import type { GeneratorContext } from '../generator';
import { uniqueValueOr } from '../parts/coherence';
import { characters, digits } from '../patterns/characters';
import { inLanes } from '../patterns/in-lanes';
import { concat, type Pattern, pick, toPattern } from '../patterns/pattern';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';
import { hasFact, type PlaceTable, placesOf, type SiteFact, textOfSite } from './place-table';

export type PlacePart = Exclude<SiteFact, 'district'>;

/** Builds a value as it is without `realistic=True`. */
export type Ordinary = (context: GeneratorContext) => Pattern;

/** The first lane of each part that is made up. They lie far apart, since a part takes many. */
export const FIRST_LANES = {
  postcode: 100,
  city: 200,
  state: 300,
  stateCode: 400,
  county: 500,
  zone: 600,
  streetName: 700,
  houseNumber: 800,
  flat: 900,
  neighbourhood: 1000,
  line: 1100,
  latitude: 1200,
  longitude: 1201,
};

/** What follows the real start of a postcode, in the countries whose table has only that. */
const POSTCODE_ENDINGS: Readonly<Record<string, (() => Pattern) | undefined>> = {
  BR: () => concat('-', digits(2), '0'),
  CA: () => concat(' ', digits(1), characters('ABCEGHJKLMNPRSTVWXYZ'), digits(1)),
  CN: () => concat('0', digits(1)),
  GB: () => concat(' ', digits(1), characters('ABDEFGHJLNPQRSTUWXYZ', 2)),
  NL: () => concat(' ', characters('ABCDEGHJKLMNPRTVWXZ', 2)),
};

const postcodeEnding = ({ locale }: GeneratorContext): Pattern =>
  POSTCODE_ENDINGS[locale.country]?.() ?? toPattern('');

export const withoutSubject = ({
  locale,
  now,
  vocabulary,
}: GeneratorContext): GeneratorContext => ({
  locale,
  now,
  vocabulary,
});

/** Makes every column of a row draw the same string from a pattern of any depth. */
export const sameInRow = (
  { subject }: GeneratorContext,
  part: keyof typeof FIRST_LANES,
  pattern: Pattern,
): Pattern => (subject ? inLanes(FIRST_LANES[part], pattern) : pattern);

function placesWith(context: GeneratorContext, part: PlacePart): PlaceTable | undefined {
  const places = placesOf(context.locale);
  return places && hasFact(places, part) ? places : undefined;
}

function drawnPart(context: GeneratorContext, part: PlacePart, ordinary: Ordinary): Pattern {
  const places = placesWith(context, part);
  if (!places) return sameInRow(context, part, ordinary(withoutSubject(context)));

  const text = textOfSite(context, places, part, (site) => site[part]);
  if (part !== 'postcode') return text;
  return concat(text, sameInRow(context, part, postcodeEnding(context)));
}

/** A part of the row's place. One that the country's data lacks is made up, and the same in all of the row. */
export function placePart(context: GeneratorContext, part: PlacePart, ordinary: Ordinary): Pattern {
  const drawn = drawnPart(context, part, ordinary);
  return part === 'city' || part === 'postcode' ? uniqueValueOr(context, part, drawn) : drawn;
}

/** Postcodes that differ from real ones only in their last two digits. */
function neighbouringPostcodes(context: GeneratorContext, { sites }: PlaceTable): Pattern[] {
  const endsInTwoDigits = /\d\d$/;
  if (!sites.every(({ postcode }) => endsInTwoDigits.test(postcode))) return [];
  const starts = new Set(sites.map(({ postcode }) => postcode.slice(0, -2)));
  return [concat(pick([...starts]), digits(2), postcodeEnding(context))];
}

/**
 * Builds a part of a place: real under `realistic=True`, and else ordinary. A unique column that
 * has used up the real values goes on to the ordinary ones.
 */
export function placeBuilder(
  part: PlacePart,
  ordinary: Ordinary,
): (context: GeneratorContext) => Sampler | Pattern {
  return (context) => {
    if (!context.locale.isRealistic) return ordinary(context);
    const pattern = placePart(context, part, ordinary);
    const places = placesWith(context, part);
    if (!places || context.subject) return pattern;

    return new TextSampler(pattern, () => [
      ...(part === 'postcode' ? neighbouringPostcodes(context, places) : []),
      ordinary({ ...withoutSubject(context), locale: context.locale.withoutWarnings() }),
    ]);
  };
}
