// danfo tells values apart by their text or by their identity. So null and '' are one group, and two
// equal Dates are two categories. The groups and the encoders compare by value, with this.
import { types } from 'node:util';
import { areDatesAtMidnight, cellText } from '../cell-text';
import { isMissing } from '../missing-values';

/** Numbers distinct values from 0, in the order of their first appearance. Missing ones are one. */
export class Categories {
  readonly values: unknown[] = [];
  private readonly plainCodes = new Map<unknown, number>();
  private readonly dateCodes = new Map<unknown, number>();
  private readonly nestedCodes = new Map<unknown, number>();

  /** The code of each value. One that is new gets the next. */
  add(values: readonly unknown[]): number[] {
    return values.map((value) => {
      const codes = this.codesFor(value);
      const key = keyOf(value);
      const known = codes.get(key);
      if (known !== undefined) return known;

      codes.set(key, this.values.length);
      return this.values.push(value ?? null) - 1;
    });
  }

  /** The code of a value, or -1. */
  find(value: unknown): number {
    return this.codesFor(value).get(keyOf(value)) ?? -1;
  }

  /** Each value as text, for the name of a column or a property. */
  labels(): string[] {
    const dateOnly = areDatesAtMidnight(this.values);
    return this.values.map((value) => (isMissing(value) ? 'null' : cellText(value, dateOnly)));
  }

  private codesFor(value: unknown): Map<unknown, number> {
    if (typeof value !== 'object' || value === null) return this.plainCodes;
    return types.isDate(value) ? this.dateCodes : this.nestedCodes;
  }
}

function keyOf(value: unknown): unknown {
  if (isMissing(value)) return null;
  if (typeof value !== 'object') return value;
  return types.isDate(value) ? value.getTime() : cellText(value, false);
}
