import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { boundsOf } from './bounds';
import type { Field } from './field';
import { flagGenerator, isFlagName, isLikelyFlag, soundsLikeFlag } from './flags';
import { COUNT } from './guess-range';
import { mostly } from './mostly';
import type { NumberRule } from './rules/rule';

/** Beyond this, a rule's range is of moments or the like, of which a default says nothing. */
const LARGEST_SETTING = 1e9;
/** Up to this default, the neighbours are the next whole numbers, and then its half and double. */
const SMALL_DEFAULT = 5;

/** A few usual values for a number: those of a flag, those near its default, or its rule's. */
export function usualNumber(field: Field, rule: NumberRule | undefined): Expression | undefined {
  if (field.role || field.carriesKey || field.isWidened || field.limits.partial) return undefined;
  const build = new Builder(field.span);
  const [min, max] = boundsOf(field);
  const isAllowed = (value: number): boolean => value >= min && value <= max;
  if (isFlag(field, rule) && isAllowed(0) && isAllowed(1)) return flagGenerator(field, [0, 1]);

  const { usual } = field;
  if (typeof usual === 'number' && isAllowed(usual) && isEvidence(usual, rule)) {
    const neighbours = rule?.isCode ? [] : neighboursOf(usual, field, rule);
    return mostly(usual, neighbours.filter(isAllowed), build);
  }

  const values = rule?.values?.filter(isAllowed) ?? [];
  return values.length > 1 ? build.call('choice', [build.value(values)]) : undefined;
}

function isFlag({ name, type, usual }: Field, rule: NumberRule | undefined): boolean {
  const isWhole = type.kind === 'integer' || (type.kind === 'decimal' && !type.scale);
  if (typeof usual === 'boolean') return true;
  const hasFlagDefault = usual === 0 || usual === 1;
  if (!isWhole || (usual !== undefined && !hasFlagDefault)) return false;

  const isTiny = type.kind === 'integer' && type.bits === 8;
  const saysLittle = !rule || rule === COUNT;
  if (isFlagName(name) || (!rule && isLikelyFlag(name))) return true;
  if (soundsLikeFlag(name)) return isTiny || (hasFlagDefault && saysLittle);
  return isTiny && hasFlagDefault && saysLittle;
}

/** A default of 0 or -1 often means "not yet known", and then the name says more. */
function isEvidence(usual: number, rule: NumberRule | undefined): boolean {
  if (!rule || rule.isSetting) return true;
  return usual > 0 && rule.range[0] < LARGEST_SETTING;
}

function neighboursOf(usual: number, { type }: Field, rule: NumberRule | undefined): number[] {
  if (usual < 0) return [];
  if (!Number.isInteger(usual) || (usual === 1 && type.kind !== 'integer')) return [];
  if (usual <= 1) return [usual, usual + 1, usual + 2];

  const near =
    usual <= SMALL_DEFAULT
      ? [usual - 1, usual, usual + 1]
      : [Math.ceil(usual / 2), usual, usual * 2];
  // A percentage of 100 has no double, and a year no half.
  const [low, high] = rule?.range ?? [-Infinity, Infinity];
  const isInRange = (value: number): boolean => value >= low && value <= high;
  return isInRange(usual) ? near.filter(isInRange) : near;
}
