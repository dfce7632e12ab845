// danfo ignores an option that it does not know. The patches report it with these.
import { wrongCall } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';

export function checkOptionNames(method: string, options: object, names: readonly string[]): void {
  const unknown = Object.keys(options ?? {}).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  throw wrongCall(`${method} has no option ${unknown}.`, suggest(unknown, names));
}

export function checkChoice(subject: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw wrongCall(`${subject} cannot be ${value}.`, `Use one of: ${choices.join(', ')}.`);
}
