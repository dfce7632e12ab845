// Writes one value as bytes. It runs once a cell, so strings, numbers and dates make no string on the way.
// Each type's writer takes the values that the type usually has, and hands the rest, such as null, to a fallback.

import type { Type } from '../../core/model/type';
import { CalendarDate, DateTime, SECOND } from '../../core/values/calendar';
import { Decimal } from '../../core/values/decimal';
import type { Value } from '../../core/values/value';
import { type ByteBuffer, MAX_BYTES_PER_CHARACTER } from './byte-buffer';
import { type Quoting, specialCodesOf } from './quoting';
import {
  MAX_DECIMAL_SCALE,
  NOT_WRITTEN,
  writeDate,
  writeDateTime,
  writeDecimal,
  writeInteger,
  writePlainText,
  writeShortFloat,
} from './scalars';

/** Writes a value at `at`, and returns where it ends. */
export type ValueWriter = (value: Value, buffer: ByteBuffer, at: number) => number;

/** A writer for any value, by way of its text. */
export function createTextWriter(textFor: (value: Value) => string): ValueWriter {
  return (value, buffer, at) => {
    buffer.length = at;
    buffer.writeText(textFor(value));
    return buffer.length;
  };
}

/** The fast writer for a type, if it has one, and otherwise the fallback. */
export function createValueWriter(
  type: Type,
  quoting: Quoting,
  fallback: ValueWriter,
): ValueWriter {
  // Text that needs quotes only because of what it holds goes to the fallback.
  const quote = quoting.always ? quoting.quote : 0;
  switch (type.kind) {
    case 'float':
      return floatWriter(fallback);
    case 'integer':
      return integerWriter(fallback);
    case 'decimal':
      return decimalWriter(fallback);
    case 'date':
      return dateWriter(quote, fallback);
    case 'datetime':
      return dateTimeWriter(quote, fallback);
    case 'string':
      return stringWriter(quote, specialCodesOf(quoting), fallback);
    default:
      return fallback;
  }
}

function floatWriter(fallback: ValueWriter): ValueWriter {
  return (value, buffer, at) => {
    const end = typeof value === 'number' ? writeShortFloat(buffer.view, at, value) : NOT_WRITTEN;
    return end === NOT_WRITTEN ? fallback(value, buffer, at) : end;
  };
}

function integerWriter(fallback: ValueWriter): ValueWriter {
  return (value, buffer, at) => {
    if (!Number.isSafeInteger(value)) return fallback(value, buffer, at);
    return writeInteger(buffer.view, at, value as number);
  };
}

function decimalWriter(fallback: ValueWriter): ValueWriter {
  return (value, buffer, at) => {
    if (!(value instanceof Decimal)) return fallback(value, buffer, at);
    const { units, scale } = value;
    if (typeof units !== 'number' || scale <= 0 || scale > MAX_DECIMAL_SCALE) {
      return fallback(value, buffer, at);
    }
    return writeDecimal(buffer.view, at, units, scale);
  };
}

function dateWriter(quote: number, fallback: ValueWriter): ValueWriter {
  const quoteLength = quote ? 1 : 0;
  return (value, buffer, at) => {
    if (!(value instanceof CalendarDate)) return fallback(value, buffer, at);
    const end = writeDate(buffer.view, at + quoteLength, value.days);
    return quote ? writeQuotes(buffer, at, end, quote) : end;
  };
}

/** A datetime in a zone goes to the fallback, since text shows its offset and a database gets it in UTC. */
function dateTimeWriter(quote: number, fallback: ValueWriter): ValueWriter {
  const quoteLength = quote ? 1 : 0;
  return (value, buffer, at) => {
    const isPlain = value instanceof DateTime && value.constructor === DateTime;
    if (!isPlain || value.ms % SECOND !== 0) return fallback(value, buffer, at);
    const end = writeDateTime(buffer.view, at + quoteLength, value.ms);
    return quote ? writeQuotes(buffer, at, end, quote) : end;
  };
}

function stringWriter(quote: number, specialCodes: Uint8Array, fallback: ValueWriter): ValueWriter {
  const quoteLength = quote ? 1 : 0;
  return (value, buffer, at) => {
    if (typeof value !== 'string' || value === '') return fallback(value, buffer, at);
    buffer.length = at;
    buffer.reserve(value.length * MAX_BYTES_PER_CHARACTER);
    const end = writePlainText(buffer.bytes, at + quoteLength, value, specialCodes);
    if (end === NOT_WRITTEN) return fallback(value, buffer, at);
    return quote ? writeQuotes(buffer, at, end, quote) : end;
  };
}

/** Writes the opening quote into the byte that was left for it, and the closing one at the end. */
function writeQuotes({ view }: ByteBuffer, start: number, end: number, quote: number): number {
  view.setUint8(start, quote);
  view.setUint8(end, quote);
  return end + 1;
}
