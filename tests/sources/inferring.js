// Builds a source's model without planning it, and describes it in a few lines that tests can compare.
import { readContextOf } from '../../src/api/read-context';
import { textMeasurer } from '../../src/api/run/text-measurer';
import { Diagnostics } from '../../src/core/errors/diagnostics';
import { resolveSettings } from '../../src/engine/plan/settings';
import { printExpression } from '../../src/language/syntax/print-expression';
import { readDocument } from '../../src/sources/document/read-document';

export const NOW = Date.UTC(2026, 0, 1);
const longest = textMeasurer(resolveSettings([], { seed: 1 }, new Diagnostics()));

export const buildContext = (overrides) => ({
  now: NOW,
  language: 'en',
  longest,
  warn() {},
  isWidened: () => false,
  isRefused: () => false,
  isRelaxed: () => false,
  setbacksOf: () => 0,
  rowsOf: () => 100,
  ...overrides,
});

export const readContext = (options) => readContextOf({ warn() {}, ...options });

/** Parses YAML, or any other value as JSON. */
export function documentOf(content, name = 't.json') {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  return readDocument({ name, text });
}

const describeSettings = (settings) =>
  settings.map(({ name, value }) => ` ${name}=${printExpression(value)}`).join('');

function describeColumn({ name, unique, expression, settings }) {
  return `${name}${unique ? '*' : ''}: ${printExpression(expression)}${describeSettings(settings)}`;
}

function describeConstraint({ kind, name, columns, test }) {
  const content = kind === 'unique' ? columns.join(', ') : printExpression(test);
  return `${kind}(${content})${name ? ` as ${name}` : ''}`;
}

/** A line for each column, such as `email*: email() null=0.1`, and then one for each constraint. */
export const linesOf = ({ columns, constraints }) => [
  ...columns.map(describeColumn),
  ...constraints.map(describeConstraint),
];

/** A table's name, its rows and its settings, such as `users 100 hidden=True`. */
export function headerOf({ name, rows, settings }) {
  return `${name} ${rows.count ?? rows.tables?.join('+') ?? rows.kind}${describeSettings(settings)}`;
}

/** The message and the remedy of the error that a task throws. */
export function problemOf(task) {
  try {
    task();
  } catch (error) {
    return `${error.message} ${error.remedy ?? ''}`;
  }
  return 'no error';
}
