import vm from 'node:vm';
import { once } from '../../core/runtime/once';

const MAX_MATCHING_MS = 3000;

const sandbox = once(() => ({ context: vm.createContext(), script: new vm.Script('search()') }));

/** Matching may backtrack without end, and only code that `vm` started can be stopped. */
export function runWithTimeLimit(search: () => string | undefined): string | undefined {
  const { context, script } = sandbox();
  context.search = search;
  try {
    return script.runInContext(context, { timeout: MAX_MATCHING_MS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return undefined;
  }
}
