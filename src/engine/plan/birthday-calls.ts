// Finds the calls in a table that tell a person's birthday or age, and groups them by the person.

import { type Call, calleeOf, childrenOf, type Expression } from '../../core/model/expression';
import type { Column } from '../../core/model/model';
import { getOrCreate } from '../../core/runtime/once';
import { specialFormOf } from '../../language/expressions/special-forms/registry';
import type { PlannedTable, Planner } from './planned';

export interface BirthdayCall {
  readonly column: Column;
  readonly call: Call;
  readonly generator: string;
}

/** One person's calls, with at most one of each generator. */
export type BirthdayGroup = readonly BirthdayCall[];

/** The generators that always agree. */
const OF_AGE = ['date_of_birth', 'age'];
/** The generators that join them under `realistic=True`. */
const OF_DOCUMENTS = ['passport_dates', 'passport_dob', 'passport_full', 'ssn'];

const groupsByTable = new WeakMap<PlannedTable, BirthdayGroup[]>();

/** As with subjects, the second column with the same generator describes a second person. */
export function birthdayGroupsIn(table: PlannedTable, planner: Planner): BirthdayGroup[] {
  return getOrCreate(groupsByTable, table, () => {
    const { coherent, realistic } = planner.settings;
    const inForce = coherent && realistic ? [...OF_AGE, ...OF_DOCUMENTS] : OF_AGE;
    const columns = table.model.columns.filter(
      (column) => !planner.labelOwners.parentOf(table.name, column.name),
    );

    const groups: BirthdayCall[][] = [];
    for (const generator of inForce.filter((name) => !planner.generators.has(name))) {
      const calls = columns.flatMap((column) => {
        const call = firstCallOf(generator, column.expression);
        return call ? [{ column, call, generator }] : [];
      });
      for (const [person, call] of calls.sort(compareCalls).entries()) {
        groups[person] = [...(groups[person] ?? []), call];
      }
    }
    return groups.filter((group) => group.length > 1);
  });
}

function firstCallOf(generator: string, node: Expression): Call | undefined {
  if (specialFormOf(node)?.argumentsDescribeRow === false) return undefined;
  if (calleeOf(node) === generator) return node as Call;
  return childrenOf(node)
    .map((child) => firstCallOf(generator, child))
    .find(Boolean);
}

export const isWholeColumn = ({ column, call }: BirthdayCall): boolean =>
  column.expression === call;

/** The same order as that of mentions, so that the first birthday is that of the first name. */
function compareCalls(a: BirthdayCall, b: BirthdayCall): number {
  return (
    Number(isWholeColumn(b)) - Number(isWholeColumn(a)) ||
    Number(b.column.name === b.generator) - Number(a.column.name === a.generator) ||
    a.column.name.length - b.column.name.length ||
    (a.column.name < b.column.name ? -1 : 1)
  );
}

/** Whether an expression reads a column, itself or through others of the table. */
export function readsColumn(expression: Expression, column: Column, table: PlannedTable): boolean {
  const seen = new Set<string>();
  const reads = (node: Expression): boolean => {
    if (node.kind !== 'name') {
      const callee = node.kind === 'call' && node.callee.kind === 'name' ? node.callee : undefined;
      return childrenOf(node).some((child) => child !== callee && reads(child));
    }
    if (node.name === column.name) return true;
    if (seen.has(node.name)) return false;
    seen.add(node.name);
    const other = table.model.columns.find(({ name }) => name === node.name);
    return other !== undefined && reads(other.expression);
  };
  return reads(expression);
}
