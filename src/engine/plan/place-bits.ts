// Under `realistic=True`, a unique city, postcode or state decides where its row is.

import { subjectWith } from '../../core/random/random';
import { Locale } from '../../generators/locales/locale';
import {
  countValues,
  LOCATING_FIELDS,
  type LocatingField,
  siteFinder,
} from '../../generators/places/find-sites';
import { hasFact, placesOf } from '../../generators/places/place-table';
import { type EntityField, LANES } from '../../generators/row-entity';
import type { Mention } from './mention';
import type { PlannedTable, Planner } from './planned';
import type { BitsDraw, PartReader } from './subject-bits';
import { isUnique } from './unique-columns';
import { columnKey } from './with-keys';

/** Some cities share a postcode, so not every one can have a row in which that is unique too. */
const USABLE_SHARE_OF_CITIES = 0.8;

/** Draws a place that has the narrowest of the given parts, or any place if none has it. */
export function placeBits(
  locale: Locale,
  givenParts: ReadonlyMap<EntityField, PartReader>,
): BitsDraw {
  const places = placesOf(locale);
  const field = LOCATING_FIELDS.findLast(
    (part) => places && givenParts.has(part) && hasFact(places, part === 'county' ? 'state' : part),
  );
  if (!places || !field) return (random) => random.bits();

  const readValue = givenParts.get(field) as PartReader;
  const findSite = siteFinder(places, field);
  return (random, row) => {
    const value = readValue(row);
    const site = value === null ? undefined : findSite(String(value), random);
    if (site === undefined) return random.bits();
    return subjectWith(LANES.region, places.weights.bitsFor(site, random));
  };
}

const widthRank = ({ trait }: Mention): number =>
  LOCATING_FIELDS.indexOf(trait.field as LocatingField);

/**
 * Of several unique parts of one place, only the widest can decide it. The others lose their
 * field, and so follow it, as long as there are enough real places for the table's rows.
 */
export function withOneDecidingPart(
  mentions: Mention[],
  table: PlannedTable,
  { settings }: Planner,
): Mention[] {
  const [widest, ...others] = mentions
    .filter((mention) => widthRank(mention) >= 0 && mention.subjectIndex === 0)
    .filter(({ column, isWholeColumn }) => isWholeColumn && isUnique(column, table.model))
    .filter(({ column }) => columnKey(column, 'lang') === null)
    .sort((a, b) => widthRank(a) - widthRank(b));
  if (!settings.realistic || others.length === 0) return mentions;

  const places = placesOf(new Locale(settings.lang, () => {}, true));
  const field = widest.trait.field as LocatingField;
  const usableShare = field === 'city' ? USABLE_SHARE_OF_CITIES : 1;
  if (!places || table.rows > countValues(places, field) * usableShare) return mentions;

  return mentions.map((mention) =>
    others.includes(mention) ? { ...mention, trait: { entity: 'region' } } : mention,
  );
}
