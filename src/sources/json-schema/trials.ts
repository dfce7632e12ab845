import { Diagnostic } from '../../core/errors/diagnostic';
import { isValid } from '../../core/json-schema/is-valid';
import type { Schema } from '../../core/json-schema/schema';
import { writeSchema } from '../../core/json-schema/schema-text';
import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { VALID_NAME } from '../../core/model/known-calls';
import { keyOf, Random } from '../../core/random/random';
import type { Value } from '../../core/values/value';
import { CONSTANT_SCOPE } from '../../engine/plan/constant-scope';
import { findLocale } from '../../generators/locales/codes';
import { Locale } from '../../generators/locales/locale';
import { GENERATORS } from '../../generators/registry';
import { compile } from '../../language/expressions/compile';
import type { Scope } from '../../language/expressions/compiled';
import type { GuessContext } from '../guess/field';
import { expressionOf } from './expression-of';

const TRIAL_KEY = keyOf('trial');
const TRIAL_DRAWS = 24;
/** The draws of a second, longer trial, for an expression that never passed in the first. */
const PATIENT_DRAWS = 200;

/** Draws from expressions while a model is built. The draws are the same in every run and thread. */
export class Trials {
  private readonly scope: Scope;

  constructor({ now, language, isRealistic }: GuessContext) {
    const context = {
      locale: new Locale(findLocale(language), () => {}, isRealistic),
      now,
      vocabulary: GENERATORS,
    };
    const compileHere: Scope['compile'] = (node) => compile(node, this.scope);
    this.scope = {
      ...CONSTANT_SCOPE,
      now,
      compile: compileHere,
      compileRepeated: compileHere,
      contextFor: () => context,
    };
  }

  /** Some values of an expression, or none if it fails. */
  draw(expression: Expression, count = TRIAL_DRAWS): Value[] {
    try {
      const { draw, constant } = this.scope.compile(expression);
      const random = new Random();
      return Array.from({ length: constant ? 1 : count }, (_, row) =>
        draw(random.seek(TRIAL_KEY, row, 0), row),
      );
    } catch (error) {
      if (error instanceof Diagnostic) return [];
      throw error;
    }
  }

  /** The share of an expression's values that meet a schema. */
  passRate(expression: Expression, schema: Schema, count = TRIAL_DRAWS): number {
    const values = this.draw(expression, count);
    return values.filter((value) => isValid(value, schema)).length / Math.max(1, values.length);
  }

  /**
   * An expression that draws again until a schema is met, and falls back on a value that met it
   * here. So it never gives an invalid value. Undefined if no draw was valid.
   */
  guard(expression: Expression, schema: Schema): Expression | undefined {
    const findValid = (count: number): Value | undefined =>
      this.draw(expression, count).find((value) => isValid(value, schema));
    const early = findValid(TRIAL_DRAWS);
    const found = early === undefined ? findValid(PATIENT_DRAWS) : early;
    if (found === undefined) return undefined;

    const build = new Builder(expression.span);
    const otherwise = expressionOf(found, build);
    return build.call(VALID_NAME, [expression, build.value(writeSchema(schema))], { otherwise });
  }
}
