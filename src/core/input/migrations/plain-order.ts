import { padNumbers, sortedBy } from './migration-tool';

/** A date with separators, and any time after it: `2024-01-31-120000` or `2024_01_31_120000`. */
const SEPARATED_DATE = /(?<!\d)(?:19|20)\d\d([-_])[01]\d\1[0-3]\d(?:[-_T]?\d{6})?(?!\d)/g;

/** Orders the scripts of no known tool by the numbers in their paths. sqlx does the same. */
export function inPlainOrder(scripts: readonly string[]): string[] {
  return sortedBy(scripts, sortKey);
}

function sortKey(script: string): string {
  const repeatableLast = script.replace(/(^|\/)R__/, '~');
  const plainDates = repeatableLast.replace(SEPARATED_DATE, (date) => date.replace(/\D/g, ''));
  // 1_1_b has the same version as 1.1_b.
  const dotted = plainDates.replace(/(?<=\d)_(?=\d)/g, '.');
  // A version that ends comes before one that goes on: 1_a and 1.sql before 1.1_b.
  const ended = dotted.replace(/(?<=\d)(_+|\.(?=sql$)|(?=\/))/gi, ' ');
  return padNumbers(ended);
}
