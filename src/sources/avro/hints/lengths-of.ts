import type { Entry } from '../../document/entry';
import type { LengthRange } from '../../guess/length-check';
import type { Hints } from './hints';

/** How far a length with no `max` goes beyond its `min`. */
const OPEN_ENDED_LENGTH = 8;

/** Reads the hint `length`: a number, or `min` and a `max` that is never reached. */
export function lengthsOf(hint: Entry, hints: Hints): LengthRange {
  if (!hint.isMap) return { shortest: hint.asCount(), longest: hint.asCount() };

  const { min, max } = hints.partsOf(hint, ['min', 'max']);
  if (!min && !max) hint.refuse('has neither min nor max', 'Add one of them.');
  const shortest = min?.asCount() ?? 0;
  const longest = max ? max.asCount() - 1 : shortest + OPEN_ENDED_LENGTH;
  if (longest < shortest) {
    hint.refuse('leaves no length, since max is never reached', 'Make max greater than min.');
  }
  return { shortest, longest };
}
