// A row's age, national id and passport follow its date of birth. The engine gives generators these through their context.

import type { Random } from '../core/random/random';
import type { CalendarDate } from '../core/values/calendar';

/** A call's `minimum_age` and `maximum_age`. One that was left out is null. */
export interface AgeLimits {
  readonly min: number | null;
  readonly max: number | null;
}

export const NO_LIMITS: AgeLimits = { min: null, max: null };

/** Reads the date of birth in a row. */
export interface BirthdayReader {
  (row: number): CalendarDate | null;
  readonly mayBeNull?: boolean | undefined;
}

export interface RowBirthday {
  /** For a call that follows the row's birthday. Calling this makes the column depend on it. */
  readonly followBirthday?: () => BirthdayReader;
  /** For the call that draws the birthday: the limits of the row's `age`, which may differ from row to row. */
  readonly ageLimits?: AgeLimits | ((random: Random, row: number) => AgeLimits);
}
