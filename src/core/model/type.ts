/** The type of a column or an expression. Any of them may also hold null. */
export type Type =
  | { readonly kind: 'null' | 'any' | 'boolean' | 'bytes' }
  /**
   * An object has `fields` where every value is known to have just those. `written` has the types of the values of a
   * dict that is written out, in order. They only tell 1.0 from 1 in its text.
   */
  | {
      readonly kind: 'object';
      readonly fields?: readonly (readonly [name: string, type: Type])[];
      readonly written?: readonly Type[];
    }
  | { readonly kind: 'date' | 'datetime' | 'time' | 'duration' }
  | { readonly kind: 'string'; readonly length?: number }
  /** `big` integers may pass 2^53. An `open` one comes from a drawn power, which may be a fraction or very large. */
  | {
      readonly kind: 'integer';
      readonly big?: boolean;
      readonly open?: boolean;
      readonly bits?: number;
      readonly unsigned?: boolean;
    }
  | { readonly kind: 'float'; readonly bits?: number }
  | { readonly kind: 'decimal'; readonly precision?: number; readonly scale?: number }
  /** `sum`, `min` and `max` skip the nulls of a list that is `ofChildren`. */
  | { readonly kind: 'list'; readonly of: Type; readonly ofChildren?: true };

export const NULL: Type = { kind: 'null' };
export const ANY: Type = { kind: 'any' };
export const BOOLEAN: Type = { kind: 'boolean' };
export const BYTES: Type = { kind: 'bytes' };
export const OBJECT: Type = { kind: 'object' };
export const DATE: Type = { kind: 'date' };
export const DATETIME: Type = { kind: 'datetime' };
export const TIME: Type = { kind: 'time' };
export const DURATION: Type = { kind: 'duration' };
export const STRING: Type = { kind: 'string' };
export const INTEGER: Type = { kind: 'integer' };
export const BIG_INTEGER: Type = { kind: 'integer', big: true };
export const FLOAT: Type = { kind: 'float' };
export const DECIMAL: Type = { kind: 'decimal' };

// No format can store a `relativedelta`, so to an output its type is any other `any`. Only operators tell them apart.
/** A relative delta that leaves a date a date. */
export const RELATIVE_DAYS: Type = { kind: 'any' };
/** A relative delta that turns a date into a datetime. */
export const RELATIVE_TIME: Type = { kind: 'any' };

export const isRelativeDelta = (type: Type): boolean =>
  type === RELATIVE_DAYS || type === RELATIVE_TIME;

export const listOf = (of: Type): Type => ({ kind: 'list', of });

export const listOfChildren = (of: Type): Type => ({ kind: 'list', of, ofChildren: true });

export const isListOfChildren = (type: Type): boolean =>
  type.kind === 'list' && type.ofChildren === true;

/** The type of a field of an object, if its fields are known. */
export const fieldType = (type: Type, name: unknown): Type | undefined =>
  type.kind === 'object' ? type.fields?.find(([field]) => field === name)?.[1] : undefined;

export const isNumeric = (type: Type): boolean =>
  type.kind === 'integer' || type.kind === 'float' || type.kind === 'decimal';

export const isOpenInteger = (type: Type): boolean => type.kind === 'integer' && type.open === true;

export const opened = (type: Type): Type =>
  type.kind === 'integer' ? { ...type, open: true } : type;

/** Writes a type as users see it, such as `varchar(20)` or `list<int32>`. */
export function typeName(type: Type): string {
  switch (type.kind) {
    case 'list':
      return `list<${typeName(type.of)}>`;
    case 'decimal':
      return type.precision ? `decimal(${type.precision},${type.scale ?? 0})` : 'decimal';
    case 'string':
      return type.length ? `varchar(${type.length})` : 'string';
    case 'float':
      return type.bits ? `float${type.bits}` : 'float';
    case 'integer':
      if (type.bits) return type.unsigned ? `uint${type.bits}` : `int${type.bits}`;
      return type.big ? 'bigint' : 'integer';
    default:
      return type.kind;
  }
}

/** Finds the narrowest type that holds the values of two types. */
export function commonType(left: Type, right: Type): Type {
  if (left === right || right.kind === 'null') return left;
  if (left.kind === 'null') return right;
  if (left.kind === 'list' && right.kind === 'list') {
    const items = commonType(left.of, right.of);
    return left.ofChildren || right.ofChildren ? listOfChildren(items) : listOf(items);
  }
  if (left.kind === 'object' && right.kind === 'object') {
    return JSON.stringify(left) === JSON.stringify(right) ? left : OBJECT;
  }
  if (isRelativeDelta(left)) return isRelativeDelta(right) ? RELATIVE_TIME : ANY;
  if (typeName(left) === typeName(right)) return isOpenInteger(right) ? right : left;
  if (isNumeric(left) && isNumeric(right)) return commonNumericType(left, right);
  return left.kind === 'string' && right.kind === 'string' ? STRING : ANY;
}

function commonNumericType(left: Type, right: Type): Type {
  if (left.kind === 'integer' && right.kind === 'integer') {
    const type = left.big || right.big ? BIG_INTEGER : INTEGER;
    return left.open || right.open ? opened(type) : type;
  }
  return left.kind === 'float' || right.kind === 'float' ? FLOAT : DECIMAL;
}
