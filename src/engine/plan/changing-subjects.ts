// What `next='random'` on one of its columns does to a row's person or region.
//
// - A value that is made from the subject, such as an email, is drawn again for the same subject.
// - A new given or family name replaces that part, and the rest of the person stays.
// - Anything else, such as a full name or a state, is that of a new subject.

import type { Locale } from '../../generators/locales/locale';
import { lastNames } from '../../generators/parts/names';
import type { NamePart } from '../../generators/row-entity';
import type { Cells } from '../cells/cells';
import type { Mention } from './mention';
import { type BitsDraw, bitsOfSameSex } from './subject-bits';
import { columnKey } from './with-keys';

export const isRedrawn = ({ column }: Mention): boolean => columnKey(column, 'next') === 'random';

/** The mentions that change the subject itself between snapshots. */
export const subjectChangers = (mentions: readonly Mention[]): Mention[] =>
  mentions.filter((mention) => isRedrawn(mention) && !mention.trait.varies);

/** The part of a name that a column holds unchanged, if any. */
export function namePartOf({ trait, isWholeColumn }: Mention): NamePart | undefined {
  const { field } = trait;
  return isWholeColumn && (field === 'first' || field === 'last') ? field : undefined;
}

/** Whether a new value suits the row's person whatever their sex. */
export const suitsAnyone = (mention: Mention, locale: Locale): boolean =>
  namePartOf(mention) === 'last' && lastNames(locale, 'female') === lastNames(locale, 'male');

/** Draws another person of the same sex as the row's, who lends their name. */
export const namesakeBits =
  (people: Cells): BitsDraw =>
  (random, row) =>
    bitsOfSameSex(random, people.at(row) as number);
