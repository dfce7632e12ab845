import { jsonTypeOf } from '../../core/json-schema/json-values';
import type { Schema } from '../../core/json-schema/schema';
import { Builder } from '../../core/model/builder';
import { calleeOf, type Expression } from '../../core/model/expression';
import { needsManyValues } from '../guess/field';
import { keepsWithin, type LengthRange } from '../guess/length-check';
import { snippet } from '../guess/snippet';
import { adaptedTexts, looksAhead, mixedTexts } from './adapted-texts';
import { type BelievableText, believableText } from './believable-text';
import { allOf, examplesOf, largest, type Parts, smallest } from './parts';
import { type Maker, type Recipe, recipeOfValues, type Slot } from './recipe';
import { steerPattern } from './steer-pattern';

/** A candidate that is valid this often is taken, and the later ones are not tried. */
const GOOD_PASS_RATE = 0.25;
const PATTERN_OF_MAIL = '[a-z]+@example[.]com';
const PATTERN_OF_URL = 'https://example[.]com/[a-z]*';
const PATTERN_OF_HOST = '[a-z]+([.][a-z]{9})*[.]test';

/** Patterns whose texts have a format, for lengths that its believable texts miss. */
const FORMAT_PATTERNS = new Map([
  ['email', [PATTERN_OF_MAIL, '[a-z]+@[a-z][.]io']],
  ['uri', [PATTERN_OF_URL, 'http://[a-z]+[.]io']],
  ['url', [PATTERN_OF_URL, 'http://[a-z]+[.]io']],
  ['hostname', [PATTERN_OF_HOST]],
  ['byte', ['([A-Za-z0-9]{4})+']],
  ['date-time', ['202[0-5]-0[1-9]-1[0-9]T1[0-9]:[0-5][0-9]:[0-5][0-9][.][0-9]+Z']],
]);

/** What may stand before and after a pattern that describes only a part of the text. */
const SURROUNDINGS: readonly [before: string, after: string][] = [
  ["''", 'slug()'],
  ['user_name()', "''"],
  ["''", 'domain_name()'],
  ["''", "'://' + domain_name()"],
  ["''", "'/' + slug()"],
  ["''", 'email()'],
  ['url() + slug()', "''"],
  ["'https://'", "'/' + slug()"],
  ["user_name() + '@'", "''"],
];

interface Candidate extends Recipe {
  /** Whether its values are valid by construction. */
  readonly isExact?: boolean;
}

/** The recipe for a `string`, whose patterns, format and lengths all hold. */
export function textRecipe(parts: Parts, slot: Slot, maker: Maker): Recipe | undefined {
  const lengths = { shortest: largest(parts, 'minLength'), longest: smallest(parts, 'maxLength') };
  const formats = [...new Set(allOf(parts, 'format'))];
  const patterns = [...new Set(allOf(parts, 'pattern'))];
  const believable = believableText(formats[0] ?? '', lengths, slot, maker.context);
  const texts = examplesOf(parts).filter((value) => jsonTypeOf(value) === 'string');
  const examples = recipeOfValues(texts, new Builder(slot.span));

  const prefersExamples = examples && believable.basis === 'nothing' && !needsManyValues(slot);
  if (patterns.length === 0 && formats.length <= 1) {
    if (prefersExamples) return examples;
    const isUnlimited = lengths.shortest <= 1 && lengths.longest === Infinity;
    const fits =
      isUnlimited ||
      isPassword(believable) ||
      believable.basis !== 'format' ||
      keepsWithin(believable.expression, lengths, maker.context);
    if (fits) return believable;
  }

  const check = checkOf(formats, patterns, lengths);
  const candidates = [...candidatesFor(check, believable, lengths, examples, slot)];
  const good = candidates.find(
    ({ expression }) => maker.trials.passRate(expression, check) >= GOOD_PASS_RATE,
  );
  if (good?.isExact) return good;
  for (const candidate of good ? [good] : candidates) {
    const expression = maker.trials.guard(candidate.expression, check);
    if (expression) return { expression };
  }
  return undefined;
}

/** A password is made to its lengths. */
const isPassword = ({ expression }: Recipe): boolean => calleeOf(expression) === 'password';

