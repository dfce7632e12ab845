import { Builder } from '../../core/model/builder';
import { childrenOf, type Expression } from '../../core/model/expression';
import { isCounter } from '../../core/model/known-calls';
import type { Entry } from '../document/entry';
import { itemOf } from '../guess/field';
import type { LengthRange } from '../guess/length-check';
import { dictWithAnyKey, MAX_NESTED_VALUES, nestedValue } from '../guess/value-recipe';
import type { AvroRecipe, Place } from './avro-recipe';
import type { AvroType } from './avro-types';
import type { Hints } from './hints/hints';
import { lengthsOf } from './hints/lengths-of';
import { dictOfFirst, listOfFirst } from './sized-collections';

interface ItemReader {
  recipeOf(type: AvroType, place: Place, hints?: Entry): AvroRecipe | undefined;
}

/** For a list or a map whose hints need a length, and give none. */
const USUAL_LENGTHS: LengthRange = { shortest: 1, longest: 4 };

/** Makes the values of arrays and maps, with the hints `length` and `keys`. */
export class AvroCollections {
  constructor(private readonly values: ItemReader) {}

  listOf(itemType: AvroType, place: Place, hints: Hints): Expression {
    const build = new Builder(place.field.span);
    const length = hints.take('length');
    const lengths = length && lengthsOf(length, hints);
    const items = this.itemsOf(itemType, place, lengths ?? USUAL_LENGTHS, hints);
    if (items.length === 0) return build.value([]);
    if (items.length > 1) return listOfFirst(items, lengths ?? USUAL_LENGTHS, build.span);
    return build.listOf(items[0], { min: lengths?.shortest, max: lengths?.longest });
  }

  dictOf(valueType: AvroType, place: Place, hints: Hints): Expression {
    const build = new Builder(place.field.span);
    const length = hints.take('length');
    const keyHints = hints.take('keys');
    if (!length && !keyHints) {
      const value = this.values.recipeOf(valueType, { ...place, field: itemOf(place.field) });
      return value ? dictWithAnyKey(value, build) : build.dict([]);
    }

    const lengths = length ? lengthsOf(length, hints) : USUAL_LENGTHS;
    if (lengths.longest > MAX_NESTED_VALUES) length?.refuse('is too great for a map', 'Lower it.');
    const values = this.itemsOf(valueType, place, lengths, hints);
    const entries = Array.from({ length: values.length > 0 ? lengths.longest : 0 }, (_, index) => {
      const key = this.keyOf(keyHints, itemPlace(place, index, lengths), index);
      return [key, values[index] ?? values[0]] as const;
    });
    return dictOfFirst(entries, lengths, build.span);
  }

  /** Without hints, a number keeps the keys apart. */
  private keyOf(hints: Entry | undefined, place: Place, index: number): Expression {
    const build = new Builder(place.field.span);
    const field = { ...place.field, name: 'key' };
    const hinted =
      hints && this.values.recipeOf({ kind: 'string', entry: hints }, { ...place, field }, hints);
    return (
      hinted?.expression ?? build.binary(build.call('word'), '+', build.value(`_${index + 1}`))
    );
  }

  /** One expression for all the items, or one for each if they count. None if they recur. */
  private itemsOf(type: AvroType, place: Place, lengths: LengthRange, hints: Hints): Expression[] {
    const first = this.values.recipeOf(type, itemPlace(place, 0, lengths));
    if (!first) {
      const problem = 'The hint length is not followed: a record that holds itself must end here.';
      if (lengths !== USUAL_LENGTHS && lengths.shortest > 0) hints.warn(problem, place.field.span);
      return [];
    }

    const items = [nestedValue(first)];
    if (!counts(items[0])) return items;
    while (items.length < lengths.longest) {
      items.push(
        nestedValue(this.values.recipeOf(type, itemPlace(place, items.length, lengths)) ?? first),
      );
    }
    if (lengths.shortest < lengths.longest) {
      const problem = 'The hint iteration skips numbers in a list or a map whose length varies.';
      hints.warn(`${problem} Give it one length.`, place.field.span);
    }
    return items;
  }
}

/** Whether the hint `iteration` is used anywhere in a value. */
function counts(value: Expression): boolean {
  return isCounter(value) || childrenOf(value).some(counts);
}

function itemPlace(place: Place, index: number, { longest }: LengthRange): Place {
  const { perRow, offset, rows } = place.position;
  const size = Math.max(1, longest);
  const position = { perRow: perRow * size, offset: offset * size + index, rows };
  return { ...place, field: itemOf(place.field), position };
}
