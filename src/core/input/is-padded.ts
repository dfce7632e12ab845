import { findHeader, type GridRow } from './find-header';

/** What is left of a quoted field that has spaces outside its quotes. */
const SPACE_OUTSIDE_QUOTES = /^\s+"|^".*"\s+$/s;

/**
 * Whether the spaces around the fields of a CSV file are layout, and no part of the values. They are
 * if the names have them too, if they stand outside quotes, or if one follows every separator.
 */
export function isPadded(untrimmed: readonly GridRow<string>[], hasHeader: boolean): boolean {
  const rows = untrimmed.filter(({ fields }) => fields.some((field) => field?.trim()));
  if (rows.length === 0) return true;
  const headerIndex = hasHeader ? findHeader(rows) : -1;
  if (rows[headerIndex]?.fields.some((name) => name && name !== name.trim())) return true;
  if (rows.some(({ fields }) => fields.some((field) => SPACE_OUTSIDE_QUOTES.test(field ?? '')))) {
    return true;
  }

  const afterSeparators = rows.slice(headerIndex + 1).flatMap(({ fields }) => fields.slice(1));
  const filled = afterSeparators.filter((field): field is string => Boolean(field?.trim()));
  return (
    filled.length > 0 && filled.every((field) => field.startsWith(' ') && !field.endsWith(' '))
  );
}
