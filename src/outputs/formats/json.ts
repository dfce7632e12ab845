// JSON and JSON Lines. Both put each row on a line of its own.

import { jsonOf } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import type { CompiledColumn, Slice } from '../../engine/cells/compiled-table';
import { type CellStyle, RowWriter } from '../../engine/encode/row-writer';
import type { RowRun, Segment, TextFormat } from './format';
import { lazyRows } from './lazy-rows';

const STYLE: CellStyle = {
  quoting: {
    quote: 0x22,
    always: true,
    // biome-ignore lint/suspicious/noControlCharactersInRegex: JSON must escape exactly these.
    special: /["\\\x00-\x1f]/,
    escape: (text) => JSON.stringify(text).slice(1, -1),
  },
  text: jsonOf,
};

/** Writes what stands before a cell: `{"id":` or `,"name":`. */
function keyText(column: CompiledColumn, index: number): string {
  const opening = index === 0 ? '{' : ',';
  return `${opening}${JSON.stringify(column.name)}:`;
}

function objects(slice: Slice, after: string): RowRun {
  const { columns } = slice.table;
  return lazyRows(slice, () =>
    columns.some((column) => column.omitsNull)
      ? sparseWriter(columns, after)
      : new RowWriter(columns, { before: keyText, after }, STYLE),
  );
}

/** A writer for rows that may lack some keys. Each cell writes its own key, and the comma before it. */
function sparseWriter(columns: readonly CompiledColumn[], after: string): RowWriter {
  let separator = '';
  function text(value: Value, column: CompiledColumn): string {
    if (column === columns[0]) separator = '';
    if (value === null && column.omitsNull) return '';
    const member = `${separator}${JSON.stringify(column.name)}:${jsonOf(value)}`;
    separator = ',';
    return member;
  }
  const before = (_: CompiledColumn, index: number): string => (index === 0 ? '{' : '');
  return new RowWriter(columns, { before, after }, { ...STYLE, text, custom: () => true });
}

/** Writes a slice as an array. Its last row is a segment of its own, since no comma follows it. */
function array(slice: Slice): Segment[] {
  if (slice.start === slice.end) return ['[]'];
  const lastRow = slice.end - 1;
  return [
    '[\n',
    objects({ ...slice, end: lastRow }, '},\n'),
    objects({ ...slice, start: lastRow }, '}\n'),
    ']',
  ];
}

/** One file is an object with an array for each table. A file in a folder is just its table's array. */
export const json: TextFormat = {
  name: 'json',
  extension: 'json',
  manyTables: true,
  segments({ slices, inFolder }) {
    if (inFolder) return [...array(slices[0]), '\n'];
    const members = slices.flatMap((slice, i) => {
      const separator = i === 0 ? '' : ',\n';
      return [`${separator}${JSON.stringify(slice.table.name)}:`, ...array(slice)];
    });
    return ['{', ...members, '}\n'];
  },
};

export const jsonl: TextFormat = {
  name: 'jsonl',
  extension: 'jsonl',
  otherExtensions: ['ndjson'],
  manyTables: false,
  segments: ({ slices }) => [objects(slices[0], '}\n')],
};
