// With `coherent=True`, the columns of a row describe one person and one region: the row's entities.
// `realistic=True` adds more of them, such as a card and a company.
// The columns agree without reading each other, because they all draw from the same shared bits.

import type { Locale } from './locales/locale';
import type { Pattern } from './patterns/pattern';

export type Sex = 'female' | 'male';

/** The two parts of a person's name. */
export type NamePart = 'first' | 'last';

/** A field of a person or a region that a column can hold unchanged. */
export type EntityField = NamePart | 'name' | 'state' | 'postcode' | 'city' | PlaceField;

/** The fields of a place that count only under `realistic=True`. */
type PlaceField = 'county' | 'zone' | 'street' | 'streetName' | 'houseNumber' | 'flat';

/**
 * The lane of `Random.shared` that chooses each fact about an entity. A postcode takes one lane for
 * each of its parts, so it comes last.
 */
export const LANES = {
  sex: 1,
  first: 2,
  last: 3,
  region: 4,
  middle: 5,
  prefix: 6,
  city: 7,
  postcode: 8,
};

/** The share of people who have two given names joined, and two family names. */
export type DoubledShares = Readonly<Record<NamePart, number>>;

/** What is fixed about the person or the region of a row. The shared bits choose the rest. */
export interface RowEntity {
  readonly sex?: Sex | undefined;
  readonly doubledShares?: DoubledShares | undefined;
  /** Reads the fields that unique columns have already chosen for the row. */
  readonly given?: ReadonlyMap<EntityField, () => string | null> | undefined;
  readonly item?: ItemFacts | undefined;
  /** What a value about a person takes from the row's card or company. */
  readonly borrowed?: Pattern | undefined;
}

/** What the generators of a card, a country, a company or a product know of the whole table. */
export interface ItemFacts {
  /** The locale of the item's main column. */
  readonly locale: Locale;
  /** How many different values a unique column needs for each entry, such as each kind of product. */
  readonly distinctPerEntry: number;
}

/** How a generator's values relate to the row's entities. */
export interface Trait {
  /** The entity that the values describe. */
  readonly entity: 'person' | 'region' | 'card' | 'country' | 'company' | 'product';
  /**
   * When the values follow the entity: with `coherent=True`, which is the default; only if
   * `realistic=True` is given as well; or always.
   */
  readonly agrees?: 'coherent' | 'realistic' | 'always';
  /** The field that the generator gives unchanged, if any. */
  readonly field?: EntityField;
  readonly sex?: Sex | undefined;
  /** The generator adds randomness, so it can be redrawn while the entity stays the same. */
  readonly varies?: boolean;
  /** The values follow an entity only if other columns describe it, and never if they must be unique. */
  readonly isIncidental?: boolean;
  /** The trait that takes this one's place under `realistic=True`. */
  readonly ifRealistic?: Trait;
  /** The values follow the entity only in a row that has one of these generators too. */
  readonly needs?: readonly string[];
  /** With `realistic=True`, a second entity that the values take a part from. */
  readonly borrowsFrom?: 'card' | 'company';
  /** A first parameter that only chooses a spelling. Calls that differ in it describe the same entity. */
  readonly spelledBy?: { readonly parameter: string; readonly byDefault: string };
}

/** The trait of a value that is made from the row's person, such as an email address. */
export const PERSONAL: Trait = { entity: 'person', varies: true };

/** The trait of a value that is made from the row's region, such as a full address. */
export const REGIONAL: Trait = { entity: 'region', varies: true };

/** The trait of a value that follows the row's place under `realistic=True`, and else nothing. */
export const LOCAL: Trait = { entity: 'region', agrees: 'realistic' };

/** The trait that holds in a run with, or without, `realistic=True`. */
export const traitInRun = (trait: Trait | undefined, isRealistic: boolean): Trait | undefined =>
  (isRealistic && trait?.ifRealistic) || trait;
