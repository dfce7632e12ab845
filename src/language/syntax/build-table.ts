import { Diagnostic } from '../../core/errors/diagnostic';
import type { Diagnostics } from '../../core/errors/diagnostics';
import type { Keyword } from '../../core/model/expression';
import type { Constraint, Table } from '../../core/model/model';
import { quoteBareSettings, quoteBareWords } from './bare-words';
import { buildColumns } from './build-columns';
import { checkDepth } from './check-depth';
import type { ColumnLine, Header } from './line-actions';

/** A line below a table's divider. It is undefined if it could not be parsed. */
export type BodyLine = ColumnLine | Constraint | undefined;

/** Makes a table from its parsed lines, and reports one that has no columns. */
export function buildTable(
  header: Header,
  body: readonly BodyLine[],
  diagnostics: Diagnostics,
): Table {
  const isGenerated = header.rows.kind === 'count' || header.rows.kind === 'per';
  if (isGenerated && body.length === 0) {
    diagnostics.add(noColumns(header, 'Add a column such as `first_name` below the dashes.'));
  }

  const columnLines = body.filter((line) => line?.kind === 'column');
  const columns = buildColumns(columnLines, diagnostics);
  const columnNames = new Set(columns.map((column) => column.name));

  const constraints = body
    .filter((line) => line?.kind === 'unique' || line?.kind === 'check')
    .map((line) => diagnostics.attempt(line.span, () => buildConstraint(line, columnNames)))
    .filter((constraint) => constraint !== undefined);
  if (constraints.length > 0 && constraints.length === body.length) {
    diagnostics.add(noColumns(header, 'Add the columns that its constraints speak of.'));
  }

  if (header.rows.kind === 'per' && 'count' in header.rows) {
    const { count } = header.rows;
    diagnostics.attempt(count.span, () => checkDepth(count));
  }
  const settings = header.settings.flatMap(
    (setting) => diagnostics.attempt(setting.span, () => buildSetting(setting, columnNames)) ?? [],
  );
  return { ...header, settings, columns, constraints };
}

/** Of a header's keys, only `until` reads the table's columns. */
function buildSetting(setting: Keyword, columnNames: ReadonlySet<string>): Keyword[] {
  if (setting.name !== 'until') return quoteBareSettings([setting]);
  checkDepth(setting.value);
  return [{ ...setting, value: quoteBareWords(setting.value, (name) => columnNames.has(name)) }];
}

function buildConstraint(line: Constraint, columnNames: ReadonlySet<string>): Constraint {
  if (line.kind === 'unique') return line;
  checkDepth(line.test);
  return { ...line, test: quoteBareWords(line.test, (name) => columnNames.has(name)) };
}

function noColumns({ name, span }: Header, remedy: string): Diagnostic {
  return new Diagnostic('no-columns', `The table ${name} has no columns.`, remedy, span);
}
