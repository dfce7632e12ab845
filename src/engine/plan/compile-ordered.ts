// Compiles the calls that read a row's place in its group: `position`, `group_size`, `previous` and `transition`.

import { Diagnostic } from '../../core/errors/diagnostic';
import { type Call, calleeOf, literalValueOf } from '../../core/model/expression';
import { commonType, INTEGER, type Type } from '../../core/model/type';
import { type Numeric, roundExactly } from '../../core/values/numbers';
import { nameArguments } from '../../generators/bind';
import { type Compiled, constant, derived } from '../../language/expressions/compiled';
import { Pass, passId } from '../cells/passes';
import { countGroupSizes, groupKeyOf } from '../cells/value-groups';
import { compileTransition } from './compile-transition';
import { rowGroupsOf } from './row-groups';
import { compileBy, type OrderScope, planRowOrder } from './row-order';

const COMPILERS: Record<string, (call: Call, scope: OrderScope) => Compiled> = {
  position: compilePosition,
  group_size: compileGroupSize,
  previous: compilePrevious,
  transition: compileTransition,
};

export function compileOrdered(call: Call, scope: OrderScope): Compiled {
  return COMPILERS[calleeOf(call) as string](call, scope);
}

function compilePosition(call: Call, scope: OrderScope): Compiled {
  const order = planRowOrder(nameArguments('position', ['by'], call).get('by'), scope);
  return { type: INTEGER, draw: (_random, row) => order.countBefore(row) + 1 };
}

function compileGroupSize(call: Call, scope: OrderScope): Compiled {
  const { table, planner } = scope;
  const by = nameArguments('group_size', ['by'], call).get('by');
  if (table.perParent?.limitOf) throw sizeDecidesItself(scope);
  scope.note('positional');
  if (!by) {
    const { sizeOf } = rowGroupsOf(table);
    return { type: INTEGER, draw: (_random, row) => sizeOf(row) };
  }

  const inner = scope.createInner();
  const values = compileBy(by, inner);
  const id = passId('group sizes', table.name, inner.key.low, inner.key.high);
  const sizes = new Pass(planner.passCache, id, () => countGroupSizes(values, table.rows));
  for (const { column } of inner.reads) {
    scope.reads.push({ column, kind: 'any', followsSnapshots: column.table === table });
  }
  scope.passes.push(...inner.passes, sizes);
  return {
    type: INTEGER,
    draw: (_random, row) => sizes.get().get(groupKeyOf(values.at(row))) ?? 1,
  };
}

function sizeDecidesItself({ table, planner }: OrderScope): Diagnostic {
  const columns = planner.columnStack.filter(({ column }) => column.table === table);
  const cycle = ['until', ...columns.map(({ column }) => column.name), 'group_size()', 'until'];
  return new Diagnostic(
    'cycle',
    `The size of a group of ${table.name} depends on itself, which is a cycle: ${cycle.join(' -> ')}.`,
    'Use position() in its place, or end the group by another column.',
  );
}

function compilePrevious(call: Call, scope: OrderScope): Compiled {
  const args = nameArguments('previous', ['column', 'default', 'by'], call);
  const node = args.get('column');
  const name = node?.kind === 'name' ? node.name : literalValueOf(node);
  if (!node || typeof name !== 'string') {
    throw new Diagnostic(
      node ? 'bad-argument' : 'missing-argument',
      'previous needs the name of a column of this table.',
      'Give the value a column of its own, and name that, as in previous(balance, 0).',
      node?.span,
    );
  }

  const order = planRowOrder(args.get('by'), scope);
  const column = scope.table.column(name, node.span, 'previous');
  const cells = order.readEarlier(column);
  const written = args.get('default');
  if (column.nullable || !written) scope.note('nullable');
  const first = written ? withPlacesOf(column.type, scope.compile(written)) : constant(null);

  return {
    type: typeOfEither(column.type, first.type),
    draw(random, row) {
      const earlierRow = order.rowBefore(row);
      return earlierRow === null ? first.draw(random, row) : cells.at(earlierRow);
    },
  };
}

/** Beside a column of money, a default of 0 is 0.00. */
function withPlacesOf(type: Type, value: Compiled): Compiled {
  const scale = type.kind === 'decimal' ? type.scale : undefined;
  if (scale === undefined || value.type.kind !== 'integer') return value;
  return derived({ kind: 'decimal', scale }, [value], (random, row) => {
    const integer = value.draw(random, row);
    return integer === null ? null : roundExactly(integer as Numeric, scale);
  });
}

/** As `commonType`, but decimals keep their number of places only if they agree on it. */
function typeOfEither(left: Type, right: Type): Type {
  if (left.kind !== 'decimal' || right.kind !== 'decimal') return commonType(left, right);
  const hasOneScale = left.scale !== undefined && left.scale === right.scale;
  return hasOneScale ? { kind: 'decimal', scale: left.scale } : { kind: 'decimal' };
}
