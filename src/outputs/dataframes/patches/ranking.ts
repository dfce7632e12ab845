// danfo has no `rank`. Only a Series gets it, since in a frame it would hide a column of that name.
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { namedColumnsOf, withColumns } from './column-results';
import { checkChoice, knownOptions } from './options';
import { positionsWhere } from './parts';
import { sortOrderFor } from './value-order';

/** A run of equal values: the places that it covers, and its number among the runs. All count from 1. */
interface Tie {
  readonly first: number;
  readonly last: number;
  readonly number: number;
}

const TIE_RULES: Readonly<Record<string, (tie: Tie, place: number) => number>> = {
  average: ({ first, last }) => (first + last) / 2,
  min: ({ first }) => first,
  max: ({ last }) => last,
  first: (_, place) => place,
  dense: ({ number }) => number,
};

function rank(this: Frame, options?: { ascending?: boolean; method?: string }): Frame | undefined {
  const { ascending = true, method = 'average' } = knownOptions('rank', options, [
    'ascending',
    'method',
  ]);
  checkChoice('The option method of rank', method, Object.keys(TIE_RULES));

  const [column] = namedColumnsOf(this);
  const order = sortOrderFor(column.values);
  const direction = ascending ? 1 : -1;
  const compare = (a: number, b: number): number =>
    direction * order(column.values[a], column.values[b]);
  const rows = positionsWhere(column.values, (value) => !isMissing(value)).sort(compare);

  const values = new Array(column.values.length).fill(null);
  let tie: Tie = { first: 0, last: 0, number: 0 };
  for (const [i, row] of rows.entries()) {
    const place = i + 1;
    if (place > tie.last) {
      let last = place;
      while (last < rows.length && compare(row, rows[last]) === 0) last++;
      tie = { first: place, last, number: tie.number + 1 };
    }
    values[row] = TIE_RULES[method](tie, place);
  }
  return withColumns(this, [{ ...column, values, dtype: 'float32' }]);
}

export function patchRanking({ BaseSeries }: DanfoBundle): void {
  Object.assign(BaseSeries.prototype, { rank });
}
