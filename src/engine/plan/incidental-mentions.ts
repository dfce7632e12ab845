// A phone number takes the area code of its row's place, but is no reason to have a place or to change it.

import { namesIn } from '../../core/model/expression';
import type { Column, Table } from '../../core/model/model';
import type { Mention } from './mention';
import { isInUnique } from './unique-columns';
import { columnKey } from './with-keys';

/**
 * The mentions, less the incidental ones that have to draw by themselves. One that has no subject
 * of its own number, such as a second phone beside one address, follows the first.
 */
export function settleIncidentalMentions(mentions: readonly Mention[], table: Table): Mention[] {
  const leaders = mentions.filter(({ trait }) => !trait.isIncidental);
  return mentions.flatMap((mention) => {
    if (!mention.trait.isIncidental) return [mention];

    const ofEntity = leaders.filter(({ trait }) => trait.entity === mention.trait.entity);
    if (ofEntity.length === 0 || needsOwnDraws(mention.column, table)) return [];
    const hasOwnSubject = ofEntity.some((other) => other.subjectIndex === mention.subjectIndex);
    return [hasOwnSubject ? mention : { ...mention, subjectIndex: 0 }];
  });
}

/** Values that follow a subject can be neither counted, as a unique column needs, nor salted by themselves. */
const needsOwnDraws = (column: Column, table: Table): boolean =>
  columnKey(column, 'repeat') !== null || feedsUnique(column, table);

/** Whether the column, or one that is computed from it, is in a unique constraint. */
function feedsUnique(column: Column, table: Table): boolean {
  const fed = new Set([column]);
  // A set's loop also visits what is added during it.
  for (const source of fed) {
    if (isInUnique(source, table)) return true;
    const readers = table.columns.filter((other) =>
      namesIn(other.expression).includes(source.name),
    );
    for (const reader of readers) fed.add(reader);
  }
  return false;
}
