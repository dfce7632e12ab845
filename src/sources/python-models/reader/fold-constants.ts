import type { PyValue } from './syntax';

type Operation = PyValue & { kind: 'operation' };

/** Constants that double one another would otherwise fill the memory. */
const MAX_LENGTH = 100_000;

const ARITHMETIC = new Map<string, (left: number, right: number) => number>([
  ['+', (left, right) => left + right],
  ['-', (left, right) => left - right],
  ['*', (left, right) => left * right],
  ['//', (left, right) => Math.floor(left / right)],
  ['**', (left, right) => left ** right],
]);

/** The result of an operation on constants, such as `2 * 64` or `PREFIX + "users"`, or else itself. */
export function foldConstants(operation: Operation, resolve: (value: PyValue) => PyValue): PyValue {
  const { operator, span } = operation;
  if (operator !== 'join' && !ARITHMETIC.has(operator)) return operation;

  const operands = operation.operands.map(resolve);
  const [left, right] = operands;
  if (operator === 'join' || (operator === '+' && left.kind === 'string')) {
    return joinTexts(operands, operation);
  }
  if (operator === '+' && left.kind === 'list' && right?.kind === 'list') {
    const items = [...left.items, ...right.items];
    return items.length > MAX_LENGTH ? operation : { kind: 'list', items, span };
  }
  if (left.kind !== 'number' || right?.kind !== 'number') return operation;

  const value = ARITHMETIC.get(operator)?.(left.value, right.value) ?? Number.NaN;
  const isExact = Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  return isExact ? { kind: 'number', value, text: String(value), span } : operation;
}

function joinTexts(operands: readonly PyValue[], operation: Operation): PyValue {
  const first = operands.find((operand) => operand.kind === 'string');
  let value = '';
  for (const operand of operands) {
    if (operand.kind !== 'string' && operand.kind !== 'number') return operation;
    value += operand.value;
    if (value.length > MAX_LENGTH) return operation;
  }
  return first ? { ...first, value, span: operation.span } : operation;
}
