import { Diagnostic } from '../../../core/errors/diagnostic';
import { isValid } from '../../../core/json-schema/is-valid';
import { parseSchema } from '../../../core/json-schema/schema-text';
import type { Call } from '../../../core/model/expression';
import { VALID_NAME } from '../../../core/model/known-calls';
import { commonType } from '../../../core/model/type';
import { textOf } from '../../../core/values/text';
import { nameArguments } from '../../../generators/bind';
import { type Compiled, type Scope, valueOfConstant } from '../compiled';
import { throwBadValue } from '../errors';
import type { SpecialForm } from './special-form';

/** `valid(word(), {'maxLength': 4})`: draws again until a value meets a JSON Schema. */
export const VALID: SpecialForm = {
  name: VALID_NAME,
  signature: 'valid(expression, schema, otherwise=…)',
  summary:
    'Draws up to 100 times for a value that meets a JSON Schema, and then gives `otherwise`.',
  argumentsDescribeRow: true,
  allowsBareWords: false,
  compile: compileValid,
};

const MAX_DRAWS = 100;

function compileValid(call: Call, scope: Scope): Compiled {
  const args = nameArguments(VALID_NAME, ['expression', 'schema', 'otherwise'], call);
  const [candidate, written, otherwise] = ['expression', 'schema', 'otherwise'].map((name) => {
    const node = args.get(name);
    return node && scope.compile(node);
  });
  if (!candidate || !written?.constant) {
    throw new Diagnostic(
      'missing-argument',
      'valid needs an expression, and a schema that is the same for every row.',
      "Write it as valid(word(), {'maxLength': 4}).",
    );
  }

  const schema = parseSchema(textOf(valueOfConstant(written)));
  return {
    type: commonType(candidate.type, (otherwise ?? candidate).type),
    draw(random, row) {
      for (let draws = 0; draws < MAX_DRAWS; draws++) {
        const value = candidate.draw(random, row);
        if (isValid(value, schema)) return value;
      }
      if (otherwise) return otherwise.draw(random, row);
      return throwBadValue(
        `None of ${MAX_DRAWS} draws met the schema.`,
        'Use an expression that meets it more often, or give a value as otherwise=.',
      );
    },
  };
}
