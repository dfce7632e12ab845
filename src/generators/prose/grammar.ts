// Turns a grammar of locale-data/prose into patterns.
//
// A row gives a theme, a slot and the slot's wordings, which are equally likely. A wording names other slots in
// braces: `please {task} {deadline}`. The slots of the theme `all` belong to every theme, and `{number}` is built in.
// Wordings agree by the slots that they name, such as `la {feminine}`. They start in lower case and have no full stop.
// Spaces part the words in every language, so that they can be counted. Japanese and Chinese lose theirs on output.

import { getOrCreate, once } from '../../core/runtime/once';
import {
  concat,
  concatAll,
  oneOf,
  type Pattern,
  pick,
  toPattern,
  weighted,
} from '../patterns/pattern';

/** Some of a slot's strings, with the share of its draws that they have. */
export interface Variant {
  readonly share: number;
  readonly pattern: Pattern;
}

/** A slot's strings, by how many spaces they have. Unlike words, spaces add up when strings are joined. */
type BySpaces = ReadonlyMap<number, Variant>;

/** A slot or a part of a wording: all its strings, and the same sorted by length. */
interface Expansion {
  readonly pattern: Pattern;
  /** Sorting takes time, and only sentences of a given length need it. */
  readonly bySpaces: () => BySpaces;
}

/** Splits a wording before each `{` and after each `}`. */
const AROUND_SLOTS = /(?=\{)|(?<=\})/;

const numeralsFrom = (first: number, count: number): string[] =>
  Array.from({ length: count }, (_, i) => String(first + i));

/** A number of five digits, in two draws. */
const referenceNumber = once(() => {
  const lastThreeDigits = numeralsFrom(1000, 1000).map((numeral) => numeral.slice(1));
  return concat(pick(numeralsFrom(10, 90)), pick(lastThreeDigits));
});

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** One theme of a language's grammar. */
export class Grammar {
  private readonly expansions = new Map<string, Expansion>();

  constructor(
    private readonly wordings: ReadonlyMap<string, readonly string[]>,
    private readonly space: string,
  ) {}

  has(slot: string): boolean {
    return this.wordings.has(slot);
  }

  /** Every string of a slot. */
  pattern(slot: string, isCapitalised = true): Pattern {
    return this.expandSlot(slot, isCapitalised).pattern;
  }

  /** The strings of a slot that have so many words, if there are any. */
  withWords(slot: string, wordCount: number, isCapitalised = true): Variant | undefined {
    return this.expandSlot(slot, isCapitalised)
      .bySpaces()
      .get(wordCount - 1);
  }

  private expandSlot(slot: string, isCapitalised: boolean): Expansion {
    return getOrCreate(this.expansions, `${slot} ${isCapitalised}`, () => {
      if (slot === 'number') return ofOneLength(referenceNumber(), 0);
      const wordings = this.wordings.get(slot);
      if (!wordings) throw new Error(`The grammar has no slot ${slot}.`);
      return either(wordings.map((wording) => this.expandWording(wording, isCapitalised)));
    });
  }

  private expandWording(wording: string, isCapitalised: boolean): Expansion {
    const parts = wording
      .split(AROUND_SLOTS)
      .map((part, i) => this.expandPart(part, isCapitalised && i === 0));
    return {
      pattern: concatAll(parts.map((part) => part.pattern)),
      bySpaces: once(() => parts.map((part) => part.bySpaces()).reduce(joinBySpaces)),
    };
  }

  private expandPart(part: string, isCapitalised: boolean): Expansion {
    if (part.startsWith('{')) return this.expandSlot(part.slice(1, -1), isCapitalised);
    const words = (isCapitalised ? capitalise(part) : part).split(' ');
    return ofOneLength(toPattern(words.join(this.space)), words.length - 1);
  }
}

const ofOneLength = (pattern: Pattern, spaces: number): Expansion => ({
  pattern,
  bySpaces: () => new Map([[spaces, { share: 1, pattern }]]),
});

/** One of the expansions, each as likely as the next. */
const either = (expansions: readonly Expansion[]): Expansion => ({
  pattern: oneOf(expansions.map(({ pattern }) => pattern)),
  bySpaces: once(() => eitherBySpaces(expansions)),
});

function eitherBySpaces(expansions: readonly Expansion[]): BySpaces {
  const variants = expansions.flatMap(({ bySpaces }) =>
    [...bySpaces()].map(([spaces, { share, pattern }]) => ({
      spaces,
      share: share / expansions.length,
      pattern,
    })),
  );
  return mergeBySpaces(variants);
}

/** Each string of the first, followed by each of the second. */
function joinBySpaces(first: BySpaces, second: BySpaces): BySpaces {
  const variants = [...first].flatMap(([headSpaces, head]) =>
    [...second].map(([tailSpaces, tail]) => ({
      spaces: headSpaces + tailSpaces,
      share: head.share * tail.share,
      pattern: concat(head.pattern, tail.pattern),
    })),
  );
  return mergeBySpaces(variants);
}

function mergeBySpaces(variants: readonly (Variant & { readonly spaces: number })[]): BySpaces {
  const groups = new Map<number, Variant[]>();
  for (const variant of variants) getOrCreate(groups, variant.spaces, () => []).push(variant);
  return new Map([...groups].map(([spaces, group]) => [spaces, mergeVariants(group)]));
}

function mergeVariants(variants: readonly Variant[]): Variant {
  const areEven = variants.every(({ share }) => share === variants[0].share);
  return {
    share: variants.reduce((sum, { share }) => sum + share, 0),
    pattern: areEven
      ? oneOf(variants.map(({ pattern }) => pattern))
      : weighted(variants.map(({ share, pattern }) => [share, pattern])),
  };
}
