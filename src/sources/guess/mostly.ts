import type { Builder } from '../../core/model/builder';
import type { Expression, Literal } from '../../core/model/expression';

/** How many times likelier the usual value is than all the others together. */
const ODDS = 4;

/** A choice that gives the usual value in four rows of five, and the others evenly. */
export function mostly(usual: Literal, values: readonly Literal[], build: Builder): Expression {
  const all = [...new Set(values.includes(usual) ? values : [usual, ...values])];
  if (all.length === 1) return build.value(usual);

  const weights = all.map((value) => (value === usual ? ODDS * (all.length - 1) : 1));
  return build.call('choice', [build.value(all)], { weights: build.value(weights) });
}
