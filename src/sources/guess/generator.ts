import { Builder } from '../../core/model/builder';
import type { Expression, Literal } from '../../core/model/expression';
import { isNumeric, type Type, typeName } from '../../core/model/type';
import { boundsOf, maxLengthOf } from './bounds';
import { bytesGenerator } from './bytes-generator';
import { dateGenerator } from './date-generator';
import { type Field, type GuessContext, itemOf } from './field';
import { booleanGenerator } from './flags';
import { guessJson, takesAnyJson } from './guess-json';
import { mostly } from './mostly';
import { numberGenerator } from './number-generator';
import { realisticGenerator } from './realistic-generator';
import { snippet } from './snippet';
import { textGenerator } from './text-generator';

/** How many more items than the fewest a list may have. */
const EXTRA_ITEMS = 2;

/** A believable generator that keeps within the field's type and limits. */
export function generatorFor(field: Field, context: GuessContext): Expression {
  const expression = guessGenerator(field, context);
  context.noteGuess?.(expression, field);
  return expression;
}

function guessGenerator(field: Field, context: GuessContext): Expression {
  const { type, limits, span } = field;
  const build = new Builder(span);
  if (limits.values?.length && type.kind !== 'list') {
    const values = valuesThatFit(limits.values, field);
    const usual = field.role ? undefined : values.find((value) => value === field.usual);
    if (usual !== undefined && values.length > 1) return mostly(usual, values, build);
    return build.call('choice', [build.value(values)]);
  }

  const realistic = context.isRealistic && realisticGenerator(field);
  if (realistic) return realistic;

  switch (type.kind) {
    case 'integer':
    case 'float':
    case 'decimal':
      return numberGenerator(field);
    case 'date':
    case 'datetime':
      return dateGenerator(field, context.now);
    case 'string':
      return textGenerator(field, context);
    case 'boolean':
      return booleanGenerator(field);
    case 'time':
      return build.call('time_object');
    case 'duration':
      return snippet('timedelta(minutes=randint(1, 1400))', span);
    case 'bytes':
      return bytesGenerator(field, context);
    case 'list':
      return listGenerator(field, type.of, context);
    default:
      return objectGenerator(field, context);
  }
}

/** The listed values that the field's other limits allow, or all of them if none is. */
function valuesThatFit(values: readonly Literal[], field: Field): readonly Literal[] {
  const [min, max] = boundsOf(field);
  const maxLength = maxLengthOf(field);
  const fitting = values.filter((value) =>
    typeof value === 'number' ? value >= min && value <= max : String(value).length <= maxLength,
  );
  return fitting.length > 0 ? fitting : values;
}

function listGenerator(field: Field, itemType: Type, context: GuessContext): Expression {
  const build = new Builder(field.span);
  // Only an empty list is sure to pass the checks on its items' type.
  if (field.holds === 'checked items') return build.value([]);

  const { values, shortest = 1, longest = Infinity } = field.limits;
  const itemField = { ...itemOf(field), type: itemType, limits: { values } };
  const item = generatorFor({ ...itemField, usual: undefined, isLong: false }, context);
  const min = Math.min(shortest, longest);
  return build.listOf(item, { min, max: Math.min(longest, min + EXTRA_ITEMS) });
}

/** A generator for a struct, a map or JSON. */
function objectGenerator(field: Field, context: GuessContext): Expression {
  const { name: table, type, limits, span } = field;
  const build = new Builder(span);
  if (limits.keys) return build.dict(limits.keys.map((key) => [key, build.call('word')]));
  if (type.kind === 'object' && type.fields) {
    return build.dict(
      type.fields.map(([name, memberType]) => [
        name,
        generatorFor({ name, table, type: memberType, limits: {}, span }, context),
      ]),
    );
  }

  if (type.kind === 'any' && takesAnyJson(field)) return guessJson(field);
  if (limits.json === 'array') return snippet('words()', span);
  if (limits.json === 'string') return snippet('word()', span);
  if (type.kind === 'object') return snippet('{word(): word()}', span);
  return snippet("{'key': word(), 'value': random_int()}", span);
}

/** The `type=` setting of a column, if its generator does not give that type by itself. */
export function typeSettingOf(field: Field): string | undefined {
  if (field.type.kind === 'any') return 'json';
  return needsTypeSetting(field) ? typeName(field.type) : undefined;
}

function needsTypeSetting({ type, limits, holds }: Field): boolean {
  switch (type.kind) {
    case 'string':
      return Boolean(type.length) && !holds && limits.pattern === undefined;
    case 'list':
      return !['object', 'any', 'list'].includes(type.of.kind);
    case 'object':
    case 'boolean':
      return false;
    case 'integer':
      return (type.bits ?? 64) !== 64 || Boolean(type.unsigned);
    default:
      return isNumeric(type) || limits.values !== undefined;
  }
}
