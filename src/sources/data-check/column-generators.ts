// The generators of a data_check column: the one that it names, and the default for its type.

import { Builder } from '../../core/model/builder';
import { calleeOf, type Expression } from '../../core/model/expression';
import type { SchemaColumn } from '../../core/model/schema';
import type { Members } from '../document/entry';
import { boundsOf } from '../guess/bounds';
import type { Field, GuessContext } from '../guess/field';
import { generatorFor } from '../guess/generator';
import type { Warn } from '../read-context';

/** The Faker method that data_check uses for each kind of type. Any other gets `pyint`. */
const DEFAULT_METHODS: Readonly<Record<string, string>> = {
  decimal: 'pydecimal',
  string: 'pystr',
  date: 'date_between',
  datetime: 'date_time_between',
};

const DEFAULT_TEXT_LENGTH = 10;
/** The length of a `pystr` that is given none. */
const FAKER_TEXT_LENGTH = 20;
const MAX_TEXT_LENGTH = 200;
const DEFAULT_PRECISION = 5;
const MAX_INTEGER = 9999;
const MAX_KEY = 999_999_999;
/** In a shorter column, most kinds of text are often cut. */
const ROOMY_LENGTH = 30;
/** The methods whose values are made for short columns. */
const SHORT_METHOD = /(abbr|code|letter|digit|ify)$/;

/** The call that `faker` and `faker_args` describe, if the column has either. */
export function fakerCall(
  keys: Members,
  column: SchemaColumn,
  build: Builder,
): Expression | undefined {
  const faker = keys.optional('faker');
  const fakerArguments = keys.optional('faker_args');
  if (!faker && !fakerArguments) return undefined;

  const method = faker?.asText() ?? DEFAULT_METHODS[column.type.kind] ?? 'pyint';
  const callee = new Builder(faker?.span ?? build.span).name(method);
  const keywords = [...(fakerArguments?.asMap() ?? [])].map(([name, entry]) => ({
    name,
    value: entry.asExpression(),
    span: entry.keySpan,
  }));
  const sizes = build
    .keywords(sizeArguments(method, column))
    .filter((size) => !keywords.some(({ name }) => name === size.name));
  return {
    kind: 'call',
    callee,
    positional: [],
    keywords: [...keywords, ...sizes],
    span: build.span,
  };
}

/** Cuts what a Faker method gives to the length of its column, which would refuse any more. */
export function cutToLength(
  call: Expression,
  { name, type }: SchemaColumn,
  build: Builder,
  warn: Warn,
): Expression {
  if (type.kind !== 'string' || !type.length) return call;
  const method = calleeOf(call) ?? '';
  if (method === 'pystr') return call;

  if (type.length < ROOMY_LENGTH && !SHORT_METHOD.test(method)) {
    warn(
      `${name} holds ${type.length} characters, so longer values of ${method} are cut. Choose a method that fits, or list the values.`,
      build.span,
    );
  }
  return build.slice(build.call('str', [call]), null, type.length);
}

/** As in data_check, a decimal or a text that the configuration asks for still fits its column. */
function sizeArguments(method: string, { type }: SchemaColumn): Record<string, number> {
  if (method === 'pydecimal' && type.kind === 'decimal') {
    const { precision = DEFAULT_PRECISION, scale = 0 } = type;
    return { left_digits: precision - scale, right_digits: scale };
  }
  if (
    method === 'pystr' &&
    type.kind === 'string' &&
    (type.length ?? Infinity) < FAKER_TEXT_LENGTH
  ) {
    return { max_chars: type.length as number };
  }
  return {};
}

/** data_check's default, except that a type which takes no integer gets a value that it does take. */
export function defaultGenerator(
  column: SchemaColumn,
  isKey: boolean,
  build: Builder,
  context: GuessContext,
): Expression {
  const { name, type, holds, values, declared } = column;
  const limits = { values, min: column.minimum, max: column.maximum };
  const field: Field = { name, table: '', type, holds, declared, limits, span: build.span };
  if (values || holds) return generatorFor(field, context);

  switch (type.kind) {
    case 'string': {
      const length = Math.min(type.length ?? DEFAULT_TEXT_LENGTH, MAX_TEXT_LENGTH);
      return build.call('pystr', [], { max_chars: length });
    }
    case 'decimal': {
      const { precision = DEFAULT_PRECISION, scale = 0 } = type;
      return build.call('pydecimal', [], { left_digits: precision - scale, right_digits: scale });
    }
    case 'integer': {
      const [, max] = boundsOf(field);
      return build.call('pyint', [], { max_value: Math.min(max, isKey ? MAX_KEY : MAX_INTEGER) });
    }
    case 'date':
    case 'datetime':
      return build.call(DEFAULT_METHODS[type.kind]);
    default:
      return generatorFor(field, context);
  }
}
