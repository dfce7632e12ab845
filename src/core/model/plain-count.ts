import type { Table } from './model';

/** The table with so many rows, in place of all that its header says about the rows of each parent. */
export function withPlainCount(table: Table, count: number): Table {
  const isPerParent = table.rows.kind === 'per';
  const settings = table.settings.filter(({ name }) => !isPerParent || name !== 'until');
  return { ...table, rows: { kind: 'count', count }, settings };
}
