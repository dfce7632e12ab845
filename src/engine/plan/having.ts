import { Diagnostic } from '../../core/errors/diagnostic';
import { Builder } from '../../core/model/builder';
import { type Expression, type Keyword, literalValueOf } from '../../core/model/expression';
import { type Key, Random } from '../../core/random/random';
import type { Value } from '../../core/values/value';
import type { Sampler } from '../../generators/sampler';
import { areValuesEqual } from '../../language/expressions/comparisons';
import type { CandidatePicker, Candidates } from '../cells/candidates';
import { EarlierGroups, type RowGroup } from '../cells/earlier-groups';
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
  /** Whether it points at earlier rows of its own table. */
  readonly isSelfReference: boolean;
}

/** One entry of `having`: a column of the parent, and the value that it must have. */
interface Condition {
  readonly column: Expression;
  readonly value: Expression;
}

/** Finds the parent rows that may have these values, for a row of the child. */
type GroupFinder = (values: readonly Value[], row: number) => RowGroup;

/**
 * Draws the parent rows for `having={'shop_id': shop_id}`: among those whose columns have the row's own values.
 * If none has, the reference is null.
 */
export function rowsHaving(having: Keyword, choice: ParentChoice, scope: ReferenceScope): Sampler {
  const { parent, candidates, pick, isSelfReference } = choice;
  const conditions = readConditions(having, parent);
  checkPassSize('This reference', parent.rows, BYTES_PER_PARENT, 'Draw without having.');
  const parentColumns = conditions.map(({ column }) =>
    isSelfReference ? scope.compile(column) : scope.compileIn(parent, column),
  );
  const wantedValues = conditions.map(({ value }) => scope.compile(value));

  // Reading a column takes nothing from the stream.
  const unusedRandom = new Random();
  const valuesOf = (parentRow: number): Value[] =>
    parentColumns.map(({ draw }) => draw(unusedRandom, parentRow));
  const findGroup = createGroupFinder(choice, valuesOf, scope);
  scope.note('nullable');

  return {
    draw(random, row) {
      const wanted = wantedValues.map(({ draw }) => draw(random, row));
      if (wanted.includes(null)) return null;
      const { rows, count } = findGroup(wanted, row);
      if (count === 0) return null;

      // The rows were found by a hash, which other values may share.
      const parentRow = rows[pick(random, count)];
      candidates.noteDrawn(parentRow);
      return valuesOf(parentRow).every((value, i) => areValuesEqual(value, wanted[i]))
        ? parentRow
        : null;
    },
  };
}

function createGroupFinder(
  { candidates, key, isSelfReference }: ParentChoice,
  valuesOf: (parentRow: number) => Value[],
  scope: ReferenceScope,
): GroupFinder {
  if (isSelfReference) {
    scope.note('positional');
    const earlierGroups = new EarlierGroups(candidates, valuesOf);
    return (values, row) => earlierGroups.rowsLike(values, row);
  }

  const id = passId('having', key.low, key.high);
  const groups = new ParentGroups(candidates, valuesOf, scope.planner.passCache, id);
  scope.passes.push(groups);
  return (values) => {
    const rows = groups.rowsLike(values);
    return { rows, count: rows.length };
  };
}

function readConditions(having: Keyword, parent: PlannedTable): Condition[] {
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
    column: parentValueOf(String(literalValueOf(key)), parent, new Builder(key.span)),
    value,
  }));
}

/** What a key of `having` reads: a column of the parent or, as in 'team_id.shop_id', one that it leads to. */
function parentValueOf(key: string, parent: PlannedTable, build: Builder): Expression {
  if (parent.columnNames.includes(key)) return build.name(key);
  const [first, ...rest] = key.split('.');
  return rest.reduce((target, name) => build.attribute(target, name), build.name(first));
}
