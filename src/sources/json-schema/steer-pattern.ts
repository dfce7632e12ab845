// Rewrites a schema's pattern into a narrower one to draw from: its repeats suit the lengths, and
// where any character would do it has letters.

import type { AST } from '@eslint-community/regexpp';
import { regexOf } from '../../core/json-schema/regex-of';
import { loadDependency } from '../../core/runtime/load-dependency';
import type { LengthRange } from '../guess/length-check';

export interface SteeredPattern {
  readonly source: string;
  /** Whether all that is drawn from `source` matches the pattern, with no need to test it. */
  readonly isExact: boolean;
  /** Whether it repeats a repeat, so that testing a long text against it could take for ever. */
  readonly mayBacktrack: boolean;
}

/** How often a class such as `[a-z]+` repeats if the lengths allow, and how much more a group may. */
const USUAL_RUN = { min: 3, extra: 6 };
const EXTRA_GROUPS = 2;
/** A repeat that allows no more than this is meant to be used in full. */
const MAX_MEANT_COUNT = 20;
const DIGIT_CLASSES = ['\\d', '[0-9]'];
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
/** A repeated class that takes one of these is too wide to look like anything. */
const ODD_CHARACTERS = [...'~!$%^&*<>{|`'];

export function steerPattern(pattern: string, lengths: LengthRange): SteeredPattern | undefined {
  const unicode = regexOf(pattern)?.unicode ?? false;
  const tree = parse(pattern, unicode);
  if (!tree) return undefined;

  const hasSeparator = pattern.includes('\\.');
  let isExact = true;
  let mayBacktrack = false;

  /** `need` is how many characters more than its least the text must have, and `room` how many it may. */
  function writeAlternatives(
    alternatives: readonly AST.Alternative[],
    need: number,
    room: number,
  ): string {
    const least = Math.min(...alternatives.map(leastLengthOfSequence));
    const written = alternatives.map((alternative) => {
      const excess = leastLengthOfSequence(alternative) - least;
      return writeSequence(
        alternative.elements,
        Math.max(0, need - excess),
        Math.max(0, room - excess),
      );
    });
    return written.join('|');
  }

  function writeSequence(elements: readonly AST.Element[], need: number, room: number): string {
    const shares = shareOut(need, elements.map(slackOf));
    const stretchyCount = elements.filter((element) => slackOf(element) > 0).length;
    const spare = Math.floor(Math.max(0, room - need) / Math.max(1, stretchyCount));
    return elements
      .map((element, index) => writeElement(element, shares[index], shares[index] + spare))
      .join('');
  }

  function writeElement(node: AST.Element, need: number, room: number): string {
    if (node.type === 'Quantifier') return writeRepeat(node, need, room);
    if (node.type === 'Group' || node.type === 'CapturingGroup') {
      return `(?:${writeAlternatives(node.alternatives, need, room)})`;
    }
    if (node.type === 'Character')
      return node.raw.startsWith('\\u{') ? String.fromCodePoint(node.value) : node.raw;
    if (node.type === 'CharacterClass' || node.type === 'CharacterSet')
      return narrowed(node.raw, unicode);
    if (!isOuterAnchor(node)) isExact = false;
    return '';
  }

  function writeRepeat({ element, min, max }: AST.Quantifier, need: number, room: number): string {
    const isRun = element.type.startsWith('Character');
    if (!isRun && max === Infinity && slackOf(element) === Infinity) mayBacktrack = true;

    const unit = Math.max(1, leastLengthOf(element));
    const needed = Math.min(max, min + Math.ceil(need / unit));
    const allowed = Math.max(needed, Math.min(max, min + Math.floor(room / unit)));
    const isOpen = max > MAX_MEANT_COUNT;
    // Digits that are one part of a text, as in a version, are few.
    const isNumberPart = DIGIT_CLASSES.includes(element.raw) && hasSeparator;
    const isWord = isRun && !isNumberPart;
    const least = isWord && isOpen ? Math.min(allowed, Math.max(needed, USUAL_RUN.min)) : needed;
    const extra = isWord ? USUAL_RUN.extra : EXTRA_GROUPS;
    const most = isOpen ? Math.min(allowed, least + extra) : allowed;

    const innerNeed = Math.ceil(Math.max(0, need - (least - min) * unit) / Math.max(1, least));
    const innerRoom = Math.floor(Math.max(0, room - (most - min) * unit) / Math.max(1, most));
    const inner = writeElement(element, innerNeed, Math.max(innerNeed, innerRoom));
    if (inner === '') return '';
    return least === most ? `${inner}{${least}}` : `${inner}{${least},${most}}`;
  }

  const least = Math.min(...tree.alternatives.map(leastLengthOfSequence));
  const room = Math.max(0, lengths.longest - least);
  const need = Math.min(room, Math.max(0, lengths.shortest - least));
  const source = writeAlternatives(tree.alternatives, need, room);
  return { source, isExact, mayBacktrack };
}

function parse(pattern: string, unicode: boolean): AST.Pattern | undefined {
  const { RegExpParser } = loadDependency<typeof import('@eslint-community/regexpp')>(
    '@eslint-community/regexpp',
  );
  try {
    return new RegExpParser().parsePattern(pattern, 0, pattern.length, { unicode });
  } catch {
    return undefined;
  }
}

/** Whether it is a `^` that starts the whole pattern, or a `$` that ends it. */
function isOuterAnchor(node: AST.Element): boolean {
  const { parent } = node;
  if (
    node.type !== 'Assertion' ||
    parent.type !== 'Alternative' ||
    parent.parent.type !== 'Pattern'
  )
    return false;
  if (node.kind === 'start') return parent.elements[0] === node;
  return node.kind === 'end' && parent.elements.at(-1) === node;
}

function narrowed(characterClass: string, unicode: boolean): string {
  const matcher = new RegExp(characterClass, unicode ? 'u' : '');
  const takes = (character: string): boolean => matcher.test(character);
  const isWide = characterClass.includes('\\p') || ODD_CHARACTERS.some(takes);
  return isWide && LETTERS.every(takes) ? '[a-z]' : characterClass;
}

/** Spreads an amount as evenly as the limits allow. */
function shareOut(amount: number, limits: readonly number[]): number[] {
  const shares = limits.map(() => 0);
  const tightestFirst = [...limits.keys()].sort((a, b) => Math.sign(limits[a] - limits[b]) || 0);
  let left = amount;
  for (const [rank, index] of tightestFirst.entries()) {
    shares[index] = Math.min(limits[index], Math.floor(left / (limits.length - rank)));
    left -= shares[index];
  }
  return shares;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const leastLengthOfSequence = ({ elements }: AST.Alternative): number =>
  sum(elements.map(leastLengthOf));
const slackOf = (node: AST.Element): number => mostLengthOf(node) - leastLengthOf(node);

function leastLengthOf(node: AST.Element): number {
  if (node.type === 'Assertion') return 0;
  if (node.type === 'Quantifier') return node.min * leastLengthOf(node.element);
  return 'alternatives' in node ? Math.min(...node.alternatives.map(leastLengthOfSequence)) : 1;
}

function mostLengthOf(node: AST.Element): number {
  if (node.type === 'Assertion') return 0;
  if (node.type === 'Quantifier') return node.max * mostLengthOf(node.element) || 0;
  if (!('alternatives' in node)) return 1;
  return Math.max(...node.alternatives.map(({ elements }) => sum(elements.map(mostLengthOf))));
}
