// What the continuous distributions share: their bounds, and their parameters' other names.

import type { Random } from '../../core/random/random';
import { splitWords } from '../../core/text/split-words';
import { requireFinite } from '../../core/values/numbers';
import { type Arguments, checkBoundsInOrder, type Parameter, refuseArguments } from '../generator';
import { number, optional } from '../parameters';
import { evenSpectrum } from '../patterns/spectrum';
import type { Sampler } from '../sampler';

/** Gives a parameter the other names that it has in Python's `random`, NumPy and SciPy. */
export const alsoCalled = <T>(aliases: string, parameter: Parameter<T>): Parameter<T> => ({
  ...parameter,
  aliases: splitWords(aliases),
});

export const BOUNDS = { min: optional(number()), max: optional(number()) };
export type Bounds = Arguments<typeof BOUNDS>;

/** About how many different floats a continuous distribution gives. */
export const DISTINCT_FLOATS = 2 ** 52;

/**
 * A sampler of a continuous distribution that starts at `lowest`, cut off at the bounds.
 * `draw` must keep within them by itself, so that no values pile up on them.
 */
export function truncatedSampler(
  bounds: Bounds,
  lowest: number,
  draw: (random: Random, min: number, max: number) => number,
): Sampler {
  const min = Math.max(lowest, bounds.min ?? lowest);
  const max = bounds.max ?? Infinity;
  if (max <= lowest) {
    refuseArguments(`max must be above ${lowest}, where the distribution starts.`, 'Raise max.');
  }
  checkBoundsInOrder(['min', min], ['max', max]);
  return {
    draw: (random) => requireFinite(Math.min(max, Math.max(min, draw(random, min, max)))),
    spectrum: () => evenSpectrum(min === max ? 1 : DISTINCT_FLOATS),
  };
}
