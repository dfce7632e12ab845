import { jsonTypeOf } from '../../core/json-schema/json-values';
import type { Schema } from '../../core/json-schema/schema';
import { Builder } from '../../core/model/builder';
import { getOrCreate } from '../../core/runtime/once';
import type { GuessContext } from '../guess/field';
import { MAX_VALUE_DEPTH, nestedValue } from '../guess/value-recipe';
import { arrayRecipe } from './array-recipe';
import { numberRecipe } from './number-recipe';
import { objectRecipe } from './object-recipe';
import {
  allOf,
  examplesOf,
  impliedTypeOf,
  listedValuesOf,
  meetsAll,
  type Parts,
  partsOf,
} from './parts';
import { possibleTypesOf } from './possible-types';
import { eitherOf, type Maker, type Recipe, recipeOfValues, type Slot } from './recipe';
import { textRecipe } from './text-recipe';
import { Trials } from './trials';
import { makeVariants } from './variants';

/** Validating an expression larger than this is put off: a shorter reach will be taken in its place. */
const MAX_GUARDED_SIZE = 5000;
/** The variants that are tried for a value at the end of its reach. */
const LEAN_VARIANTS = 8;

/** Makes the recipes for the values that schemas take. It gives no recipe whose values may be invalid. */
export class SchemaValues implements Maker {
  readonly trials: Trials;
  /** How often a value turned out to require itself. */
  cycleCount = 0;
  private effortLeft = Infinity;
  private readonly recipes = new Map<string, Recipe | null>();
  private readonly ids = new Map<Schema, number>();
  /** The keys of the recipes that are being made, and the `properties` of the objects among them. */
  private readonly unfinished = new Set<string>();
  private readonly enclosing: unknown[] = [];

  constructor(readonly context: GuessContext) {
    this.trials = new Trials(context);
  }

  recipeOf(schemas: readonly Schema[], slot: Slot): Recipe | undefined {
    const ids = schemas.map((schema) => getOrCreate(this.ids, schema, () => this.ids.size));
    const key = [ids, slot.name, slot.table, slot.role, slot.carriesKey, slot.reach].join('\n');
    const known = this.recipes.get(key);
    if (known !== undefined) return known ?? undefined;
    if (this.unfinished.has(key) || this.unfinished.size >= MAX_VALUE_DEPTH) {
      this.cycleCount++;
      return undefined;
    }

    if (this.effortLeft-- <= 0) return undefined;

    const cyclesBefore = this.cycleCount;
    this.unfinished.add(key);
    const recipe = this.make(schemas, slot);
    this.unfinished.delete(key);
    if (this.effortLeft < 0) return undefined;
    // What failed inside a cycle may well be made from outside it.
    if (recipe || this.cycleCount === cyclesBefore) this.recipes.set(key, recipe ?? null);
    return recipe;
  }

  /** Like `recipeOf`, but gives up once it has made `effort` new recipes, since the value is then too large. */
  recipeWithin(effort: number, schemas: readonly Schema[], slot: Slot): Recipe | undefined {
    this.effortLeft = effort;
    const recipe = this.recipeOf(schemas, slot);
    this.effortLeft = Infinity;
    return recipe;
  }

  /** Runs a task inside an object, so that the object is made only in brief where it holds itself. */
  inside<Result>(parts: Parts, task: () => Result): Result {
    this.enclosing.push(ownPropertiesOf(parts));
    const result = task();
    this.enclosing.pop();
    return result;
  }

  private make(schemas: readonly Schema[], slot: Slot): Recipe | undefined {
    const build = new Builder(slot.span);
    const isLean = slot.reach === 0;
    const variants = makeVariants(
      schemas,
      (parts) => this.variantRecipes(parts, slot),
      isLean ? LEAN_VARIANTS : undefined,
    );
    const recipes = variants.flat();
    if (recipes.length === 0) return recipeOfValues(examplesOf(partsOf(schemas)), build);
    if (!isLean || !recipes.some(({ isCut }) => isCut)) return eitherOf(recipes, build);

    // At the end of its reach, a value is one of its plain branches, or else the smallest.
    const whole = recipes.filter(({ isCut }) => !isCut);
    const [smallest] = recipes.toSorted((a, b) => (a.size ?? 1) - (b.size ?? 1));
    return { ...(eitherOf(whole, build) ?? smallest), isCut: true };
  }

