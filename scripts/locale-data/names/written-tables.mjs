// The countries whose names are all model-written. Each list holds pairs of a name and its weight.

import fs from 'node:fs';
import { byRank, writtenLists } from './written-lists.mjs';

const source = 'Model-written, in order of frequency. The weights follow from the ranks.';

export function rankedTable(country) {
  const { female, male, last } = writtenLists(country);
  return {
    source,
    female: byRank(female, 25),
    male: byRank(male, 15),
    last: byRank(last, 3, { exponent: 0.7 }),
  };
}

/** Each start with each end, as `join` puts them together. It gives nothing for a pair that makes no name. */
function combine(starts, ends, total, join) {
  return byRank(starts, 15, { total }).flatMap(([start, startWeight]) =>
    byRank(ends, 15)
      .map(([end, endWeight]) => [join(start, end), startWeight * endWeight])
      .filter(([name]) => name),
  );
}

export function china() {
  const lists = writtenLists('CN');
  const join = (start, end) => start !== end && !lists.unfit.includes(start + end) && start + end;
  const given = (sex) => [
    ...byRank(lists[sex], 20, { total: 0.45 }),
    ...combine(lists[`${sex} start`], lists[`${sex} end`], 0.55, join),
  ];
  const last = byRank(lists.last, 9, { exponent: 1.6 });
  return { source, female: given('female'), male: given('male'), last };
}

/** Splits `佐藤サトウ` before its katakana. */
const splitReading = (entry) => entry.match(/^([^ァ-ヶ]+)(.*)$/).slice(1);

/** The names and readings that the generators have without the option. */
function plainJapaneseNames(constant) {
  const file = new URL('../../../src/generators/data/japanese-names.ts', import.meta.url);
  const [, list] = fs.readFileSync(file, 'utf8').split(`const ${constant} =`)[1].split('`');
  return new Map(list.match(/\S+/g).map(splitReading));
}

/** Two o's that meet, which Latin letters would show as one long vowel. */
const MEETING_VOWELS = /[オモロ]オ$/;

function joinJapanese(start, end, unfitReadings) {
  const [startKanji, startKana] = splitReading(start);
  const [endKanji, endKana] = splitReading(end);
  const kana = startKana + endKana;
  const isUnfit =
    startKana === endKana || unfitReadings.includes(kana) || MEETING_VOWELS.test(kana);
  return !isUnfit && `${startKanji}${endKanji}:${kana}`;
}

export function japan() {
  const lists = writtenLists('JP');
  const join = (start, end) => joinJapanese(start, end, lists.unfit);
  const ranked = (list, constant) => {
    const readings = plainJapaneseNames(constant);
    const written = [...lists[list], ...(lists[`rare ${list}`] ?? [])].map(splitReading);
    for (const [kanji, kana] of written) {
      if (!readings.has(kanji) && !kana) throw new Error(`${kanji} needs a reading.`);
      if (!readings.has(kanji)) readings.set(kanji, kana);
    }
    const common = lists[list].map((entry) => splitReading(entry)[0]);
    const others = [...readings.keys()].filter((kanji) => !common.includes(kanji));
    const withReading = (kanji) => `${kanji}:${readings.get(kanji)}`;
    // The other names are in no order of frequency, so each has the same weight.
    const rare = others.map((kanji) => [withReading(kanji), 0.25 / others.length]);
    return [
      ...byRank(common.map(withReading), list === 'last' ? 10 : 40, { total: 0.75 }),
      ...rare,
    ];
  };
  return {
    source,
    female: [
      ...ranked('female', 'FEMALE_NAMES'),
      ...combine(lists['female start'], lists['female end'], 0.15, join),
      ...combine(lists['female stem'], lists['female suffix'], 0.2, join),
    ],
    male: [
      ...ranked('male', 'MALE_NAMES'),
      ...combine(lists['male start'], lists['male end'], 0.6, join),
    ],
    last: ranked('last', 'FAMILY_NAMES'),
  };
}
