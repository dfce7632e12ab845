// Coordinates in the row's city, under `realistic=True`.

import { indexFor, type Random, sharedBits } from '../../core/random/random';
import { Decimal } from '../../core/values/decimal';
import type { Value } from '../../core/values/value';
import type { GeneratorContext } from '../generator';
import { LANES } from '../row-entity';
import type { Sampler } from '../sampler';
import { FIRST_LANES } from './place-parts';
import { placesOf, type Site } from './place-table';

export type Axis = 'latitude' | 'longitude';

const MILLIONTHS = 1e6;
/** Times the root of its population, this is how far a city reaches: 0.03° for a million people. */
const MILLIONTHS_PER_ROOT = 30;
const MIN_REACH = 5000;

/** One of the two coordinates of the spot that some shared bits choose in a site's city. */
export function coordinateIn(site: Site, axis: Axis, bits: number): Decimal {
  const reach = Math.max(MIN_REACH, Math.round(Math.sqrt(site.population) * MILLIONTHS_PER_ROOT));
  const offset = indexFor(2 * reach, sharedBits(bits, FIRST_LANES[axis])) - reach;
  return new Decimal(Math.round(site[axis] * MILLIONTHS) + offset, 6);
}

/** A sampler of a value about the row's spot. There is none if the locale has no real places. */
export function spotSampler(
  context: GeneratorContext,
  valueAt: (site: Site, bits: number) => Value,
): Sampler | undefined {
  const places = placesOf(context.locale);
  if (!places) return undefined;

  const { sites, weights } = places;
  const followsRow = context.subject !== undefined;
  return {
    draw(random: Random): Value {
      const bits = followsRow ? random.subject : random.bits();
      return valueAt(sites[weights.indexFor(sharedBits(bits, LANES.region))], bits);
    },
  };
}
