// Waits that a test's fake timers do not hold up. In the build, the global timers used here are
// Node's own (see scripts/vendor/node-globals.cjs), while `node:timers/promises` may be replaced.

/** Lets the event loop take one turn. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
