// Decides how a reference draws its parent's row: among which rows, and with which distribution.

import { Diagnostic } from '../../core/errors/diagnostic';
import { Zipf } from '../../core/random/distributions';
import { Random, subKey } from '../../core/random/random';
import { weightedIndex } from '../../core/random/weights';
import { quoteForMessage, textOf } from '../../core/values/text';
import type { Dict, Value } from '../../core/values/value';
import { weightOf } from '../../core/values/weight-of';
import { refuseArguments } from '../../generators/generator';
import type { Domain, Sampler } from '../../generators/sampler';
import { isTrue, lookUpKey } from '../../language/expressions/comparisons';
import { type CandidatePicker, Candidates, type ParentSelection } from '../cells/candidates';
import { rowsHaving } from './having';
import { type PlannedColumn, qualifiedName } from './planned';
import type { ReferenceOptions, ReferenceRole, ReferenceScope } from './reference-options';

const DEFAULT_ZIPF_EXPONENT = 1.2;

interface Reference {
  readonly target: PlannedColumn;
  readonly options: ReferenceOptions;
  readonly role: ReferenceRole;
  /** Whether it points at earlier rows of its own table. */
  readonly isSelfReference: boolean;
}

/** A sampler of the parent's row numbers. It gives null where a row finds no parent. */
export function planParentRows(reference: Reference, scope: ReferenceScope): Sampler {
  const { target, options, role, isSelfReference } = reference;
  const parent = target.table;
  if (parent.rows === 0 && scope.table.rows > 0 && role.isWholeColumn) {
    throw emptyParent(
      target,
      'has no rows',
      `Give ${parent.name} some rows, or ${scope.table.name} none.`,
    );
  }
  scope.note('random');

  const candidates = new Candidates(
    selectParents(reference, scope),
    role.key,
    scope.planner.passCache,
  );
  if (candidates.pass) scope.passes.push(candidates);
  const pick = createPicker(options, candidates);

  if (options.having) {
    if ((isSelfReference && role.isNeverNull) || options.distribution === 'weighted') {
      refuseArguments(
        "having does not go with distribution='weighted', or with a reference to its own table that is never null.",
        'Use check(…) in its place.',
      );
    }
    const choice = { parent, candidates, pick, key: role.key, isSelfReference };
    return rowsHaving(options.having, choice, scope);
  }
  if (!isSelfReference) return anyRows(reference, candidates, pick);

  scope.note('positional');
  return earlierRows(role, candidates, pick);
}

const emptyParent = (target: PlannedColumn, reason: string, remedy: string): Diagnostic =>
  new Diagnostic(
    'empty-parent',
    `This draws from ${qualifiedName(target)}, which ${reason}.`,
    remedy,
  );

/** Compiles `where`, `coverage` and the weights. A row in which the target is null is never drawn. */
function selectParents({ target, options }: Reference, scope: ReferenceScope): ParentSelection {
  const where = options.where && scope.compileIn(target.table, options.where);
  const by = options.by && scope.compileIn(target.table, options.by);
  const random = new Random();
  const key = subKey(
    { low: 0, high: 0 },
    `${scope.planner.settings.seed} ${qualifiedName(target)} where`,
  );
  // A column that is still being planned, since it reads its own earlier rows, has no type and cannot be looked at.
  const skipsNulls = target.nullable && target.type.kind !== 'null';

  function isAllowed(row: number): boolean {
    if (where && !isTrue(where.draw(random.seek(key, row, 0), row))) return false;
    return !skipsNulls || target.cells.at(row) !== null;
  }

  return {
    parentRows: target.table.rows,
    isAllowed: where || skipsNulls ? isAllowed : undefined,
    coverage: options.coverage,
    weightOf: by && ((row) => weightFor(by.draw(random, row), options.weights)),
  };
}

/** The weight of a value of the `by` column. A null weighs 0, but a value that `weights` does not list weighs 1. */
function weightFor(value: Value, weights: Dict | null): number {
  const weight = weights
    ? (lookUpKey(weights, value) ?? weights.get(textOf(value)) ?? 1)
    : (value ?? 0);
  const number = weightOf(weight);
  if (number !== undefined) return number;
  return refuseArguments(
    `${quoteForMessage(weight)} cannot be a weight.`,
    'Weights are numbers from 0 up. Map other values with weights={value: weight}.',
  );
}

function createPicker(
  { distribution, s }: ReferenceOptions,
  candidates: Candidates,
): CandidatePicker {
  if (distribution === 'uniform') return (random, size) => random.below(size);
  if (distribution === 'weighted') {
    return (random, size) => weightedIndex(candidates.weightTotals, random.float(), size);
  }

  const ranks = new Zipf(s ?? DEFAULT_ZIPF_EXPONENT);
  return (random, size) => ranks.draw(random, size) - 1;
}

/** Draws among all the candidates. They can be counted, so a unique constraint can take each once. */
function anyRows(
  { target, options }: Reference,
  candidates: Candidates,
  pick: CandidatePicker,
): Sampler {
  const domain: Domain = {
    get size() {
      return candidates.size;
    },
    at: (index) => candidates.rowAt(index),
    complete: true,
    exact: target.unique && options.distribution === 'uniform',
    late: candidates.pass !== undefined,
  };
  return {
    draw(random) {
      const { size } = candidates;
      if (size > 0) return candidates.rowAt(pick(random, size));
      const remedy = 'Loosen where or the weights, or give the parent more rows.';
      throw emptyParent(target, 'has no row that can be drawn', remedy);
    },
    domains: () => [domain],
    widen: () => `Give ${target.table.name} more rows`,
  };
}

/** Draws among the candidates before the row, so that the references of a table to itself form no cycle. */
function earlierRows(
  { isNeverNull, isUnique }: ReferenceRole,
  candidates: Candidates,
  pick: CandidatePicker,
): Sampler {
  return {
    draw(random, row) {
      if (isUnique && isNeverNull) return row;
      const size = candidates.countBefore(row);
      if (size === 0) return isNeverNull ? row : null;
      if (!isUnique) return candidates.rowAt(pick(random, size));

      // If no row may be taken twice, the only way is a chain: each candidate is the parent of the row after it.
      const previousRow = row - 1;
      return candidates.rowAt(size - 1) === previousRow ? previousRow : null;
    },
  };
}
