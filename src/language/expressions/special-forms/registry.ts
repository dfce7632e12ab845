import { calleeOf, type Expression } from '../../../core/model/expression';
import { ANY_OF } from './any-of';
import { CHILDREN } from './children';
import { LIST_OF } from './list-of';
import { ORDER_FORMS } from './order';
import { REF } from './ref';
import type { SpecialForm } from './special-form';
import { TIMELINE } from './timeline';
import { VALID } from './valid';

/** To add a special form, write its module and list it here. */
const FORMS = [REF, CHILDREN, LIST_OF, ANY_OF, VALID, TIMELINE, ...ORDER_FORMS];

/** Every special form, by name. */
export const SPECIAL_FORMS: ReadonlyMap<string, SpecialForm> = new Map(
  FORMS.map((form) => [form.name, form]),
);

/** Finds the special form that an expression calls, if it calls one. */
export function specialFormOf(node: Expression | undefined): SpecialForm | undefined {
  const name = calleeOf(node);
  const form = name === undefined ? undefined : SPECIAL_FORMS.get(name);
  return node?.kind === 'call' && form?.fits?.(node) === false ? undefined : form;
}
