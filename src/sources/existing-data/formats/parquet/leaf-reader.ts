import type { SchemaElement } from 'hyparquet';
import { DAY, Duration, TimeOfDay } from '../../../../core/values/calendar';
import { Decimal, narrowBigint } from '../../../../core/values/decimal';
import { PER_SECOND, type StoredValues, signedInteger } from '../stored-values';

export interface LeafReader {
  /** The element to give the library. Without its annotation, the library leaves the values as they are stored. */
  readonly element: SchemaElement;
  readonly convert: (stored: never) => unknown;
}

const UNITS = { MILLIS: PER_SECOND.millis, MICROS: PER_SECOND.micros, NANOS: PER_SECOND.nanos };

/** How to read a leaf of a Parquet schema, whether it has the older annotations or the newer. */
export function leafReader(element: SchemaElement, stored: StoredValues): LeafReader {
  const { converted_type: older, logical_type: logical, ...bare } = element;
  const raw = (convert: LeafReader['convert']): LeafReader => ({ element: bare, convert });
  const olderUnit = older?.endsWith('MICROS') ? 'MICROS' : 'MILLIS';
  const perSecond = UNITS[logical && 'unit' in logical ? logical.unit : olderUnit];

  switch (logical?.type ?? older) {
    case 'DECIMAL': {
      const scale = logical?.type === 'DECIMAL' ? logical.scale : (element.scale ?? 0);
      return raw((units: Uint8Array | number | bigint) => {
        const integer = units instanceof Uint8Array ? signedInteger(units) : BigInt(units);
        return new Decimal(narrowBigint(integer), scale);
      });
    }
    case 'DATE':
      return raw((days: number) => stored.date(days));
    case 'TIMESTAMP':
    case 'TIMESTAMP_MILLIS':
    case 'TIMESTAMP_MICROS':
      return raw((count: bigint) => stored.dateTime(count, perSecond));
    case 'TIME':
    case 'TIME_MILLIS':
    case 'TIME_MICROS':
      return raw((count: bigint | number) => new TimeOfDay(stored.milliseconds(count, perSecond)));
    case 'INTERVAL':
      return raw((bytes: Uint8Array) => readInterval(Buffer.from(bytes), stored));
    case 'ENUM':
      return raw((bytes: Uint8Array) => Buffer.from(bytes).toString());
    case 'BSON':
      return raw((bytes: Uint8Array) => bytes);
    default:
      return { element, convert: converterOfPlainType(element, stored) };
  }
}

function converterOfPlainType(
  { type }: SchemaElement,
  stored: StoredValues,
): LeafReader['convert'] {
  if (type === 'INT96') return (nanos: bigint) => stored.dateTime(nanos, PER_SECOND.nanos);
  if (type === 'FLOAT') return (value: number) => stored.float32(value);
  if (type === 'DOUBLE') return (value: number) => stored.float(value);
  return (value) => value;
}

/** An interval is three numbers: months, days and milliseconds. */
function readInterval(bytes: Buffer, stored: StoredValues): Duration {
  const months = stored.monthsAsMilliseconds(bytes.readUInt32LE(0));
  return new Duration(months + bytes.readUInt32LE(4) * DAY + bytes.readUInt32LE(8));
}
