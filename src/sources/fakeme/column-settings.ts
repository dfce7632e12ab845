import type { Entry } from '../document/entry';
import { findNamedOrWarn } from '../document/find-named';
import type { Warn } from '../read-context';
import type { FakemeField, FakemeTable } from './fields';
import type { TableSettings } from './settings';

const COLUMN_KEYS = ['unique', 'unique_values', 'row_numbers', 'matches', 'percent_of_nulls'];

/** What `settings` says of one column. */
export interface ColumnSettings {
  readonly isUnique?: boolean | undefined;
  /** How many distinct values it has. */
  readonly poolSize?: number | undefined;
  readonly matches?: number | undefined;
  readonly nullShare?: number | undefined;
}

export function columnSettingsOf(
  table: FakemeTable,
  { columns }: TableSettings,
  warn: Warn,
): Map<FakemeField, ColumnSettings> {
  const settings = new Map<FakemeField, ColumnSettings>();
  for (const [name, entry] of columns ?? []) {
    const field = findNamedOrWarn(table.fields, name, 'column', entry.keySpan, warn);
    if (field) settings.set(field, readColumnSettings(entry));
  }
  return settings;
}

/** `unique_values` is a count in fakeme's manual, and a flag in its code, where `row_numbers` is the count. */
function readColumnSettings(entry: Entry): ColumnSettings {
  const keys = entry.asMap(COLUMN_KEYS);
  const uniqueValues = keys.optional('unique_values');
  const flag = typeof uniqueValues?.scalar === 'boolean' ? uniqueValues.scalar : undefined;
  const count = flag === undefined ? uniqueValues : undefined;
  return {
    isUnique: keys.optional('unique')?.asBoolean() ?? (flag || undefined),
    poolSize: (count ?? keys.optional('row_numbers'))?.asCount() || undefined,
    matches: keys.optional('matches')?.asNumber(),
    nullShare: keys.optional('percent_of_nulls')?.asNumber(),
  };
}
