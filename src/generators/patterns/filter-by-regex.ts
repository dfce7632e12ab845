import { Random } from '../../core/random/random';
import { refuseArguments } from '../generator';
import { computed, drawText, type Pattern } from './pattern';
import { runWithTimeLimit } from './run-with-time-limit';

const MAX_DRAWS = 10_000;

/** The strings of a pattern that a regular expression matches, found by drawing until one does. */
export function filterByRegex(pattern: Pattern, regex: RegExp): Pattern {
  const draw = (random: Random): string => {
    const match = runWithTimeLimit(() => drawMatch(pattern, regex, random));
    if (match !== undefined) return match;
    return refuseArguments(
      'This regular expression has a lookaround or a word boundary that its other parts hardly ever meet.',
      'Spell out what it asks for.',
    );
  };
  // A trial draw refuses a hopeless expression before any row is made.
  draw(new Random());
  return computed(draw);
}

function drawMatch(pattern: Pattern, regex: RegExp, random: Random): string | undefined {
  for (let attempt = 0; attempt < MAX_DRAWS; attempt++) {
    const text = drawText(pattern, random);
    if (regex.test(text)) return text;
  }
  return undefined;
}
