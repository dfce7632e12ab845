import { Diagnostic } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { Builder } from '../../core/model/builder';
import { type Expression, literal } from '../../core/model/expression';
import type { Entry } from '../document/entry';
import { type FieldIdentity, type GuessContext, itemOf } from '../guess/field';
import type { MemberRecipe, ValueRecipe } from '../guess/value-recipe';
import {
  dictOfMembers,
  dictWithAnyKey,
  MAX_NESTED_VALUES,
  MAX_VALUE_DEPTH,
  nestedValue,
} from '../guess/value-recipe';
import type { MergedSchema } from './merged-schema';
import { numberRecipe } from './number-recipe';
import type { Resolver } from './resolver';
import { textRecipe } from './text-recipe';

const TYPES = ['string', 'integer', 'number', 'boolean', 'array', 'object', 'null'];
/** From this depth only required properties are made, or types that refer to each other would never end. */
const REQUIRED_ONLY_DEPTH = 3;
/** How many more items than `minItems` a list may have. */
const EXTRA_ITEMS = 3;
/** Draws beyond twice `minItems`, for a list of unique items. */
const SPARE_DRAWS = 80;

/**
 * Makes the recipes for values that a JSON Schema takes. An object may hold itself. The recipe for
 * that is undefined, and what is around it ends the recursion: a null, an empty list or a missing key.
 */
export class SchemaValues {
  /** The values that are being made: for each object, the offset of its `properties`. */
  private readonly enclosing: (number | undefined)[] = [];
  private valueCount = 0;

  constructor(
    private readonly resolver: Resolver,
    private readonly context: GuessContext,
  ) {}

  /** The properties of an object that can be made. Undefined if a required one cannot. */
  membersOf(schema: MergedSchema, objectName: string): MemberRecipe[] | undefined {
    const depth = this.enclosing.length;
    const offset = schema.first('properties')?.span.start;
    const isRecursive = offset !== undefined && this.enclosing.includes(offset);
    if (isRecursive || depth > MAX_VALUE_DEPTH) return undefined;

    const members: MemberRecipe[] = [];
    let isComplete = true;
    this.enclosing.push(offset);
    for (const { name, schemas, isRequired, span } of propertiesOf(schema)) {
      if (!isRequired && depth >= REQUIRED_ONLY_DEPTH) continue;
      const role = depth === 0 && name === 'id' ? 'unique' : undefined;
      const member = this.memberOf(schemas, { name, table: objectName, span, role });
      if (member) members.push(member);
      else if (isRequired) isComplete = false;
    }
    this.enclosing.pop();
    return isComplete ? members : undefined;
  }

  private memberOf(schemas: readonly Entry[], field: FieldIdentity): MemberRecipe | undefined {
    const isForbidden = schemas.some(({ scalar }) => scalar === false);
    const recipe = isForbidden ? undefined : this.recipeOf(schemas, field);
    return recipe && { field, recipe, description: this.resolver.merge(schemas).description() };
  }

  private recipeOf(schemas: readonly Entry[], field: FieldIdentity): ValueRecipe | undefined {
    this.valueCount++;
    if (this.valueCount > MAX_NESTED_VALUES) {
      throw new Diagnostic(
        'too-large',
        'This schema nests too many values.',
        'Leave out the properties that are not needed.',
        field.span,
      );
    }
    const { schema, nullable } = this.resolver.mergeWithBranches(schemas);
    const recipe =
      listedValues(schema, new Builder(field.span)) ?? this.recipeByType(schema, field);
    if (recipe) return { ...recipe, nullable };
    return nullable ? { expression: literal(null, field.span) } : undefined;
  }

  /** The recipe for an item of a list or a value of a map, which is one level deeper. */
  private innerRecipeOf(schemas: readonly Entry[], field: FieldIdentity): ValueRecipe | undefined {
    if (this.enclosing.length >= MAX_VALUE_DEPTH) return undefined;
    this.enclosing.push(undefined);
    const recipe = this.recipeOf(schemas, field);
    this.enclosing.pop();
    return recipe;
  }

