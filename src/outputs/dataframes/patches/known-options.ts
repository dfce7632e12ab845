// danfo ignores an option that it does not know, and takes any value for one that it does.
import { wrongCall } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';

const SWITCHES = ['inplace', 'drop', 'header'];

/** Checks that a method's options are an object of known names, and returns it. */
export function knownOptions<T extends object>(
  method: string,
  options: T | undefined,
  names: readonly (keyof T & string)[],
): Partial<T> {
  if (options === undefined || options === null) return {};
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw wrongCall(
      `${method} takes its options as an object.`,
      `Write them as { ${names[0]}: … }. Its options are ${names.join(', ')}.`,
    );
  }

  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!names.includes(name as keyof T & string)) {
      throw wrongCall(`${method} has no option ${name}.`, suggest(name, names));
    }
    if (SWITCHES.includes(name) && typeof value !== 'boolean') {
      throw wrongCall(`The option ${name} of ${method} cannot be ${value}.`, 'Give true or false.');
    }
    if (name === 'axis' && value !== 0 && value !== 1) {
      throw wrongCall(`The option axis of ${method} cannot be ${value}.`, 'Give 0 or 1.');
    }
  }
  return options;
}
