// danfo joins a row's keys with dashes to name its group, so ['a-b', 'c'] falls in with ['a', 'b-c'],
// null with '', and a key such as 'constructor' throws. This finds the groups by value.
import { types } from 'node:util';
import { isMissing } from '../missing-values';
import { Categories } from './categories';
import type { Column } from './named-columns';

export interface GroupOptions {
  /** Whether the groups are in the order of their keys. */
  readonly sort?: boolean;
  /** Whether rows with a missing key are left out. */
  readonly dropna?: boolean;
}

/** Matches a numeral that JavaScript puts in order when it names a property, as danfo's keys do. */
const SHORT_NUMERAL = /^(0|[1-9]\d{0,8})$/;

const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && SHORT_NUMERAL.test(value));

const sortKey = (value: unknown): number =>
  (types.isDate(value) ? value.getTime() : value) as number;

/** Compares numbers, texts, booleans or dates. A missing value comes last. */
export function compareValues(a: unknown, b: unknown): number {
  if (isMissing(a) || isMissing(b)) return Number(isMissing(a)) - Number(isMissing(b));
  const left = sortKey(a);
  const right = sortKey(b);
  return Number(left > right) - Number(left < right);
}

/** For each distinct value of a key, its place among them. */
function placesOf(values: readonly unknown[], isFirstKey: boolean, sort?: boolean): number[] {
  const codes = values.map((_, code) => code);
  const isNumbers = isFirstKey && values.every((value) => isMissing(value) || isNumeric(value));
  if (!sort && !isNumbers) return codes;

  const comparable = sort ? values : values.map((value) => (value === null ? null : Number(value)));
  const places = [...codes];
  codes.sort((a, b) => compareValues(comparable[a], comparable[b]));
  for (const [place, code] of codes.entries()) places[code] = place;
  return places;
}

/** Splits each group by one more key. The parts are in the order of their first rows. */
function splitGroups(groups: number[][], codes: number[], codeCount: number): number[][][] {
  const partByCode = new Array<number[] | undefined>(codeCount).fill(undefined);
  return groups.map((rows) => {
    const parts: number[][] = [];
    for (const row of rows) {
      const part = partByCode[codes[row]];
      if (part) {
        part.push(row);
      } else {
        const newPart = [row];
        partByCode[codes[row]] = newPart;
        parts.push(newPart);
      }
    }
    for (const [firstRow] of parts) partByCode[codes[firstRow]] = undefined;
    return parts;
  });
}

/**
 * The row numbers of each group. Without `sort` the groups are in danfo's order: that of their first
 * appearance, key by key, but ascending if the first key is a number.
 */
export function groupRows(keys: readonly Column[], { sort, dropna }: GroupOptions): number[][] {
  const allRows = keys[0].values.map((_, row) => row);
  const hasKeys = (row: number): boolean => keys.every(({ values }) => !isMissing(values[row]));
  let groups = [dropna ? allRows.filter(hasKeys) : allRows];

  for (const [level, key] of keys.entries()) {
    const categories = new Categories();
    const codes = categories.add(key.values);
    const partsByGroup = splitGroups(groups, codes, categories.values.length);
    if (sort || level === 0) {
      const places = placesOf(categories.values, level === 0, sort);
      for (const parts of partsByGroup) {
        parts.sort((a, b) => places[codes[a[0]]] - places[codes[b[0]]]);
      }
    }
    groups = partsByGroup.flat();
  }
  return groups;
}
