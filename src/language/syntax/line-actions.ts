// The actions for the grammar's kinds of line. Each is named after its rule in grammar.ohm.

import type { Node as OhmNode } from 'ohm-js';
import { Diagnostic } from '../../core/errors/diagnostic';
import type { Expression, Keyword, Node } from '../../core/model/expression';
import { MAX_ROWS } from '../../core/model/limits';
import {
  type Constraint,
  DEFAULT_TEMPLATE_ROWS,
  type Option,
  type Rows,
} from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import { checkDepth } from './check-depth';
import type { Arguments } from './expression-actions';
import type { FakerMakerActionDict } from './generated/grammar.ohm-bundle';
import { itemsOf, read, readAll, readName, readOptional, readValue, spanOf } from './line-context';
import { HOLE_MARK } from './template';

/** The first line of a table, or the only line of one that is imported. */
export interface Header {
  readonly name: string;
  readonly rows: Rows;
  readonly settings: readonly Keyword[];
  readonly span: SourceSpan;
}

/** A column as it was typed, before it has its name. */
export interface ColumnLine {
  readonly kind: 'column';
  /** The expression that starts the line. */
  readonly head: Expression;
  /** Whether the head stands in brackets, which makes a lone name a column and not a call. */
  readonly isBracketed: boolean;
  readonly alias: string | undefined;
  readonly labels: readonly string[];
  readonly unique: boolean;
  /** Arguments that stand apart from their function, as in `random_int as age (min=18)`. */
  readonly lateArguments: Arguments | undefined;
  readonly settings: readonly Keyword[];
  readonly span: SourceSpan;
}

export const lineActions: FakerMakerActionDict<unknown> = {
  OptionsLine(_magic, options, _commas): Option[] {
    return readAll(this, options);
  },

  Option(name, _equals, valueNode): Option {
    const isBare = valueNode.ctorName === 'optionText';
    const value = isBare ? valueNode.sourceString : readValue(this, valueNode);
    return { name: name.sourceString, value, span: spanOf(this) };
  },

  Header(name, count, settings): Header {
    const rows = readOptional<Rows>(this, count) ?? { kind: 'count', count: DEFAULT_TEMPLATE_ROWS };
    return readHeader(this, name, rows, settings);
  },

  Count(_open, size, _close): Rows {
    return read(this, size);
  },

  Size_fixed(amount): Rows {
    return { kind: 'count', count: read<number>(this, amount) };
  },

  Size_per(minNode, _dots, maxNode, _per, parent): Rows {
    const min = read<number>(this, minNode);
    const max = readOptional<number>(this, maxNode) ?? min;
    if (min <= max) return { kind: 'per', min, max, parent: readName(this, parent) };
    throw new Diagnostic(
      'bad-count',
      `The range ${min}..${max} runs backwards.`,
      `Write ${max}..${min}.`,
      spanOf(this),
    );
  },

  Size_computed(count, _per, parent): Rows {
    return { kind: 'per', count: read(this, count), parent: readName(this, parent) };
  },

  amount(node): number {
    const isHole = node.ctorName === 'hole';
    const value = isHole ? readValue(this, node) : Number(node.sourceString.replaceAll('_', ''));
    return asRowCount(value, spanOf(this));
  },

  Import(name, _from, origin, settings): Header {
    return readHeader(this, name, read<Rows>(this, origin), settings);
  },

  Origin_data(node): Rows {
    // A hole also stands for a long list, which has been parsed apart from its line.
    const folded = node.ctorName === 'hole' ? read(this, node) : undefined;
    if (folded?.kind === 'list') return writtenRows(folded);

    const text = node.sourceString;
    const data = isWindowsPath(text) ? text.slice(1, -1) : readValue(this, node);
    return typeof data === 'string' ? { kind: 'file', path: data } : { kind: 'data', data };
  },

  Origin_written(list): Rows {
    return writtenRows(read<Node<'list'>>(this, list));
  },

  Origin_union(tables): Rows {
    return { kind: 'union', tables: itemsOf(tables).map((table) => readName(this, table)) };
  },

  Unique(_unique, _open, names, _close, alias, _end): Constraint {
    const columns = itemsOf(names).map((column) => readName(this, column));
    const name = readOptional<string>(this, alias) ?? null;
    return { kind: 'unique', columns, name, span: spanOf(this) };
  },

  Check(_check, _open, testNode, _close, alias, _end): Constraint {
    const test = read(this, testNode);
    const name = readOptional<string>(this, alias) ?? null;
    return { kind: 'check', test, name, span: spanOf(this) };
  },

  Column(head, modifiers, settings): ColumnLine {
    return {
      kind: 'column',
      head: read(this, head),
      isBracketed: head.sourceString.startsWith('('),
      alias: readModifier(this, modifiers, 'Alias'),
      labels: readModifier<string[]>(this, modifiers, 'Labels') ?? [],
      unique: readModifier<boolean>(this, modifiers, 'star') ?? false,
      lateArguments: readModifier(this, modifiers, 'Arguments'),
      settings: readOptional<Keyword[]>(this, settings) ?? [],
      span: spanOf(this),
    };
  },

  Alias(_as, nameNode): string {
    const name = readName(this, nameNode);
    if (name !== '') return name;
    const remedy = 'Put a name between the quotes.';
    throw new Diagnostic('syntax', 'A name cannot be empty.', remedy, spanOf(this));
  },

  Labels(_open, labels, _close): string[] {
    // `[01]` and `[1]` are the same label.
    return itemsOf(labels).map((label) => label.sourceString.replace(/^0+(?=\d+$)/, ''));
  },

  star(_star): boolean {
    return true;
  },

  With(_with, first, _commas, rest): Keyword[] {
    return [read<Keyword>(this, first), ...readAll<Keyword>(this, rest)];
  },
};

