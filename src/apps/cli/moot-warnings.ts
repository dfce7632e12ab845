import type { LoadedTable } from '../../api/types/load';
import { parseNumberOrKeep } from '../../core/text/count';
import {
  ABOUT_ROWS,
  COMPUTED_COLUMN,
  FEWER_ROWS,
  MADE_BY_QUERY,
  NO_PARENTS,
  NO_PARTITION,
  readWarning,
} from './warning-kinds';

/** Whether a warning about the source or its plan says nothing of a load. `loaded` is missing if that failed. */
export function isMootInLoad(message: string, loaded: readonly LoadedTable[] | undefined): boolean {
  const { text, form, place } = readWarning(message);
  // A file lacks what only a database can compute or describe, but a load has the database.
  if (form === COMPUTED_COLUMN) return true;
  // A load that failed gave no table its planned rows.
  if (!loaded) return form === FEWER_ROWS;
  if (form === MADE_BY_QUERY) return true;
  if (form !== FEWER_ROWS) return false;

  // The table was left alone, or was planned again beside the rows that it had.
  const planned = parseNumberOrKeep(form.exec(text)?.groups?.rows.replaceAll(',', '') ?? '');
  return !loaded.some(({ table, rows }) => table === place && rows === planned);
}

/** Whether a warning is about the rows of one of these tables. */
export function isAboutRowsOf(message: string, tables: readonly string[]): boolean {
  const { form, place = '' } = readWarning(message);
  if (!form || !ABOUT_ROWS.includes(form)) return false;
  // A place is a table, `table.column` or `table (columns)`.
  const names = [place, place.slice(0, Math.max(0, place.lastIndexOf('.'))), place.split(' (')[0]];
  return names.some((name) => tables.includes(name));
}

/** Whether a warning blames a table's keys for its lack of rows, while another gives the true reason. */
export function isExplainedBetter(message: string, all: readonly string[]): boolean {
  const { form, place } = readWarning(message);
  if (form !== FEWER_ROWS) return false;
  return all
    .map(readWarning)
    .some(
      (other) =>
        other.place === place && (other.form === NO_PARTITION || other.form === NO_PARENTS),
    );
}
