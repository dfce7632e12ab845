// SQL and pandas have names of their own for what `previous` and `position` do.

const RUNNING_TOTAL = 'For a running total, write previous(total, 0) + amount as total.';
const ROW_BEFORE = 'For the value in the row before, write previous(amount).';

const ORDER_HINTS: ReadonlyMap<string, string> = new Map([
  ['cumsum', RUNNING_TOTAL],
  ['running_total', RUNNING_TOTAL],
  ['running_sum', RUNNING_TOTAL],
  ['lag', ROW_BEFORE],
  ['shift', ROW_BEFORE],
  ['row_number', 'To number the rows of a group, write position().'],
]);

/** What to write in place of a function or method such as `cumsum` or `LAG`. */
export function orderHintFor(name: string): string | undefined {
  return ORDER_HINTS.get(name.toLowerCase());
}
