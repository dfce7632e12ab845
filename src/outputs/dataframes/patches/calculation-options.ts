// danfo ignores an option that it does not know, so that `sum({ axes: 0 })` and `sum(0)` add up the rows.
import { wrongCall } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';
import type { Frame } from '../danfo-bundle';
import { shown } from './shown-value';

interface Options {
  readonly axis?: number;
  readonly inplace?: boolean;
  readonly ascending?: boolean;
  readonly dropNa?: boolean;
  readonly normalize?: boolean;
  readonly sort?: boolean;
  readonly inclusive?: string;
  readonly keep?: number | string;
}

type OptionName = keyof Options;

const BOOLEANS = [true, false];

/** The methods that take `keep` check it themselves, since it means another thing to each. */
const CHOICES: Readonly<Partial<Record<OptionName, readonly unknown[]>>> = {
  axis: [0, 1],
  inplace: BOOLEANS,
  ascending: BOOLEANS,
  dropNa: BOOLEANS,
  normalize: BOOLEANS,
  sort: BOOLEANS,
  inclusive: ['both', 'left', 'right', 'neither'],
};

/** Checks that a method was given only the options that it has, with values that they can take. */
export function readOptions(method: string, options: unknown, names: OptionName[]): Options {
  if (options === undefined || options === null) return {};

  const remedy =
    names.length > 0 ? `Its options go in an object: { ${names.join(', ')} }.` : 'Leave it out.';
  if (typeof options !== 'object') {
    throw wrongCall(`${method} cannot take ${shown(options)} for its options.`, remedy);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name as OptionName)) {
      throw wrongCall(`${method} has no option ${name}.`, suggest(name, names, remedy));
    }
    const choices = CHOICES[name as OptionName];
    if (value !== undefined && choices && !choices.includes(value)) {
      throw wrongCall(
        `The option ${name} of ${method} cannot be ${shown(value)}.`,
        `Use ${choices.map(shown).join(' or ')}.`,
      );
    }
  }
  return options;
}

/** The same, for a method that has an axis too. That is 1 by default in a frame, and 0 in a Series. */
export function readAxisOptions(
  method: string,
  frame: Frame,
  options: unknown,
  otherNames: OptionName[],
): Options & { readonly axis: number } {
  const given = readOptions(method, options, ['axis', ...otherNames]);
  if (frame.$isSeries && given.axis === 1) {
    throw wrongCall(`A Series has no axis 1 for ${method}.`, 'Leave the axis out.');
  }
  return { ...given, axis: given.axis ?? (frame.$isSeries ? 0 : 1) };
}
