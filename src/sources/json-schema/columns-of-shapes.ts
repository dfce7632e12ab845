import { Builder } from '../../core/model/builder';
import { calleeOf, type Expression } from '../../core/model/expression';
import { ANY_OF_NAME, isCounter } from '../../core/model/known-calls';
import type { Column } from '../../core/model/model';
import { getOrCreate } from '../../core/runtime/once';
import { freeName } from '../../core/text/free-name';
import { printExpression } from '../../language/syntax/print-expression';
import { columnOfMember, dictOfMembers, nestedValue } from '../guess/value-recipe';
import type { Warn } from '../read-context';
import type { Member } from './object-recipe';
import { isOnlyNull } from './recipe';
import type { RowShape } from './row-shapes';
import type { Trials } from './trials';

/** A property's member in each shape of row, or undefined where that shape does not have it. */
type Occurrences = readonly (Member | undefined)[];

/**
 * The columns for rows of one or more shapes. A hidden column says which shape a row has. Where the
 * members must be validated together, the hidden column holds the whole row.
 */
export function columnsOfShapes(
  shapes: readonly RowShape[],
  build: Builder,
  trials: Trials,
  warn: Warn,
): Column[] {
  const properties = propertiesOf(shapes, warn);
  const isChecked = shapes.some(({ check }) => check);
  const hiddenName = freeName(isChecked ? '_row' : '_branch', (name) => properties.has(name));
  const hidden = build.name(hiddenName);
  let readsHidden = false;

  const columns = [...properties].map(([name, occurrences]) => {
    const member = occurrences.find((occurrence) => occurrence !== undefined) as Member;
    if (!isChecked && isSameInAll(occurrences)) return columnOfMember(member, isKey(member));

    readsHidden = true;
    const branches = occurrences.map((own) => (own ? nestedValue(own.recipe) : build.value(null)));
    const expression = isChecked
      ? build.method(hidden, 'get', build.value(name))
      : build.call(ANY_OF_NAME, branches, { index: hidden });
    return new Builder(member.field.span).column(name, expression, {
      omit_null: occurrences.includes(undefined) || undefined,
      description: member.description,
    });
  });
  if (!readsHidden) return columns;

  // The shapes take turns, so that each occurs even in a few rows.
  const turn = build.binary(build.counter({ start: 0 }), '%', build.value(shapes.length));
  const rowOf = ({ check }: RowShape, index: number): Expression => {
    const members = [...properties.values()].flatMap((occurrences) => occurrences[index] ?? []);
    const row = dictOfMembers(members, build);
    const guarded = check ? trials.guard(row, check) : row;
    if (!guarded)
      warn(
        'No row was found that meets one branch of this schema, so some rows may break it.',
        build.span,
      );
    return guarded ?? row;
  };
  const source = isChecked ? build.call(ANY_OF_NAME, shapes.map(rowOf), { index: turn }) : turn;
  return [build.column(hiddenName, source, { hidden: true }), ...columns];
}

/** In a column that some rows lack, a null means that the key is absent. So the other rows give it a value. */
function propertiesOf(shapes: readonly RowShape[], warn: Warn): Map<string, Occurrences> {
  const properties = new Map<string, (Member | undefined)[]>();
  for (const [index, { members }] of shapes.entries()) {
    for (const member of members) {
      getOrCreate(properties, member.field.name, () => shapes.map(() => undefined))[index] = member;
    }
  }

  for (const [name, occurrences] of properties) {
    if (!occurrences.includes(undefined)) continue;
    const lost = occurrences.find((member) => member?.isRequired && isOnlyNull(member.recipe));
    if (lost)
      warn(
        `${name} must be null in some rows and absent from others. JSON leaves it out of both.`,
        lost.field.span,
      );
    properties.set(
      name,
      occurrences.map(
        (member) => member && { ...member, recipe: { ...member.recipe, nullable: false } },
      ),
    );
  }
  return properties;
}

function isSameInAll(occurrences: Occurrences): boolean {
  const [first] = occurrences;
  if (!first || occurrences.includes(undefined)) return false;
  const others = (occurrences as Member[]).filter(({ recipe }) => recipe !== first.recipe);
  const textOf = ({ recipe }: Member): string => printExpression(nestedValue(recipe));
  return others.every((member) => textOf(member) === textOf(first));
}

/** `id` is the key only if its values cannot run out. */
function isKey({ field, recipe: { expression } }: Member): boolean {
  return field.name === 'id' && (calleeOf(expression) === 'uuid4' || isCounter(expression));
}
