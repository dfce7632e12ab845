// Plans a table's header: its `with` keys and its number of rows. Its columns are planned when they are asked for.

import { Diagnostic } from '../../core/errors/diagnostic';
import { type Expression, literalValueOf } from '../../core/model/expression';
import { MAX_ROWS } from '../../core/model/limits';
import type { Column, Table } from '../../core/model/model';
import { refuseArguments } from '../../generators/generator';
import { ColumnScope } from './column-scope';
import { withLazyColumns } from './lazy-columns';
import { endGroups, planChildRows } from './plan-child-rows';
import { planColumn } from './plan-column';
import type { PlannedTable, Planner } from './planned';
import { planUnion } from './union';
import { readKeys, TABLE_KEYS, type TableKeys } from './with-keys';

export function readTableKeys(model: Table, planner: Planner): TableKeys {
  // A scope needs a table, but this one cannot be planned before its keys are known. A header reads no columns.
  const standIn = { name: model.name, rows: 0, model, keys: {}, columnNames: [] };
  const scope = new ColumnScope('', standIn as unknown as PlannedTable, planner);
  const constants = model.settings.filter(({ name }) => name !== 'until');
  const keys = readKeys('A table', TABLE_KEYS, constants, scope);

  if (keys.files && keys.rows_per_file) {
    refuseArguments('files and rows_per_file both say how to split the table.', 'Remove one.');
  }
  const affectsDraws = keys.snapshots > 1 || keys.lang !== null || keys.repeat !== null;
  if (model.rows.kind === 'union' && affectsDraws) {
    refuseArguments(
      'A union draws nothing, so snapshots, lang and repeat have no effect on it.',
      'Put them on the tables that it joins.',
    );
  }
  return keys;
}

export function planTable(model: Table, keys: TableKeys, planner: Planner): PlannedTable {
  const until = untilOf(model);
  if (model.rows.kind === 'union') return planUnion(model, model.rows.tables, keys, planner);

  const { name } = model;
  const perParent =
    model.rows.kind === 'per' ? planChildRows(model, model.rows, planner) : undefined;
  const rows = model.rows.kind === 'count' ? model.rows.count : (perParent?.ranges.rows ?? 0);
  if (rows > MAX_ROWS) {
    throw new Diagnostic('bad-count', `${name} would have more than 10^15 rows.`, 'Ask for fewer.');
  }

  const columns = new Map(model.columns.map((column) => [column.name, column]));
  const header = { name, rows, model, keys, perParent, columnNames: [...columns.keys()] };
  const planned = withLazyColumns(header, planner, (columnName, table) =>
    planColumn(columns.get(columnName) as Column, table, planner),
  );
  if (until) endGroups(planned, until, planner);
  return planned;
}

/** The expression of `with until=`. Unlike the other keys, it differs from row to row. */
function untilOf({ settings, rows }: Table): Expression | undefined {
  const [until, repeated] = settings.filter(({ name }) => name === 'until');
  if (!until) return undefined;
  if (repeated) {
    const message = 'A table was given until twice.';
    throw new Diagnostic('duplicate-argument', message, 'Join them with or.', repeated.span);
  }
  if (rows.kind !== 'per') {
    throw new Diagnostic(
      'bad-argument',
      "until ends the rows of one parent, but this table's rows have none.",
      'Give it a count such as {20 per orders}, or remove until.',
      until.span,
    );
  }
  if (typeof literalValueOf(until.value) === 'string') {
    throw new Diagnostic(
      'bad-argument',
      'until needs a condition, but this is text.',
      "Write it without quotes around it, as in until=status == 'done'.",
      until.value.span,
    );
  }
  return until.value;
}
