// Under `realistic=True`, a locale's names with how common each is among living adults.

import { WeightTable } from '../../core/random/weight-table';
import type { Locale } from '../locales/locale';
import { type DataRows, readLocaleData } from '../locales/locale-data';
import type { NamePart, Sex } from '../row-entity';

export interface CommonNames {
  readonly names: readonly string[];
  readonly weights: WeightTable;
}

/** The locales that have no table, and whose names of one part or both are much like a neighbour's. */
export const BORROWED_TABLES: Readonly<Record<string, Partial<Record<NamePart, string>>>> = {
  en_AU: { first: 'en_GB', last: 'en_GB' },
  en_CA: { first: 'en_US' },
  de_AT: { first: 'de_DE' },
  de_CH: { first: 'de_DE' },
  fr_BE: { first: 'fr_FR' },
  fr_CH: { first: 'fr_FR' },
  fr_LU: { first: 'fr_FR' },
};

// The table's columns. Rows are read by index, since destructuring thousands of them slows the start.
const LIST = 0;
const NAME = 1;
const WEIGHT = 2;
const READING = 3;

/** The table's rows for one part of a name: its list, the name, its weight, and any reading. */
function rowsOf(locale: Locale, part: NamePart): DataRows | undefined {
  if (!locale.isRealistic) return undefined;
  const key = `${locale.language}_${locale.country}`;
  const rows = readLocaleData('names', BORROWED_TABLES[key]?.[part] ?? key);
  return rows?.filter((row) => (row[LIST] === 'last') === (part === 'last'));
}

/** The given names of one sex or both, or the family names. There are none without a table. */
export function commonNames(locale: Locale, part: NamePart, sex?: Sex): CommonNames | undefined {
  const wantedList = part === 'first' ? sex : undefined;
  return locale.cached(`common ${part} names ${wantedList}`, () => {
    const rows = rowsOf(locale, part)?.filter((row) => !wantedList || row[LIST] === wantedList);
    if (!rows) return undefined;
    return {
      names: rows.map((row) => row[NAME]),
      weights: new WeightTable(rows.map((row) => Number(row[WEIGHT]))),
    };
  });
}

/** How names are read where their characters do not tell: in katakana for Japanese, and in pinyin for Chinese. */
export function readingsOf(locale: Locale, part: NamePart): ReadonlyMap<string, string> {
  return locale.cached(`readings of ${part} names`, () => {
    const rows = rowsOf(locale, part)?.filter((row) => row[READING]) ?? [];
    return new Map(rows.map((row) => [row[NAME], row[READING]]));
  });
}
