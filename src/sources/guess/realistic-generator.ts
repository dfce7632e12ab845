import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { boundsOf } from './bounds';
import type { Field } from './field';
import { RuleIndex } from './rule-index';
import { REALISTIC_VALUE_RULES, type ValueRule } from './rules/realistic';

const index = new RuleIndex(REALISTIC_VALUE_RULES);

/** Under `realistic=True`, the generator of a number or a date that agrees with its row, if any fits. */
export function realisticGenerator(field: Field): Expression | undefined {
  const { type, role, isWidened, carriesKey, limits, span } = field;
  if (role || isWidened || carriesKey || limits.partial || limits.startOf) return undefined;

  const rule = index.matches(field).find(({ kinds }) => kinds.includes(type.kind));
  const keywords = rule && boundingKeywords(rule, field);
  if (!keywords) return undefined;

  const build = new Builder(span);
  const call = build.call(rule.gives, [], keywords);
  if (type.kind === 'float') return build.call('float', [call]);
  if (type.kind !== 'datetime') return call;
  const fromText = build.attribute(build.name('datetime'), 'fromisoformat');
  return build.call(fromText, [build.call('str', [call])]);
}

/** The arguments that keep a rule's values within the field's limits. Undefined if none can. */
function boundingKeywords(
  { range, bounds }: ValueRule,
  field: Field,
): Record<string, number> | undefined {
  if (!range) {
    const isLimited = field.limits.min !== undefined || field.limits.max !== undefined;
    return isLimited ? undefined : {};
  }

  const [low, high] = range;
  const [min, max] = boundsOf(field);
  if (min <= low && max >= high) return {};
  if (!bounds || min >= high || max <= low) return undefined;

  const keywords: Record<string, number> = {};
  if (min > low) keywords[bounds[0]] = min;
  if (max < high) keywords[bounds[1]] = max;
  return keywords;
}
