// The personal numbers of western Europe.

import { splitWords } from '../../../core/text/split-words';
import { padWithZeros } from '../../../core/values/calendar';
import type { NamePart } from '../../row-entity';
import { italianLetter, mod97, sumByWeights, verhoeffDigit, withLuhn } from '../check-digits';
import {
  dayFirst,
  fullDate,
  oneIfFemale,
  type PersonalId,
  type PersonalIds,
  serial,
  serialBySex,
  shortYear,
  yearFirst,
} from './holder';

/** The check digit stands between the serial number and the birthday. */
const austrian: PersonalId = ({ born }, random) => {
  const individual = serial(random, 100, 999);
  const date = dayFirst(born);
  const check = sumByWeights(individual + date, [3, 7, 9, 5, 8, 4, 2, 1, 6]) % 11;
  return check < 10 ? individual + check + date : undefined;
};

/** The check digits tell the century: from 2000 on, they are those of the number with a 2 before it. */
const belgian: PersonalId = ({ born, sex }, random) => {
  const body = yearFirst(born) + serialBySex(random, sex, 1, 998);
  return body + padWithZeros(97 - mod97(born.year < 2000 ? body : `2${body}`));
};

export const withFrenchKey = (body: string): string => body + padWithZeros(97 - mod97(body));

const french: PersonalId = ({ born, sex }, random) => {
  const yearAndMonth = yearFirst(born).slice(0, 4);
  const department = serial(random, 1, 95);
  // Corsica's two departments have letters in place of 20.
  if (department === '20') return undefined;
  const place = department + serial(random, 1, 299);
  return withFrenchKey(1 + oneIfFemale(sex) + yearAndMonth + place + serial(random, 1, 999));
};

/** The land registry's codes of thirty large Italian towns. */
const ITALIAN_TOWNS = splitWords(`
  H501 F205 F839 L219 G273 D969 A944 D612 A662 C351 L736 L781 F158 G224 L424
  B157 G337 L049 G999 F257 H224 H223 G478 E625 H199 B354 D643 H294 H703 D548`);

/** Three letters for a name: its consonants, then its vowels, then X. A long given name skips its second consonant. */
function italianNameCode(part: NamePart, name: string): string {
  const letters = name
    .normalize('NFD')
    .toUpperCase()
    .replace(/[^A-Z]/g, '');
  const consonants = letters.replace(/[AEIOU]/g, '');
  if (part === 'first' && consonants.length > 3) return consonants[0] + consonants.slice(2, 4);
  const vowels = letters.replace(/[^AEIOU]/g, '');
  return `${consonants}${vowels}XXX`.slice(0, 3);
}

const italian: PersonalId = ({ born, sex, drawName }, random) => {
  const last = italianNameCode('last', drawName('last', random));
  const first = italianNameCode('first', drawName('first', random));
  const month = 'ABCDEHLMPRST'[born.month - 1];
  const day = padWithZeros(born.day + 40 * oneIfFemale(sex));
  const body = last + first + shortYear(born) + month + day + random.pick(ITALIAN_TOWNS);
  return body + italianLetter(body);
};

const luxembourgish: PersonalId = ({ born, sex }, random) => {
  const body = fullDate(born) + serialBySex(random, sex, 1, 999);
  return withLuhn(body) + verhoeffDigit(body);
};

export const WESTERN_IDS: PersonalIds = {
  AT: austrian,
  BE: belgian,
  FR: french,
  IT: italian,
  LU: luxembourgish,
};
