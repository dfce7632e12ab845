import { prefixWithLine } from '../../core/errors/describe-diagnostic';
import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { isReference } from '../../core/model/known-calls';
import type { Column } from '../../core/model/model';
import { refuseArguments } from '../../generators/generator';
import { Nulls, shareOf } from '../cells/nulls';
import { addCorrelation } from './add-correlation';
import { addSalt } from './add-salt';
import { cacheTotals } from './cache-totals';
import { planDrawnCells, planLinkedCells } from './column-cells';
import { ColumnScope, type ScopeOptions } from './column-scope';
import { isLinked, type LinkedValue } from './links';
import {
  defaultColumn,
  type PlannedColumn,
  type PlannedTable,
  type Planner,
  qualifiedName,
} from './planned';
import { referenceTargetOf } from './reference-options';
import { isInUnique, isUnique } from './unique-columns';
import { COLUMN_KEYS, type ColumnKeys, readKeys } from './with-keys';

/** Names that people join on, such as `id`, `customer_key` or `uuid4`. */
const KEY_LIKE_NAME = /(^|_)(id|key|uuid\d?)$/i;

/** What a snapshot or a factory changes when it plans a column again. */
export type ReplanOptions = Pick<ScopeOptions, 'key' | 'moreParts'>;

/** Compiles one line of a table, and applies its `with` keys. Its constraints are attached later. */
export function planColumn(
  model: Column,
  table: PlannedTable,
  planner: Planner,
  replan: ReplanOptions = {},
): PlannedColumn {
  const keys = readKeys(
    'A column',
    COLUMN_KEYS,
    model.settings,
    new ColumnScope(model.name, table, planner),
  );
  checkKeys(keys, model, table);

  const expression = expressionOf(model, table, planner);
  const isFromLabel = expression !== model.expression;
  const role = {
    isHeaderParent: isHeaderParent(model, table, planner),
    isFromLabel,
    isNeverNull: keys.null === 0 || keys.key,
    isUnique: isUnique(model, table.model),
    nulls: (): Nulls | undefined => cells.drawn.nulls,
  };
  const scope = new ColumnScope(model.name, table, planner, {
    lang: keys.lang,
    ...replan,
    subjectTable: table,
    wholeColumn: { expression, role },
  });
  const compiled = scope.compile(expression);

  // With edge values among its cells, a column is no longer just row numbers of its parent.
  const linked = isLinked(compiled) && !keys.also ? compiled : undefined;
  const cells = linked
    ? planLinkedCells(linked, keys, scope, model.span)
    : planDrawnCells(compiled, keys, scope, model.span);
  if (linked && !isFromLabel) warnOfRepeatingParent(linked, planner);

  cells.drawn.nulls = planNulls(keys, scope, linked);
  cacheTotals(cells.drawn, cells.type, scope.reads);
  addSalt(cells.drawn, compiled, model, keys, scope);
  if (keys.correlation) addCorrelation(cells, keys.correlation, scope, model.span);

  return {
    ...defaultColumn(model.name, table, model.span),
    ...cells,
    nullable: addsNulls(keys) || scope.facts.has('nullable'),
    unique: role.isUnique || cells.drawn.sampler.counter === true,
    nullShare: keys.null ?? 0,
    key: keys.key,
    isHidden: keys.hidden,
    omitsNull: keys.omit_null,
    next: keys.next,
    description: keys.description ?? undefined,
    isRandom: scope.facts.has('random'),
    isPositional: scope.facts.has('positional'),
    isTimeline: scope.facts.has('timeline'),
    reads: scope.reads,
    passes: scope.passes,
  };
}

const addsNulls = (keys: ColumnKeys): boolean => Boolean(keys.null || keys.also?.includes(null));

/** Refuses `with` keys that contradict each other, or the table. */
function checkKeys(keys: ColumnKeys, model: Column, table: PlannedTable): void {
  if (keys.key && addsNulls(keys)) {
    refuseArguments('A key cannot be null.', 'Remove the nulls, or use * in place of key=True.');
  }
  if (keys.key && keys.hidden) refuseArguments('A key cannot be hidden.', 'Remove one of the two.');
  if (keys.next && isInUnique(model, table.model)) {
    refuseArguments(
      'next cannot be on a unique column or a key, which stays the same in every snapshot.',
      'Remove next.',
    );
  }
  if (keys.next && table.keys.snapshots === 1) {
    refuseArguments(
      'next has no effect, since the table has no snapshots.',
      'Add `with snapshots=2` to its header, or remove next.',
    );
  }
}

/** The column's own expression, unless another column owns one of its labels. It is then a reference to that one. */
function expressionOf(column: Column, table: PlannedTable, planner: Planner): Expression {
  const parent = planner.labelOwners.parentOf(table.model.name, column.name);
  return parent ? new Builder(column.span).ref(parent.table, parent.column) : column.expression;
}

/** In a table of `{2..5 per parent}`, the first reference to that parent is the one that the header speaks of. */
function isHeaderParent(column: Column, table: PlannedTable, planner: Planner): boolean {
  const { perParent } = table;
  if (!perParent) return false;

  const firstReference = table.model.columns.find((candidate) => {
    const expression = expressionOf(candidate, table, planner);
    return isReference(expression) && referenceTargetOf(expression).table === perParent.parent;
  });
  return firstReference === column;
}

/** Warns of a reference to a column that looks like a key but is salted. */
function warnOfRepeatingParent({ via }: LinkedValue, planner: Planner): void {
  const { target } = via;
  if (!via.isReference || !target.drawn?.salt || !KEY_LIKE_NAME.test(target.name)) return;
  const message = `${qualifiedName(target)} may repeat, so a join on it may give extra rows. Put a * after it.`;
  planner.warn(prefixWithLine(message, target.span));
}

function planNulls(
  keys: ColumnKeys,
  { table, key }: ColumnScope,
  linked: LinkedValue | undefined,
): Nulls | undefined {
  const count = shareOf(table.rows, keys.null ?? 0);
  if (count === 0) return undefined;
  // The first row has no earlier one to refer to. It is null anyway, so it counts as one of the share.
  const includesFirstRow = linked?.via.parent?.isEarlier === true;
  return new Nulls(count, table.rows, key, includesFirstRow);
}
