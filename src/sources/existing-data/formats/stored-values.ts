// What Parquet and Arrow share: how their numbers become values, and how their libraries' errors are told.
import { Diagnostic, messageOf } from '../../../core/errors/diagnostic';
import { FakerMakerError } from '../../../core/errors/errors';
import { CalendarDate, DAY, DateTime, isInCalendar } from '../../../core/values/calendar';
import { floorDivide } from '../../../core/values/decimal';

/** How many of each unit of time make a second. */
export const PER_SECOND = { seconds: 1n, millis: 1000n, micros: 1_000_000n, nanos: 1_000_000_000n };
const FLOAT32_DIGITS = 9;

/** Converts the stored numbers of one column. It warns, once each, of what a value here cannot hold. */
export class StoredValues {
  private readonly reported = new Set<string>();

  constructor(
    private readonly place: string,
    private readonly warn: (message: string) => void,
  ) {}

  milliseconds(count: bigint | number, perSecond: bigint): number {
    const scaled = BigInt(count) * 1000n;
    if (scaled % perSecond !== 0n) this.report('times are cut to whole milliseconds');
    return Number(floorDivide(scaled, perSecond));
  }

  dateTime(count: bigint, perSecond: bigint): DateTime | null {
    const ms = this.milliseconds(count, perSecond);
    return this.checkCalendar(ms) ? new DateTime(ms) : null;
  }

  date(days: number): CalendarDate | null {
    return this.checkCalendar(days * DAY) ? new CalendarDate(days) : null;
  }

  /** NaN is how pandas marks a missing number. */
  float(value: number): number | null {
    if (Math.abs(value) === Infinity) this.report('infinite numbers are read as null');
    return Number.isFinite(value) ? value : null;
  }

  /** The shortest number that is stored as the same 32 bits: 0.1, and not 0.10000000149011612. */
  float32(value: number): number | null {
    for (let digits = 1; digits <= FLOAT32_DIGITS && Number.isFinite(value); digits++) {
      const short = Number(value.toPrecision(digits));
      if (Math.fround(short) === value) return short;
    }
    return this.float(value);
  }

  /** A span of time in months has no fixed length, so a month counts as 30 days, as in SQL. */
  monthsAsMilliseconds(months: number): number {
    if (months !== 0) this.report('a month of an interval is read as 30 days');
    return months * 30 * DAY;
  }

  private checkCalendar(ms: number): boolean {
    if (!isInCalendar(ms)) this.report('dates outside the years 1 to 9999 are read as null');
    return isInCalendar(ms);
  }

  private report(problem: string): void {
    if (!this.reported.has(problem)) this.warn(`In ${this.place}, ${problem}.`);
    this.reported.add(problem);
  }
}

/** The integer that bytes hold in two's complement, with the highest byte first. */
export function signedInteger(bytes: Uint8Array): bigint {
  if (bytes.length === 0) return 0n;
  return BigInt.asIntN(bytes.length * 8, BigInt(`0x${Buffer.from(bytes).toString('hex')}`));
}

/** Runs a library's reader, and turns whatever it throws at a damaged file into an error that names the file. */
export function readOrRefuse<T>(file: string, format: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Diagnostic || error instanceof FakerMakerError) throw error;
    throw new Diagnostic(
      'bad-data',
      `${file} cannot be read as ${format}: ${messageOf(error).replace(/\.$/, '')}.`,
      'Check that the file is whole, or write it again.',
    );
  }
}

/** Refuses a second column of one name, which would hide the first. */
export function checkNamesDiffer(file: string, names: readonly string[]): void {
  const duplicate = names.find((name, i) => names.indexOf(name) < i);
  if (duplicate === undefined) return;
  throw new Diagnostic(
    'bad-data',
    `${file} has the column ${duplicate} twice.`,
    'Rename one of them.',
  );
}

/** The memory that a cell takes once it is read, roughly. */
export const BYTES_PER_CELL = 40;
