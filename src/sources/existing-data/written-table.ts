// A table that is written in place, as in `plans from [{'name': 'free', 'price': 0}]`.

import { Diagnostic } from '../../core/errors/diagnostic';
import { type Expression, literal, type Node } from '../../core/model/expression';
import { getOrCreate } from '../../core/runtime/once';
import { quoteForMessage, textOf } from '../../core/values/text';
import { isDict, type Value } from '../../core/values/value';
import { CONSTANT_SCOPE } from '../../engine/plan/constant-scope';
import { valueOfConstant } from '../../language/expressions/compiled';

export interface WrittenColumn {
  readonly name: string;
  /** The cells as they were typed, since only that tells `9.0` from `9`. */
  readonly cells: Node<'list'>;
  readonly values: readonly Value[];
}

type WrittenRow = Map<string, Expression>;

/** Turns a list of rows into columns. Dicts are matched up by key, and plain values make one column named `value`. */
export function columnsOfWrittenTable({ items, span }: Node<'list'>): WrittenColumn[] {
  refuseMixedRows(items);
  const cellsByName = new Map<string, Expression[]>();
  const emptyColumn = (): Expression[] => items.map((item) => literal(null, item.span));
  for (const [row, item] of items.entries()) {
    for (const [name, cell] of readRow(item)) {
      getOrCreate(cellsByName, name, emptyColumn)[row] = cell;
    }
  }

  if (cellsByName.size === 0) {
    const remedy = "Give it at least one row, as in [{'name': 'free', 'price': 0}].";
    throw new Diagnostic('bad-data', 'This table is empty, so it has no columns.', remedy, span);
  }
  return Array.from(cellsByName, ([name, cells]) => ({
    name,
    cells: { kind: 'list', items: cells, span },
    values: cells.map(readCell),
  }));
}

function refuseMixedRows(items: readonly Expression[]): void {
  const isRecord = (item: Expression): boolean => item.kind === 'dict' || isDict(readCell(item));
  const areRecords = items.map(isRecord);
  const oddRow = areRecords.indexOf(!areRecords[0]);
  if (oddRow < 0) return;
  throw new Diagnostic(
    'bad-data',
    'Some rows of this table are dicts, and some are plain values.',
    "Write every row as a dict, such as {'name': 'free'}.",
    items[oddRow].span,
  );
}

function readRow(item: Expression): WrittenRow {
  if (item.kind === 'dict') return readDict(item);

  const value = readCell(item);
  if (!isDict(value)) return new Map([['value', item]]);
  const row: WrittenRow = new Map();
  for (const [key, cell] of value) {
    row.set(textOf(key), { kind: 'value', value: cell, span: item.span });
  }
  return row;
}

function readDict({ entries }: Node<'dict'>): WrittenRow {
  const row: WrittenRow = new Map();
  for (const [key, cell] of entries) {
    const name = textOf(readCell(key));
    if (name === '') {
      const remedy = 'Put a name between the quotes.';
      throw new Diagnostic('bad-data', "A column's name cannot be empty.", remedy, key.span);
    }
    if (row.has(name)) {
      const message = `This row has ${quoteForMessage(name)} twice.`;
      throw new Diagnostic('duplicate-name', message, 'Remove one.', key.span);
    }
    row.set(name, cell);
  }
  return row;
}

function readCell(cell: Expression): Value {
  const compiled = CONSTANT_SCOPE.compile(cell);
  if (compiled.constant) return valueOfConstant(compiled);
  throw new Diagnostic(
    'bad-data',
    'A table that is written in place holds plain values, and this one is drawn.',
    'Write the value out, or draw it in a table that has a header and dashes.',
    cell.span,
  );
}
