import { Diagnostic } from '../../core/errors/diagnostic';
import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';

export interface Assignment {
  readonly kind: 'assign';
  readonly name: string;
  readonly value: Expression;
}

/** Turns `a, b = value` into plain assignments. All of the value is worked out first, so `a, b = b, a` swaps. */
export function assignEach(names: readonly string[], value: Expression): Assignment[] {
  const build = new Builder(value.span);
  const assign = (name: string, assigned: Expression): Assignment => ({
    kind: 'assign',
    name,
    value: assigned,
  });
  const wholeName = `${names.join('_')}_values`;

  if (value.kind !== 'tuple' && value.kind !== 'list') {
    const target = build.name(wholeName);
    const itemAt = (i: number): Expression => ({
      kind: 'index',
      target,
      index: build.value(i),
      span: value.span,
    });
    return [assign(wholeName, value), ...names.map((name, i) => assign(name, itemAt(i)))];
  }

  if (value.items.length !== names.length) {
    const message = `There are ${names.length} names for ${value.items.length} values.`;
    throw new Diagnostic('syntax', message, 'Give each value one name.', value.span);
  }
  return [
    ...value.items.map((item, i) => assign(`${wholeName}_${i}`, item)),
    ...names.map((name, i) => assign(name, build.name(`${wholeName}_${i}`))),
  ];
}
