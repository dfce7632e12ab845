import { argumentOf, calleeOf, type Expression, literalValueOf } from '../../core/model/expression';
import { REFERENCE_NAME } from '../../core/model/known-calls';
import type { TableSpec } from './specs';

/** The most values that an expression can have, or Infinity where that is not plain to see. */
export function countKeyValues(node: Expression, tables: readonly TableSpec[]): number {
  if (node.kind === 'literal') return 1;
  if (node.kind !== 'call') return Infinity;

  switch (calleeOf(node)) {
    case 'choice':
    case 'random_element': {
      const options = argumentOf(node, 0, 'elements');
      return options?.kind === 'list' || options?.kind === 'tuple'
        ? options.items.length
        : Infinity;
    }
    case 'randint':
    case 'random_int': {
      const min = literalValueOf(argumentOf(node, 0, 'min'));
      const max = literalValueOf(argumentOf(node, 1, 'max'));
      return typeof min === 'number' && typeof max === 'number' ? max - min + 1 : Infinity;
    }
    case REFERENCE_NAME:
      return countParentRows(node.positional[0], tables);
    default:
      return Infinity;
  }
}

function countParentRows(column: Expression, tables: readonly TableSpec[]): number {
  if (column.kind !== 'attribute' || column.target.kind !== 'name') return Infinity;
  const parentName = column.target.name;
  const rows = tables.find(({ name }) => name === parentName)?.rows;
  return rows?.kind === 'count' ? rows.count : Infinity;
}
