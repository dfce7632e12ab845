import { Diagnostic } from '../../core/errors/diagnostic';
import { editDistance } from '../../core/errors/edit-distance';
import { nearestNames } from '../../core/errors/suggest';
import type { SourceSpan } from '../../core/model/source-span';
import type { Warn } from '../read-context';

/** The start of a key that is plainly the user's own, or another tool's. */
const OWN_KEY = /^(x-|\$)/;
/** A key of this length may have two slips, and a shorter one only one. */
const LONG_KEY_LENGTH = 8;

/** Treats a file's keys as Python's tools do: the later of two wins, and an unknown one is passed over. */
export class KeyTolerance {
  /** A map may be read several times, and each of its keys gets one warning. */
  private readonly warned = new Set<string>();

  constructor(private readonly warn: Warn) {}

  noteRepeatedKey(key: string, span: SourceSpan): void {
    this.warnOnce(`The key ${key} is given twice, and the later one is used.`, span);
  }

  /** Warns of unknown keys. Only a slip of the pen for a key that the map lacks is an error. */
  checkKeys(
    members: ReadonlyMap<string, { readonly keySpan: SourceSpan }>,
    knownKeys: readonly string[],
  ): void {
    for (const [key, { keySpan }] of members) {
      if (knownKeys.includes(key) || OWN_KEY.test(key)) continue;
      const near = nearestNames(key, knownKeys);
      const missing = near.filter((known) => !members.has(known));
      const meant = missing.find((known) => isMisspelling(key, known));
      if (meant) {
        const remedy = `Did you mean ${meant}? Start a key of your own with x-.`;
        throw new Diagnostic('unknown-option', `Unknown key ${key}.`, remedy, keySpan);
      }
      const guess = missing[0] ?? near.find((known) => isMisspelling(key, known));
      const question = guess ? ` Did you mean ${guess}?` : '';
      this.warnOnce(`The key ${key} has no effect on the data.${question}`, keySpan);
    }
  }

  private warnOnce(message: string, span: SourceSpan): void {
    const warning = `${span.start} ${message}`;
    if (!this.warned.has(warning)) this.warn(message, span);
    this.warned.add(warning);
  }
}

export function isMisspelling(typed: string, known: string): boolean {
  // A word that is shorter or longer, as `primary_key` is than `is_primary_key`, may well be meant.
  if (Math.abs(lettersOf(typed).length - lettersOf(known).length) > 1) return false;
  const maxSlips = known.length < LONG_KEY_LENGTH ? 1 : 2;
  return editDistance(lettersOf(typed), lettersOf(known)) <= maxSlips;
}

function lettersOf(key: string): string {
  return key.toLowerCase().replace(/[ _-]/g, '');
}