function readHeader(header: OhmNode, name: OhmNode, rows: Rows, settings: OhmNode): Header {
  return {
    name: readName(header, name),
    rows,
    settings: readOptional<Keyword[]>(header, settings) ?? [],
    span: spanOf(header),
  };
}

function writtenRows(list: Node<'list'>): Rows {
  checkDepth(list);
  return { kind: 'written', list };
}

function asRowCount(value: unknown, span: SourceSpan): number {
  const count = typeof value === 'bigint' ? Number(value) : value;
  const isNumber = typeof count === 'number';
  if (isNumber && Number.isInteger(count) && count >= 0 && count <= MAX_ROWS) return count;

  const description = isNumber ? count : `a value of type ${typeof count}`;
  const remedy = 'Use a whole number from 0 to 10^15.';
  throw new Diagnostic('bad-count', `A row count cannot be ${description}.`, remedy, span);
}

/** Whether a string's first backslash is before a letter, as in `'data\new.csv'`. It is then no escape. */
function isWindowsPath(text: string): boolean {
  const isPlainString = /^['"]/.test(text) && !text.includes(HOLE_MARK);
  return isPlainString && /^[^\\]*\\\w/.test(text);
}

/** How a message names each kind of modifier, by its rule. */
const MODIFIER_NAMES = { Alias: 'a name', Labels: 'labels', star: 'a *', Arguments: 'arguments' };

/** Reads a column's modifier of one kind, if it has one. Modifiers come in any order, but once each. */
function readModifier<T>(
  column: OhmNode,
  modifiers: OhmNode,
  rule: keyof typeof MODIFIER_NAMES,
): T | undefined {
  const [first, second] = modifiers.children
    .map((modifier) => modifier.child(0))
    .filter((modifier) => modifier.ctorName === rule);
  if (second) {
    const message = `This column has ${MODIFIER_NAMES[rule]} twice.`;
    throw new Diagnostic('syntax', message, 'Remove one.', spanOf(column, second));
  }
  return first && read<T>(column, first);
}
