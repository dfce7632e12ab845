// Compiles `x[1]`, `x['key']` and `x[1:5:2]`, with Python's meaning for negative indexes.

import type { Expression, Node } from '../../core/model/expression';
import { ANY, isListOfChildren, STRING, type Type } from '../../core/model/type';
import { quoteForMessage } from '../../core/values/text';
import { isDict, isList, type List, type Value } from '../../core/values/value';
import { asInteger } from './coerce';
import { type Compiled, derived, isUnknownType, type Scope, valueOfConstant } from './compiled';
import { throwBadValue, throwWrongTypes, throwWrongValues } from './errors';
import { compileField } from './fields';
import { charactersOf } from './formatting/python-text';
import { dictValueType, itemType, requireKey } from './library/collections';

const GUARD_CHILDREN =
  'Guard it for a row that has too few children, as in `lines.amount[-1] if len(lines.amount) > 0 else None`.';

type Sequence = string | List;

export function compileIndex(node: Node<'index'>, scope: Scope): Compiled {
  const target = compileTarget(node.target, ['string', 'list', 'object'], scope);
  const index = scope.compile(node.index);
  const field = index.constant && compileField(target, valueOfConstant(index), scope);
  if (field && target.type.kind === 'object') return field;

  const isConstantDict = target.type.kind === 'object' && target.constant;
  const type = isConstantDict ? dictValueType(valueOfConstant(target)) : itemType(target.type);
  const isOfChildren = isListOfChildren(target.type);
  if (type === ANY || isOfChildren) scope.note('nullable');

  return derived(type, [target, index], (random, row) => {
    const container = target.draw(random, row);
    const key = index.draw(random, row);
    if (container === null || key === null) return null;
    if (isDict(container)) return requireKey(container, key);

    const item = asSequence(container).at(asInteger(key));
    if (item !== undefined) return item;
    return throwBadValue(
      `There is no index ${key} in ${quoteForMessage(container)}.`,
      isOfChildren ? GUARD_CHILDREN : 'Use a slice such as [:1], which may be empty.',
    );
  });
}

export function compileSlice(node: Node<'slice'>, scope: Scope): Compiled {
  const target = compileTarget(node.target, ['string', 'list', 'bytes'], scope);
  const bounds = [node.start, node.stop, node.step].map((bound) => bound && scope.compile(bound));
  const operands = [target, ...bounds.filter((bound) => bound !== null)];
  const type = target.type.kind === 'string' ? STRING : target.type;

  return derived(type, operands, (random, row) => {
    const container = target.draw(random, row);
    const boundValues = bounds.map((bound) => bound?.draw(random, row) ?? null);
    const [start, stop, step = 1] = boundValues.map(asBound);
    if (container === null) return null;
    if (container instanceof Uint8Array) {
      return Buffer.from(slice([...container], start, stop, step) as number[]);
    }
    const items = slice(asSequence(container), start, stop, step);
    return typeof container === 'string' && typeof items !== 'string' ? items.join('') : items;
  });
}

function compileTarget(node: Expression, kinds: readonly Type['kind'][], scope: Scope): Compiled {
  const target = scope.compile(node);
  if (isUnknownType(target.type) || kinds.includes(target.type.kind)) return target;
  return throwWrongTypes('A subscript', target.type);
}

function asSequence(value: Value): Sequence {
  if (typeof value === 'string') return charactersOf(value);
  return isList(value) ? value : throwWrongValues('A subscript', value);
}

/** A bound of None is the same as one that is left out. */
function asBound(value: Value): number | undefined {
  return value === null ? undefined : asInteger(value);
}

function slice(
  items: Sequence,
  start: number | undefined,
  stop: number | undefined,
  step: number,
): Sequence {
  if (step === 0) throwBadValue('A slice cannot have a step of 0.', 'Use another step.');
  if (step === 1) return items.slice(start, stop);

  // Going backwards, a slice may stop at -1: just before the first item.
  const isForward = step > 0;
  const lowest = isForward ? 0 : -1;
  const highest = lowest + items.length;

  function resolve(bound: number | undefined, fallback: number): number {
    if (bound === undefined) return fallback;
    const index = bound < 0 ? bound + items.length : bound;
    return Math.max(lowest, Math.min(highest, index));
  }

  const first = resolve(start, isForward ? lowest : highest);
  const end = resolve(stop, isForward ? highest : lowest);
  const length = Math.max(0, Math.ceil((end - first) / step));
  return Array.from({ length }, (_, i) => items[first + i * step]);
}
