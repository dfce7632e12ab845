// A reference draws a row number of its parent, and shows the target column's cell in that row.

import { Diagnostic } from '../../core/errors/diagnostic';
import type { Call } from '../../core/model/expression';
import { Permutation } from '../../core/random/permutation';
import { type Random, subKey } from '../../core/random/random';
import { once } from '../../core/runtime/once';
import type { Sampler } from '../../generators/sampler';
import type { Cells } from '../cells/cells';
import { shareOf } from '../cells/nulls';
import { Orphans } from '../cells/orphans';
import { type LinkedValue, linkByReference } from './links';
import { planParentRows } from './parent-rows';
import { type ParentRow, type PlannedColumn, qualifiedName } from './planned';
import {
  type ReferenceRole,
  type ReferenceScope,
  readReferenceOptions,
  referenceTargetOf,
} from './reference-options';

/** Orphans are numbered from 1 to this, and stand at those row numbers below zero. */
const ORPHAN_COUNT = 2 ** 40;

export function compileReference(
  call: Call,
  scope: ReferenceScope,
  role: ReferenceRole,
): LinkedValue {
  const names = referenceTargetOf(call);
  const table = scope.planner.table(names.table, names.span);
  const options = readReferenceOptions(call, scope);

  // A reference to its own table points at an earlier row, so the first row's is null. If it may not be, it points at
  // itself, and the read is no longer of earlier rows alone.
  const isSelfReference = table === scope.table && !role.isFromLabel;
  const isEarlier = isSelfReference && !role.isNeverNull;
  const readKind = isEarlier ? 'earlier' : 'any';
  if (isEarlier) scope.note('nullable');

  // An orphan must differ from every row, and not only from earlier ones.
  const hasOrphans = options.matches < 1;
  const target = table.column(names.column, names.span, hasOrphans ? 'any' : readKind);
  const parent: ParentRow = {
    table,
    isEarlier,
    isOptional: hasOrphans || options.having !== undefined || isEarlier,
    rowFor: (row) => (row < 0 ? null : row),
  };
  const link = (rows: Sampler, cells: Cells): LinkedValue =>
    linkByReference({ rows, target, cells, parent }, readKind, scope);

  if (role.isHeaderParent) return link(rowsFromHeader(call, target, scope), target.cells);

  const rows = planParentRows({ target, options, role, isSelfReference }, scope);
  if (!hasOrphans) return link(rows, target.cells);
  return link(
    rowsWithOrphans(rows, options.matches, scope.table.rows, role),
    cellsWithOrphans(target, role, scope),
  );
}

/** The parent rows that `{2..5 per parent}` has assigned. */
function rowsFromHeader({ keywords }: Call, target: PlannedColumn, scope: ReferenceScope): Sampler {
  const { name, perParent } = scope.table;
  if (keywords.length > 0) {
    throw new Diagnostic(
      'bad-argument',
      `The header gives each row of ${name} its parent, so this reference takes no options.`,
      'Remove them, or give the table a plain count.',
      keywords[0].span,
    );
  }
  scope.note('positional');
  if (target.nullable) scope.note('nullable');
  return {
    // A row past the end, which an orphan of this table reads, may have any parent.
    draw: (random, row) =>
      perParent?.ranges.hasRow(row)
        ? perParent.ranges.parentOf(row)
        : random.below(target.table.rows),
  };
}

/**
 * Gives a negative row number to the rows that match no parent.
 * A whole column has exactly its share of matches, among the rows that are not null.
 */
function rowsWithOrphans(
  parentRows: Sampler,
  matchShare: number,
  rows: number,
  role: ReferenceRole,
): Sampler {
  const shuffleOfFilledRows = once(
    () => new Permutation(rows - (role.nulls?.()?.count ?? 0), subKey(role.key, 'matches')),
  );
  function isMatch(random: Random, row: number): boolean {
    if (!role.isWholeColumn || row >= rows) return random.chance(matchShare);
    const rank = role.nulls?.()?.rankOf(row) ?? row;
    // A load may fill a row that was planned to be null.
    if (rank < 0) return random.chance(matchShare);
    const shuffle = shuffleOfFilledRows();
    return shuffle.at(rank) < shareOf(shuffle.size, matchShare);
  }
  return {
    draw: (random, row) =>
      isMatch(random, row) ? parentRows.draw(random, row) : -1 - random.below(ORPHAN_COUNT),
  };
}

/** The target's cells, with orphans at the negative row numbers. */
function cellsWithOrphans(
  target: PlannedColumn,
  role: ReferenceRole,
  scope: ReferenceScope,
): Cells {
  const parentColumn = {
    label: qualifiedName(target),
    cells: target.cells,
    rows: target.table.rows,
    isCounter: target.drawn?.sampler.counter === true,
  };
  const orphans = new Orphans(parentColumn, subKey(role.key, 'orphans'), scope.planner.passCache);
  if (orphans.pass) scope.passes.push(orphans.pass);
  return { at: (row) => (row < 0 ? orphans.at(-row) : target.cells.at(row)) };
}
