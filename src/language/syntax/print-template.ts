import {
  calleeOf,
  dottedName,
  type Expression,
  type Keyword,
  type Node,
} from '../../core/model/expression';
import {
  type Column,
  type Constraint,
  DEFAULT_TEMPLATE_ROWS,
  type Model,
  type Option,
  type PerParent,
  type Rows,
  type Table,
} from '../../core/model/model';
import { quotePythonString } from '../../core/values/text';
import { printExpression, printKeyword, printName, printTableName } from './print-expression';

type PrintedOption = Pick<Option, 'name' | 'value'>;

/**
 * Prints a model as a tidy template that reads back as the same model. Its options must be text, and
 * its data must be in files.
 */
export function printTemplate(
  model: Pick<Model, 'tables'> & { options: readonly PrintedOption[] },
): string {
  const tables = model.tables.map(printTable).join('\n');
  if (model.options.length === 0) return tables;
  return `%%fakedata ${model.options.map(printOption).join(', ')}\n${tables}`;
}

const NEEDS_NO_QUOTES = /^[\w.:+-]+$/;

function printOption({ name, value }: PrintedOption): string {
  const text = String(value);
  return `${name}=${NEEDS_NO_QUOTES.test(text) ? text : quotePythonString(text)}`;
}

const MIN_DIVIDER_LENGTH = 2;
const MAX_DIVIDER_LENGTH = 40;

function printTable({ name, rows, columns, constraints, settings }: Table): string {
  const header = printTableName(name) + printRows(rows) + printSettings(settings);
  if (rows.kind !== 'count' && rows.kind !== 'per') return `${header}\n`;

  const divider = '-'.repeat(
    Math.min(MAX_DIVIDER_LENGTH, Math.max(MIN_DIVIDER_LENGTH, name.length)),
  );
  const lines = [header, divider, ...columns.map(printColumn), ...constraints.map(printConstraint)];
  return `${lines.join('\n')}\n`;
}

function printRows(rows: Rows): string {
  switch (rows.kind) {
    case 'count':
      return rows.count === DEFAULT_TEMPLATE_ROWS ? '' : ` {${printCount(rows.count)}}`;
    case 'per':
      return ` {${printCountPerParent(rows)} per ${printTableName(rows.parent)}}`;
    case 'union':
      return ` from ${rows.tables.map(printTableName).join(' + ')}`;
    case 'file':
      return ` from ${quotePythonString(rows.path)}`;
    case 'written':
      return ` from ${printWrittenRows(rows.list)}`;
    case 'data':
      return " from ''";
  }
}

function printCountPerParent(rows: PerParent): string {
  if ('count' in rows) return printExpression(rows.count);
  const { min, max } = rows;
  return min === max ? printCount(max) : `${printCount(min)}..${printCount(max)}`;
}

const MAX_ONE_LINE_LENGTH = 80;

/** Prints a table that is written in place on one line or, if that is long, with a line for each row. */
function printWrittenRows(list: Node<'list'>): string {
  const oneLine = printExpression(list);
  if (oneLine.length <= MAX_ONE_LINE_LENGTH) return oneLine;
  const lines = list.items.map((row) => `  ${printExpression(row)},\n`);
  return `[\n${lines.join('')}]`;
}

const BEFORE_GROUP_OF_THREE = /\B(?=(\d{3})+$)/g;

/** Prints `9999`, but `10_000`. */
function printCount(count: number): string {
  const digits = String(count);
  return count < 10_000 ? digits : digits.replace(BEFORE_GROUP_OF_THREE, '_');
}

function printSettings(settings: readonly Keyword[]): string {
  return settings.length > 0 ? ` with ${settings.map(printKeyword).join(', ')}` : '';
}

function printColumn({ name, expression, unique, labels, settings, comment }: Column): string {
  const head = printHead(expression);
  let line = head.text;
  if (name !== head.defaultName) line += printAlias(name);
  if (labels.length > 0) line += ` [${labels.join(',')}]`;
  if (unique) line += '*';
  line += printSettings(settings);
  // A line break in a comment, from a column's name, would start a line of the template.
  return comment ? `${line}  # ${comment.replace(/\s+/g, ' ')}` : line;
}

/** Text that would be read as a constraint or an import, if it started a line. */
const OTHER_KIND_OF_LINE = /^((unique|check)\(|\S+ from )/;
const CALL_WITHOUT_ARGUMENTS = /^([^(]+)\(\)$/;

/** Prints the expression that starts a column's line, with the name that the column would get without `as`. */
function printHead(node: Expression): { text: string; defaultName?: string } {
  const text = printExpression(node);
  const wouldBeCalled = node.kind === 'name' || dottedName(node)?.startsWith('faker.');
  if (wouldBeCalled || OTHER_KIND_OF_LINE.test(text)) return { text: `(${text})` };

  const defaultName = defaultNameOf(node);
  if (defaultName === undefined) return { text };
  return { text: text.replace(CALL_WITHOUT_ARGUMENTS, '$1'), defaultName };
}

/** Only a call of a plain name or of a faker-js method gives its column a name. */
function defaultNameOf(node: Expression): string | undefined {
  const callee = calleeOf(node);
  if (callee?.startsWith('faker.')) return callee.split('.').at(-1);
  return node.kind === 'call' && node.callee.kind === 'name' ? callee : undefined;
}

function printAlias(name: string): string {
  const isBare = /^[\p{L}\p{Nd}_]+$/u.test(name);
  return ` as ${isBare ? name : quotePythonString(name)}`;
}

function printConstraint(constraint: Constraint): string {
  const text =
    constraint.kind === 'unique'
      ? `unique(${constraint.columns.map(printName).join(', ')})`
      : `check(${printExpression(constraint.test)})`;
  return constraint.name === null ? text : text + printAlias(constraint.name);
}
