import { indexFor, type Random } from '../../core/random/random';
import { WeightTable } from '../../core/random/weight-table';
import { getOrCreate } from '../../core/runtime/once';

/**
 * A family of strings, built from a few combinators. The one definition is drawn as a string by
 * `drawText`, counted by `enumerate`, weighed by `spectrumOf`, and compiled by the engine to a
 * function that writes bytes.
 */
export type Pattern =
  | { readonly kind: 'text'; readonly text: string }
  | Words
  | { readonly kind: 'sequence'; readonly parts: readonly Pattern[] }
  | Choice
  | Computed;

/** Strings that a function draws. */
interface Computed {
  readonly kind: 'computed';
  readonly draw: (random: Random) => string;
  /** Set if they are some of another pattern's strings, by which they can be counted and measured. */
  readonly narrows?: Narrowing;
  /** Set if they are this pattern's strings, with the row's lender as its subject. */
  readonly borrows?: Pattern;
}

/** The strings of `source` that pass a test. */
export interface Narrowing {
  readonly source: Pattern;
  readonly accepts: (text: string) => boolean;
}

/** One of a list of strings. */
export interface Words {
  readonly kind: 'words';
  readonly words: readonly string[];
  /** How likely each word is. Without it, each is as likely as the next. */
  readonly weights?: WeightTable | undefined;
  /** The lane of the row's shared bits that decides, in place of the cell's stream. */
  readonly lane?: number | undefined;
}

/** One of several patterns, by weight. */
export interface Choice {
  readonly kind: 'choice';
  readonly branches: readonly Pattern[];
  /** Each branch's share. They add up to 1. */
  readonly shares: readonly number[];
  /** Running totals of the shares, out of `SHARE_SCALE`. */
  readonly limits: Int32Array;
  /** The lane of the row's shared bits that decides, in place of the cell's stream. */
  readonly lane?: number | undefined;
}

export type PatternOrText = Pattern | string;

/** A choice is made with 30 bits, so that its limits are small integers. */
const SHARE_SCALE = 2 ** 30;

export const toPattern = (part: PatternOrText): Pattern =>
  typeof part === 'string' ? { kind: 'text', text: part } : part;

/** One of the words, each as likely as the next. */
export function pick(words: readonly string[]): Pattern {
  return words.length === 1 ? toPattern(words[0]) : { kind: 'words', words };
}

/** One of the words, by weight. */
export const pickByWeight = (words: readonly string[], weights: ArrayLike<number>): Pattern =>
  pickFrom(words, new WeightTable(weights));

/** One of the words, by a table of weights. Lists that share a table and a lane choose the same index. */
export function pickFrom(words: readonly string[], weights: WeightTable): Pattern {
  return words.length === 1 ? toPattern(words[0]) : { kind: 'words', words, weights };
}

/** The parts one after another. */
export function concat(...parts: PatternOrText[]): Pattern {
  return concatAll(parts);
}

/** The parts of a sequence. Any other pattern is its own only part. */
export const partsOf = (pattern: Pattern): readonly Pattern[] =>
  pattern.kind === 'sequence' ? pattern.parts : [pattern];

/** The parts one after another. Sequences are flattened, and neighbouring texts are joined. */
export function concatAll(parts: readonly PatternOrText[]): Pattern {
  const joined: Pattern[] = [];
  for (const part of parts) {
    for (const innerPart of partsOf(toPattern(part))) appendPart(joined, innerPart);
  }

  if (joined.length === 0) return toPattern('');
  return joined.length === 1 ? joined[0] : { kind: 'sequence', parts: joined };
}

function appendPart(parts: Pattern[], part: Pattern): void {
  const last = parts.at(-1);
  if (part.kind !== 'text') parts.push(part);
  else if (last?.kind === 'text') parts[parts.length - 1] = toPattern(last.text + part.text);
  else if (part.text !== '') parts.push(part);
}

/** One of the parts, by weight. */
export function weighted(
  options: readonly (readonly [weight: number, part: PatternOrText])[],
): Pattern {
  const branches = options.map(([, part]) => toPattern(part));
  if (branches.length === 1) return branches[0];

  const totalWeight = options.reduce((sum, [weight]) => sum + weight, 0);
  const shares = options.map(([weight]) => weight / totalWeight);
  const limits = new Int32Array(shares.length);
  let sharesSoFar = 0;
  for (let i = 0; i < shares.length; i++) {
    sharesSoFar += shares[i];
    limits[i] = Math.round(sharesSoFar * SHARE_SCALE);
  }
  // Rounding must leave no draw without a branch.
  limits[limits.length - 1] = SHARE_SCALE;
  return { kind: 'choice', branches, shares, limits };
}

