import { MAX_COUNTABLE } from '../../core/random/permutation';
import { Random } from '../../core/random/random';
import { countAtMost, runningTotals } from '../../core/random/weights';
import { getOrCreate } from '../../core/runtime/once';
import { drawText, isUncountable, type Narrowing, type Pattern } from './pattern';

/** A pattern's strings, by index. */
export interface Enumeration {
  readonly size: number;
  /** The string at an index. Parts that are left out of the count are drawn from `random`. */
  readonly at: (index: number, random: Random) => string;
  /** No string is left out of the count. */
  readonly complete: boolean;
  /** Each index is a different string, and a draw favours none. */
  readonly exact: boolean;
  /** Whether an index has no string of its own. `at` draws one there, which `exact` does not cover. */
  readonly rejects?: ((index: number) => boolean) | undefined;
  /** The length of every string, if they all have the same. */
  readonly width: number | undefined;
}

const byWordList = new WeakMap<readonly string[], Enumeration>();

/** Numbers a pattern's strings. Parts that would take the size past `limit` are left out. */
export function enumerate(pattern: Pattern, limit = MAX_COUNTABLE): Enumeration {
  if (pattern.kind === 'computed' && pattern.narrows) {
    return enumerateNarrowed(pattern, pattern.narrows, limit);
  }
  if (pattern.kind === 'computed' || isUncountable(pattern)) return uncounted(pattern);
  switch (pattern.kind) {
    case 'text':
      return enumerateWords([pattern.text]);
    case 'words': {
      const { words } = pattern;
      const all = getOrCreate(byWordList, words, () => enumerateWords([...new Set(words)]));
      const exact = !pattern.weights;
      if (all.size <= limit) return { ...all, exact };
      return { ...uncounted(pattern), exact, width: all.width };
    }
    case 'sequence':
      return enumerateSequence(pattern.parts, limit);
    case 'choice':
      if (pattern.branches.length > limit) return uncounted(pattern);
      return enumerateChoice(pattern.branches, limit);
  }
}

/** An enumeration with one index, at which the whole pattern is drawn. */
function uncounted(pattern: Pattern): Enumeration {
  return {
    size: 1,
    at: (_, random) => drawText(pattern, random),
    complete: false,
    exact: false,
    width: undefined,
  };
}

/** Keeps the numbers that the strings have in their source. */
function enumerateNarrowed(
  pattern: Pattern,
  { source, accepts }: Narrowing,
  limit: number,
): Enumeration {
  const all = enumerate(source, limit);
  const at = (index: number, random: Random): string => {
    const text = all.at(index, random);
    return accepts(text) ? text : drawText(pattern, random);
  };
  if (!all.complete) return { ...all, at, exact: false };

  // A complete enumeration draws nothing.
  const unused = new Random();
  return { ...all, at, rejects: (index) => !accepts(all.at(index, unused)) };
}

/** Whether any part rejects its digit of an index. It is undefined if no part ever does. */
function rejectsInSequence(parts: readonly Enumeration[]): Enumeration['rejects'] {
  if (!parts.some((part) => part.rejects)) return undefined;
  return (index) => {
    let rest = index;
    for (const part of parts) {
      if (part.rejects?.(rest % part.size)) return true;
      rest = Math.floor(rest / part.size);
    }
    return false;
  };
}

function enumerateWords(words: readonly string[]): Enumeration {
  const haveOneWidth = words.every((word) => word.length === words[0].length);
  return {
    size: words.length,
    at: (index) => words[index],
    complete: true,
    exact: true,
    width: haveOneWidth ? words[0].length : undefined,
  };
}

/** Reads an index as a number with one digit for each part. The first part changes fastest. */
function enumerateSequence(patterns: readonly Pattern[], limit: number): Enumeration {
  const parts: Enumeration[] = [];
  let size = 1;
  for (const pattern of patterns) {
    const part = enumerate(pattern, Math.floor(limit / size));
    parts.push(part);
    size *= part.size;
  }

  const at = (index: number, random: Random): string => {
    let text = '';
    let rest = index;
    for (const part of parts) {
      const higher = Math.floor(rest / part.size);
      text += part.at(rest - higher * part.size, random);
      rest = higher;
    }
    return text;
  };
  const unevenParts = parts.filter((part) => part.width === undefined).length;
  const totalWidth = parts.reduce((sum, part) => sum + (part.width ?? 0), 0);
  return {
    size,
    at,
    complete: parts.every((part) => part.complete),
    // With two parts of uneven width, "ann" + "ahill" could meet "anna" + "hill".
    exact: unevenParts <= 1 && parts.every((part) => part.exact),
    rejects: rejectsInSequence(parts),
    width: unevenParts === 0 ? totalWidth : undefined,
  };
}

/** Numbers the strings of each branch after those of the branch before. */
function enumerateChoice(patterns: readonly Pattern[], limit: number): Enumeration {
  const branchLimit = Math.floor(limit / patterns.length);
  const branches = patterns.map((pattern) => enumerate(pattern, branchLimit));
  const ends = runningTotals(branches.map((branch) => branch.size));

  const at = (index: number, random: Random): string => {
    const branch = countAtMost(ends, index);
    const start = branch === 0 ? 0 : ends[branch - 1];
    return branches[branch].at(index - start, random);
  };
  const { width } = branches[0];
  return {
    size: ends[ends.length - 1],
    at,
    complete: branches.every((branch) => branch.complete),
    exact: false,
    width: branches.every((branch) => branch.width === width) ? width : undefined,
  };
}
