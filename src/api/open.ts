import { fileURLToPath } from 'node:url';
import { toGenerationError, toPublicError, wrongCall } from '../core/errors/diagnostic';
import { createDataset } from './create-dataset';
import { openSource } from './open-source';
import { checkOptionKeys, OPEN_KEYS } from './option-keys';
import { toRunOptions } from './run/run-options';
import type { AnyTables, Dataset } from './types/dataset';
import type { OpenOptions } from './types/options';

/**
 * Reads any source that the command takes, and returns its dataset. The kind of a file is told
 * from its extension, or else from its content.
 *
 * @param source The path or `file:` URL of a template, a SQL file, a folder of migrations, a SQLite
 * file, a configuration or a schema; or the URL of a database.
 *
 * @example
 * ```js
 * import { open } from 'fakermaker';
 *
 * const data = await open('examples/library.sql', { seed: 1, rows: 20 });
 * data.tables.map((table) => table.name); // => ['authors', 'books', 'loans']
 * ```
 */
export async function open<Tables = AnyTables>(
  source: string | { readonly href: string },
  options: OpenOptions = {},
): Promise<Dataset<Tables>> {
  checkOptionKeys(options, OPEN_KEYS, 'open');
  const location = typeof source === 'object' ? source?.href : source;
  if (typeof location !== 'string' || location === '') {
    throw wrongCall('open needs a path or a URL.', 'For text, use dataset.');
  }

  const { fromDialect, strict, db } = options;
  try {
    const name = location.startsWith('file://') ? fileURLToPath(location) : location;
    const opened = await openSource(name, { ...toRunOptions(options), fromDialect, strict, db });
    return createDataset(opened.prepare(), opened);
  } catch (error) {
    // Fitting an inferred model to its constraints draws rows, so generating can fail here already.
    throw toGenerationError(toPublicError(error));
  }
}