  private recipeByType(schema: MergedSchema, field: FieldIdentity): ValueRecipe | undefined {
    const build = new Builder(field.span);
    const type = schema.type();
    switch (type) {
      case 'null':
        return { expression: build.value(null) };
      case 'boolean':
        return { expression: build.call('boolean') };
      case 'integer':
      case 'number':
        return numberRecipe(schema, field, this.context);
      case 'string':
        return textRecipe(schema, field, this.context);
      case 'array':
        return this.arrayRecipe(schema, field);
      case 'object':
        return this.objectRecipe(schema, field);
      default:
        return (schema.first('type') as Entry).refuse(`cannot be ${type}`, suggest(type, TYPES));
    }
  }

  private objectRecipe(schema: MergedSchema, field: FieldIdentity): ValueRecipe | undefined {
    const build = new Builder(field.span);
    const members = this.membersOf(schema, field.name);
    if (!members) return undefined;

    const additional = schema.first('additionalProperties');
    if (members.length === 0 && additional?.isMap) {
      const value = this.innerRecipeOf([additional], field);
      if (value) return { expression: dictWithAnyKey(value, build) };
    }
    return { expression: dictOfMembers(members, build) };
  }

  private arrayRecipe(schema: MergedSchema, field: FieldIdentity): ValueRecipe | undefined {
    const build = new Builder(field.span);
    const itemSchemas = schema.all('items');
    const tuple = schema.first('prefixItems') ?? itemSchemas.find(({ isList }) => isList);
    if (tuple) return this.tupleRecipe(tuple, field);

    const min = schema.largest('minItems') ?? 0;
    const max = Math.min(schema.smallest('maxItems') ?? Infinity, min + EXTRA_ITEMS);
    const isSet = schema.first('uniqueItems')?.scalar === true;
    const carriesKey = isSet && min > 1;
    const item = this.innerRecipeOf(itemSchemas, { ...itemOf(field), carriesKey });
    if (!item) return min === 0 ? { expression: build.value([]) } : undefined;
    if (!isSet) {
      return { expression: build.listOf(nestedValue(item), { min, max }) };
    }

    // Many more draws than are needed leave enough that differ.
    const drawCount = min * 2 + SPARE_DRAWS;
    const sizes = min > 1 ? { min: drawCount, max: drawCount } : { min, max };
    const distinct = build.call('set', [build.listOf(nestedValue(item), sizes)]);
    return { expression: build.slice(build.call('list', [distinct]), null, max) };
  }

  private tupleRecipe(tuple: Entry, field: FieldIdentity): ValueRecipe | undefined {
    const recipes = tuple.asList().map((schema) => this.innerRecipeOf([schema], itemOf(field)));
    if (!recipes.every((recipe) => recipe !== undefined)) return undefined;
    return { expression: { kind: 'list', items: recipes.map(nestedValue), span: field.span } };
  }
}

interface Property extends Pick<FieldIdentity, 'name' | 'span'> {
  readonly schemas: readonly Entry[];
  readonly isRequired: boolean;
}

/** The properties that are described, and then those that are only required. */
function propertiesOf(schema: MergedSchema): Property[] {
  const required = schema
    .all('required')
    .filter(({ isList }) => isList)
    .flatMap((list) => list.asList());
  const schemasByName = schema.properties();
  for (const entry of required) {
    if (!schemasByName.has(entry.asText())) schemasByName.set(entry.asText(), []);
  }
  return [...schemasByName].map(([name, schemas]) => {
    const requirement = required.find((entry) => entry.asText() === name);
    const span = schemas[0]?.keySpan ?? (requirement as Entry).span;
    return { name, schemas, isRequired: requirement !== undefined, span };
  });
}

/** The recipe for a `const` or an `enum`. A null among the choices is left to `nullable`. */
function listedValues(schema: MergedSchema, build: Builder): ValueRecipe | undefined {
  const constant = schema.first('const');
  if (constant) return { expression: constant.asExpression() };

  const choices = schema.first('enum')?.asList();
  if (!choices) return undefined;
  const items = choices.filter(({ scalar }) => scalar !== null).map((item) => item.asExpression());
  if (items.length === 0) return { expression: build.value(null) };
  const list: Expression = { kind: 'list', items, span: build.span };
  return { expression: build.call('choice', [list]) };
}
