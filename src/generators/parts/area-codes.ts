// The area codes of the row's place, as locale-data/area-codes/ lists them.

import { splitWords } from '../../core/text/split-words';
import { readLocaleData } from '../locales/locale-data';
import type { Site } from '../places/place-table';
import type { NumberRange } from './phone-plan';

/** A site's area codes. Sites that share them get the same list, which is empty if they are not known. */
export type AreaCodeFinder = (site: Site) => readonly string[];

const UNKNOWN: readonly string[] = [];

/** The codes under the narrowest key that the table knows a site by. */
function codesOfSite(
  { postcode, stateCode }: Site,
  country: string,
  codesByKey: ReadonlyMap<string, readonly string[]>,
): readonly string[] | undefined {
  // A British postcode's area is all its leading letters: BS is not in B.
  if (country === 'GB') return codesByKey.get(postcode.replace(/\d.*/, ''));
  for (let length = postcode.length; length > 0; length--) {
    const codes = codesByKey.get(postcode.slice(0, length));
    if (codes) return codes;
  }
  // A code of digits, such as a Japanese prefecture's, could be taken for the start of a postcode.
  return /^\d/.test(stateCode) ? undefined : codesByKey.get(stateCode);
}

export function areaCodeFinder(country: string): AreaCodeFinder | undefined {
  const rows = readLocaleData('area-codes', country);
  if (!rows) return undefined;

  const codesByKey = new Map<string, readonly string[]>();
  for (const [keys, codes] of rows) {
    const areaCodes = splitWords(codes);
    for (const key of splitWords(keys)) codesByKey.set(key, areaCodes);
  }
  return (site) => codesOfSite(site, country, codesByKey) ?? UNKNOWN;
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
