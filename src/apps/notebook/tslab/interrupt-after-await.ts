// Only `vm` can stop running code, and tslab's call to it ends at a cell's first `await`. So a cell
// that awaits is turned into a generator, and each of its steps gets a call of its own.

import { setImmediate as nextTurn } from 'node:timers/promises';
import vm from 'node:vm';
import type { Node } from 'typescript';
import { listNodes, loadCompiler, parseCode } from '../parse-code';

type Steps = Generator<unknown, void, unknown>;

/** How tslab's wrapper of a cell that awaits starts. */
const ASYNC_WRAPPER = '(async function(exports, require) { ';
const GENERATOR_WRAPPER = '(function*(exports, require) { ';

/**
 * Entering `vm` is slow, and leaves SIGINT without a handler for an instant. So a loop of awaits
 * gets only this many steps that can be stopped in the middle, and then stops between steps.
 */
const GUARDED_STEPS = 50;
/** Awaiting settled promises never lets a signal in, so a pause is made this often. */
const PAUSE_EVERY_MS = 100;

/** Calls `execute`, which must hand its cell to `vm` before it awaits anything. */
export function interruptAfterAwait<Result>(execute: () => Result): Result {
  const { runInThisContext } = vm;
  vm.runInThisContext = (code, options) => {
    vm.runInThisContext = runInThisContext;
    const generatorCode = code.startsWith(ASYNC_WRAPPER) ? toGenerator(code) : undefined;
    if (!generatorCode) return runInThisContext(code, options);
    return runSteps(runInThisContext(generatorCode, options));
  };
  try {
    return execute();
  } finally {
    vm.runInThisContext = runInThisContext;
  }
}

/** Replaces the wrapper's own awaits by yields. `for await` has no such form. */
function toGenerator(code: string): string | undefined {
  const ts = loadCompiler();
  const nodes = listNodes(parseCode(code));
  const wrapper = nodes.find(ts.isFunctionExpression);
  const isOwn = (node: Node): boolean => ts.findAncestor(node, ts.isFunctionLike) === wrapper;
  if (nodes.filter(ts.isForOfStatement).some((loop) => loop.awaitModifier && isOwn(loop))) {
    return undefined;
  }

  const edits = nodes
    .filter(ts.isAwaitExpression)
    .filter(isOwn)
    .flatMap((node) => [
      { start: node.getStart(), length: 'await'.length, text: '(yield (' },
      { start: node.end, length: 0, text: '))' },
    ]);
  let edited = code;
  for (const { start, length, text } of edits.sort((a, b) => b.start - a.start)) {
    edited = edited.slice(0, start) + text + edited.slice(start + length);
  }
  return GENERATOR_WRAPPER + edited.slice(ASYNC_WRAPPER.length);
}

/** Runs a cell's steps. After an interrupt, which tslab reports, the rest of them never run. */
async function runSteps(steps: Steps): Promise<void> {
  let isInterrupted = false;
  const noteInterrupt = (): void => {
    isInterrupted = true;
  };
  let resume = (): IteratorResult<unknown> => steps.next();
  let lastPause = performance.now();

  process.on('SIGINT', noteInterrupt);
  try {
    for (let count = 0; !isInterrupted; count++) {
      const step = count < GUARDED_STEPS ? runGuarded(resume) : resume();
      if (step.done) return;
      try {
        const value = await step.value;
        resume = () => steps.next(value);
      } catch (error) {
        resume = () => steps.throw(error);
      }
      if (performance.now() - lastPause > PAUSE_EVERY_MS) {
        await nextTurn();
        lastPause = performance.now();
      }
    }
  } finally {
    process.off('SIGINT', noteInterrupt);
  }
}

function runGuarded<Result>(step: () => Result): Result {
  return vm.runInNewContext('step()', { step }, { breakOnSigint: true, displayErrors: false });
}
