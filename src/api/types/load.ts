import type { Progress } from './progress';

/**
 * The options of a dataset's `load`.
 *
 * @example
 * ```js
 * const data = dataset('people {3}\n--\nname');
 * const [loaded] = await data.load('sqlite:app.db', { create: true, truncate: true });
 * loaded.rows; // => 3
 * ```
 */
export interface LoadOptions {
  /**
   * The tables to fill.
   *
   * Default: all of them.
   *
   * @example
   * ```js
   * const data = dataset('shops {2}\n--\ncity\nstaff {5}\n--\nname');
   * const loaded = await data.load('sqlite:app.db', { create: true, tables: ['staff'] });
   * loaded; // => [{ table: 'staff', rows: 5 }]
   * ```
   */
  readonly tables?: readonly string[] | undefined;

  /**
   * The tables to leave as they are.
   *
   * Default: none.
   *
   * @example
   * ```js
   * const data = dataset('shops {2}\n--\ncity\nstaff {5}\n--\nname');
   * const loaded = await data.load('sqlite:app.db', { create: true, exclude: ['staff'] });
   * loaded; // => [{ table: 'shops', rows: 2 }]
   * ```
   */
  readonly exclude?: readonly string[] | undefined;

  /**
   * Whether the tables that are missing are created.
   *
   * Default: false, so a missing table is an error. With a SQL source, a few missing tables are
   * left out with a warning.
   *
   * @example
   * ```js
   * const loaded = await dataset('people {3}\n--\nname').load('sqlite:new.db', { create: true });
   * loaded; // => [{ table: 'people', rows: 3 }]
   * ```
   */
  readonly create?: boolean | undefined;

  /**
   * Whether the tables that are filled are emptied first, in the same transaction, and their
   * counters restarted.
   *
   * Default: false, so rows are added to those that are there.
   *
   * @example
   * ```js
   * const data = dataset('people {3}\n--\nemail*');
   * await data.load('sqlite:app.db', { create: true });
   * await data.load('sqlite:app.db', { truncate: true }); // => [{ table: 'people', rows: 3 }]
   * ```
   */
  readonly truncate?: boolean | undefined;

  /**
   * A function that is called after each batch of rows.
   *
   * Default: none.
   *
   * @example
   * ```js
   * let inserted = 0;
   * await dataset('people {3}\n--\nname').load('sqlite:app.db', {
   *   create: true,
   *   onProgress: ({ rows }) => (inserted = rows),
   * });
   * inserted; // => 3
   * ```
   */
  readonly onProgress?: ((progress: Progress) => void) | undefined;

  /**
   * A signal that stops the load, and rolls its transaction back.
   *
   * Default: none.
   *
   * @example
   * ```js
   * const data = dataset('clicks {1_000_000_000}\n--\nuuid4');
   * const loading = data.load('sqlite:app.db', { create: true, signal: AbortSignal.timeout(10) });
   * await loading.catch((error) => error.name); // => 'TimeoutError'
   * ```
   */
  readonly signal?: AbortSignal | undefined;
}

/**
 * A table that `load` has filled.
 *
 * @example
 * ```js
 * const [loaded] = await dataset('people {3}\n--\nname').load('sqlite:app.db', { create: true });
 * loaded; // => { table: 'people', rows: 3 }
 * ```
 */
export interface LoadedTable {
  /** The table's name. */
  readonly table: string;
  /** How many rows the table gained. */
  readonly rows: number;
}
