import type { GeneratorContext } from '../generator';
import { reservedCompanyDomain } from '../items/companies';
import { digits } from '../patterns/characters';
import { mapWords } from '../patterns/map-words';
import { concat, weighted } from '../patterns/pattern';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';
import { asciiNames } from './ascii-names';

const initialOf = (name: string): string => name[0];

/** An address as an employer gives it, at the reserved domain of the row's company or of any other. */
export function workEmail(context: GeneratorContext): Sampler {
  const { first, last } = asciiNames(context);
  const initial = mapWords(first, initialOf);
  const fullName =
    context.locale.language === 'zh' ? concat(last, first) : concat(first, '.', last);
  // The numbered form tells namesakes apart in a unique column.
  const userName = weighted([
    [64, fullName],
    [18, concat(initial, last)],
    [15, concat(initial, '.', last)],
    [3, concat(fullName, digits(2))],
  ]);

  const domain =
    context.subject?.borrowed ?? reservedCompanyDomain({ ...context, subject: undefined });
  return new TextSampler(concat(userName, '@', domain));
}
