// `transition` keeps its state in an unlisted column. So the state goes on below a null or an edge value, the call
// may stand inside an expression, and a check that draws a step again also changes where the next row starts.

import { prefixWithLine } from '../../core/errors/describe-diagnostic';
import { Diagnostic, withSpan } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import type { Call, Expression } from '../../core/model/expression';
import { ANY, commonType } from '../../core/model/type';
import type { Random } from '../../core/random/random';
import { quoteForMessage, textOf } from '../../core/values/text';
import { typeOfAll, type Value } from '../../core/values/value';
import { nameArguments } from '../../generators/bind';
import { areValuesEqual } from '../../language/expressions/comparisons';
import { type Compiled, valueOfConstant } from '../../language/expressions/compiled';
import { DrawnCells } from '../cells/drawn-cells';
import { StateSteps, TRANSITION_EXAMPLE } from '../cells/state-steps';
import { defaultColumn, type PlannedColumn } from './planned';
import { type OrderScope, planRowOrder } from './row-order';

export function compileTransition(call: Call, outer: OrderScope): Compiled {
  const args = nameArguments('transition', ['states', 'start', 'by'], call);
  const statesNode = args.get('states');
  if (!statesNode) {
    const remedy = `Write it as ${TRANSITION_EXAMPLE}.`;
    throw new Diagnostic('missing-argument', 'transition needs a dict of states.', remedy);
  }

  const scope = outer.createInner();
  const states = scope.compile(statesNode);
  const startNode = args.get('start');
  const start = startNode && scope.compile(startNode);
  const fixedSteps = states.constant
    ? withSpan(statesNode.span, () => new StateSteps(valueOfConstant(states)))
    : undefined;
  if (fixedSteps && startNode && start?.constant) {
    warnOfUnknownStart(valueOfConstant(start), fixedSteps, startNode, scope);
  }

  const order = planRowOrder(args.get('by'), scope);
  function draw(random: Random, row: number): Value {
    const earlierRow = order.rowBefore(row);
    if (earlierRow === null && start) return start.draw(random, row);
    const steps = fixedSteps ?? new StateSteps(states.draw(random, row));
    return earlierRow === null ? steps.states[0] : steps.next(earlier.at(earlierRow), random);
  }

  const drawn = new DrawnCells({ draw }, scope.key, scope.table.rows, call.span);
  drawn.enableCache(false);
  const stateType = fixedSteps ? typeOfAll(fixedSteps.states) : ANY;
  const column: PlannedColumn = {
    ...defaultColumn(outer.name, scope.table, call.span),
    type: start ? commonType(stateType, start.type) : stateType,
    cells: drawn,
    drawn,
    isRandom: true,
    isHidden: true,
    reads: scope.reads,
    passes: scope.passes,
  };
  const earlier = order.readEarlier(column);

  outer.reads.push({ column, kind: 'same' });
  outer.note('positional');
  if (scope.facts.has('nullable')) outer.note('nullable');
  return { type: column.type, draw: (_random, row) => drawn.at(row) };
}

/** A start that the dict does not mention never changes, and is more likely a slip than meant. */
function warnOfUnknownStart(
  start: Value,
  { states }: StateSteps,
  { span }: Expression,
  { planner }: OrderScope,
): void {
  if (states.some((state) => areValuesEqual(state, start))) return;
  const advice = suggest(textOf(start), new Set(states.map(textOf)));
  const message = `transition has no state ${quoteForMessage(start)}, so every row stays in it. ${advice}`;
  planner.warn(prefixWithLine(message, span));
}
