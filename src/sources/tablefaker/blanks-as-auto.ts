import { autoSourcesOf, type ColumnSpec, codeOf, isCode, type TableSpec } from './specs';

/** When tablefaker is asked to infer attributes, a blank `data` beside a foreign key is `auto` too. */
export function withBlanksAsAuto(table: TableSpec): TableSpec {
  const foreignKeys = table.columns
    .filter((column) => codeOf(column).trim().startsWith('foreign_key('))
    .map(({ name }) => name);
  const copiesFromParent = ({ name, data }: ColumnSpec): boolean => {
    const isBlank = !isCode(data) && data.kind === 'literal' && data.value === null;
    return isBlank && foreignKeys.includes(autoSourcesOf(name)[0]?.key);
  };
  const columns = table.columns.map((column) =>
    copiesFromParent(column) ? { ...column, data: { text: 'auto', span: column.span } } : column,
  );
  return { ...table, columns };
}
