import { Random } from '../../../../core/random/random';
import type { Program } from '../../../../engine/encode/program';
import { drawText, type Pattern } from '../../../../generators/patterns/pattern';

/**
 * Writes the same bytes as a compiled pattern, by drawing its text, since a page's security policy
 * may forbid compiling code. It writes no quotes, which only files have.
 */
export function compileProgram(pattern: Pattern): Program {
  const random = new Random();
  const run: Program['run'] = (buffer, start, counter, stream, subject, lender) => {
    Object.assign(random, { counter, stream, subject, lender });
    buffer.length = start;
    buffer.writeText(drawText(pattern, random));
    return buffer.length;
  };
  return { maxBytes: 0, source: '', run };
}