function checkOf(
  formats: readonly string[],
  patterns: readonly string[],
  { shortest, longest }: LengthRange,
): Schema {
  const further = [
    ...formats.slice(1).map((format) => ({ format })),
    ...patterns.slice(1).map((pattern) => ({ pattern })),
  ];
  return {
    ...(formats.length > 0 && { format: formats[0] }),
    ...(patterns.length > 0 && { pattern: patterns[0] }),
    ...(shortest > 0 && { minLength: shortest }),
    ...(longest < Infinity && { maxLength: longest }),
    ...(further.length > 0 && { allOf: further }),
  };
}

/** Ways to make the text, the most believable first. */
function* candidatesFor(
  check: Schema,
  believable: BelievableText,
  lengths: LengthRange,
  examples: Recipe | undefined,
  slot: Slot,
): Generator<Candidate> {
  const build = new Builder(slot.span);
  const regex = (source: string): Expression => build.call('regex', [build.value(source)]);
  const patterns = allOf([check, ...(check.allOf ?? [])], 'pattern');
  const steered = patterns
    .map((pattern) => steerPattern(pattern, lengths))
    .filter((result) => result !== undefined);

  const isRisky = believable.basis !== 'format' && steered.some(({ mayBacktrack }) => mayBacktrack);
  const isOutdone = believable.basis === 'nothing' && (examples || needsManyValues(slot));
  if (!isRisky && !isOutdone) yield { expression: asText(believable.expression, check.format) };
  if (believable.basis === 'format') {
    const text = asText(believable.expression, check.format);
    for (const expression of adaptedTexts(text, patterns)) yield { expression };
  }

  const isOnlyPattern = Object.keys(check).length === 1;
  const drawn = steered.map(({ source }) => regex(source));
  const surrounded = drawn.flatMap((middle) =>
    SURROUNDINGS.map(([before, after]) => surround(middle, before, after)),
  );
  // A pattern such as `^x-` leaves the rest of the text open.
  if (isPrefixOnly(patterns[0] ?? '') && surrounded.length > 0) yield { expression: surrounded[0] };
  if (isSuffixOnly(patterns[0] ?? '') && drawn.length > 0) {
    yield { expression: surround(drawn[0], 'slug()', "''") };
  }
  for (const [index, expression] of drawn.entries()) {
    yield { expression, isExact: isOnlyPattern && steered[index].isExact };
  }
  if (examples) yield { ...examples, isExact: true };
  for (const expression of surrounded) yield { expression };
  if (patterns.some(looksAhead)) {
    for (const expression of mixedTexts(build)) yield { expression };
  }

  const stems =
    drawn.length > 1
      ? [drawn, drawn.toReversed()].map((pieces) =>
          pieces.reduce((a, b) => build.binary(a, '+', b)),
        )
      : [];
  const width = build.value(lengths.shortest);
  for (const stem of [...stems, ...drawn]) {
    for (const method of ['ljust', 'rjust'])
      yield { expression: build.method(stem, method, width, build.value('x')) };
  }
  for (const pattern of [
    ...(FORMAT_PATTERNS.get(check.format ?? '') ?? []),
    '[a-z]+',
    '[A-Za-z0-9!#]+',
  ]) {
    yield { expression: regex(steerPattern(pattern, lengths)?.source ?? pattern) };
  }
}

/** Whether a pattern gives a start that ends in a separator, and nothing more. */
function isPrefixOnly(pattern: string): boolean {
  return pattern.startsWith('^') && /[-_/:]$/.test(pattern);
}

/** Whether a pattern gives an ending that starts with a separator, as `\.json$` does. */
function isSuffixOnly(pattern: string): boolean {
  return pattern.endsWith('$') && ['\\.', '-', '_', '/'].some((mark) => pattern.startsWith(mark));
}

function surround(middle: Expression, before: string, after: string): Expression {
  const build = new Builder(middle.span);
  const start = before === "''" ? middle : build.binary(snippet(before, build.span), '+', middle);
  return after === "''" ? start : build.binary(start, '+', snippet(after, build.span));
}

/** A date that is validated becomes a text, since the value to fall back on is one. */
function asText(expression: Expression, format: string | undefined): Expression {
  if (format !== 'date' && format !== 'date-time') return expression;
  const build = new Builder(expression.span);
  return build.method(
    expression,
    'strftime',
    build.value(format === 'date' ? '%Y-%m-%d' : '%Y-%m-%dT%H:%M:%SZ'),
  );
}
