import { NOTHING, type Schema } from '../../core/json-schema/schema';
import { Builder } from '../../core/model/builder';
import { dictOfMembers } from '../guess/value-recipe';
import type { Warn } from '../read-context';
import { type Member, memberSetsOf } from './object-recipe';
import {
  allOf,
  type Parts,
  partsOf,
  propertyNamesOf,
  requiredNamesOf,
  statedSchemasOf,
} from './parts';
import type { Maker, Recipe, Slot } from './recipe';
import { checkOf, type SchemaValues } from './schema-values';
import { makeVariants } from './variants';

/** One kind of row of a table, such as a branch of its `oneOf`. */
export interface RowShape {
  readonly members: readonly Member[];
  /** What the members must meet together, if that is not so by construction. */
  readonly check?: Schema | undefined;
}

export const OBJECT: Schema = { type: ['object'] };

/** The shapes of valid rows. There are none if no valid row was found. */
export function validShapesOf(
  schemas: readonly Schema[],
  slot: Slot,
  values: SchemaValues,
  columns: Maker,
): RowShape[] {
  const build = new Builder(slot.span);
  const shapesOf = (parts: Parts): RowShape[] | undefined => {
    if (parts.some((part) => part.isUnread)) return undefined;
    const check = parts.some((part) => part.enum) ? { allOf: schemas } : checkOf(parts);
    const shapes = values
      .inside(parts, () => memberSetsOf(parts, slot, columns))
      .filter((members) => !check || values.trials.guard(dictOfMembers(members, build), check))
      .map((members) => ({ members, check }));
    return shapes.length > 0 ? shapes : undefined;
  };
  return makeVariants([...schemas, OBJECT], shapesOf).flat();
}

/** The nearest that rows come to schemas that cannot be met. Each fault gets a warning. */
export function nearestShapeOf(
  schemas: readonly Schema[],
  slot: Slot,
  columns: Maker,
  warn: Warn,
): RowShape {
  let hasWarned = false;
  const warnOf = (place: string, { span }: Pick<Slot, 'span'>): void => {
    hasWarned = true;
    warn(
      `No value was found that meets the schema of ${place}, so the rows of ${slot.name} may break it.`,
      span,
    );
  };

  function membersOf(parts: Parts, object: Slot, path: string, enclosing: Parts): Member[] {
    const required = requiredNamesOf(parts);
    return [...propertyNamesOf(parts)].flatMap((name) => {
      const own = statedSchemasOf(parts, name);
      const field = {
        ...object,
        name,
        table: object.name,
        span: allOf(own, 'span')[0] ?? object.span,
      };
      const isRequired = required.has(name);
      const recipe =
        columns.recipeOf(own, field) ??
        (isRequired && nearestRecipe(own, field, `${path}.${name}`, enclosing));
      return recipe ? { field, recipe, schemas: own, isRequired, description: undefined } : [];
    });
  }

  function nearestRecipe(
    own: readonly Schema[],
    field: Slot,
    path: string,
    enclosing: Parts,
  ): Recipe {
    const build = new Builder(field.span);
    const parts = withFirstBranches(own);
    warnOf(path, field);
    const described = parts.filter((part) => part.properties);
    if (described.some((part) => enclosing.includes(part)))
      return { expression: build.value(null) };
    if (described.length > 0) {
      return {
        expression: dictOfMembers(
          membersOf(parts, field, path, [...enclosing, ...described]),
          build,
        ),
      };
    }
    const types = allOf(parts, 'type').map((type): Schema => ({ type }));
    const looser = [...parts.filter((part) => part !== NOTHING), ...types, {}];
    const recipes = looser.map((part) => columns.recipeOf([part], field));
    return recipes.find(Boolean) ?? { expression: build.value(null) };
  }

  const parts = withFirstBranches(schemas);
  const members = membersOf(parts, slot, slot.name, parts);
  if (!hasWarned && members.length > 0) warnOf('a whole row', slot);
  return { members };
}

function withFirstBranches(schemas: readonly Schema[]): Parts {
  const parts = partsOf(schemas);
  const unions = [...allOf(parts, 'oneOf'), ...allOf(parts, 'anyOf')];
  return partsOf(
    unions.map(([first]) => first),
    parts,
  );
}
