// The area codes of the row's place, as locale-data/area-codes/ lists them.

import { splitWords } from '../../core/text/split-words';
import { readLocaleData } from '../locales/locale-data';
import type { Site } from '../places/place-table';
import type { NumberRange } from './phone-plan';

/** A site's area codes. Sites that share them get the same list, which is empty if they are not known. */
export type AreaCodeFinder = (site: Site) => readonly string[];

const UNKNOWN: readonly string[] = [];

/** What the table may know a site by, the narrowest first. */
function keysOf({ postcode, stateCode }: Site, country: string): string[] {
  // A British postcode's area is all its leading letters: BS is not in B.
  if (country === 'GB') return [postcode.replace(/\d.*/, '')];
  const starts = Array.from(postcode, (_, dropped) => postcode.slice(0, postcode.length - dropped));
  // A code of digits, such as a Japanese prefecture's, could be taken for the start of a postcode.
  return /^\d/.test(stateCode) ? starts : [...starts, stateCode];
}

export function areaCodeFinder(country: string): AreaCodeFinder | undefined {
  const rows = readLocaleData('area-codes', country);
  if (!rows) return undefined;

  const codesByKey = new Map<string, readonly string[]>();
  for (const [keys, codes] of rows) {
    const areaCodes = splitWords(codes);
    for (const key of splitWords(keys)) codesByKey.set(key, areaCodes);
  }
  return (site) => {
    const key = keysOf(site, country).find((candidate) => codesByKey.has(candidate));
    return key === undefined ? UNKNOWN : (codesByKey.get(key) as readonly string[]);
  };
}

/** The parts of some ranges that start with one of the area codes. */
export function inAreas(
  ranges: readonly NumberRange[],
  areaCodes: readonly string[],
): NumberRange[] {
  return areaCodes.flatMap((code) =>
    ranges.flatMap(({ layout, prefixes }) => {
      if (prefixes.some((prefix) => code.startsWith(prefix))) return [{ layout, prefixes: [code] }];
      const inArea = prefixes.filter((prefix) => prefix.startsWith(code));
      return inArea.length > 0 ? [{ layout, prefixes: inArea }] : [];
    }),
  );
}
