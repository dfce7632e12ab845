import { randomUUID } from 'node:crypto';
import { format, inspect } from 'node:util';
import { evaluateExpressions } from './evaluate-expressions';
import { executeCode } from './execute-code';
import type { ExecuteRequest, Handler, WriteDisplay } from './internals';
import type { Cell, KernelExtension } from './kernel-extension';
import { exposePackageModules } from './resolve-package';

/** Hands each cell to the extension, which runs it or passes it on to tslab's executor. */
export function routeCells(handler: Handler, extension: KernelExtension): void {
  const { handleExecuteImpl } = handler;
  handler.handleExecuteImpl = async function (request, writeStream, writeDisplay) {
    exposePackageModules();
    const { executor } = this;
    const cell = createCell(request, this, writeDisplay, extension);
    const execute = async (): Promise<boolean> => {
      const { outcome, user_expressions: expressions } = request;
      outcome?.onStart(this.execCount);
      const hasSucceeded = await extension.execute(cell);
      if (hasSucceeded && outcome && expressions) {
        outcome.expressions = await evaluateExpressions(
          executor,
          expressions,
          (value) => extension.present(value) ?? { 'text/plain': inspect(value) },
        );
      }
      return hasSucceeded;
    };

    // tslab sets up the cell's streams and count, and calls its executor before it awaits anything.
    // So the stand-in is needed only until the call returns.
    this.executor = { ...executor, execute };
    const execution = handleExecuteImpl.call(this, request, writeStream, writeDisplay);
    this.executor = executor;
    return execution;
  };
}

function createCell(
  { code, outcome }: ExecuteRequest,
  handler: Handler,
  writeDisplay: WriteDisplay,
  extension: KernelExtension,
): Cell {
  const { executor } = handler;
  // Outputs with the same id replace each other.
  const transient = { display_id: randomUUID() };
  let hasDisplayed = false;

  function takeLastValue(value: unknown): boolean {
    if (value === undefined || value === null || !outcome) return false;
    outcome.result = extension.present(value) ?? { 'text/plain': format(value) };
    return true;
  }

  return {
    code,
    variables: executor.locals,
    execute: (source) => executeCode(executor, source, takeLastValue),
    describe: (name) =>
      handler.handleInspect({ code: name, cursor_pos: name.length - 1 }).data['text/plain'],
    display(data) {
      writeDisplay({ data, metadata: {}, transient }, hasDisplayed);
      hasDisplayed = true;
    },
    fail(error) {
      if (outcome) outcome.error = error;
    },
  };
}
