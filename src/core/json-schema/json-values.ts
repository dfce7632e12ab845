// The engine's values, as a reader of the JSON that is written for them sees them.

import { isNumber } from '../values/numbers';
import { jsonOf } from '../values/text';
import { isDict, isList, type Value } from '../values/value';

/** The narrowest JSON type of a value. Dates and bytes are written as strings. */
export function jsonTypeOf(value: Value): string {
  if (value === null) return 'null';
  if (typeof value === 'boolean') return 'boolean';
  if (isNumber(value)) return Number.isInteger(Number(String(value))) ? 'integer' : 'number';
  if (isList(value)) return 'array';
  return isDict(value) ? 'object' : 'string';
}

export function allowsType(types: readonly string[], type: string): boolean {
  return types.includes(type) || (type === 'integer' && types.includes('number'));
}

/** A text that two values share just if they are equal as JSON, whatever the order of their keys. */
export function identityOf(value: Value): string {
  if (isList(value)) return `[${value.map(identityOf)}]`;
  if (!isDict(value)) return jsonOf(value);
  const members = [...value].map(([key, member]) => `${jsonOf(key)}:${identityOf(member)}`);
  return `{${members.sort()}}`;
}
