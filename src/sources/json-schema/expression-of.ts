import type { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { Decimal } from '../../core/values/decimal';
import { textOf } from '../../core/values/text';
import { isDict, isList, type Value } from '../../core/values/value';

/** An expression whose JSON is that of a value. */
export function expressionOf(value: Value, build: Builder): Expression {
  if (isList(value)) {
    return {
      kind: 'list',
      items: value.map((item) => expressionOf(item, build)),
      span: build.span,
    };
  }
  if (isDict(value)) {
    return build.dict(
      [...value].map(([key, member]) => [textOf(key), expressionOf(member, build)]),
    );
  }
  if (value instanceof Decimal) return build.value(Number(String(value)));
  return build.value(typeof value === 'object' && value !== null ? textOf(value) : value);
}
