import { parseCode } from '../parse-code';
import type { Scope } from './scope';

const SHELL_HINT =
  "For a shell command, write require('child_process').execSync('ls', { encoding: 'utf8' }).";

/** The hints for lines that do not parse, the most specific first. */
const LINE_HINTS: readonly (readonly [start: RegExp, hint: string])[] = [
  [/^%%?timeit\b/, 'There is no %timeit. Start the cell with %%time to time one run.'],
  [/^%%?time\b/, 'Put %time or %%time at the start of the cell. It times the whole cell.'],
  [/^%whos?\b/, 'Put %who alone in a cell.'],
  [/^%%?fake(data|rmaker)\b/, 'Write %%fakedata as the first line of a cell of its own.'],
  [/^%(re)?load_ext\b/, 'IPython extensions do not load here, and %%fakedata needs none.'],
  [/^[%!](pip|conda)\b/, 'Install packages in a terminal, with npm install NAME.'],
  [/^(!|%%(bash|sh)\b|%(ls|pwd|cat)\b)/, SHELL_HINT],
  [/^%%?[a-z]/i, 'There is no such magic. These work: %%fakedata, %time, %%time and %who.'],
  [
    /^(import|from) +(pandas|numpy)\b/,
    "This is TypeScript. In place of pandas, write import * as pd from 'fakermaker/danfo'.",
  ],
  [
    /^(import|from) +(matplotlib|seaborn|plotly)\b/,
    "Charts need no import: write df.plot().line({ x: 'a', y: 'b' }).",
  ],
  [/^import +fakermaker\s*$/, 'Remove import fakermaker, or move it to the start of the cell.'],
  [
    /^(import +[\w.]+( +as +\w+)?\s*$|from +[\w.]+ +import\b)/,
    "This is TypeScript. Write import * as name from 'package', or import { name } from 'package'.",
  ],
  [/\blambda\b[\w ,]*:/, 'In place of lambda x: x + 1, write (x) => x + 1.'],
  [/\[\s*-?\d*:-?\d*\s*[\],]/, "For a slice of rows, write df.iloc({ rows: ['0:5'] })."],
];

/** The words that may follow `!` without being variables. */
const KEYWORDS = new Set(
  'true false null this await typeof void delete new function class async'.split(' '),
);

/** Captures the command in a cell that starts like `!ls` or `!ls -l`. */
const SHELL_COMMAND = /^\s*!([a-z]\w*)(?:[ \t]|$)/;

/** Finds the hint for a line of IPython or Python that keeps a cell from compiling. */
export function findLineHint(code: string, scope: Scope): string | undefined {
  const lines = code.split('\n').map((line) => line.trim());
  if (!lines.some(findHint)) return undefined;

  const tree = parseCode(code);
  const [error] = tree.parseDiagnostics;
  if (!error) return isShellCommand(code, scope) ? SHELL_HINT : undefined;

  const isUnfinished = error.start >= code.trimEnd().length;
  const errorLine = code.slice(0, error.start).split('\n').length - 1;
  // The parser misses the rest of an import only when it meets the next word.
  const earlierLine = lines.slice(0, errorLine).findLast((line) => line !== '') ?? '';
  if (/^import +\w+$/.test(earlierLine)) return findHint(earlierLine);

  const line = lines[errorLine];
  if (isUnfinished && !/^(%|import )/.test(line)) return undefined;
  if (line.startsWith('!') && !isShellCommand(line, scope)) return undefined;
  return findHint(line);
}

function findHint(line: string): string | undefined {
  return LINE_HINTS.find(([start]) => start.test(line))?.[1];
}

/** `!ls` is a negation if there is a variable `ls`, and so is `!true`. */
function isShellCommand(code: string, scope: Scope): boolean {
  const command = SHELL_COMMAND.exec(code.trim())?.[1];
  if (!command || scope.has(command)) return false;
  return !KEYWORDS.has(command);
}
