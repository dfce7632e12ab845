import { CalendarDate, DateTime, Duration, inUtc, TimeOfDay } from '../../core/values/calendar';
import { Decimal } from '../../core/values/decimal';
import { toTemplateSource } from '../../core/values/text';
import { isDict, isList, type Value } from '../../core/values/value';
import { ZonedDateTime } from '../../core/values/zoned-date-time';

/** Prints an interpolated value as an expression that gives the same value, such as `date(2024, 3, 1)`. */
export function printValue(value: Value): string {
  if (isList(value)) return `[${value.map(printValue).join(', ')}]`;
  if (isDict(value)) {
    const entries = [...value].map(([key, item]) => `${printValue(key)}: ${printValue(item)}`);
    return `{${entries.join(', ')}}`;
  }
  if (value instanceof CalendarDate) return `date(${value.year}, ${value.month}, ${value.day})`;
  if (value instanceof ZonedDateTime)
    return `${printValue(inUtc(value))}.astimezone(${printValue(value.zone.name)})`;
  if (value instanceof DateTime) return `datetime.fromisoformat('${value}')`;
  if (value instanceof TimeOfDay) return `time.fromisoformat('${value}')`;
  if (value instanceof Duration) return `timedelta(milliseconds=${value.ms})`;
  if (value instanceof Decimal) return `Decimal('${value}')`;
  if (value instanceof Uint8Array) return `bytes.fromhex('${Buffer.from(value).toString('hex')}')`;
  return typeof value === 'number' ? printNumber(value) : toTemplateSource(value);
}

/** A whole number past 2^53 is a float, and in plain digits it would read back as an integer. */
function printNumber(value: number): string {
  const isLargeFloat = Number.isInteger(value) && !Number.isSafeInteger(value);
  return isLargeFloat ? value.toExponential() : String(value);
}
