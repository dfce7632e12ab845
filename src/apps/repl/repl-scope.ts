import { inspect } from 'node:util';
import vm from 'node:vm';
import type { Scope } from '../notebook/habits/scope';

/** Gives the habits a view of the REPL's variables. Call it before the user has made any. */
export function createReplScope(context: vm.Context): Scope {
  const builtInNames = new Set(Object.getOwnPropertyNames(context));
  // A `const` is no property of the context, so a name is looked up by evaluating it.
  const lookUp = (name: string): { value: unknown } | undefined => {
    // Keywords are no variables, and some of them would run as statements.
    try {
      return { value: vm.runInContext(`({ ${name} }).${name}`, context) };
    } catch {
      return undefined;
    }
  };

  return {
    has: (name) => builtInNames.has(name) || lookUp(name) !== undefined,
    // Reading a built-in name may load a module.
    read: (name) => (builtInNames.has(name) ? undefined : lookUp(name)?.value),
    listNames: () => Object.keys(context).filter((name) => !builtInNames.has(name)),
    describe(name) {
      const [variable, ...properties] = name.split('.');
      const value = properties.reduce((owner, key) => Object(owner)[key], lookUp(variable)?.value);
      return value === undefined ? undefined : inspect(value, { depth: 0 });
    },
  };
}
