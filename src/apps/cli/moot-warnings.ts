import type { LoadedTable } from '../../api/types/load';
import { parseNumberOrKeep } from '../../core/text/count';
import { COMPUTED_COLUMN, FEWER_ROWS, MADE_BY_QUERY, readWarning } from './warning-kinds';

/** Whether a warning about the source or its plan says nothing of a load. `loaded` is missing if that failed. */
export function isMootInLoad(message: string, loaded: readonly LoadedTable[] | undefined): boolean {
  const { text, form, place } = readWarning(message);
  // A file lacks what only a database can compute or describe, but a load has the database.
  if (form === COMPUTED_COLUMN) return true;
  if (!loaded) return false;
  if (form === MADE_BY_QUERY) return true;
  if (form !== FEWER_ROWS) return false;

  // The table was left alone, or was planned again beside the rows that it had.
  const planned = parseNumberOrKeep(form.exec(text)?.groups?.rows.replaceAll(',', '') ?? '');
  return !loaded.some(({ table, rows }) => table === place && rows === planned);
}
