// A subject is 32 random bits a row, from which generators derive its sex, name or region (see `Random.shared`).
// If a unique column has already given the row a name or a postcode, the bits are drawn until they agree with it.

import { indexFor, type Random, sharedBits } from '../../core/random/random';
import type { Locale } from '../../generators/locales/locale';
import { firstNames, lastNames, nameJoiner, SEXES } from '../../generators/parts/names';
import { findRegionIndex, type Region } from '../../generators/parts/regions';
import { LANES } from '../../generators/row-entity';

/** Reads, in a row, the part of the subject that a unique column gives. */
export type PartReader = (row: number) => string | null;
export type BitsDraw = (random: Random, row: number) => number;

export const ANY_CHOICE = -1;
/** Bits stay this far from the edges of a choice's share, so that rounding cannot tip them into the next. */
const EDGE_MARGIN = 0.01;

/** Draws people whose sex goes with the names that are given. */
export function personBits(
  locale: Locale,
  firstName: PartReader | undefined,
  lastName: PartReader | undefined,
): BitsDraw {
  if (!firstName && !lastName) return (random) => random.bits();

  const sexOfFirstName = sexFinder(firstNames, locale);
  const sexOfLastName = sexFinder(lastNames, locale);
  return (random, row) => {
    const sex = Math.max(sexOfFirstName(firstName?.(row)), sexOfLastName(lastName?.(row)));
    return drawBitsChoosing(random, LANES.sex, SEXES.length, sex);
  };
}

/** Draws a person who has the same sex as another. */
export function bitsOfSameSex(random: Random, person: number): number {
  return drawBitsChoosing(random, LANES.sex, SEXES.length, sexOfBits(person));
}

/** A person's sex, as an index into `SEXES`. */
export const sexOfBits = (person: number): number =>
  indexFor(SEXES.length, sharedBits(person, LANES.sex));

/** Draws the region that a given state, postcode or city is in, or any region if none is given. */
export function regionBits(
  regions: readonly Region[],
  givenPart: PartReader | undefined,
): BitsDraw {
  return (random, row) => {
    const region = givenPart ? findRegionIndex(regions, givenPart(row) ?? '') : ANY_CHOICE;
    return drawBitsChoosing(random, LANES.region, regions.length, region);
  };
}

/** A function from a name to an index into `SEXES`, or to `ANY_CHOICE` if both sexes or neither have the name. */
export function sexFinder(
  namesOf: typeof firstNames,
  locale: Locale,
): (name: string | null | undefined) => number {
  const [female, male] = SEXES.map((sex) => new Set<unknown>(namesOf(locale, sex)));
  const sexOf = (name: unknown): number =>
    female.has(name) === male.has(name) ? ANY_CHOICE : Number(male.has(name));
  if (!locale.isRealistic) return sexOf;

  // Both halves of a double name are of one sex. Chinese joins them with nothing, so two characters stand for the first.
  const joiner = nameJoiner(locale);
  return (name) => {
    if (!name || female.has(name) || male.has(name)) return sexOf(name);
    return sexOf(joiner ? name.split(joiner)[0] : name.slice(0, 2));
  };
}

/** Draws bits until one of their lanes makes the wanted choice among `count`. */
function drawBitsChoosing(random: Random, lane: number, count: number, wanted: number): number {
  if (wanted === ANY_CHOICE) return random.bits();
  for (;;) {
    const bits = random.bits();
    const fraction = (sharedBits(bits, lane) >>> 0) / 2 ** 32;
    const positionInShare = fraction * count - wanted;
    if (positionInShare > EDGE_MARGIN && positionInShare < 1 - EDGE_MARGIN) return bits;
  }
}
