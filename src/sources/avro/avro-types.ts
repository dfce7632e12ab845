// The types of an Avro schema as they are written, before any name is looked up.

import { BOOLEAN, BYTES, FLOAT, INTEGER, STRING, type Type } from '../../core/model/type';
import type { Entry, Members } from '../document/entry';

export const PRIMITIVE_TYPES = {
  boolean: BOOLEAN,
  int: { kind: 'integer', bits: 32 },
  long: INTEGER,
  float: { kind: 'float', bits: 32 },
  double: FLOAT,
  bytes: BYTES,
  string: STRING,
} as const satisfies Record<string, Type>;

export type PrimitiveName = keyof typeof PRIMITIVE_TYPES;

export function isPrimitiveName(name: string): name is PrimitiveName {
  return Object.hasOwn(PRIMITIVE_TYPES, name);
}

interface Written {
  readonly entry: Entry;
  /** Its keys, if it is written as an object. */
  readonly keys?: Members | undefined;
}

interface Named extends Written {
  readonly keys: Members;
  /** With its namespace, as in `shop.Order`. */
  readonly fullName: string;
}

export interface AvroField {
  readonly name: string;
  readonly type: AvroType;
  readonly entry: Entry;
  readonly keys: Members;
}

export type RecordType = Named & { readonly kind: 'record'; readonly fields: readonly AvroField[] };
export type EnumType = Named & { readonly kind: 'enum'; readonly symbols: readonly string[] };
export type FixedType = Named & { readonly kind: 'fixed'; readonly size: number };
export type NamedType = RecordType | EnumType | FixedType;

export type PrimitiveType = Written & { readonly kind: PrimitiveName };
export type CollectionType = Written & { readonly kind: 'array' | 'map'; readonly of: AvroType };
export type UnionType = Written & {
  readonly kind: 'union';
  readonly branches: readonly AvroType[];
};

/** The use of a type by its name, inside a namespace. */
export interface Reference extends Written {
  readonly kind: 'reference';
  readonly name: string;
  readonly namespace: string;
}

export type DefinedType =
  NamedType | PrimitiveType | CollectionType | UnionType | (Written & { readonly kind: 'null' });
export type AvroType = DefinedType | Reference;

/** A name with a dot is already full. */
export function fullNameOf(name: string, namespace: string): string {
  if (name.startsWith('.')) return name.slice(1);
  return name.includes('.') || namespace === '' ? name : `${namespace}.${name}`;
}

export function shortNameOf(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf('.') + 1);
}

export function namespaceOf(fullName: string): string {
  return fullName.slice(0, Math.max(0, fullName.lastIndexOf('.')));
}