  /** A recipe for each type that is stated, or else for the likeliest one that works. */
  private variantRecipes(parts: Parts, slot: Slot): Recipe[] | undefined {
    if (parts.some((part) => part.isUnread)) return undefined;
    const listed = listedValuesOf(parts);
    if (listed) return listOfAny(recipeOfValues(listed, new Builder(slot.span)));

    const possible = possibleTypesOf(parts);
    const types = possible.filter((type) => type !== 'integer' || !possible.includes('number'));
    if (allOf(parts, 'type').length > 0) {
      return listOfAny(...types.map((type) => this.checkedRecipe(type, parts, slot)));
    }

    const [example] = examplesOf(parts);
    const likely = impliedTypeOf(parts) ?? (example === undefined ? 'string' : jsonTypeOf(example));
    const cyclesBefore = this.cycleCount;
    for (const type of new Set([...possible.filter((other) => other === likely), ...types])) {
      const recipe = this.checkedRecipe(type, parts, slot);
      if (recipe) return [recipe];
      // An object that holds itself ends further out, and not in a value of some other type.
      if (this.cycleCount > cyclesBefore) break;
    }
    return undefined;
  }

  /** The recipe for one type, which is validated against what could not be met by construction. */
  private checkedRecipe(type: string, parts: Parts, slot: Slot): Recipe | undefined {
    const check = checkOf(parts);
    const recipe = this.typedRecipe(type, parts, slot);
    if (!recipe || !check || type === 'null' || type === 'boolean') return recipe;
    if ((recipe.size ?? 1) > MAX_GUARDED_SIZE) return undefined;

    const expression = this.trials.guard(nestedValue(recipe), check);
    if (expression) return { ...recipe, expression };
    // A guess by name, or an example, may have only the very values that are excluded.
    return slot.carriesKey
      ? undefined
      : this.checkedRecipe(type, parts, { ...slot, name: '', carriesKey: true });
  }

  private typedRecipe(type: string, parts: Parts, slot: Slot): Recipe | undefined {
    const build = new Builder(slot.span);
    switch (type) {
      case 'null':
        return meetsAll(null, parts) ? { expression: build.value(null) } : undefined;
      case 'boolean': {
        const values = [true, false].filter((value) => meetsAll(value, parts));
        return values.length === 2
          ? { expression: build.call('boolean') }
          : recipeOfValues(values, build);
      }
      case 'string':
        return textRecipe(parts, slot, this);
      case 'array':
        return arrayRecipe(parts, slot, this);
      case 'object':
        return this.nestedObjectRecipe(parts, slot);
      default:
        return numberRecipe(parts, slot, type === 'integer', this);
    }
  }

  private nestedObjectRecipe(parts: Parts, slot: Slot): Recipe | undefined {
    const properties = ownPropertiesOf(parts);
    const holdsItself = properties !== undefined && this.enclosing.includes(properties);
    const reach = holdsItself ? Math.min(1, slot.reach) : slot.reach;
    return this.inside(parts, () =>
      objectRecipe(parts, { ...slot, reach, isRepeat: holdsItself }, this),
    );
  }
}

/** What a variant leaves to validation, if anything. */
export function checkOf(parts: Parts): Schema | undefined {
  const excluded = allOf(
    parts.filter((part) => part.isOnlyChecked),
    'not',
  );
  if (excluded.length === 0) return undefined;
  return { not: excluded.length === 1 ? excluded[0] : { anyOf: excluded } };
}

/** What tells one kind of object from another. */
function ownPropertiesOf(parts: Parts): unknown {
  return parts.findLast((part) => part.span && part.properties)?.properties;
}

function listOfAny(...recipes: (Recipe | undefined)[]): Recipe[] | undefined {
  const made = recipes.filter((recipe) => recipe !== undefined);
  return made.length > 0 ? made : undefined;
}
