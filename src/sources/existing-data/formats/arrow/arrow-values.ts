// Reads Arrow's buffers directly where the library's getters would round: times, and decimals.
import type * as Arrow from 'apache-arrow';
import { DAY, Duration, TimeOfDay } from '../../../../core/values/calendar';
import { Decimal, narrowBigint, pow10 } from '../../../../core/values/decimal';
import { fromJavaScript } from '../../../../core/values/javascript';
import type { Dict, Value } from '../../../../core/values/value';
import { PER_SECOND, type StoredValues, signedInteger } from '../stored-values';

type Library = typeof Arrow;
/** Reads a row that is not null. */
type RowReader = (row: number) => Value;

/** In the order of Arrow's `TimeUnit`. */
const UNITS = [PER_SECOND.seconds, PER_SECOND.millis, PER_SECOND.micros, PER_SECOND.nanos];

export function arrowValues(vector: Arrow.Vector, arrow: Library, stored: StoredValues): Value[] {
  return vector.data.flatMap((data) => valuesOfData(data, arrow, stored));
}

function valuesOfData(data: Arrow.Data, arrow: Library, stored: StoredValues): Value[] {
  if (data.length === 0) return [];
  const vector = new arrow.Vector([data]);
  const read =
    nestedReader(data, arrow, stored) ??
    temporalReader(data, arrow, stored) ??
    plainReader(vector, arrow, stored);
  return Array.from({ length: data.length }, (_, row) => (vector.isValid(row) ? read(row) : null));
}

function nestedReader(
  data: Arrow.Data,
  arrow: Library,
  stored: StoredValues,
): RowReader | undefined {
  const { DataType } = arrow;
  const { type, valueOffsets } = data;
  if (DataType.isDictionary(type)) {
    const entries = arrowValues(data.dictionary as Arrow.Vector, arrow, stored);
    return (row) => entries[Number(data.values[row])];
  }
  if (data.children.length === 0 || DataType.isUnion(type)) return undefined;

  const children = data.children.map((child) => valuesOfData(child, arrow, stored));
  if (DataType.isStruct(type)) {
    return (row) => new Map(type.children.map(({ name }, i) => [name, children[i][row]]));
  }
  const [items] = children;
  if (DataType.isFixedSizeList(type)) {
    return (row) => items.slice(row * type.listSize, (row + 1) * type.listSize);
  }
  const listAt = (row: number): Value[] =>
    items.slice(Number(valueOffsets[row]), Number(valueOffsets[row + 1]));
  if (!DataType.isMap(type)) return listAt;
  // A map is a list of structs, each of a key and a value.
  return (row) =>
    new Map(listAt(row).map((entry) => [...(entry as Dict).values()] as [Value, Value]));
}

function temporalReader(
  { type, values }: Arrow.Data,
  arrow: Library,
  stored: StoredValues,
): RowReader | undefined {
  const { DataType, DateUnit, IntervalUnit } = arrow;
  if (DataType.isTimestamp(type)) return (row) => stored.dateTime(values[row], UNITS[type.unit]);
  if (DataType.isTime(type))
    return (row) => new TimeOfDay(stored.milliseconds(values[row], UNITS[type.unit]));
  if (DataType.isDuration(type))
    return (row) => new Duration(stored.milliseconds(values[row], UNITS[type.unit]));
  if (DataType.isDate(type)) {
    const perDay = type.unit === DateUnit.DAY ? 1 : DAY;
    return (row) => stored.date(Math.floor(Number(values[row]) / perDay));
  }
  if (!DataType.isInterval(type)) return undefined;

  if (type.unit === IntervalUnit.YEAR_MONTH)
    return (row) => new Duration(stored.monthsAsMilliseconds(values[row]));
  if (type.unit === IntervalUnit.DAY_TIME)
    return (row) => new Duration(values[row * 2] * DAY + values[row * 2 + 1]);
  return (row) => {
    const [months, days, lowNanos, highNanos] = values.subarray(row * 4, row * 4 + 4);
    const nanos = (BigInt(highNanos) << 32n) + BigInt(lowNanos >>> 0);
    return new Duration(
      stored.monthsAsMilliseconds(months) +
        days * DAY +
        stored.milliseconds(nanos, PER_SECOND.nanos),
    );
  };
}

function plainReader(vector: Arrow.Vector, arrow: Library, stored: StoredValues): RowReader {
  const { type } = vector;
  if (arrow.DataType.isDecimal(type)) {
    const { buffer, byteOffset } = vector.data[0].values;
    const size = type.bitWidth / 8;
    return (row) => {
      const units = signedInteger(
        new Uint8Array(buffer, byteOffset + row * size, size).toReversed(),
      );
      return new Decimal(
        narrowBigint(units * pow10(Math.max(0, -type.scale))),
        Math.max(0, type.scale),
      );
    };
  }
  if (!arrow.DataType.isFloat(type)) return (row) => fromJavaScript(vector.get(row));
  if (type.precision === arrow.Precision.SINGLE) return (row) => stored.float32(vector.get(row));
  return (row) => stored.float(vector.get(row));
}
