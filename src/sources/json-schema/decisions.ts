import type { Schema } from '../../core/json-schema/schema';
import { allOf, impliedTypeOf, type Parts, partsOf } from './parts';
import { isImpossible } from './possible-types';
import { negationOf, waysToBreak, without, withProperty } from './ways-to-break';

/** Something that a schema leaves open. Each option is a list of schemas that settle it. */
export interface Decision {
  /** Whether every option should occur. Otherwise the first that works is enough. */
  readonly wantsEvery: boolean;
  /** Decisions with a lower rank are taken first. */
  readonly rank: number;
  options(parts: Parts): (readonly Schema[])[];
}

/** A `not` comes late, since the other decisions often settle it. */
const RANK = { union: 0, tag: 1, condition: 2, dependency: 3, exclusion: 4 };
const NOTHING_MORE: readonly Schema[] = [];

/** What one part leaves to be decided. */
export function decisionsOf(part: Schema): Decision[] {
  const decisions: Decision[] = [];
  const add = (rank: number, options: Decision['options']): void => {
    decisions.push({ rank, options, wantsEvery: rank === RANK.union || rank === RANK.condition });
  };

  const { oneOf, anyOf, not, tag, subtypes } = part;
  if (oneOf) add(RANK.union, (parts) => branchOptions(part, oneOf, parts, true));
  if (anyOf) add(RANK.union, (parts) => branchOptions(part, anyOf, parts, false));
  if (subtypes && !oneOf && !anyOf) {
    const isSettled = (parts: Parts): boolean => parts.some((other) => other !== part && other.tag);
    add(RANK.union, (parts) =>
      isSettled(parts) ? [NOTHING_MORE] : [...subtypes].map(([subtype, tag]) => [{ tag }, subtype]),
    );
  }
  if (tag) add(RANK.tag, (parts) => tagOptions(tag.property, parts));
  if (part.if && (part.then || part.else)) add(RANK.condition, () => conditionOptions(part));
  for (const [name, dependent] of part.dependentSchemas ?? []) {
    add(RANK.dependency, (parts) => dependencyOptions(name, dependent, parts));
  }
  if (not && !part.isOnlyChecked) add(RANK.exclusion, (parts) => exclusionOptions(not, parts));
  return decisions;
}

function branchOptions(
  union: Schema,
  branches: readonly Schema[],
  parts: Parts,
  isExclusive: boolean,
): Schema[][] {
  // A subtype that includes its base has already chosen among the base's branches.
  const isHeld = (branch: Schema): boolean =>
    union.subtypes !== undefined && parts.includes(branch.allOf?.[0] ?? branch);
  const open = branches.some(isHeld) ? branches.filter(isHeld) : branches;
  return open.map((branch) => {
    const tag = union.subtypes?.get(branch.allOf?.[0] ?? branch);
    const position = branches.indexOf(branch);
    const others = isExclusive ? branches.filter((_, index) => index !== position) : [];
    return [...(tag ? [{ tag }] : []), branch, ...others.map(negationOf)];
  });
}

/** The first tag holds, unless the property's own schema says otherwise. */
function tagOptions(property: string, parts: Parts): (readonly Schema[])[] {
  const values = allOf(parts, 'tag').find((tag) => tag.property === property)?.values ?? [];
  return [[withProperty(property, { enum: values })], NOTHING_MORE];
}

function conditionOptions(part: Schema): Schema[][] {
  const condition = part.if as Schema;
  const met = [condition, part.then];
  const unmet = [negationOf(condition), part.else];
  return [met, unmet].map((schemas) => schemas.filter((schema) => schema !== undefined));
}

function dependencyOptions(name: string, dependent: Schema, parts: Parts): Schema[][] {
  const present = [{ required: [name] }, dependent];
  const isDescribed = parts.some((part) => part.properties?.has(name));
  return isDescribed ? [present, [without(name)]] : [[without(name)], present];
}

function exclusionOptions(excluded: Schema, parts: Parts): (readonly Schema[])[] {
  // The negation itself would rule out the excluded schema, whatever the other parts say.
  const own = parts.filter((part) => !part.not || part.type || part.properties).map(withoutNot);
  if (isImpossible(partsOf([excluded], own))) return [NOTHING_MORE];

  const ways = waysToBreak(excluded, parts).map((way) => [way]);
  const implied = allOf(parts, 'type').length === 0 ? impliedTypeOf(parts) : undefined;
  if (!implied) return ways;
  // A schema that has a type in mind keeps to it if it can.
  const type = { type: [implied] };
  const isSettled = isImpossible(partsOf([excluded, type], own));
  return isSettled ? [[type], ...ways] : [...ways.map((way) => [type, ...way]), ...ways];
}

function withoutNot(part: Schema): Schema {
  if (!part.not) return part;
  const { not: _, ...rest } = part;
  return rest;
}
