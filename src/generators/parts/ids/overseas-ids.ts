// The personal numbers of Asia, Africa and the Americas.

import { splitWords } from '../../../core/text/split-words';
import { padWithZeros } from '../../../core/values/calendar';
import { sumByWeights, weightedSum, with731Digit, withLuhn, withTenTest } from '../check-digits';
import {
  byCentury,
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
import { fillLayout } from './number-forms';

/** Nationality, sex, year and place of birth, the entry in the register, and a key of two digits. */
const algerian: PersonalId = ({ born, sex }, random) => {
  const year = padWithZeros(born.year % 1000, 3);
  const place = serial(random, 1, 58) + serial(random, 1, 20);
  const entry = serial(random, 1, 99_999) + serial(random, 0, 99);
  const body = `1${oneIfFemale(sex)}${year}${place}${entry}`;
  return withLuhn(`${body}0`);
};

export const CHINESE_DISTRICTS = splitWords(
  '110101 110105 310101 310115 440106 440304 510104 330106 320102 420106',
);

export function withChineseCharacter(body: string): string {
  const sum = weightedSum(body, (digit, position) => digit * (2 << position));
  return body + '10X98765432'[sum % 11];
}

const chinese: PersonalId = ({ born, sex }, random) =>
  withChineseCharacter(
    random.pick(CHINESE_DISTRICTS) + fullDate(born) + serialBySex(random, sex, 1, 999),
  );

const emirati: PersonalId = ({ born }, random) => {
  const body = `784${padWithZeros(born.year, 4)}${serial(random, 0, 9_999_999)}`;
  return fillLayout(withLuhn(body), '###-####-#######-#');
};

const INDONESIAN_CITIES = splitWords('1271 1671 3171 3173 3174 3175 3273 3275 3374 3578 7371');

const indonesian: PersonalId = ({ born, sex }, random) => {
  const district = `${random.pick(INDONESIAN_CITIES)}0${serial(random, 1, 8)}`;
  return district + dayFirst(born, 40 * oneIfFemale(sex)) + serial(random, 1, 9999);
};

const korean: PersonalId = ({ born, sex }, random) => {
  const sexDigit = (byCentury(born, [9, 1, 3]) + oneIfFemale(sex)) % 10;
  const body = yearFirst(born) + sexDigit + serial(random, 0, 95) + serial(random, 1, 999);
  const check = (11 - (sumByWeights(body, [2, 3, 4, 5, 6, 7, 8, 9]) % 11)) % 10;
  return fillLayout(body + check, '######-#######');
};

/** The office, the year of joining, the year of birth and a serial number. */
const mexican: PersonalId = ({ born, thisYear }, random) => {
  const joined = Math.min(born.year + random.between(16, 30), thisYear);
  const years = padWithZeros(joined % 100) + shortYear(born);
  return withLuhn(serial(random, 1, 96) + years + serial(random, 1, 9999));
};

const pakistani: PersonalId = ({ sex }, random) => {
  const place = serial(random, 1, 7) + serial(random, 1000, 9999);
  return `${place}-${serial(random, 0, 9_999_999)}-${serialBySex(random, sex, 1, 9)}`;
};

/** After the serial number, 0 stands for a citizen, and 8 no longer stands for anything. */
const southAfrican: PersonalId = ({ born, sex }, random) => {
  const individual = sex === 'female' ? serial(random, 0, 4999) : serial(random, 5000, 9999);
  return withLuhn(`${yearFirst(born)}${individual}08`);
};

/** The letters of Taiwan's counties, in the order in which they count from 10. */
const TAIWANESE_LETTERS = 'ABCDEFGHJKLMNPQRSTUVXYWZIO';

const taiwanese: PersonalId = ({ sex }, random) => {
  const county = random.index(TAIWANESE_LETTERS.length);
  const body = `${county + 10}${1 + oneIfFemale(sex)}${serial(random, 0, 5_999_999)}`;
  return TAIWANESE_LETTERS[county] + withTenTest(body, [1, 9, 8, 7, 6, 5, 4, 3, 2, 1]).slice(2);
};

const uzbek: PersonalId = ({ born, sex }, random) => {
  const first = byCentury(born, [1, 3, 5]) + oneIfFemale(sex);
  return with731Digit(first + dayFirst(born) + serial(random, 1, 299) + serial(random, 1, 999));
};

const VIETNAMESE_PROVINCES = splitWords('001 031 036 038 040 048 074 075 079 089 092');

const vietnamese: PersonalId = ({ born, sex }, random) => {
  const sexDigit = byCentury(born, [8, 0, 2]) + oneIfFemale(sex);
  const province = random.pick(VIETNAMESE_PROVINCES);
  return province + sexDigit + shortYear(born) + serial(random, 1, 999_999);
};

export const OVERSEAS_IDS: PersonalIds = {
  AE: emirati,
  CN: chinese,
  DZ: algerian,
  ID: indonesian,
  KR: korean,
  MX: mexican,
  PK: pakistani,
  TW: taiwanese,
  UZ: uzbek,
  VN: vietnamese,
  ZA: southAfrican,
};
