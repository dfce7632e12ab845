// Parquet and CREATE TABLE fix a column's type before its first value, but a plan can leave the type open: how many
// digits a decimal has, or what a function returns. A sample decides it, and is the same in every thread and shard.

import { ANY, FLOAT, listOf, OBJECT, STRING, type Type } from '../../core/model/type';
import { once } from '../../core/runtime/once';
import { Decimal } from '../../core/values/decimal';
import { isNumber } from '../../core/values/numbers';
import { isDict, isList, typeOfAll, type Value } from '../../core/values/value';
import type { CompiledColumn } from './compiled-table';

const MAX_SAMPLE_ROWS = 20_000;
const MAX_SAMPLE_BYTES = 2 ** 24;
/** About what any value takes in memory, apart from its contents. */
const BYTES_PER_VALUE = 16;

/** The most digits that Delta Lake, DuckDB, SQL Server and Oracle take. A wider number is kept as text. */
const MAX_PRECISION = 38;
/** The most digits that fit in 64 bits. */
const SMALL_PRECISION = 18;
/** Digits that are left free for rows outside the sample. */
const SPARE_DIGITS = 4;

export interface Sample {
  /** The values, without the nulls. */
  readonly values: readonly Value[];
  /** Whether every row was read. */
  readonly whole: boolean;
}

/** Reads rows that are spread evenly through a column, or all of a short one. */
export function sampleColumn({ cells }: CompiledColumn, rows: number): Sample {
  const count = Math.min(rows, MAX_SAMPLE_ROWS);
  const values: Value[] = [];
  let bytes = 0;
  for (let i = 0; i < count && bytes < MAX_SAMPLE_BYTES; i++) {
    // From both ends inwards, so that a sample cut short by large values still has a counter's highest.
    const distanceFromEnd = Math.floor(i / 2);
    const position = i % 2 === 0 ? distanceFromEnd : count - 1 - distanceFromEnd;
    const row = count === rows ? position : Math.round((position / (count - 1)) * (rows - 1));
    const value = cells.at(row);
    values.push(value);
    bytes += roughSize(value);
  }
  return { values: values.filter((value) => value !== null), whole: values.length === rows };
}

/** About how many bytes a value takes in memory. */
export function roughSize(value: Value): number {
  if (typeof value === 'string' || value instanceof Uint8Array) {
    return value.length + BYTES_PER_VALUE;
  }
  if (isList(value)) {
    return value.reduce<number>((sum, item) => sum + roughSize(item), BYTES_PER_VALUE);
  }
  // A dict's keys are taken to be as large as its values.
  return isDict(value) ? roughSize([...value.values()]) * 2 : BYTES_PER_VALUE;
}

/**
 * The type in which to store a column: its integers have bits, and its decimals have a precision. Only a mix of kinds
 * stays `any`. The sample is read only if it is needed.
 */
export function inferStorageType(type: Type, sample: () => Sample): Type {
  switch (type.kind) {
    case 'null':
      return STRING;
    case 'any': {
      const sampledType = typeOfAll(sample().values);
      return sampledType.kind === 'any' ? sampledType : inferStorageType(sampledType, sample);
    }
    case 'integer':
      if (type.bits) return type;
      if (type.open && sample().values.some(hasFraction)) return FLOAT;
      return (type.big || type.open) && !fitsIn64Bits(sample())
        ? inferDecimal(sample())
        : { kind: 'integer', bits: 64 };
    case 'decimal':
      if (!type.precision) return inferDecimal(sample());
      return type.precision > MAX_PRECISION ? STRING : type;
    case 'list': {
      const items = once(() => sampleOfParts(sample(), (value) => (isList(value) ? value : [])));
      return listOf(inferStorageType(type.of, items));
    }
    case 'object':
      return type.fields ? inferKnownFields(type.fields, sample) : inferObject(sample());
    default:
      return type;
  }
}

/** A sample of what the values of another hold, such as the items of its lists. */
function sampleOfParts(
  { values, whole }: Sample,
  partsOf: (value: Value) => readonly Value[],
): Sample {
  return { values: values.flatMap(partsOf).filter((part) => part !== null), whole };
}

const hasFraction = (value: Value): boolean =>
  typeof value === 'number' && !Number.isInteger(value);
const decimalsIn = ({ values }: Sample): Decimal[] => values.filter(isNumber).map(Decimal.of);
const highest = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);
const digitsBeforePoint = ({ units, scale }: Decimal): number =>
  String(units < 0 ? -units : units).length - scale;

function fitsIn64Bits(sample: Sample): boolean {
  // Rows outside the sample may be a few times as large.
  const limit = sample.whole ? 2n ** 63n : 2n ** 60n;
  return decimalsIn(sample).every(({ units }) => units < limit && units > -limit);
}

function inferDecimal(sample: Sample): Type {
  const decimals = decimalsIn(sample);
  const places = highest(decimals.map(({ scale }) => scale));
  const wholeDigits = highest(decimals.map(digitsBeforePoint));
  const freeDigits = MAX_PRECISION - wholeDigits - places;
  if (freeDigits < 0) return STRING;

  const mayHaveMorePlaces = !sample.whole && decimals.some(({ scale }) => scale !== places);
  const sparePlaces = mayHaveMorePlaces ? Math.min(SPARE_DIGITS, Math.floor(freeDigits / 2)) : 0;
  const scale = places + sparePlaces;
  const isSmall = wholeDigits + scale + SPARE_DIGITS <= SMALL_PRECISION;
  return { kind: 'decimal', precision: isSmall ? SMALL_PRECISION : MAX_PRECISION, scale };
}

/** A record with named fields, if all the dicts have the same strings as keys. Otherwise an object of any shape. */
function inferObject(sample: Sample): Type {
  const dicts = sample.values.filter(isDict);
  const names = [...(dicts[0]?.keys() ?? [])];
  const haveSameKeys = dicts.every(
    (dict) => dict.size === names.length && names.every((name) => dict.has(name)),
  );
  if (!haveSameKeys || names.length === 0) return OBJECT;
  if (!names.every((name) => typeof name === 'string')) return OBJECT;

  return {
    kind: 'object',
    fields: names.map((name) => [name, inferField(name, ANY, () => sample)]),
  };
}

/** A record whose fields keep their own types, even where the sample has no value of one. */
function inferKnownFields(
  fields: readonly (readonly [name: string, type: Type])[],
  sample: () => Sample,
): Type {
  return {
    kind: 'object',
    fields: fields.map(([name, type]) => [name, inferField(name, type, sample)]),
  };
}

function inferField(name: string, type: Type, sample: () => Sample): Type {
  const valuesIn = (value: Value): Value[] => (isDict(value) ? [value.get(name) ?? null] : []);
  return inferStorageType(
    type,
    once(() => sampleOfParts(sample(), valuesIn)),
  );
}
