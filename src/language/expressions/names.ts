// Compiles names that are read and not called: `price`, `math.pi` and `customer.city`.

import { Diagnostic } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { dottedName, type Node } from '../../core/model/expression';
import { GENERATORS } from '../../generators/registry';
import { printTableName } from '../syntax/print-expression';
import { type Compiled, constant, type Scope } from './compiled';
import { CONSTANTS } from './library/constants';
import { compileAttribute } from './members';
import { orderHintFor } from './order-hints';
import { CHILDREN, childrenCallOf } from './special-forms/children';

/** Compiles a bare name, which is always a column of the same row. */
export function compileName({ name, span }: Node<'name'>, scope: Scope): Compiled {
  const column = scope.column(name, span);
  if (column) return column;
  throw new Diagnostic('unknown-name', `There is no column ${name} here.`, remedyFor(name, scope));
}

function remedyFor(name: string, scope: Scope): string {
  if (scope.isChildTable(name))
    return `For its rows that refer to this one, write children(${printTableName(name)}).`;
  if (name === 'fake' || name === 'random') {
    return `Leave out "${name}." and call the function by its own name, as in ${name === 'fake' ? 'city()' : 'random()'}.`;
  }
  if (name === 'now' || name === 'today') return `Add brackets: ${name}().`;
  const parentHint = scope.parentColumnHint?.(name);
  if (name === 'faker' || GENERATORS.has(name) || scope.customGenerators.has(name)) {
    const callee = name === 'faker' ? 'faker.module.method' : name;
    const drawHint = `To draw a value inside an expression, add brackets: ${callee}().`;
    return parentHint ? `${parentHint} ${drawHint}` : drawHint;
  }
  if (parentHint) return parentHint;
  if (name === 'position' || name === 'group_size') {
    return `Inside an expression, add brackets: ${name}().`;
  }
  const otherColumns = scope.columnNames.filter((column) => column !== scope.name);
  const useQuotes = 'If it is text, put it in quotes.';
  const orderHint = orderHintFor(name);
  if (orderHint) return `${suggest(name, otherColumns, orderHint)} ${useQuotes}`;
  return otherColumns.length > 0 ? `${suggest(name, otherColumns)} ${useQuotes}` : useQuotes;
}

/** Compiles `a.b`: a module's constant, or else an attribute of the value `a`. */
export function compileDottedName(node: Node<'attribute'>, scope: Scope): Compiled {
  // `datetime.timezone.utc` is `timezone.utc` with its module's name.
  const name = dottedName(node)?.replace(/^datetime\.(?=timezone)/, '') ?? '';
  if (Object.hasOwn(CONSTANTS, name)) return constant(CONSTANTS[name]);

  const childrenCall = childrenCallOf(node, scope);
  if (childrenCall) return CHILDREN.compile(childrenCall, scope);

  const [root, member] = name.split('.');
  if (member && !scope.columnNames.includes(root) && scope.isTable(root)) {
    throw new Diagnostic(
      'unknown-name',
      `${root} is a table, and not a column of this one.`,
      `To draw from it, write ref(${root}.${member}).`,
    );
  }
  return compileAttribute(scope.compile(node.target), node.name, scope, node.span);
}
