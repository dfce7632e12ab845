// Compares a column that a source declares with the one that a database has.

import type { SchemaColumn } from '../../core/model/schema';
import { isNumeric, type Type, typeName } from '../../core/model/type';

/**
 * How closely a database can be expected to match a source. One that is `native` speaks the source's
 * dialect, and a `generic` source shows none. Of a `foreign` source, the database has a translation.
 */
export type Kinship = 'native' | 'generic' | 'foreign';

/** The way in which the database's column differs, in words that follow its name, if it does. */
export function differenceOfColumn(
  declared: SchemaColumn,
  live: SchemaColumn,
  kinship: Kinship,
): string | undefined {
  if ((declared.generated === undefined) !== (live.generated === undefined)) {
    return live.generated === undefined ? 'is not computed' : 'is computed';
  }
  if (declared.nullable !== live.nullable && !live.identity) {
    return live.nullable ? 'may be null' : 'is NOT NULL';
  }
  const isRetyped = kinship === 'foreign' ? isNarrower(declared, live) : isOther(declared, live);
  if (isRetyped) return `is ${live.enumName ?? (live.declared || typeName(live.type))}`;

  const isTranslatedAway = (kinship === 'foreign' || declared.hasClientValues) && !live.values;
  if (!isTranslatedAway && valuesOf(declared) !== valuesOf(live)) return 'takes other values';
  if (kinship !== 'foreign' && !haveSameRange(declared, live)) return 'has another range';
  if (kinship === 'native' && live.ignoresCase && !declared.ignoresCase) return 'ignores case';
  return undefined;
}

const valuesOf = ({ values }: SchemaColumn): string => JSON.stringify(values?.toSorted());

function haveSameRange(declared: SchemaColumn, live: SchemaColumn): boolean {
  return declared.minimum === live.minimum && declared.maximum === live.maximum;
}

/** Each database has sizes of its own for a number that states none, so only a smaller one counts. */
function isOther(declared: SchemaColumn, live: SchemaColumn): boolean {
  if (declared.type.kind !== live.type.kind || declared.holds !== live.holds) return true;
  if (declared.type.kind === 'decimal' && declared.type.precision) {
    return typeName(declared.type) !== typeName(live.type);
  }
  if (isNumeric(declared.type)) return isSmaller(declared.type, live.type);
  return typeName(declared.type) !== typeName(live.type);
}

/** A translation keeps in text, or in a number, what the database has no type for. */
function isNarrower({ type }: SchemaColumn, live: SchemaColumn): boolean {
  if (type.kind === live.type.kind) return isSmaller(type, live.type);
  return type.kind === 'string' && (isNumeric(live.type) || live.type.kind === 'boolean');
}

function isSmaller(declared: Type, live: Type): boolean {
  if (declared.kind === 'string' && live.kind === 'string') {
    return (live.length ?? Infinity) < (declared.length ?? Infinity);
  }
  if (declared.kind === 'integer' && live.kind === 'integer') {
    return (live.bits ?? Infinity) < (declared.bits ?? 0);
  }
  if (declared.kind === 'decimal' && live.kind === 'decimal') {
    return (live.precision ?? Infinity) < (declared.precision ?? 0);
  }
  return false;
}
