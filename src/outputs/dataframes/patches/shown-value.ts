import { cellText } from '../cell-text';

/** A value as an error shows it. */
export const shown = (value: unknown): string =>
  typeof value === 'string' ? `'${value}'` : cellText(value, false);
