import { BYTES, DATE, DATETIME, STRING, TIME, type Type } from '../../core/model/type';
import { MAX_PRECISION } from '../../core/model/type-names';
import type { Members } from '../document/entry';
import type { Warn } from '../read-context';
import { type FixedType, PRIMITIVE_TYPES, type PrimitiveType } from './avro-types';
import { didYouMean } from './check-keys';

/** What a primitive or a fixed stands for, with its logical type. */
export interface Scalar {
  readonly type: Type;
  /** The special text that it holds. */
  readonly holds?: string | undefined;
  /** For a moment: how many of Avro's units make a day, or a millisecond if it is not a date. */
  readonly unitsPerStep?: bigint | undefined;
}

interface LogicalType extends Scalar {
  /** The types that it may annotate. */
  readonly on: readonly string[];
}

const TIMESTAMP_UNITS = { millis: 1n, micros: 1000n, nanos: 1_000_000n };
const TIMESTAMPS = Object.entries(TIMESTAMP_UNITS).flatMap(([unit, unitsPerStep]) =>
  ['timestamp', 'local-timestamp'].map((name): [string, LogicalType] => [
    `${name}-${unit}`,
    { on: ['long'], type: DATETIME, unitsPerStep },
  ]),
);

const LOGICAL_TYPES: ReadonlyMap<string, LogicalType> = new Map<string, LogicalType>([
  ['decimal', { on: ['bytes', 'fixed'], type: { kind: 'decimal' } }],
  ['big-decimal', { on: ['bytes'], type: { kind: 'decimal', precision: 18, scale: 2 } }],
  ['uuid', { on: ['string', 'fixed'], type: STRING, holds: 'uuid' }],
  ['date', { on: ['int'], type: DATE, unitsPerStep: 1n }],
  ['time-millis', { on: ['int'], type: TIME, unitsPerStep: 1n }],
  ['time-micros', { on: ['long'], type: TIME, unitsPerStep: 1000n }],
  // Months, days and milliseconds are not one length of time, so they stay Avro's twelve bytes.
  ['duration', { on: ['fixed'], type: BYTES }],
  ...TIMESTAMPS,
]);

/** As Avro's specification asks, a logical type that is unknown or invalid leaves the plain type. */
export function scalarOf(avroType: PrimitiveType | FixedType, warn: Warn): Scalar {
  const { kind, keys } = avroType;
  const plain = { type: kind === 'fixed' ? BYTES : PRIMITIVE_TYPES[kind] };
  const entry = keys?.optional('logicalType');
  if (!keys || !entry) return plain;

  const name = entry.asText();
  const ignore = (problem: string, advice = ''): Scalar => {
    warn(`The logical type ${name} ${problem}, so this is a plain ${kind}.${advice}`, entry.span);
    return plain;
  };
  const logical = LOGICAL_TYPES.get(name);
  if (!logical) return ignore('is not known', didYouMean(name, [...LOGICAL_TYPES.keys()]));
  if (!logical.on.includes(kind)) return ignore(`belongs on ${logical.on.join(' or ')}`);
  if (name !== 'decimal') return logical;

  const type = decimalOf(keys);
  return type ? { type } : ignore('needs a precision that is at least its scale');
}

/** A decimal with more digits than a column can have gets fewer, which still fit it. */
function decimalOf(keys: Members): Type | undefined {
  const precision = keys.optional('precision')?.asCount() ?? 0;
  const scale = keys.optional('scale')?.asCount() ?? 0;
  if (precision === 0 || scale > precision) return undefined;
  if (precision <= MAX_PRECISION) return { kind: 'decimal', precision, scale };

  const keptScale = Math.min(scale, Math.floor(MAX_PRECISION / 2));
  const keptPrecision = Math.min(MAX_PRECISION, precision - scale + keptScale);
  return { kind: 'decimal', precision: keptPrecision, scale: keptScale };
}
