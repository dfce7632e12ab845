import { inspect, stripVTControlCharacters } from 'node:util';
import { FakerMakerError } from '../../core/errors/errors';
import { INTERRUPTED_CODE } from './run-in-slices';

/** An error as Jupyter's messages carry it. The protocol fixes the names of the fields. */
export interface KernelError {
  readonly ename: string;
  readonly evalue: string;
  readonly traceback: readonly string[];
}

/** Matches the start of an error from tslab's compiler, such as `3:7 - ` or `cell.ts 3:7 - `. */
const COMPILE_ERROR = /^(?:.+ )?\d+:\d+ - /;

/** Captures the name and the message in a line such as `TypeError [ERR_CODE]: message`. */
const ERROR_HEADING = /^(\w*Error)(?: \[\w+\])?: (.*)/m;

/**
 * Matches a stack frame in Node, tslab or this package. A frame that ends with `{` is left alone,
 * since that brace opens the list of the error's properties.
 */
const INTERNAL_FRAME = /^\s+at .*(node:|[\\/]tslab[\\/]|[\\/]dist[\\/]chunks[\\/]).*[^{]$/;

/** Matches how Node reports an interrupt of running code, and tslab one of an `await`. */
const INTERRUPTION = /^Error.*: (Script execution was interrupted by|Interrupted asynchronously)/;

/** Describes what a magic cell threw. fakermaker's own errors show their message and no stack. */
export function toKernelError(error: unknown): KernelError {
  if ((error as NodeJS.ErrnoException)?.code === INTERRUPTED_CODE) {
    return {
      ename: 'Interrupted',
      evalue: 'The cell was interrupted, and defined nothing.',
      traceback: ['Interrupted: the cell defined nothing.'],
    };
  }
  if (error instanceof FakerMakerError) {
    return {
      ename: error.name,
      evalue: error.message,
      traceback: `${error.name}: ${error.message}`.split('\n'),
    };
  }
  return parseThrownError(inspect(error));
}

/**
 * Recovers the error of an ordinary cell from its last writes to standard error. tslab only prints
 * a failure: its compiler's errors in a write each, or else what was thrown in the last write.
 */
export function parseKernelError(writes: readonly string[]): {
  error: KernelError;
  /** The writes that came from the cell's own code. */
  otherWrites: readonly string[];
} {
  const failedToCompile = writes.length > 0 && writes.every((text) => COMPILE_ERROR.test(text));
  if (failedToCompile) {
    const text = toPlainText(writes.join(''));
    const error = { ename: 'CompileError', evalue: text, traceback: toTraceback(text) };
    return { error, otherWrites: [] };
  }
  return { error: parseThrownError(writes.at(-1) ?? ''), otherWrites: writes.slice(0, -1) };
}

/** Reads a thrown value as Node prints it. One that is not an Error has no heading. */
function parseThrownError(printed: string): KernelError {
  const text = toPlainText(printed);
  if (INTERRUPTION.test(text)) {
    const evalue = 'The cell was interrupted. Earlier variables are kept.';
    return { ename: 'Interrupted', evalue, traceback: [evalue] };
  }
  const [, ename = 'Error', evalue = text] = ERROR_HEADING.exec(text) ?? [];
  return { ename, evalue, traceback: toTraceback(text) };
}

function toPlainText(printed: string): string {
  return stripVTControlCharacters(printed).trimEnd();
}

function toTraceback(text: string): string[] {
  return text.split('\n').filter((line) => !INTERNAL_FRAME.test(line));
}