/** One of the parts, each as likely as the next. */
export function oneOf(parts: readonly PatternOrText[]): Pattern {
  const patterns = parts.map(toPattern);
  if (patterns.every((pattern) => pattern.kind === 'text')) {
    return pick(patterns.map(({ text }) => text));
  }
  return weighted(patterns.map((pattern) => [1, pattern]));
}

/** The part in this share of the draws, and else nothing. */
export const maybe = (share: number, part: PatternOrText): Pattern =>
  weighted([
    [1 - share, ''],
    [share, part],
  ]);

/** Text that the combinators cannot describe. It cannot be counted, and is slower to write. */
export const computed = (draw: (random: Random) => string): Pattern => ({ kind: 'computed', draw });

/** A pattern whose lanes are those of the row's lender, and not of its subject. */
export function ofLender(borrows: Pattern): Pattern {
  const draw = (random: Random): string => {
    const { subject } = random;
    random.subject = random.lender;
    const text = drawText(borrows, random);
    random.subject = subject;
    return text;
  };
  return { kind: 'computed', draw, borrows };
}

/**
 * Lets a lane of the row's shared bits make a pattern's pick or choice, in place of the cell's
 * stream. The parts of a sequence take this lane and the next ones.
 */
export function inLane(lane: number, pattern: Pattern): Pattern {
  if (pattern.kind === 'sequence') {
    return concatAll(pattern.parts.map((part, i) => inLane(lane + i, part)));
  }
  return pattern.kind === 'words' || pattern.kind === 'choice' ? { ...pattern, lane } : pattern;
}

/** Whether a column cannot count the pattern's strings: they are computed, or the row decides. */
export const isUncountable = (pattern: Pattern): boolean =>
  pattern.kind === 'computed' || ('lane' in pattern && pattern.lane !== undefined);

/** The branch that one draw of 32 bits selects. It guesses as if shares were even, then walks. */
export function branchFor(limits: Int32Array, bits: number): number {
  const drawn = bits >>> 2;
  let branch = Math.floor((drawn * limits.length) / SHARE_SCALE);
  while (drawn >= limits[branch]) branch++;
  while (branch > 0 && drawn < limits[branch - 1]) branch--;
  return branch;
}

/** Draws one of the pattern's strings. */
export function drawText(pattern: Pattern, random: Random): string {
  switch (pattern.kind) {
    case 'words': {
      const bits = pattern.lane === undefined ? random.bits() : random.shared(pattern.lane);
      const { words, weights } = pattern;
      return words[weights ? weights.indexFor(bits) : indexFor(words.length, bits)];
    }
    case 'text':
      return pattern.text;
    case 'sequence': {
      let text = '';
      for (const part of pattern.parts) text += drawText(part, random);
      return text;
    }
    case 'choice': {
      const bits = pattern.lane === undefined ? random.bits() : random.shared(pattern.lane);
      return drawText(pattern.branches[branchFor(pattern.limits, bits)], random);
    }
    case 'computed':
      return pattern.draw(random);
  }
}

/** Draws a pattern so many times, and joins the strings. */
export function drawRepeated(pattern: Pattern, times: number, random: Random): string {
  return Array.from({ length: times }, () => drawText(pattern, random)).join('');
}

// Many columns of a large schema share one long list, which is measured only once.
const longestInCharacters = new WeakMap<readonly string[], number>();
const longestInBytes = new WeakMap<readonly string[], number>();

/** The most characters, or bytes of UTF-8, that a string of the pattern can have. */
export function maxLengthOf(pattern: Pattern, inBytes = false): number {
  const lengthOf = (text: string): number => (inBytes ? Buffer.byteLength(text) : text.length);
  switch (pattern.kind) {
    case 'text':
      return lengthOf(pattern.text);
    case 'words':
      return getOrCreate(inBytes ? longestInBytes : longestInCharacters, pattern.words, () =>
        pattern.words.reduce((most, word) => Math.max(most, lengthOf(word)), 0),
      );
    case 'sequence':
      return pattern.parts.reduce((sum, part) => sum + maxLengthOf(part, inBytes), 0);
    case 'choice':
      return pattern.branches.reduce((most, part) => Math.max(most, maxLengthOf(part, inBytes)), 0);
    case 'computed':
      return pattern.narrows ? maxLengthOf(pattern.narrows.source, inBytes) : Infinity;
  }
}
