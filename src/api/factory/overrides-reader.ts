import { Diagnostic, failure, wrongCall } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import type { Value } from '../../core/values/value';
import type { Field, GivenValues } from '../../engine/cells/row-builder';
import { overrideReader } from './read-override';

/** Checks a user's overrides, and returns them on top of some defaults. */
export type OverridesReader = (overrides: unknown, defaults: GivenValues) => GivenValues;

export function overridesReader(table: string, fields: readonly Field[]): OverridesReader {
  const readers = new Map(fields.map((field) => [field.name, fieldReader(table, field)]));

  return (overrides, defaults) => {
    if (overrides === undefined) return defaults;
    if (!isRecord(overrides)) {
      throw wrongCall(
        `The overrides of a row of ${table} must be a plain object.`,
        `Pass one such as { ${fields[0].name}: … }. For several rows, use buildList(count, overrides).`,
      );
    }

    const given = new Map(defaults);
    for (const [name, value] of Object.entries(overrides)) {
      const read = readers.get(name);
      if (!read) {
        const remedy = suggest(name, readers.keys());
        throw failure('unknown-name', `The table ${table} has no column ${name}.`, remedy);
      }
      if (value !== undefined) given.set(name, read(value));
    }
    return given;
  };
}

/** An array, a Map or a promise has no entries to read, and would be ignored in silence. */
const isRecord = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

function fieldReader(table: string, { name, type, nullable }: Field): (value: unknown) => Value {
  const read = overrideReader(type);
  return (value) => {
    if (value === null && !nullable) {
      throw failure(
        'wrong-type',
        `${table}.${name} cannot be overridden with null, since it is never null.`,
        'Give it a value, or let the column hold nulls, as `with null=0.1` does.',
      );
    }
    try {
      return read(value);
    } catch (error) {
      if (!(error instanceof Diagnostic)) throw error;
      throw failure(
        error.code,
        `${table}.${name} cannot be overridden: ${error.message}`,
        error.remedy,
      );
    }
  };
}
