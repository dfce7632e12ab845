import type { Schema } from '../../core/json-schema/schema';
import { Builder } from '../../core/model/builder';
import { textOf } from '../../core/values/text';
import { isDict } from '../../core/values/value';
import { dictOfMembers, dictWithAnyKey, type MemberRecipe } from '../guess/value-recipe';
import {
  allOf,
  examplesOf,
  largest,
  type Parts,
  partsOf,
  propertyNamesOf,
  propertySchemasOf,
  requiredNamesOf,
  smallest,
} from './parts';
import { eitherOf, type Maker, measuresOf, type Recipe, recipeOfValues, type Slot } from './recipe';

export interface Member extends MemberRecipe {
  readonly recipe: Recipe;
  readonly schemas: readonly Schema[];
  readonly isRequired: boolean;
}

/** The keys that are made up for an object that describes none, and the sets of keys under `maxProperties`. */
const MADE_UP_KEYS = 2;
const MAX_KEY_SETS = 16;
/** Draws for each key that is made up, since some repeat or are not allowed. */
const DRAWS_PER_KEY = 8;
/** The members of an object that is repeated inside itself, unless more are required. */
const MEMBERS_OF_REPEAT = 6;
const TEXT: Schema = { type: ['string'] };

export function objectRecipe(parts: Parts, slot: Slot, maker: Maker): Recipe | undefined {
  const build = new Builder(slot.span);
  const isOpaque = propertyNamesOf(parts).size === 0;
  const examples =
    isOpaque && !slot.carriesKey
      ? examplesOf(parts).filter((value) => isDict(value) && value.size > 0)
      : [];
  const simple =
    recipeOfValues(examples, build) ?? (isOpaque ? mapRecipe(parts, slot, maker) : undefined);
  if (simple) return simple;

  const memberSets = memberSetsOf(parts, slot, maker);
  const recipes = memberSets.map((all): Recipe => {
    // An optional member that was cut down to nothing is better left out.
    const isSpare = ({ recipe, isRequired }: Member): boolean =>
      !isRequired && Boolean(recipe.isEmpty && recipe.isCut);
    const members =
      largest(parts, 'minProperties') > 0 ? all : all.filter((member) => !isSpare(member));
    const { size, isCut } = measuresOf(all.map(({ recipe }) => recipe));
    return {
      expression: dictOfMembers(members, build),
      size,
      isCut: isCut || slot.reach === 0,
      isEmpty: members.length === 0,
    };
  });
  return eitherOf(recipes, build);
}

/** The recipe for an object whose keys are free, and whose values have one schema. */
function mapRecipe(parts: Parts, slot: Slot, maker: Maker): Recipe | undefined {
  const hasFreeKeys = parts.every(
    (part) => !part.patternProperties && !part.propertyNames && !part.unevaluatedProperties,
  );
  const takesOneKey = largest(parts, 'minProperties') <= 1 && smallest(parts, 'maxProperties') >= 1;
  const schemas = allOf(parts, 'additionalProperties').filter((schema) => schema.span);
  if (!hasFreeKeys || !takesOneKey || schemas.length === 0 || slot.reach === 0) return undefined;

  const value = maker.recipeOf(allOf(parts, 'additionalProperties'), {
    ...slot,
    role: undefined,
    reach: slot.reach - 1,
  });
  return (
    value && { expression: dictWithAnyKey(value, new Builder(slot.span)), ...measuresOf([value]) }
  );
}

/** The members of an object: one set, or several if `maxProperties` leaves no room for all. None if it cannot be made. */
export function memberSetsOf(parts: Parts, slot: Slot, maker: Maker): Member[][] {
  const required = requiredNamesOf(parts);
  const min = largest(parts, 'minProperties');
  const members: Member[] = [];
  const add = (name: string): boolean => {
    const member = memberOf(name, parts, required.has(name), slot, maker);
    if (member) members.push(member);
    return member !== undefined;
  };

  const names = propertyNamesOf(parts);
  for (const name of names) {
    const hasRoom = slot.reach > 0 && !(slot.isRepeat && members.length >= MEMBERS_OF_REPEAT);
    const isWanted = required.has(name) || hasRoom || members.length < min;
    if (isWanted && !add(name) && required.has(name)) return [];
  }

  const describesOthers = parts.some(
    (part) => part.patternProperties || part.propertyNames || part.additionalProperties?.span,
  );
  const wantsOthers = members.length === 0 && describesOthers && slot.reach > 0;
  const wanted = Math.max(min, wantsOthers ? Math.max(MADE_UP_KEYS, patternsOf(parts).length) : 0);
  for (const name of members.length < wanted ? madeUpNames(parts, wanted, slot, maker) : []) {
    if (members.length < wanted && !names.has(name)) add(name);
  }
  return members.length < min ? [] : withinCount(members, smallest(parts, 'maxProperties'));
}

export function memberOf(
  name: string,
  parts: Parts,
  isRequired: boolean,
  object: Slot,
  maker: Maker,
): Member | undefined {
  const schemas = propertySchemasOf(parts, name);
  const span = allOf(schemas, 'span')[0] ?? object.span;
  const field = {
    name,
    table: object.name,
    span,
    carriesKey: object.carriesKey,
    reach: Math.max(0, object.reach - 1),
  };
  const recipe = maker.recipeOf(schemas, field);
  const [description] = allOf(partsOf(schemas), 'description');
  return recipe && { field, recipe, schemas, isRequired, description };
}

const patternsOf = (parts: Parts): string[] =>
  allOf(parts, 'patternProperties').flatMap((schemas) => [...schemas.keys()]);

/** Names for properties that no schema lists: from each pattern in turn, and then any that are allowed. */
function madeUpNames(parts: Parts, count: number, slot: Slot, maker: Maker): Set<string> {
  const draw = (schemas: readonly Schema[]): string[] => {
    const nameSlot = { name: '', table: '', span: slot.span, reach: 0 };
    const recipe = maker.recipeOf([TEXT, ...schemas, ...allOf(parts, 'propertyNames')], nameSlot);
    return recipe ? maker.trials.draw(recipe.expression, count * DRAWS_PER_KEY).map(textOf) : [];
  };
  const byPattern = patternsOf(parts).map((pattern) => draw([{ pattern, minLength: 1 }]));
  const firsts = byPattern.flatMap((names) => names.slice(0, 1));
  return new Set([...firsts, ...byPattern.flat(), ...draw([])]);
}

function withinCount(members: readonly Member[], max: number): Member[][] {
  if (members.length <= max) return [[...members]];
  const optional = members.filter(({ isRequired }) => !isRequired);
  const room = max - (members.length - optional.length);
  if (room < 0) return [];

  const setCount = room === 0 ? 1 : Math.min(MAX_KEY_SETS, Math.ceil(optional.length / room));
  return Array.from({ length: setCount }, (_, index) => {
    const start = Math.min(index * room, optional.length - room);
    const chosen = optional.slice(start, start + room);
    return members.filter((member) => member.isRequired || chosen.includes(member));
  });
}
