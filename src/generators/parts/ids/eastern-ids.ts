// The personal numbers of central, eastern and south-eastern Europe.

import { dayNumber, padWithZeros } from '../../../core/values/calendar';
import {
  sumByWeights,
  withDigit,
  withElevenTest,
  withLuhn,
  withRemainderOfEleven,
  withTenTest,
} from '../check-digits';
import {
  byCentury,
  dayFirst,
  oneIfFemale,
  type PersonalId,
  type PersonalIds,
  serial,
  serialBySex,
  yearFirst,
} from './holder';
import { fillLayout, laidOut } from './number-forms';

/** A Czech or Slovak birth number. Those from before 1954 have no check digit. */
const birthNumber: PersonalId = ({ born, sex }, random) => {
  const body = yearFirst(born, 50 * oneIfFemale(sex)) + serial(random, 1, 999);
  if (born.year < 1954) return fillLayout(body, '######/###');
  return laidOut(withDigit(body, Number(body) % 11), '######/####');
};

const greek: PersonalId = ({ born, sex }, random) =>
  withLuhn(dayFirst(born) + serialBySex(random, sex, 0, 9999));

const RISING_WEIGHTS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

/** The weights are the other way round for births from 1997 on. */
const hungarian: PersonalId = ({ born, sex }, random) => {
  const first = byCentury(born, [3, 1, 3]) + oneIfFemale(sex);
  const body = first + yearFirst(born) + serial(random, 0, 999);
  const weights = born.year < 1997 ? RISING_WEIGHTS : RISING_WEIGHTS.toReversed();
  return withDigit(body, sumByWeights(body, weights) % 11);
};

/** A check digit of 0 is left out, because forms that use validator.js reject it. */
const polish: PersonalId = ({ born, sex }, random) => {
  const date = yearFirst(born, byCentury(born, [80, 0, 20]));
  const number = withTenTest(date + serialBySex(random, sex, 0, 9999), [1, 3, 7, 9]);
  return number.endsWith('0') ? undefined : number;
};

const romanian: PersonalId = ({ born, sex }, random) => {
  const first = byCentury(born, [3, 1, 5]) + oneIfFemale(sex);
  const county = serial(random, 1, 46);
  const body = first + yearFirst(born) + county + serial(random, 1, 999);
  const remainder = sumByWeights(body, [2, 7, 9, 1, 4, 6, 3, 5, 8]) % 11;
  return body + (remainder === 10 ? 1 : remainder);
};

const END_OF_1899 = dayNumber(1899, 12, 31);

/** It starts with the days from the end of 1899 to the birth. */
const ukrainian: PersonalId = ({ born, sex }, random) => {
  const days = born.days - END_OF_1899;
  const date = padWithZeros(Math.max(days, 0), 5).slice(-5);
  const body = date + serialBySex(random, sex, 0, 9999);
  return withRemainderOfEleven(body, [10, 5, 7, 9, 4, 6, 10, 5, 7]);
};

/** The number that Yugoslavia's successors share. Each has a range of the regions. */
const yugoslav =
  (firstRegion: number, lastRegion: number): PersonalId =>
  ({ born, sex }, random) => {
    const date = dayFirst(born).slice(0, 4) + padWithZeros(born.year % 1000, 3);
    const region = serial(random, firstRegion, lastRegion);
    const individual = sex === 'male' ? serial(random, 0, 499) : serial(random, 500, 999);
    return withElevenTest(date + region + individual, [7, 6, 5, 4, 3, 2]);
  };

export const EASTERN_IDS: PersonalIds = {
  BA: yugoslav(10, 19),
  CZ: birthNumber,
  GR: greek,
  HU: hungarian,
  MK: yugoslav(41, 49),
  PL: polish,
  RO: romanian,
  RS: yugoslav(71, 82),
  SI: yugoslav(50, 50),
  SK: birthNumber,
  UA: ukrainian,
};
