import type { Entry } from '../../document/entry';
import type { Warn } from '../../read-context';
import { didYouMean, HINTS_KEY } from '../check-keys';

const HINT_NAMES = [
  'options',
  'iteration',
  'range',
  'length',
  'regex',
  'prefix',
  'suffix',
  'keys',
  'odds',
] as const;

type HintName = (typeof HINT_NAMES)[number];

/** The `arg.properties` of one type. Each is taken by the code that honours it. */
export class Hints {
  private readonly untaken: Map<string, Entry>;

  constructor(
    entry: Entry | undefined,
    readonly warn: Warn,
  ) {
    this.untaken = new Map(entry?.asMap());
  }

  take(name: HintName): Entry | undefined {
    const entry = this.untaken.get(name);
    this.untaken.delete(name);
    return entry?.scalar === null ? undefined : entry;
  }

  /** The keys of a hint such as `range`. Any other is named in a warning. */
  partsOf(hint: Entry, known: readonly string[]): Record<string, Entry | undefined> {
    const parts = hint.asMap();
    for (const [key, { keySpan }] of parts) {
      if (!known.includes(key)) this.warnOfUnknown(key, known, keySpan);
    }
    return Object.fromEntries(known.map((key) => [key, parts.optional(key)]));
  }

  warnOfUntaken(kind: string): void {
    for (const [name, { keySpan }] of this.untaken) {
      if (HINT_NAMES.some((known) => known === name)) {
        this.warn(`The hint ${name} in ${HINTS_KEY} has no effect on this ${kind}.`, keySpan);
      } else {
        this.warnOfUnknown(name, HINT_NAMES, keySpan);
      }
    }
  }

  private warnOfUnknown(name: string, known: readonly string[], span: Entry['span']): void {
    const advice = didYouMean(name, known);
    this.warn(`${name} in ${HINTS_KEY} is not known, and has no effect.${advice}`, span);
  }
}

/** A whole number with all its digits. */
export function wholeNumberOf(entry: Entry): bigint {
  if (typeof entry.scalar === 'bigint') return entry.scalar;
  const number = entry.asNumber();
  if (Number.isInteger(number)) return BigInt(number);
  return entry.refuse('must be a whole number', 'Leave out the fraction, or make the type double.');
}

/** A text, which may be empty. */
export function textOf(entry: Entry): string {
  return typeof entry.scalar === 'string' ? entry.scalar : entry.asText();
}
