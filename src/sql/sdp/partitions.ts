import type { Cursor } from '../parse/cursor';
import { takeColumnType } from './column-type';
import type { Fields } from './types';
import { takeTexts, takeToken, takeValue } from './written';

/** Takes the list after PARTITIONED BY, whose items are names, columns or calls. */
export function takePartitionColumns(cursor: Cursor): (string | Fields)[] {
  return cursor.takeList().map((item) => {
    const name = takeToken(item);
    if (item.done) return name;
    if (item.atGroup) return { func_name: name, args: takeToken(item) };

    const column: Fields = { name, ...takeColumnType(item) };
    if (item.take('COMMENT')) column.comment = takeValue(item);
    return column;
  });
}

/** Takes what follows PARTITION BY: a column, a list, or a method or function with its list. */
export function takePartitioning(cursor: Cursor): Fields {
  if (cursor.atGroup) return { columns: takeTexts(cursor), type: null };

  const { key } = cursor;
  const type = takeToken(cursor);
  if (cursor.peek(1)?.kind === 'group') cursor.take('COLUMNS');
  if (!cursor.atGroup) return { columns: [type], type: null };
  if (key === 'RANGE_BUCKET') return { type, ...takeBuckets(cursor) };

  const columns = takeTexts(cursor);
  if (key.endsWith('_TRUNC')) return { columns: columns.slice(0, 1), type, trunc_by: columns[1] };
  return { columns, type };
}

function takeBuckets(cursor: Cursor): Fields {
  const [column, bounds] = cursor.takeList();
  const columns = column ? [column.takeRest()] : [];
  if (!bounds?.take('[')) return { columns, range: bounds?.takeRest() ?? null };

  const inside = bounds.over(bounds.remaining.filter(({ key }) => key !== ']'));
  return { columns, range: inside.takeItems().map((item) => item.takeRest()) };
}
