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
const CHOICES: Readonly<Record<string, readonly unknown[] | undefined>> = {
  axis: [0, 1],
  inplace: BOOLEANS,
  ascending: BOOLEANS,
  drop: BOOLEANS,
  header: BOOLEANS,
  dropNa: BOOLEANS,
  normalize: BOOLEANS,
  sort: BOOLEANS,
  inclusive: ['both', 'left', 'right', 'neither'],
};

export function checkChoice(subject: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  const remedy =
    choices.length === 2 ? `Use ${choices.join(' or ')}.` : `Use one of: ${choices.join(', ')}.`;
  throw wrongCall(`${subject} cannot be ${shown(value)}.`, remedy);
}

/** Checks that a method was given only the options that it has, with values that they can take. */
export function knownOptions<T extends object>(
  method: string,
  options: T | undefined,
  names: readonly string[],
): Partial<T> {
  if (options === undefined || options === null) return {};

  const remedy =
    names.length > 0 ? `Its options go in an object: { ${names.join(', ')} }.` : 'Leave it out.';
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw wrongCall(`${method} cannot take ${shown(options)} for its options.`, remedy);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!names.includes(name)) {
      throw wrongCall(`${method} has no option ${name}.`, suggest(name, names, remedy));
    }
    // A sort by several columns may have a direction for each.
    const values = name === 'ascending' && method === 'sortValues' ? [value].flat() : [value];
    const choices = CHOICES[name];
    if (!choices) continue;
    for (const given of values) checkChoice(`The option ${name} of ${method}`, given, choices);
  }
  return options;
}

/** The options of a calculation, which come untyped. */
export const readOptions = (method: string, options: unknown, names: OptionName[]): Options =>
  knownOptions(method, options as Options | undefined, names);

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
