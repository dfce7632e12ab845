import type { Cursor } from '../parse/cursor';
import { findColumn } from './draft';
import type { Script } from './script';
import type { Column, Table } from './types';
import { takeParts, takeToken, takeWrittenName } from './written';

/** The columns of a query that only picks them from one known table. Any other query gives nothing. */
export function selectedColumns(query: Cursor, script: Script): Column[] | undefined {
  query.take('AS');
  const select = query.takeGroup() ?? query;
  if (!select.take('SELECT DISTINCT', 'SELECT')) return undefined;
  const start = select.index;
  if (!select.seek('FROM') || select.has('JOIN')) return undefined;

  const items = select.over(select.tokens.slice(start, select.index - 1)).takeItems();
  const source = script.findTable(takeWrittenName(select))?.table;
  select.skipUntil(() => select.sees(',', 'WHERE', 'GROUP BY', 'ORDER BY'));
  if (!source?.columns.length || select.sees(',')) return undefined;

  const picked = items.flatMap((item) => pickColumns(item, source));
  if (!picked.every((column) => column !== undefined)) return undefined;
  // A query passes on no keys, checks or defaults.
  const unconstrained = {
    references: null,
    unique: false,
    nullable: true,
    default: null,
    check: null,
  };
  return picked.map(({ name, type, size }) => ({ name, type, size, ...unconstrained }));
}

function pickColumns(item: Cursor, source: Table): Column[] | Column | undefined {
  const name = takeParts(item).at(-1);
  const isStar = (name === undefined || item.keyAt(-1) === '.') && item.take('*');
  if (isStar) return item.done ? source.columns : undefined;

  const column = name && findColumn(source, name);
  if (!column) return undefined;
  item.take('AS');
  const alias = item.done ? column.name : takeToken(item);
  return item.done ? { ...column, name: alias } : undefined;
}
