// Excel keeps a date as a number of days, in no time zone. A frame's dates go in and out as UTC.
import { DAY } from '../../../core/values/calendar';

/** Excel's number for 1 January 1970. */
const EPOCH_SERIAL = 25_569;
/** The same, in a workbook that counts from 1904. */
const EPOCH_SERIAL_1904 = 24_107;
/** Excel's dates are wrong before this one, 1 March 1900. */
const FIRST_SERIAL = 61;

/** Excel's number for a date, or nothing if Excel would show it wrongly. */
export function serialOf(date: Date): number | undefined {
  const serial = date.getTime() / DAY + EPOCH_SERIAL;
  return serial >= FIRST_SERIAL ? serial : undefined;
}

export function dateOfSerial(serial: number, countsFrom1904: boolean): Date {
  const days = serial - (countsFrom1904 ? EPOCH_SERIAL_1904 : EPOCH_SERIAL);
  return new Date(Math.round(days * DAY));
}
