import { MAX_COUNTABLE, Permutation } from '../../core/random/permutation';
import { type Key, type Random, subKey } from '../../core/random/random';
import { once } from '../../core/runtime/once';
import type { Value } from '../../core/values/value';
import type { Domain } from '../../generators/sampler';
import { NOT_PICKED } from './drawn-cells';

/** A column's domains: its plain values, such as last names, and then any rarer forms, such as double ones. */
export type Tiers = readonly Domain[];

interface Numbering {
  readonly size: number;
  /** What one step in each column adds to a combination's number. It is 0 for a column that is left out. */
  readonly strides: readonly number[];
  /** One shuffle for each tier of a lone column, so that plain values come first. Otherwise one for all. */
  readonly shuffles: readonly Permutation[];
}

/**
 * Every combination of some columns' values, in a shuffled order. A combination's number has one digit for each
 * column, which is an index into that column's domain.
 */
export class Combinations {
  /** For each column, all its values. */
  readonly domains: readonly Domain[];
  /** Worked out on first use, since the size of a domain may need a pass over another table. */
  private readonly numbering: () => Numbering;

  constructor(columns: readonly Tiers[], key: Key) {
    this.domains = columns.map(joinTiers);
    this.numbering = once(() => numberCombinations(columns, this.domains, key));
  }

  get size(): number {
    return this.numbering().size;
  }

  /** How many combinations come before the first rare form. */
  get plainSize(): number {
    return this.numbering().shuffles[0].size;
  }

  /** The number of the combination at a position of the order, or `NOT_PICKED` past the end. */
  at(position: number): number {
    let start = 0;
    for (const shuffle of this.numbering().shuffles) {
      if (position - start < shuffle.size) return start + shuffle.at(position - start);
      start += shuffle.size;
    }
    return NOT_PICKED;
  }

  /** Whether a column has no value of its own in this combination. */
  rejects(combination: number): boolean {
    return this.domains.some((domain, column) => {
      const index = this.indexOf(column, combination);
      return index !== NOT_PICKED && domain.rejects?.(index);
    });
  }

  /** One column's index into its domain, or `NOT_PICKED` if the column is to be drawn as usual. */
  indexOf(column: number, combination: number): number {
    if (this.domains.length === 1 || combination === NOT_PICKED) return combination;
    const stride = this.numbering().strides[column];
    return stride ? Math.floor(combination / stride) % this.domains[column].size : NOT_PICKED;
  }
}

function numberCombinations(
  columns: readonly Tiers[],
  domains: readonly Domain[],
  key: Key,
): Numbering {
  const strides: number[] = [];
  let size = 1;
  for (const domain of domains) {
    // A column that would take the count past the limit is not needed to tell rows apart.
    const isLeftOut = size * domain.size > MAX_COUNTABLE;
    strides.push(isLeftOut ? 0 : size);
    if (!isLeftOut) size *= domain.size;
  }

  const shuffleSizes = columns.length === 1 ? columns[0].map((tier) => tier.size) : [size];
  const shuffles = shuffleSizes.map(
    (shuffleSize) => new Permutation(shuffleSize, subKey(key, 'unique')),
  );
  return { size, strides, shuffles };
}

/** A column's tiers as one domain, one after another. */
function joinTiers(tiers: Tiers): Domain {
  if (tiers.length === 1) return tiers[0];
  return {
    size: tiers.reduce((sum, tier) => sum + tier.size, 0),
    complete: tiers.every((tier) => tier.complete),
    exact: false,
    at(index: number, random: Random): Value {
      let tier = 0;
      let indexInTier = index;
      while (indexInTier >= tiers[tier].size) {
        indexInTier -= tiers[tier].size;
        tier++;
      }
      return tiers[tier].at(indexInTier, random);
    },
  };
}
