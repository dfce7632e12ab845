import { parseKernelError } from '../kernel-error';
import { executeCode } from './execute-code';
import type { Executor } from './internals';
import type { MimeBundle } from './kernel-extension';

/** Evaluates a request's `user_expressions`. One that fails gets its error, and stops no other. */
export async function evaluateExpressions(
  executor: Executor,
  expressions: Readonly<Record<string, string>>,
  render: (value: unknown) => MimeBundle,
): Promise<object> {
  const results = new Map<string, object>();
  for (const [name, expression] of Object.entries(expressions)) {
    results.set(name, await evaluate(executor, expression, render));
  }
  return Object.fromEntries(results);
}

async function evaluate(
  executor: Executor,
  expression: string,
  render: (value: unknown) => MimeBundle,
): Promise<object> {
  let data = render(undefined);
  const takeValue = (value: unknown): boolean => {
    data = render(value);
    return true;
  };

  // tslab only prints a failure.
  const errorWrites: string[] = [];
  const { write } = process.stderr;
  process.stderr.write = (text) => errorWrites.push(String(text)) > 0;
  try {
    const hasSucceeded = await executeCode(executor, `(${expression}\n)`, takeValue);
    if (hasSucceeded) return { status: 'ok', data, metadata: {} };
    return { status: 'error', ...parseKernelError(errorWrites).error };
  } finally {
    process.stderr.write = write;
  }
}
