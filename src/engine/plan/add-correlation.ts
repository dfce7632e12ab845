import type { SourceSpan } from '../../core/model/source-span';
import { isNumeric, type Type, typeName } from '../../core/model/type';
import { refuseArguments } from '../../generators/generator';
import { Correlation, type Partner } from '../cells/correlation';
import type { DrawnCells } from '../cells/drawn-cells';
import { checkPassSize } from '../cells/passes';
import type { Redraws } from '../cells/redraws';
import { isSameRowRead, withAllInputs, withSameRowInputs } from './column-inputs';
import type { ColumnScope } from './column-scope';
import type { PlannedColumn } from './planned';
import { columnKey } from './with-keys';

/** A row's place in the order and in its block, and then a number for each column. */
const BYTES_PER_ROW = 20;
const BYTES_PER_PARTNER = 8;

const ORDERED_KINDS = ['date', 'datetime', 'time', 'duration', 'boolean'];

type OwnCells = Pick<PlannedColumn, 'type' | 'cells'> & { readonly drawn: DrawnCells };

/** Applies `with correlation={'age': 0.6}` to a column. */
export function addCorrelation(
  { type, cells, drawn }: OwnCells,
  wanted: ReadonlyMap<string, number>,
  scope: ColumnScope,
  span: SourceSpan,
): void {
  const { table, name, planner } = scope;
  checkHasOrder(name, type);
  checkCanMove(scope);
  const bytesPerRow = BYTES_PER_ROW + wanted.size * BYTES_PER_PARTNER;
  checkPassSize('correlation', table.rows, bytesPerRow, 'Compute one column from the other.');

  const dependsOnRow =
    scope.facts.has('positional') || scope.reads.some(({ column }) => column.table === table);
  const partners = [...wanted].map(([partnerName, correlation]): Partner => {
    if (partnerName === name) {
      refuseArguments(`${name} cannot be correlated with itself.`, 'Name another column.');
    }
    checkIsOneWay(partnerName, scope);
    const column = table.column(partnerName, span, 'settled');
    checkHasOrder(partnerName, column.type);
    scope.reads.push({ column, kind: 'settled' });
    return { name: partnerName, cells: column.cells, wanted: correlation };
  });

  const label = `${table.name}.${name}`;
  const { passCache } = planner;
  const options = { label, span, drawn, cells, partners, dependsOnRow, passCache };
  const correlation = new Correlation(options);
  drawn.correlation = correlation;
  scope.passes.push(correlation);
}

function checkHasOrder(name: string, type: Type): void {
  if (isNumeric(type) || ORDERED_KINDS.includes(type.kind)) return;
  refuseArguments(
    `correlation needs numbers or dates, but ${name} is of type ${typeName(type)}.`,
    type.kind === 'any' ? `Give ${name} \`with type='float64'\`.` : 'Use another column.',
  );
}

function checkIsOneWay(partnerName: string, { name, table }: ColumnScope): void {
  const partner = table.model.columns.find((column) => column.name === partnerName);
  if (!partner || !columnKey(partner, 'correlation')?.has(name)) return;
  refuseArguments(
    `${name} and ${partnerName} each name the other in correlation.`,
    'Keep it on one of them, and it holds for both.',
  );
}

function checkCanMove({ name, table, facts, reads }: ColumnScope): void {
  if (!facts.has('random')) {
    refuseArguments(
      `${name} draws nothing of its own, so correlation cannot change it.`,
      'Put the correlation on the other column, or on one that this is computed from.',
    );
  }
  const inputs = withAllInputs(reads.map(({ column }) => column));
  if (inputs.some((input) => input.table === table && input.name === name)) {
    refuseArguments(
      `${name} reads its own earlier rows, so its draws cannot change places.`,
      'Draw its random part in a hidden column, and put the correlation on that.',
    );
  }
}

/** Has the correlated columns among those that are redrawn find their order before any row is settled. */
export function correlateBeforeRedraws(
  redrawn: readonly PlannedColumn[],
  tested: readonly PlannedColumn[],
  redraws: Redraws,
): void {
  const inOrder = withAllInputs(redrawn).filter((column) => redrawn.includes(column));
  const correlations = inOrder
    .map(({ drawn }) => drawn?.correlation)
    .filter((order) => order instanceof Correlation);
  if (correlations.length === 0) return;

  const columns = redrawn.flatMap(({ drawn }) => drawn ?? []);
  const affected = withAllInputs([...withSameRowInputs(tested), ...redrawn]);
  function restart(): void {
    for (const { drawn } of affected) drawn?.forgetAll();
    for (const { memory } of affected.flatMap(({ reads }) => reads)) memory?.forgetFrom(0);
    redraws.forgetAll();
    redraws.pass?.discard();
  }
  const readsOneColumn = withSameRowInputs(tested).every(
    (column) =>
      column === redrawn[0] ||
      (column.reads.length > 0 && column.reads.every(isSameRowRead) && !column.isPositional),
  );
  // Only a pass keeps its verdicts. Without one, a row would be tested again with the draw that has moved there.
  const holdInAnyOrder = redraws.pass !== undefined && redrawn.length === 1 && readsOneColumn;
  for (const correlation of correlations) {
    correlation.redrawn = { columns, correlations, holdInAnyOrder, restart };
  }

  for (const column of columns) {
    column.attempts = {
      attemptFor(row) {
        correlations[0].sourceOf(row);
        return redraws.attemptFor(row);
      },
      forget: (row) => redraws.forget(row),
      forgetAll: () => redraws.forgetAll(),
    };
  }
  for (const column of [...tested, ...redrawn]) column.passes.push(correlations[0]);
}
