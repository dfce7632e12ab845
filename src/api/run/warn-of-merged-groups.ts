// A count that is asked for a `per` table replaces its rows per parent, and so makes the whole table one group.

import { calleeOf, childrenOf, type Expression } from '../../core/model/expression';
import type { Model, Table } from '../../core/model/model';
import { tableKey } from '../../engine/plan/with-keys';
import type { RowCounts } from './row-counts';

/** The calls that go by a row's group, each with the place of `by` among its arguments. `timeline` has none. */
const PLACE_OF_BY: ReadonlyMap<string, number> = new Map([
  ['position', 0],
  ['group_size', 0],
  ['previous', 2],
  ['transition', 2],
  ['timeline', Infinity],
]);

/** Warns of each table that relies on its groups, and loses them to a count. The user's generators hide built-in calls. */
export function warnOfMergedGroups(
  model: Model,
  { byTable }: RowCounts,
  generators: ReadonlyMap<string, unknown>,
  warn: (message: string) => void,
): void {
  for (const table of model.tables) {
    if (table.rows.kind !== 'per' || !byTable?.has(table.name)) continue;

    const calls = expressionsOf(table).flatMap(groupCallsIn);
    const builtInCalls = [...new Set(calls)].filter((name) => !generators.has(name));
    const effects = [];
    if (builtInCalls.length > 0) {
      const list = builtInCalls.map((name) => `${name}()`).join(', ');
      effects.push(`${list} will run across different rows of ${table.rows.parent}`);
    }
    if (table.settings.some(({ name }) => name === 'until')) effects.push('until is dropped');
    if (effects.length === 0) continue;

    const problem = `Setting the rows of ${table.name} makes it one group, so ${effects.join(', and ')}.`;
    warn(`${problem} To keep its groups, ${adviseOnSize(table, model)}.`);
  }
}

function expressionsOf({ columns, constraints }: Table): Expression[] {
  const checks = constraints.flatMap((line) => (line.kind === 'check' ? [line.test] : []));
  return [...columns.map((column) => column.expression), ...checks];
}

/** The names of the calls that go by the rows of one parent. One with `by=` has groups of its own. */
function groupCallsIn(node: Expression): string[] {
  const innerCalls = childrenOf(node).flatMap(groupCallsIn);
  const name = calleeOf(node) ?? '';
  const placeOfBy = PLACE_OF_BY.get(name);
  if (node.kind !== 'call' || placeOfBy === undefined) return innerCalls;

  const hasBy =
    node.positional.length > placeOfBy || node.keywords.some((keyword) => keyword.name === 'by');
  return hasBy ? innerCalls : [name, ...innerCalls];
}

function adviseOnSize(table: Table, model: Model): string {
  const root = rootOf(table, model);
  if (root.rows.kind !== 'count') return 'change the count in its header instead';
  const advice = `set the rows of ${root.name} instead`;
  return tableKey(root, 'hidden') ? advice : `${advice}, or use --scale`;
}

/** The table at the top of a series of `per` tables. A parent in between would lose its own groups to a count. */
function rootOf(table: Table, model: Model): Table {
  const visited = new Set([table]);
  let root = table;
  // The loop also visits the parents that it adds.
  for (const current of visited) {
    root = current;
    const { rows } = current;
    const parent = model.tables.find(({ name }) => rows.kind === 'per' && name === rows.parent);
    if (parent) visited.add(parent);
  }
  return root;
}
