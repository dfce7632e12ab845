import { once } from '../../core/runtime/once';
import { languageOf } from '../../generators/locales/codes';
import type { Locale } from '../../generators/locales/locale';
import { firstNames, lastNames } from '../../generators/parts/names';
import type { EntityField } from '../../generators/row-entity';
import { ANY_CHOICE, sexFinder, sexOfBits } from '../plan/subject-bits';

const FAMILY_NAME_FIRST = ['hu', 'ja', 'ko', 'vi', 'zh'];

export type Parts = Map<EntityField, string>;

/** What the names that a person is given say about that person. */
export class GivenNames {
  private readonly sexOfFirst = once(() => sexFinder(firstNames, this.locale));
  private readonly sexOfLast = once(() => sexFinder(lastNames, this.locale));

  constructor(private readonly locale: Locale) {}

  /** Adds the first and the last name that a full name holds, unless they are given by themselves. */
  splitFullName(parts: Parts): void {
    // A title or a suffix, such as `Dr.`, is neither.
    const words = (parts.get('name') ?? '')
      .split(' ')
      .filter((word) => word && !word.endsWith('.'));
    if (words.length === 0) return;
    if (FAMILY_NAME_FIRST.includes(languageOf(this.locale.code))) words.reverse();
    if (!parts.has('first')) parts.set('first', words[0]);
    if (!parts.has('last') && words.length > 1) parts.set('last', words[words.length - 1]);
  }

  /** Whether a person's bits have the sex that the names have, if they have one. */
  suit(parts: Parts, bits: number): boolean {
    const ofFirst = this.sexOfFirst()(parts.get('first'));
    const sex = ofFirst === ANY_CHOICE ? this.sexOfLast()(parts.get('last')) : ofFirst;
    return sex === ANY_CHOICE || sex === sexOfBits(bits);
  }

  suitsAnyone(lastName: string): boolean {
    return this.sexOfLast()(lastName) === ANY_CHOICE;
  }
}
