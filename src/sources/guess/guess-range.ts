import { type Named, singularOf, wordListOf } from './name-reading';
import { RuleIndex } from './rule-index';
import { NUMBER_RULES } from './rules/numbers';
import type { NumberRule } from './rules/rule';

/** A number that is named by a plural, such as `likes`, counts those things. */
export const COUNT: NumberRule = { names: '', range: [0, 20] };

/** `price_tax_excl` is a price, and no tax. */
const TAX_NOTE = /(?<=.)_(tax_(ex|in)cl?|(ex|in)cl?_(tax|vat)|(with|without|before|after)_tax)$/i;

const index = new RuleIndex(NUMBER_RULES);

/** The rule for a numeric column's name. */
export function numberRuleFor(column: Named): NumberRule | undefined {
  const named = { ...column, name: column.name.replace(TAX_NOTE, '') };
  const last = wordListOf(named.name).at(-1) ?? '';
  const isPlural = singularOf(last) !== last;
  const [rule] = index.matches(named);
  // `likes` and `total_events` count things, whatever one of those is.
  const isCount = isPlural && (!rule || (rule.isCode && !rule.names.includes(last)));
  return isCount ? COUNT : rule;
}
