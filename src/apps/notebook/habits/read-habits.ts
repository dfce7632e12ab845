// Reads what IPython users type: magics, imports, comments and requests for help. A line is taken
// for one of those only where it cannot be TypeScript.

import { helpOn } from '../../completion/help';
import { isMagicCell } from '../magic-cell';
import { parseCode } from '../parse-code';
import { findExpressionHint } from './expression-hints';
import { findLineHint } from './line-hints';
import type { Scope } from './scope';

/** What to do with a cell. */
export type Reading =
  | { readonly kind: 'code'; readonly code: string; readonly isTimed: boolean }
  | { readonly kind: 'answer'; readonly text: string }
  | { readonly kind: 'hint'; readonly text: string };

/** The lines that set up IPython, and have nothing to do here. A `#` comment may follow. */
const SETUP_LINE =
  /^\s*(?:import +fakermaker|%(?:re)?load_ext +fakermaker|%matplotlib(?: +\w+)?)[\s;]*(?:#.*\s*)?$/;
const BLANK_OR_COMMENT = /^\s*(?:$|#|\/\/)/;
/** Matches what may follow `import name` in TypeScript, on a later line. */
const REST_OF_IMPORT = /^\s*(?:from\s*['"]|[,=])/;
const TIME_MAGIC = /^\s*%%?time(?=\s|$)/;
const WHO_MAGIC = /^%whos?$/;
/** Captures the name in `name?`, `name??` or `?name`. */
const HELP_REQUEST = /^(?:([\w$.]+)\?\??|\?\??([\w$.]+))$/;

export function readHabits(source: string, scope: Scope): Reading {
  const { code: body, isTimed } = removeOpeningLines(source);
  if (isMagicCell(body)) return { kind: 'code', code: body, isTimed };

  const answer = answerRequest(body, scope);
  if (answer) return { kind: 'answer', text: answer };

  const code = removeLaterLines(body);
  const hint = findLineHint(code, scope) ?? findExpressionHint(code, scope);
  return hint ? { kind: 'hint', text: hint } : { kind: 'code', code, isTimed };
}

/** Empties the setup lines and `%time` above the first code, so that errors keep their places. */
export function removeOpeningLines(source: string): { code: string; isTimed: boolean } {
  const lines = source.split('\n');
  let isTimed = false;

  for (const index of lines.keys()) {
    if (TIME_MAGIC.test(lines[index])) {
      isTimed = true;
      lines[index] = lines[index].replace(TIME_MAGIC, (magic) => ' '.repeat(magic.length));
    }
    const line = lines[index];
    const isSetup = SETUP_LINE.test(line) && !REST_OF_IMPORT.test(lines.slice(index + 1).join(''));
    if (isSetup || line.trimStart().startsWith('#')) lines[index] = '';
    else if (!BLANK_OR_COMMENT.test(line)) break;
  }
  return { code: lines.join('\n'), isTimed };
}

/** Removes the `#` comments and setup lines among code. They are where the parser stumbles. */
function removeLaterLines(code: string): string {
  if (!/[#%]/.test(code)) return code;
  const [error] = parseCode(code).parseDiagnostics;
  if (!error) return code;

  const lineStart = code.slice(0, error.start).lastIndexOf('\n') + 1;
  const [line] = code.slice(lineStart).split('\n', 1);
  const after = code.slice(lineStart + line.length);
  if (SETUP_LINE.test(line)) return removeLaterLines(code.slice(0, lineStart) + after);
  if (code[error.start] === '#') return removeLaterLines(code.slice(0, error.start) + after);
  return code;
}

/** Answers a cell that holds only `%who` or `name?`. */
function answerRequest(code: string, scope: Scope): string | undefined {
  const request = code.trim();
  if (WHO_MAGIC.test(request)) return scope.listNames().join('  ') || 'There are no variables.';

  const match = HELP_REQUEST.exec(request);
  if (!match) return undefined;
  const name = match[1] ?? match[2];
  return helpOn(name) ?? scope.describe(name) ?? `There is no generator or variable ${name}.`;
}
