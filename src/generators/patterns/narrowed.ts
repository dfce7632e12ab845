import { mix, type Random } from '../../core/random/random';
import { getOrCreate } from '../../core/runtime/once';
import { drawText, type Pattern } from './pattern';

/**
 * The strings of a pattern that pass a test, which a fair share of them must. A draw that passes is
 * the source's own, and so is what is drawn after it. So wrong values can be taken out of a pattern
 * without a change to the seeds of the right ones.
 */
export function narrowed(source: Pattern, accepts: (text: string) => boolean): Pattern {
  const draw = (random: Random): string => {
    const text = drawText(source, random);
    return accepts(text) ? text : drawAside(source, accepts, random);
  };
  return { kind: 'computed', draw, narrows: { source, accepts } };
}

/** Draws from another stream until a string passes, and leaves the cell's stream where it was. */
function drawAside(source: Pattern, accepts: (text: string) => boolean, random: Random): string {
  const { counter, stream } = random;
  random.stream = mix(stream + 1);
  let text = drawText(source, random);
  while (!accepts(text)) text = drawText(source, random);

  random.counter = counter;
  random.stream = stream;
  return text;
}

const widenedPatterns = new WeakMap<Pattern, Pattern>();

/** The pattern with the source in place of each narrowed part. One that has no such part is returned itself. */
export function widened(pattern: Pattern): Pattern {
  if (pattern.kind === 'computed') return pattern.narrows?.source ?? pattern;
  if (pattern.kind !== 'sequence' && pattern.kind !== 'choice') return pattern;

  return getOrCreate(widenedPatterns, pattern, () => {
    const children = pattern.kind === 'sequence' ? pattern.parts : pattern.branches;
    const wider = children.map(widened);
    if (wider.every((child, i) => child === children[i])) return pattern;
    return pattern.kind === 'sequence'
      ? { ...pattern, parts: wider }
      : { ...pattern, branches: wider };
  });
}
