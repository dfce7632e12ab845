import { createRequire } from 'node:module';
import { type Executor, getCellRuntime } from './internals';
import { interruptAfterAwait } from './interrupt-after-await';

/** The export in which tslab keeps the value of a cell's last expression, until it prints it. */
const LAST_VALUE_EXPORT = 'tsLastExpr';

/** Runs code, and offers the value of its last expression to `take`. tslab prints it if not taken. */
export async function executeCode(
  executor: Executor,
  code: string,
  take: (value: unknown) => boolean,
): Promise<boolean> {
  const runtime = getCellRuntime();
  const { exports } = runtime;
  runtime.exports = new Proxy(exports, {
    set(target, name, value) {
      if (name === LAST_VALUE_EXPORT && take(value)) return true;
      return Reflect.set(target, name, value);
    },
  });
  const earlierVariables = { ...executor.locals };

  try {
    const hasSucceeded = await interruptAfterAwait(() => executor.execute(code));
    if (!hasSucceeded) {
      restoreVariables(executor.locals, earlierVariables);
      forgetHalfLoadedModules();
    }
    return hasSucceeded;
  } finally {
    runtime.exports = exports;
  }
}

/** A compiled cell starts by emptying each variable that it declares, and may not get to fill it. */
function restoreVariables(variables: Executor['locals'], earlier: Executor['locals']): void {
  for (const name of Object.keys(variables)) {
    if (variables[name] !== undefined) continue;
    if (Object.hasOwn(earlier, name)) variables[name] = earlier[name];
    else delete variables[name];
  }
}

/** An interrupt skips Node's own clean-up, so the next `require` would get half a module. */
function forgetHalfLoadedModules(): void {
  const { cache } = createRequire(__filename);
  for (const [file, module] of Object.entries(cache)) {
    if (module && !module.loaded) delete cache[file];
  }
}
