import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { DATE, DATETIME, STRING } from '../../core/model/type';
import type { Entry } from '../document/entry';
import type { FieldIdentity, GuessContext } from '../guess/field';
import { guessEmail } from '../guess/guess-text';
import { keepsWithin, type LengthRange } from '../guess/length-check';
import { patternGenerator } from '../guess/pattern-generator';
import { snippet } from '../guess/snippet';
import { recipeFor, type ValueRecipe } from '../guess/value-recipe';
import type { MergedSchema } from './merged-schema';

const FORMAT_GENERATORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    email: 'email()',
    'idn-email': 'email()',
    uuid: 'uuid4()',
    uri: 'uri()',
    url: 'url()',
    iri: 'uri()',
    'uri-reference': 'uri_path()',
    'uri-template': 'url()',
    hostname: 'domain_name()',
    'idn-hostname': 'domain_name()',
    ipv4: 'ipv4()',
    ipv6: 'ipv6()',
    time: "time() + 'Z'",
    duration: "f'P{randint(1, 30)}D'",
    uuid4: 'uuid4()',
    uuid1: 'uuid1()',
    int64: 'str(random_int())',
    decimal: "f'{uniform(1, 500):.2f}'",
    byte: 'md5()',
    binary: 'md5()',
    regex: 'slug()',
    'json-pointer': "'/' + slug()",
  }),
);

/** The length that any believable address fits in, and the lengths of the made-up ones. */
const EMAIL_LENGTH = { believable: 60, long: 20, short: 10 };
const PASSWORD_LENGTH = { usual: 12, minimum: 4 };

/** The recipe for a `string`: by its pattern, or else its format, or else its name. */
export function textRecipe(
  schema: MergedSchema,
  field: FieldIdentity,
  context: GuessContext,
): ValueRecipe {
  const format = schema.first('format')?.asText() ?? '';
  const pattern = schema.first('pattern');
  const limits = { shortest: schema.largest('minLength'), longest: schema.smallest('maxLength') };
  const lengths = { shortest: limits.shortest ?? 0, longest: limits.longest ?? Infinity };
  if (format === 'date') return recipeFor({ ...field, type: DATE, limits: {} }, context);
  if (format === 'date-time') return recipeFor({ ...field, type: DATETIME, limits: {} }, context);

  const withLengths = (expression: Expression): ValueRecipe => ({
    expression,
    lengths: keepsWithin(expression, lengths, context) ? undefined : lengths,
  });
  if (pattern) return withLengths(matchingText(pattern, format, context));

  const fitted = textMadeToLength(format, lengths, new Builder(field.span));
  if (fitted) return { expression: fitted };

  const generator = FORMAT_GENERATORS.get(format);
  if (generator) return withLengths(snippet(generator, field.span));
  return recipeFor({ ...field, type: STRING, limits }, context);
}

function matchingText(pattern: Entry, format: string, context: GuessContext): Expression {
  const build = new Builder(pattern.span);
  const regex = pattern.asText();
  const email = format === 'email' ? patternGenerator(regex, pattern.span, context) : undefined;
  return email ?? build.call('regex', [build.value(regex)]);
}

function textMadeToLength(
  format: string,
  { shortest, longest }: LengthRange,
  build: Builder,
): Expression | undefined {
  // A believable address cannot be redrawn shorter, since it follows the row's name.
  if (format.endsWith('email') && longest < EMAIL_LENGTH.believable) {
    const length = longest >= EMAIL_LENGTH.long ? EMAIL_LENGTH.long : EMAIL_LENGTH.short;
    return snippet(guessEmail(length) as string, build.span);
  }
  if (format === 'password') {
    const length = Math.min(longest, Math.max(shortest, PASSWORD_LENGTH.usual));
    if (length >= PASSWORD_LENGTH.minimum) return build.call('password', [], { length });
  }
  return undefined;
}
