import { nearestNames } from '../../core/errors/suggest';
import type { Members } from '../document/entry';
import type { Warn } from '../read-context';

export const HINTS_KEY = 'arg.properties';

const COMMON_KEYS = ['name', 'type', 'doc', 'default', 'aliases', HINTS_KEY];
export const FIELD_KEYS = [...COMMON_KEYS, 'order'];
export const TYPE_KEYS = [
  ...COMMON_KEYS,
  ...['namespace', 'fields', 'symbols', 'items', 'values', 'size'],
  ...['logicalType', 'precision', 'scale'],
];

/** Keys such as `x-note`, `$comment` and `connect.name`, which belong to other tools. */
const NAMESPACED_KEY = /^(x-|\$)|\w\.\w/;
/** A name that differs more in length merely contains the known one. */
const MAX_LENGTH_DIFFERENCE = 2;

/** Avro allows any key, so an unknown one gets only a warning. */
export function checkKeys(keys: Members, knownKeys: readonly string[], warn: Warn): void {
  for (const [key, { keySpan }] of keys) {
    if (knownKeys.includes(key)) continue;
    const advice = adviceOn(key, knownKeys);
    if (advice === '' && NAMESPACED_KEY.test(key)) continue;
    warn(`The key ${key} has no effect on the data.${advice}`, keySpan);
  }
}

function adviceOn(key: string, knownKeys: readonly string[]): string {
  if (key === 'logicalType') {
    return ' Avro reads it only inside the type: "type": {"type": …, "logicalType": …}.';
  }
  return didYouMean(key, knownKeys);
}

/** A sentence to add to a warning, if the name is a near miss of a known one. */
export function didYouMean(name: string, known: readonly string[]): string {
  const meant = nearestNames(name, known).find(
    (near) => near !== name && Math.abs(near.length - name.length) <= MAX_LENGTH_DIFFERENCE,
  );
  return meant ? ` Did you mean ${meant}?` : '';
}
