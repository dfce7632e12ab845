import type { CustomGenerator } from '../../generators/custom-generator';

/**
 * The options of `fakedata` and `dataset`. They win over a template's own `%%fakedata` line.
 *
 * @example
 * ```js
 * const data = dataset('%%fakedata seed=1\npeople\n--\nname', { seed: 2, rows: 5 });
 * data.seed; // => 2
 * ```
 */
export interface Options {
  /**
   * The integer or string that fixes every value.
   *
   * Default: a random integer, which a dataset reports as its `seed`.
   *
   * @example
   * ```js
   * const people = () => [...dataset('people\n--\nname', { seed: 42 }).rows('people')];
   * people(); // => people()
   * ```
   */
  readonly seed?: number | bigint | string | undefined;

  /**
   * The locale of names, addresses and the like, as a faker-js or Python Faker code.
   *
   * Default: `'en_US'`.
   *
   * @example
   * ```js
   * const [person] = dataset('people\n--\nlast_name', { lang: 'ja' }).rows('people');
   * /[a-z]/i.test(person.last_name); // => false
   * ```
   */
  readonly lang?: string | undefined;

  /**
   * The moment that `today` and `-30d` are relative to: a `Date`, an ISO date, or `'today'` for
   * the clock.
   *
   * Default: 2026-06-15T12:00:00Z if there is a seed, else the clock.
   *
   * @example
   * ```js
   * const template = "sales\n--\ndate_between('-1d', '-1d') as day";
   * const [sale] = dataset(template, { now: '2030-01-02' }).rows('sales');
   * sale.day; // => new Date('2030-01-01')
   * ```
   */
  readonly now?: Date | string | undefined;

  /**
   * The share of duplicates, from 0 to 1, that plain columns aim at.
   *
   * Default: 0.25 for a template, and 0 for SQL.
   *
   * @example
   * ```js
   * const rows = [...dataset('people {100}\n--\nemail', { seed: 1, repeat: 0.5 }).rows('people')];
   * new Set(rows.map((row) => row.email)).size; // => 50
   * ```
   */
  readonly repeat?: number | undefined;

  /**
   * Another name for `repeat`, which wins if both are given.
   *
   * Default: that of `repeat`.
   *
   * @example
   * ```js
   * const data = dataset('people {100}\n--\nemail', { seed: 1, repeatThreshold: 0 });
   * new Set([...data.rows('people')].map((row) => row.email)).size; // => 100
   * ```
   */
  readonly repeatThreshold?: number | undefined;

  /**
   * How often a row is drawn again before a unique column or a check gives up with an error.
   *
   * Default: 1000.
   *
   * @example
   * ```js
   * // Only one draw in 5,000 passes this check.
   * const template = 'lots {2}\n--\nrandom_int(1, 9999) as n\ncheck(n % 5000 == 7)';
   * const [lot] = dataset(template, { seed: 1, maxRetries: 100_000 }).rows('lots');
   * lot.n % 5000; // => 7
   * ```
   */
  readonly maxRetries?: number | undefined;

  /**
   * Whether the names and the email address in a row describe one person.
   *
   * Default: false for a template, and true for SQL.
   *
   * @example
   * ```js
   * const data = dataset('people\n--\nlast_name\nname', { seed: 1, coherent: true });
   * const [person] = data.rows('people');
   * person.name.includes(person.last_name); // => true
   * ```
   */
  readonly coherent?: boolean | undefined;

  /**
   * Whether values should pass for real: common names, real cities, valid phone numbers and adult
   * ages. It turns on `coherent` and sets `repeat` to 0, unless those are given.
   *
   * Default: false.
   *
   * @example
   * ```js
   * const data = dataset('people\n--\nlast_name\nname', { seed: 1, realistic: true });
   * const [person] = data.rows('people');
   * person.name.includes(person.last_name); // => true
   * ```
   */
  readonly realistic?: boolean | undefined;

  /**
   * One row count for every table that has a count, or row counts by table name.
   *
   * Default: the counts in the template, and 100 for a table in SQL.
   *
   * @example
   * ```js
   * const data = dataset('shops {5}\n--\ncity\nstaff {20}\n--\nname', { rows: { staff: 500 } });
   * data.tables.map((table) => table.rows); // => [5, 500]
   * ```
   */
  readonly rows?: number | Readonly<Record<string, number>> | undefined;

