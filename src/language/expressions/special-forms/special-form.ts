import type { Call } from '../../../core/model/expression';
import type { Compiled, Scope } from '../compiled';

/**
 * A call that decides for itself how its arguments are evaluated, such as `ref(customers.id)` or
 * `list_of(word())`. An ordinary function is given values; a special form is given syntax.
 */
export interface SpecialForm {
  readonly name: string;
  /** How a call is written, for help and completion. */
  readonly signature: string;
  /** What the form gives, in a sentence or two, for help and completion. */
  readonly summary: string;
  /**
   * Whether generators in the arguments describe this row's own person and place, under
   * `coherent=True`. The names in `list_of(first_name())` belong to other people, so they do not.
   */
  readonly argumentsDescribeRow: boolean;
  /**
   * Whether an unquoted word in a keyword argument is read as a string, as in `card_type=visa`.
   * A form whose arguments name another table's columns must say no.
   */
  readonly allowsBareWords: boolean;
  /**
   * Whether a call has this form's arguments. One that has not may be meant for a plugin of the same
   * name, and is read as any other call until the plugins are known.
   */
  fits?(call: Call): boolean;
  /**
   * Compiles a call. Its arguments are unchecked, so bind them with `nameArguments`, as list-of.ts
   * does. A form that draws by itself must call `scope.note('random')`.
   */
  compile(call: Call, scope: Scope): Compiled;
}
