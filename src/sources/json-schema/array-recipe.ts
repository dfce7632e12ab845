import type { Schema } from '../../core/json-schema/schema';
import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { itemOf } from '../guess/field';
import { nestedValue } from '../guess/value-recipe';
import { allOf, itemSchemasOf, largest, type Parts, smallest } from './parts';
import { type Maker, measuresOf, type Recipe, type Slot } from './recipe';
import { negationOf } from './ways-to-break';

/** How many more items than the fewest a list may have. */
const EXTRA_ITEMS = 3;

/** A `contains`, with how many more items must meet it and how many more may. */
interface Demand {
  readonly schema: Schema;
  needed: number;
  allowed: number;
}

/** The recipe for an `array`: the items that have places of their own, and then a list of the rest. */
export function arrayRecipe(parts: Parts, slot: Slot, maker: Maker): Recipe | undefined {
  const build = new Builder(slot.span);
  const min = largest(parts, 'minItems');
  const max = smallest(parts, 'maxItems');
  const isUnique = parts.some((part) => part.uniqueItems);
  const demands = parts.flatMap(demandsOf);
  const carriesKey = (isUnique && min > 1) || slot.carriesKey;
  const itemSlot = { ...itemOf(slot), reach: Math.max(0, slot.reach - 1), carriesKey };
  const makeItem = (index: number, met: readonly Demand[]): Recipe | undefined => {
    const limited = demands.filter((demand) => !met.includes(demand) && demand.allowed < Infinity);
    const schemas = itemSchemasOf(
      parts,
      index,
      met.map(({ schema }) => schema),
    );
    return maker.recipeOf(
      [...schemas, ...limited.map(({ schema }) => negationOf(schema))],
      itemSlot,
    );
  };

  const tupleLength = Math.max(0, ...allOf(parts, 'prefixItems').map(({ length }) => length));
  const head: Recipe[] = [];
  const isWanted = (): boolean =>
    head.length < tupleLength || demands.some(({ needed }) => needed > 0);
  while (head.length < max && isWanted()) {
    const item = nextItem(head.length, demands, head.length < tupleLength, makeItem);
    if (!item) break;
    head.push(item);
  }
  if (demands.some(({ needed, allowed }) => needed > 0 || allowed < 0)) return undefined;

  const least = Math.max(0, min - head.length);
  const isComplete =
    head.length > 0 && least === 0 && (tupleLength > 0 || allOf(parts, 'items').length === 0);
  const isLeftShort = least === 0 && slot.reach === 0;
  const hasTail = head.length >= tupleLength && head.length < max && !isComplete && !isLeftShort;
  const repeatable = demands.filter(({ allowed }) => allowed >= least);
  const plainItem = hasTail ? makeItem(head.length, []) : undefined;
  const item = plainItem ?? (least > 0 && hasTail ? makeItem(head.length, repeatable) : undefined);
  if (!item && least > 0) return undefined;

  const list: Expression = { kind: 'list', items: head.map(nestedValue), span: slot.span };
  const most = plainItem ? Math.min(max - head.length, least + EXTRA_ITEMS) : least;
  const isHollow = least === 0 && item?.isEmpty && item.isCut;
  const tail =
    item &&
    !isHollow &&
    build.listOf(nestedValue(item), { min: least, max: most, unique: isUnique || undefined });
  const joined = tail && head.length > 0 ? build.binary(list, '+', tail) : tail || list;

  const mayFallShort = isUnique && (min > 1 || head.length > 0);
  const expression = mayFallShort
    ? maker.trials.guard(joined, { minItems: min, uniqueItems: true })
    : joined;
  // The tail counts twice, since it is drawn several times.
  const { size, isCut } = measuresOf(item ? [...head, item, item] : head);
  return (
    expression && {
      expression,
      size,
      isCut: isCut || isLeftShort,
      isEmpty: head.length === 0 && !tail,
    }
  );
}

function demandsOf({ contains, minContains = 1, maxContains = Infinity }: Schema): Demand[] {
  return contains ? [{ schema: contains, needed: minContains, allowed: maxContains }] : [];
}

/** An item that meets all the open demands, or else one of them, or else none if the tuple has a place for it. */
function nextItem(
  index: number,
  demands: readonly Demand[],
  isInTuple: boolean,
  makeItem: (index: number, met: readonly Demand[]) => Recipe | undefined,
): Recipe | undefined {
  const open = demands.filter(({ needed }) => needed > 0);
  const attempts = [open, ...open.map((demand) => [demand]), ...(isInTuple ? [[]] : [])];
  for (const met of attempts) {
    const item = makeItem(index, met);
    if (!item) continue;
    for (const demand of met) {
      demand.needed--;
      demand.allowed--;
    }
    return item;
  }
  return undefined;
}
