// Under `realistic=True`, a unique name is kept apart by drawing another person. Where a table has too many rows
// for that, some of its people get two family names or two given ones, in every column that shows them.

import type { Locale } from '../../generators/locales/locale';
import { firstNames, lastNames } from '../../generators/parts/names';
import { fullNamesPerPair } from '../../generators/parts/native-name';
import type { DoubledShares } from '../../generators/row-entity';
import type { Mention } from './mention';
import type { PlannedTable } from './planned';
import { uniqueSetsOf } from './unique-columns';

/** Until this share of the names is taken, a few more draws find a free one. */
const ROOMY_LOAD = 0.25;
const MAX_DOUBLED_SHARE = 0.8;

/** The share of names to double, for so many rows to each name that there is. */
const shareForLoad = (load: number): number =>
  load < ROOMY_LOAD ? 0 : Math.min(MAX_DOUBLED_SHARE, load ** 2);

const showsName = ({ generator, trait }: Mention): boolean =>
  trait.entity === 'person' && !trait.varies && generator.includes('name');

/** The shares that let these mentions be unique together. */
function sharesFor(mentions: readonly Mention[], rows: number, locale: Locale): DoubledShares {
  const firstCount = firstNames(locale, mentions[0].trait.sex).length;
  const lastCount = lastNames(locale, mentions[0].trait.sex).length;
  const allStartWith = (start: string): boolean =>
    mentions.every(({ generator }) => generator.startsWith(start));
  if (allStartWith('first_')) return { first: shareForLoad(rows / firstCount), last: 0 };
  if (allStartWith('last_')) return { first: 0, last: shareForLoad(rows / lastCount) };

  const hasFullName = mentions.some(({ trait }) => trait.field === 'name');
  const load = rows / (firstCount * lastCount * (hasFullName ? fullNamesPerPair(locale) : 1));
  // Family names are doubled first. Given names follow well before those pairs run out.
  return { first: shareForLoad(load / lastCount / ROOMY_LOAD), last: shareForLoad(load) };
}

/** How many of a table's people need a double name. `mentions` are those that follow the person. */
export function doubledSharesOf(
  mentions: readonly Mention[],
  table: PlannedTable,
  locale: Locale,
): DoubledShares | undefined {
  if (!locale.isRealistic) return undefined;
  const names = mentions.filter(showsName);
  const isName = (name: string): boolean => names.some(({ column }) => column.name === name);
  const shares = uniqueSetsOf(table.model)
    .filter((columns) => columns.length > 0 && columns.every(isName))
    .map((columns) => names.filter(({ column }) => columns.includes(column.name)))
    .map((together) => sharesFor(together, table.rows, locale));
  return {
    first: Math.max(0, ...shares.map(({ first }) => first)),
    last: Math.max(0, ...shares.map(({ last }) => last)),
  };
}
