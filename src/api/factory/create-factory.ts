import { toGenerationError, wrongCall } from '../../core/errors/diagnostic';
import { checkHeapOccasionally } from '../../core/errors/heap';
import type { Schema } from '../../core/model/schema';
import { converterFor } from '../../core/values/javascript';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import type { Field, GivenValues, RowBuilder } from '../../engine/cells/row-builder';
import type { Factory } from '../types/factory';
import { overridesReader } from './overrides-reader';

type Row = Record<string, unknown>;

/** Makes the factory of a table. `schema` is the one that its source declares, if that is SQL. */
export function createFactory(table: CompiledTable, schema: Schema | undefined): Factory {
  const builder = generating(() => table.builder?.() as RowBuilder);
  const readOverrides = overridesReader(
    table.name,
    withDeclaredNulls(builder.fields, table, schema),
  );
  const { columns } = table;
  const converters = columns.map(({ type }) => converterFor(type));
  // Rows are copies of this one, so that even a column called `__proto__` is an ordinary property.
  const blankRow: Row = Object.fromEntries(columns.map(({ name }) => [name, null]));

  function buildRow(given: GivenValues): Row {
    const values = generating(() => builder.build(given));
    const row = { ...blankRow };
    for (let i = 0; i < columns.length; i++) row[columns[i].name] = converters[i](values[i]);
    return row;
  }

  function variantWith(defaults: GivenValues): Factory {
    return {
      build: (overrides) => buildRow(readOverrides(overrides, defaults)),
      buildList(count, overrides) {
        checkCount(count);
        const isByIndex = typeof overrides === 'function';
        const shared = isByIndex ? defaults : readOverrides(overrides, defaults);
        const rows: Row[] = [];
        for (let index = 0; index < count; index++) {
          checkHeapOccasionally('A list of this many rows');
          rows.push(buildRow(isByIndex ? readOverrides(overrides(index), defaults) : shared));
        }
        return rows;
      },
      params: (overrides) => variantWith(readOverrides(overrides, defaults)),
      reset: () => builder.reset(),
    };
  }
  return variantWith(new Map());
}

function generating<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw toGenerationError(error);
  }
}

function checkCount(count: number): void {
  if (Number.isSafeInteger(count) && count >= 0) return;
  throw wrongCall(
    'buildList needs the number of rows first, as a whole number from 0 up.',
    'Write it as buildList(3) or buildList(3, overrides).',
  );
}

/** A column that SQL lets be null may be given one, even if none is generated for it. */
function withDeclaredNulls(
  fields: readonly Field[],
  table: CompiledTable,
  schema: Schema | undefined,
): Field[] {
  const declared = schema?.tables.find(({ name }) => name === table.name)?.columns ?? [];
  const nullable = new Set(declared.filter((column) => column.nullable).map(({ name }) => name));
  return fields.map((field) => ({
    ...field,
    nullable: field.nullable || nullable.has(field.name),
  }));
}
