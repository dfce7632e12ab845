// A row's card, country, company and product are its items. The row's shared bits choose one of a list,
// such as a country, and every column that describes it looks up the same entry. The engine draws those
// bits by the item's weights, and draws them again until the row's constraints hold.

import { indexFor, type Random } from '../../core/random/random';
import type { Value } from '../../core/values/value';
import type { GeneratorContext } from '../generator';
import type { Locale } from '../locales/locale';
import { inLane, type Pattern, pick, pickByWeight } from '../patterns/pattern';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';

/** The lane that chooses the entry, evenly. Later lanes choose details, such as a card's digits. */
export const ITEM_LANE = 1;

/** What the rest of a row says about its item. */
export interface ItemRequest {
  readonly locale: Locale;
  /** The generators that describe the item. */
  readonly generators: ReadonlySet<string>;
  /** The row has a city or another part of an address, which is in the locale's country. */
  readonly hasPlace: boolean;
  /** The row has a price, which is in the locale's currency. */
  readonly hasPrice: boolean;
  /** Some column of the item is unique, by itself or with others. */
  readonly isInUnique: boolean;
  /** The values of the ruling parameters that some column gives. */
  readonly args: ReadonlyMap<string, Value>;
}

/** One kind of item, such as cards. */
export interface ItemKind {
  /** The generator whose locale the others follow. */
  readonly mainGenerator: string;
  /** The parameters that narrow the choice for the whole row. */
  readonly rulingParameters: readonly string[];
  /** Generators that follow the item go by it and not by their own arguments, which may therefore vary. */
  readonly replacesArguments?: boolean;
  /** How likely each entry is. One of weight 0 is never drawn. */
  weights(request: ItemRequest): readonly number[];
  /** What a column about a person takes from the item, as an email takes a company's domain. */
  lentText?(context: GeneratorContext): Pattern;
}

/** The entry that the row's bits choose among so many. */
export const itemIndex = (random: Random, count: number): number =>
  indexFor(count, random.shared(ITEM_LANE));

/** The text of the row's entry. Where the row has no item, one is picked by weight. */
export function itemText(
  { subject }: GeneratorContext,
  texts: readonly string[],
  weights: () => readonly number[],
): Sampler {
  if (subject) {
    const sampler = new TextSampler(inLane(ITEM_LANE, pick(texts)));
    return Object.assign(sampler, { isFixedByItem: true });
  }
  return new TextSampler(pickByWeight(texts, weights()));
}
