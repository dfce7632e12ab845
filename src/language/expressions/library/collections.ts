// The methods of lists, dicts and bytes, and the types of what those hold.

import { isUtf8 } from 'node:buffer';
import { ANY, commonType, INTEGER, listOf, STRING, type Type } from '../../../core/model/type';
import { quoteForMessage } from '../../../core/values/text';
import { type Dict, isDict, type List, typeOfAll, type Value } from '../../../core/values/value';
import { asText } from '../coerce';
import { areValuesEqual, lookUpKey } from '../comparisons';
import { throwBadValue } from '../errors';
import { type Routines, routine, type StaticArguments } from './routine';

/** The type of the items of a list or a string. */
export function itemType(type: Type): Type {
  if (type.kind === 'list') return type.of;
  return type.kind === 'string' ? STRING : ANY;
}

/** The type of a dict's values, which is known only if the dict is a constant. */
export function dictValueType(dict: Value | undefined): Type {
  if (dict === undefined || !isDict(dict) || dict.size === 0) return ANY;
  return typeOfAll([...dict.values()]);
}

/** Gets the value of a key, and refuses a key that the dict lacks. */
export function requireKey(dict: Dict, key: Value): Value {
  const value = lookUpKey(dict, key);
  if (value !== undefined) return value;
  return throwBadValue(
    `There is no key ${quoteForMessage(key)} among ${quoteForMessage([...dict.keys()])}.`,
    'Use .get(key, default).',
  );
}

export const LIST_METHODS: Routines = {
  count: routine('value', INTEGER, ([list, value]) => {
    return (list as List).filter((item) => areValuesEqual(item, value)).length;
  }),
  index: routine('value', INTEGER, ([list, value]) => {
    const index = (list as List).findIndex((item) => areValuesEqual(item, value));
    if (index >= 0) return index;
    return throwBadValue(
      `${quoteForMessage(value)} is not in the list.`,
      'Test for it first, with `in`.',
    );
  }),
};

export const DICT_METHODS: Routines = {
  get: {
    ...routine('key default?', typeOfGet, ([dict, key, fallback = null]) =>
      dict === null ? null : (lookUpKey(dict as Dict, key) ?? fallback),
    ),
    takesNull: true,
    givesNull: true,
  },
  items: routine('', listOf(listOf(ANY)), ([dict]) => [...(dict as Dict).entries()]),
  keys: routine('', listOf(ANY), ([dict]) => [...(dict as Dict).keys()]),
  values: routine(
    '',
    ([dict]) => listOf(dictValueType(dict?.value)),
    ([dict]) => [...(dict as Dict).values()],
  ),
};

function typeOfGet([dict, _key, fallback]: StaticArguments): Type {
  const valueType = dictValueType(dict?.value);
  return fallback ? commonType(valueType, fallback.type) : valueType;
}

export const BYTES_METHODS: Routines = {
  hex: routine('', STRING, ([bytes]) => Buffer.from(bytes as Uint8Array).toString('hex')),
  decode: routine('encoding? errors?', STRING, ([bytes, encoding = 'utf-8', errors = 'strict']) =>
    decode(bytes as Uint8Array, asText(encoding), errors),
  ),
};

const REPLACEMENT_CHARACTER = '\ufffd';

function decode(bytes: Uint8Array, encoding: string, errors: Value): string {
  const isLenient = errors === 'ignore' || errors === 'replace';
  if (!/^utf-?8$/i.test(encoding) || !(isLenient || isUtf8(bytes))) {
    throwBadValue(
      'Only UTF-8 can be decoded.',
      "Leave the encoding out, and pass errors='ignore' or 'replace'.",
    );
  }
  const text = Buffer.from(bytes).toString();
  return errors === 'ignore' ? text.replaceAll(REPLACEMENT_CHARACTER, '') : text;
}
