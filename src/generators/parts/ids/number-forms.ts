// What the tables of account, VAT and identity numbers are built from.

import type { Random } from '../../../core/random/random';
import { mask } from '../../patterns/characters';
import type { Pattern } from '../../patterns/pattern';
import type { Domain, Sampler } from '../../sampler';
import { finishedText, TextSampler } from '../../samplers/text-sampler';

/** Each country's form of one kind of number, by the country's code. */
export type FormsByCountry = Readonly<Record<string, () => Sampler | Pattern>>;

/** Puts digits into a layout such as `###-###`. */
export function fillLayout(text: string, layout: string): string {
  let next = 0;
  return layout.replace(/#/g, () => text[next++]);
}

const patternOf = (body: string | Pattern): Pattern =>
  typeof body === 'string' ? mask(body) : body;

/** A form in which every body, given as a mask or a pattern, makes a number. */
export const form = (body: string | Pattern, finish: (body: string) => string): Sampler =>
  finishedText(patternOf(body), finish);

/** A form in which some bodies make no number, as when their check digit would be 10. Those are drawn again. */
export function formWithGaps(
  body: string | Pattern,
  finish: (body: string) => string | undefined,
): Sampler {
  const bodies = new TextSampler(patternOf(body));
  const draw = (random: Random): string => {
    for (;;) {
      const number = finish(bodies.draw(random));
      if (number !== undefined) return number;
    }
  };
  const finishDomain = (domain: Domain): Domain => ({
    size: domain.size,
    at: (index, random) => finish(domain.at(index, random) as string) ?? draw(random),
    complete: domain.complete,
    exact: false,
  });
  return { draw, domains: () => bodies.domains().map(finishDomain) };
}

/** Puts a number into a layout, if there is a number. */
export const laidOut = (number: string | undefined, layout: string): string | undefined =>
  number && fillLayout(number, layout);
