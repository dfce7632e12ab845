// Which of a row's people or places each column is about. The second column with the same generator describes a second
// one. Under `realistic=True` the names count too: `shipping_state` goes with `shipping_city`, and `manager_name` is
// not the row's own person.

import { getOrCreate } from '../../core/runtime/once';
import { splitWords } from '../../core/text/split-words';
import type { Mention } from './mention';

/** A mention that has no subject yet. Two with the same `slot` say the same thing, so they need two subjects. */
export interface UnnumberedMention extends Omit<Mention, 'subjectIndex'> {
  readonly slot: string;
}

/** The words that name someone or somewhere other than the row's own. */
const OTHER_ROLES: Readonly<Record<string, readonly string[]>> = {
  person: splitWords(`manager supervisor boss mentor spouse partner husband wife father mother
    parent guardian child kin emergency referrer recruiter approver reviewer doctor physician
    teacher agent rep beneficiary`),
  place: splitWords('birth birthplace'),
};

/** The words that name another mailbox or login of the same person. */
const OWN_ACCOUNTS = splitWords(
  'work business personal private home primary secondary alt alternate backup recovery',
);

/** The words that say what a column holds, and not whose it is. */
const FIELD_WORDS = splitWords('name first last full address line code number');

/** The words of a name in lower case, split at underscores, spaces and inner capitals. */
export const wordsIn = (name: string): string[] =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

/** A country goes with the place of the same number, so the two are numbered together. */
const familyOf = ({ trait: { entity } }: UnnumberedMention): string =>
  entity === 'region' || entity === 'country' ? 'place' : entity;

/** The words of a column's name that may say whose it is. Each has its family in front. */
function labelsOf(mention: UnnumberedMention): string[] {
  const plainWords = [...FIELD_WORDS, ...wordsIn(mention.generator)];
  return wordsIn(mention.column.name)
    .filter((word) => !plainWords.includes(word))
    .map((word) => `${familyOf(mention)} ${word}`);
}

function groupBy(
  mentions: readonly UnnumberedMention[],
  keyOf: (mention: UnnumberedMention) => string,
): Map<string, UnnumberedMention[]> {
  const groups = new Map<string, UnnumberedMention[]>();
  for (const mention of mentions) getOrCreate(groups, keyOf(mention), () => []).push(mention);
  return groups;
}

/** Numbers the mentions of each slot in their order. */
export function numberInOrder(mentions: readonly UnnumberedMention[]): Mention[] {
  const slots = groupBy(mentions, ({ slot }) => slot);
  return mentions.map((mention) => ({
    ...mention,
    subjectIndex: (slots.get(mention.slot) as UnnumberedMention[]).indexOf(mention),
  }));
}

/** Numbers the mentions by their columns' names, and in their order where those say nothing. */
export function numberByNames(
  mentions: readonly UnnumberedMention[],
  tableName: string,
): Mention[] {
  // In a table of managers, `manager_email` is the row's own.
  const tableWords = wordsIn(tableName);
  const namesTable = (role: string): boolean =>
    tableWords.includes(role) || tableWords.includes(`${role}s`);
  const roles = groupBy(mentions, (mention) => {
    const role = otherRoleOf(mention, mentions);
    return namesTable(role) ? '' : role;
  });
  const indexes = new Map<UnnumberedMention, number>();
  for (const role of [...roles.keys()].sort()) {
    const firstIndex = Math.max(-1, ...indexes.values()) + 1;
    for (const [mention, index] of indexesByLabels(roles.get(role) as UnnumberedMention[])) {
      indexes.set(mention, firstIndex + index);
    }
  }
  return mentions.map((mention) => ({ ...mention, subjectIndex: indexes.get(mention) as number }));
}

const roleWordOf = (mention: UnnumberedMention): string | undefined =>
  wordsIn(mention.column.name).find((word) => OTHER_ROLES[familyOf(mention)]?.includes(word));

/** Whether the mention shows that the row has a person or a place: a name does, and an email or a phone does not. */
const identifies = ({ generator, trait }: UnnumberedMention): boolean =>
  trait.entity === 'person'
    ? !trait.varies && generator.includes('name')
    : trait.entity === 'region' && !trait.isIncidental;

/** A role such as `manager`, or '' for the row's own. Where the only name is `manager_name`, the row is the manager. */
function otherRoleOf(mention: UnnumberedMention, mentions: readonly UnnumberedMention[]): string {
  const role = roleWordOf(mention);
  if (!role) return '';
  const hasOwnSubject = mentions.some(
    (other) => familyOf(other) === familyOf(mention) && identifies(other) && !roleWordOf(other),
  );
  return hasOwnSubject ? role : '';
}

/** `work_email` is no rival of `email`, because one person has both. */
function slotByName({ column, trait, slot }: UnnumberedMention): string {
  if (trait.entity !== 'person' || !trait.varies) return slot;
  const accountWords = wordsIn(column.name).filter((word) => OWN_ACCOUNTS.includes(word));
  return [slot, ...accountWords].join(' ');
}

/** The fullest slots go first, and the words that tell their columns apart then place the columns of the others. */
function indexesByLabels(mentions: readonly UnnumberedMention[]): Map<UnnumberedMention, number> {
  const slots = groupBy(mentions, slotByName);
  const indexByLabel = new Map<string, number>();
  const indexes = new Map<UnnumberedMention, number>();
  for (const rivals of [...slots.values()].sort((a, b) => b.length - a.length)) {
    const placed = placeRivals(rivals, indexByLabel);
    for (const [index, mention] of placed) {
      indexes.set(mention, index);
      for (const label of tellingLabelsOf(mention, rivals)) {
        if (!indexByLabel.has(label)) indexByLabel.set(label, index);
      }
    }
  }
  return indexes;
}

/** The labels that a mention has and its rivals lack. Two phones do not make two places, so theirs tell nothing. */
function tellingLabelsOf(
  mention: UnnumberedMention,
  rivals: readonly UnnumberedMention[],
): string[] {
  if (rivals.length < 2 || mention.trait.isIncidental) return [];
  const rivalLabels = rivals.filter((rival) => rival !== mention).flatMap(labelsOf);
  return labelsOf(mention).filter((label) => !rivalLabels.includes(label));
}

/** Gives each mention of a slot the index of its label, or else the first that is free. */
function placeRivals(
  rivals: readonly UnnumberedMention[],
  indexByLabel: ReadonlyMap<string, number>,
): Map<number, UnnumberedMention> {
  const placed = new Map<number, UnnumberedMention>();
  const unplaced: UnnumberedMention[] = [];
  for (const mention of rivals) {
    const index = labelsOf(mention)
      .map((label) => indexByLabel.get(label))
      .find((candidate) => candidate !== undefined && !placed.has(candidate));
    if (index === undefined) unplaced.push(mention);
    else placed.set(index, mention);
  }

  let freeIndex = 0;
  for (const mention of unplaced) {
    while (placed.has(freeIndex)) freeIndex++;
    placed.set(freeIndex, mention);
  }
  return placed;
}
