// The personal numbers of the Nordic and Baltic countries.

import type { CalendarDate } from '../../../core/values/calendar';
import { sumByWeights, withDigit, withElevenTest, withLuhn } from '../check-digits';
import {
  byCentury,
  dayFirst,
  type PersonalId,
  type PersonalIds,
  serial,
  serialBySex,
  yearFirst,
} from './holder';
import { fillLayout, laidOut } from './number-forms';

/** The digits with which a Danish serial number may start. Together with the year they tell the century. */
function danishCenturyDigits({ year }: CalendarDate): string {
  if (year < 1900 || year > 2036) return '5678';
  if (year < 1937) return '0123';
  return year < 2000 ? '012349' : '456789';
}

/** The check digit also tells the sex. */
const danish: PersonalId = ({ born, sex }, random) => {
  const body = dayFirst(born) + random.pick(danishCenturyDigits(born)) + serial(random, 0, 99);
  const number = withElevenTest(body, [4, 3, 2, 7, 6, 5]);
  const isOdd = Number(number?.at(-1)) % 2 === 1;
  return isOdd === (sex === 'male') ? laidOut(number, '######-####') : undefined;
};

const finnish: PersonalId = ({ born, sex }, random) => {
  const date = dayFirst(born);
  const individual = serialBySex(random, sex, 2, 899);
  const check = '0123456789ABCDEFHJKLMNPRSTUVWXY'[Number(date + individual) % 31];
  return date + byCentury(born, ['+', '-', 'A']) + individual + check;
};

const latvian: PersonalId = ({ born }, random) => {
  const body = dayFirst(born) + byCentury(born, [0, 1, 2]) + serial(random, 0, 999);
  const check = (1101 - sumByWeights(body, [1, 6, 3, 7, 9, 10, 5, 8, 4, 2])) % 11;
  return laidOut(withDigit(body, check), '######-#####');
};

/** The range of the individual number tells the century. */
const norwegian: PersonalId = ({ born, sex }, random) => {
  const [min, max] = byCentury(born, [
    [500, 749],
    [0, 499],
    [500, 999],
  ]);
  const body = dayFirst(born) + serialBySex(random, sex, min, max);
  const withFirst = withElevenTest(body, [3, 7, 6, 1, 8, 9, 4, 5, 2]);
  return withFirst && withElevenTest(withFirst, [5, 4, 3, 2, 7, 6]);
};

/** The hyphen becomes a plus in the year in which the holder turns 100. */
const swedish: PersonalId = ({ born, sex, thisYear }, random) => {
  const number = withLuhn(yearFirst(born) + serialBySex(random, sex, 1, 999));
  return fillLayout(number, thisYear - born.year < 100 ? '######-####' : '######+####');
};

export const NORTHERN_IDS: PersonalIds = {
  DK: danish,
  FI: finnish,
  LV: latvian,
  NO: norwegian,
  SE: swedish,
};
