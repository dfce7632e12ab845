// Finds the sites that a unique column's value stands for, so that the rest of its row can follow.

import type { Random } from '../../core/random/random';
import { WeightTable } from '../../core/random/weight-table';
import { getOrCreate } from '../../core/runtime/once';
import type { PlaceTable, Site } from './place-table';

/** The fields that say where a row is, from the widest to the narrowest. */
export const LOCATING_FIELDS = ['zone', 'state', 'county', 'city', 'postcode'] as const;
export type LocatingField = (typeof LOCATING_FIELDS)[number];

interface Group {
  readonly indexes: number[];
  weights?: WeightTable;
}

/** Draws the index of a site that has a value, if there is any. */
export type SiteFinder = (value: string, random: Random) => number | undefined;

/** Every start of a postcode, the whole first. A space ends the whole, so that B1 is not taken for B15. */
function startsOf(postcode: string): string[] {
  const whole = `${postcode} `;
  return Array.from(whole, (_, dropped) => whole.slice(0, whole.length - dropped));
}

function keysOf(site: Site, field: LocatingField): string[] {
  if (field === 'postcode') return startsOf(site.postcode);
  if (field === 'county') return [site.county || site.state];
  // `province` and `region` are of the field `state`, and in some countries give the county.
  return field === 'state' ? [site.state, site.stateCode, `in ${site.county}`] : [site[field]];
}

function keysFor(value: string, field: LocatingField): string[] {
  if (field === 'postcode') return startsOf(value);
  return field === 'state' ? [value, `in ${value}`] : [value];
}

export function siteFinder({ sites }: PlaceTable, field: LocatingField): SiteFinder {
  const groups = new Map<string, Group>();
  for (const [index, site] of sites.entries()) {
    for (const key of new Set(keysOf(site, field))) {
      getOrCreate(groups, key, (): Group => ({ indexes: [] })).indexes.push(index);
    }
  }

  return (value, random) => {
    const key = keysFor(value, field).find((candidate) => groups.has(candidate));
    if (key === undefined) return undefined;
    const group = groups.get(key) as Group;
    group.weights ??= new WeightTable(group.indexes.map((index) => sites[index].weight));
    return group.indexes[group.weights.indexFor(random.bits())];
  };
}

/** How many different values of a field the table has. */
export const countValues = ({ sites }: PlaceTable, field: LocatingField): number =>
  new Set(sites.map((site) => site[field])).size;
