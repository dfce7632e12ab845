import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { DATE, DATETIME, STRING } from '../../core/model/type';
import type { Field, FieldIdentity, GuessContext } from '../guess/field';
import { guessEmail, guessText } from '../guess/guess-text';
import type { LengthRange } from '../guess/length-check';
import { snippet } from '../guess/snippet';
import { numberAsText } from '../guess/unknown-text';
import { recipeFor, type ValueRecipe } from '../guess/value-recipe';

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
    'iri-reference': 'uri_path()',
    'relative-json-pointer': "'0/' + slug()",
    'date-time-rfc-2822':
      "date_time_between(start_date='-5y').strftime('%a, %d %b %Y %H:%M:%S GMT')",
    'json-pointer': "'/' + slug()",
  }),
);

/** The length that any believable address fits in, and the lengths of the made-up ones. */
const EMAIL_LENGTH = { believable: 60, long: 20, short: 10 };
const PASSWORD_LENGTH = { usual: 12, minimum: 4 };

export interface BelievableText extends ValueRecipe {
  /** What it goes by. A text that goes by its name, or by nothing, is made to the lengths. */
  readonly basis: 'format' | 'name' | 'nothing';
}

/** A text by its format, or else by its name, with no regard to any pattern. */
export function believableText(
  format: string,
  lengths: LengthRange,
  identity: FieldIdentity,
  context: GuessContext,
): BelievableText {
  if (format === 'date' || format === 'date-time') {
    const type = format === 'date' ? DATE : DATETIME;
    return { ...recipeFor({ ...identity, type, limits: {} }, context), basis: 'format' };
  }

  const generator = FORMAT_GENERATORS.get(format);
  const byFormat =
    textMadeToLength(format, lengths, new Builder(identity.span)) ??
    (generator && snippet(generator, identity.span));
  if (byFormat && format === 'uuid') {
    context.noteGuess?.(byFormat, { ...identity, type: STRING, holds: 'uuid', limits: {} });
  }
  if (byFormat) return { expression: byFormat, basis: 'format' };

  const longest = lengths.longest < Infinity ? lengths.longest : undefined;
  const field: Field = {
    ...identity,
    type: STRING,
    limits: { shortest: lengths.shortest, longest },
  };
  const isKnown = guessText(field, context) ?? numberAsText(field);
  return { ...recipeFor(field, context), basis: isKnown ? 'name' : 'nothing' };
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