  /**
   * A factor for every row count that is not set by name. A table with rows keeps at least one.
   *
   * Default: 1.
   *
   * @example
   * ```js
   * const data = dataset('shops {5}\n--\ncity\nstaff {20}\n--\nname', { scale: 10 });
   * data.tables.map((table) => table.rows); // => [50, 200]
   * ```
   */
  readonly scale?: number | undefined;

  /**
   * Whether a column of a schema that is named like a reference becomes one, though nothing
   * declares it. A template refuses this option.
   *
   * Default: true.
   *
   * @example
   * ```js
   * const sql = 'CREATE TABLE users (id int PRIMARY KEY); CREATE TABLE notes (created_by int)';
   * dataset(sql).convert('template').includes('ref(users.id)'); // => true
   * dataset(sql, { guessReferences: false }).convert('template').includes('ref('); // => false
   * ```
   */
  readonly guessReferences?: boolean | undefined;

  /**
   * Your own generators, by the names that the template calls them. They win over built-in ones.
   *
   * Default: none.
   *
   * @example
   * ```js
   * const sku = ({ prefix }, faker) => prefix + faker.string.numeric(4);
   * const [part] = dataset("parts\n--\nsku(prefix='A-')", { generators: { sku } }).rows('parts');
   * /^A-\d{4}$/.test(part.sku); // => true
   * ```
   */
  readonly generators?: Readonly<Record<string, CustomGenerator>> | undefined;

  /**
   * A function that receives each warning.
   *
   * Default: warnings go to `console.warn`.
   *
   * @example
   * ```js
   * const warnings = [];
   * dataset('people\n--\nname', { lang: 'es_AR', onWarning: (text) => warnings.push(text) });
   * warnings; // => ['There is no data for es_AR in particular, so es is used.']
   * ```
   */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/**
 * The options of `open`: those of `dataset`, and three about how the source is read.
 *
 * @example
 * ```js
 * const data = await open('examples/library.sql', { fromDialect: 'postgres', rows: 5 });
 * data.tables[0].rows; // => 5
 * ```
 */
export interface OpenOptions extends Options {
  /**
   * The dialect of a SQL source, such as `mysql` or `snowflake`. With it, any file is read as SQL.
   *
   * Default: detected from the SQL.
   *
   * @example
   * ```js
   * const data = await open('examples/library.sql', { fromDialect: 'mysql' });
   * JSON.parse(data.convert('catalog')).dialect; // => 'mysql'
   * ```
   */
  readonly fromDialect?: string | undefined;

  /**
   * Whether SQL that is not understood is an error, and not a warning.
   *
   * Default: false.
   *
   * @example
   * ```js
   * import { writeFileSync } from 'node:fs';
   *
   * writeFileSync('app.sql', 'CREATE TABLE tags (id int); ALTER TABLE missing ADD name text');
   * const error = await open('app.sql', { strict: true }).catch((error) => error);
   * error.code; // => 'not-understood'
   * ```
   */
  readonly strict?: boolean | undefined;

  /**
   * The URL of the database, or the path of the SQL file, that a data_check configuration refers
   * to. Other sources refuse it.
   *
   * Default: none.
   *
   * @example
   * ```js
   * import { writeFileSync } from 'node:fs';
   *
   * writeFileSync('fake.yml', 'table: authors\nrows: 3');
   * const data = await open('fake.yml', { db: 'examples/library.sql' });
   * data.tables[0].columns[1].name; // => 'first_name'
   * ```
   */
  readonly db?: string | undefined;
}

/**
 * The options of `parseDdl`.
 *
 * @example
 * ```js
 * const catalog = parseDdl('CREATE TABLE tags (id int)', { dialect: 'sqlite', strict: true });
 * catalog.dialect; // => 'sqlite'
 * ```
 */
export interface ParseOptions {
  /**
   * The dialect of the SQL, such as `mysql` or `snowflake`.
   *
   * Default: detected from the SQL.
   *
   * @example
   * ```js
   * parseDdl('CREATE TABLE tags (id int)').dialect; // => 'generic'
   * parseDdl('CREATE TABLE tags (id int)', { dialect: 'mysql' }).dialect; // => 'mysql'
   * ```
   */
  readonly dialect?: string | undefined;

  /**
   * Whether SQL that is not understood is an error, and not one of the catalog's `warnings`.
   *
   * Default: false.
   *
   * @example
   * ```js
   * const sql = 'ALTER TABLE missing ADD name text';
   * parseDdl(sql).warnings.length; // => 1
   * try {
   *   parseDdl(sql, { strict: true });
   * } catch (error) {
   *   error.code; // => 'not-understood'
   * }
   * ```
   */
  readonly strict?: boolean | undefined;
}
