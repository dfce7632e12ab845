// Small pieces of Python's syntax.

import { stringLiteral } from '../names';

/** Matches a colon that SQLAlchemy would take for the start of a parameter, as in `:name`. */
const PARAMETER_COLON = /(?<![:\w]):(?=\w)/g;

/** An argument of a call. One that is empty, false or undefined is left out. */
export type Argument = string | false | undefined;

export function pythonValue(value: string | number | boolean): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return String(value);
}

/** Writes `name(a, b=c)`. */
export function pythonCall(name: string, ...args: readonly Argument[]): string {
  return `${name}(${args.filter(Boolean).join(', ')})`;
}

export const pythonList = (items: readonly string[]): string => `[${items.join(', ')}]`;

/** Writes a dict from entries such as `"a": 1`. */
export const pythonDict = (entries: readonly string[]): string => `{${entries.join(', ')}}`;

/** Writes SQL that SQLAlchemy passes on as it is. */
export function sqlText(sql: string): string {
  return `sa.text(${stringLiteral(sql.replace(PARAMETER_COLON, '\\:'))})`;
}

/** Writes lines as an indented block. An empty line gets no spaces. */
export function indented(lines: readonly string[]): string {
  return lines.map((line) => (line ? `    ${line}\n` : '\n')).join('');
}
