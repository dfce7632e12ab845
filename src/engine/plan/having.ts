import { Diagnostic } from '../../core/errors/diagnostic';
import { type Expression, type Keyword, literalValueOf } from '../../core/model/expression';
import { type Key, Random } from '../../core/random/random';
import type { Value } from '../../core/values/value';
import type { Sampler } from '../../generators/sampler';
import { areValuesEqual } from '../../language/expressions/comparisons';
import type { CandidatePicker, Candidates } from '../cells/candidates';
import { ParentGroups } from '../cells/parent-groups';
import { checkPassSize, passId } from '../cells/passes';
import type { PlannedTable } from './planned';
import type { ReferenceScope } from './reference-options';

/** What `ParentGroups` takes for a parent while it sorts them: two hashes and two row numbers. */
const BYTES_PER_PARENT = 24;

interface ParentChoice {
  readonly parent: PlannedTable;
  readonly candidates: Candidates;
  readonly pick: CandidatePicker;
  readonly key: Key;
}

/** One entry of `having`: a column of the parent, and the value that it must have. */
interface Condition {
  readonly column: Expression;
  readonly value: Expression;
}

/**
 * Draws the parent rows for `having={'shop_id': shop_id}`: among those whose columns have the row's own values.
 * If none has, the reference is null.
 */
export function rowsHaving(
  having: Keyword,
  { parent, candidates, pick, key }: ParentChoice,
  scope: ReferenceScope,
): Sampler {
  const conditions = readConditions(having);
  checkPassSize('This reference', parent.rows, BYTES_PER_PARENT, 'Draw without having.');
  const parentColumns = conditions.map(({ column }) => scope.compileIn(parent, column));
  const wantedValues = conditions.map(({ value }) => scope.compile(value));

  // Reading a column takes nothing from the stream.
  const unusedRandom = new Random();
  const valuesOf = (parentRow: number): Value[] =>
    parentColumns.map(({ draw }) => draw(unusedRandom, parentRow));
  const groups = new ParentGroups(
    candidates,
    valuesOf,
    scope.planner.passCache,
    passId('having', key.low, key.high),
  );
  scope.passes.push(groups);
  scope.note('nullable');

  return {
    draw(random, row) {
      const wanted = wantedValues.map(({ draw }) => draw(random, row));
      if (wanted.includes(null)) return null;
      const parentRows = groups.rowsLike(wanted);
      if (parentRows.length === 0) return null;

      // The rows were found by a hash, which other values may share.
      const parentRow = parentRows[pick(random, parentRows.length)];
      candidates.noteDrawn(parentRow);
      return valuesOf(parentRow).every((value, i) => areValuesEqual(value, wanted[i]))
        ? parentRow
        : null;
    },
  };
}

function readConditions(having: Keyword): Condition[] {
  const entries = having.value.kind === 'dict' ? having.value.entries : [];
  const areKeysStrings = entries.every(([key]) => typeof literalValueOf(key) === 'string');
  if (entries.length === 0 || !areKeysStrings) {
    throw new Diagnostic(
      'bad-argument',
      "having takes the parent's columns, and a value for each.",
      "Write it as having={'shop_id': shop_id}.",
      having.span,
    );
  }
  return entries.map(([key, value]) => ({
    column: { kind: 'name', name: String(literalValueOf(key)), span: key.span },
    value,
  }));
}
