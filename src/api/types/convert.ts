import type { TableInfo } from './table-info';

/**
 * The options of a dataset's `convert`. A target refuses an option that has no effect on it.
 *
 * @example
 * ```js
 * const sql = dataset('people\n--\nname').convert('sql', { dialect: 'sqlite', defaults: false });
 * sql.startsWith('CREATE TABLE'); // => true
 * ```
 */
export interface ConvertOptions {
  /**
   * Whether classes and types get singular names, such as `User` for the table `users`.
   *
   * Default: false.
   *
   * @example
   * ```js
   * const code = dataset('users\n--\nname').convert('dataclass', { singular: true });
   * code.includes('class User:'); // => true
   * ```
   */
  readonly singular?: boolean | undefined;

  /**
   * Whether `sqlalchemy`, `sqlmodel` and `gino` models get an attribute on each side of a foreign key.
   *
   * Default: false.
   *
   * @example
   * ```js
   * const data = dataset('CREATE TABLE staff (id int PRIMARY KEY, boss_id int REFERENCES staff)');
   * data.convert('sqlalchemy', { relationships: true }).includes('relationship('); // => true
   * ```
   */
  readonly relationships?: boolean | undefined;

  /**
   * Whether the columns' default values are included.
   *
   * Default: true.
   *
   * @example
   * ```js
   * const data = dataset('CREATE TABLE tags (uses int DEFAULT 0)');
   * data.convert('sql').includes('DEFAULT'); // => true
   * data.convert('sql', { defaults: false }).includes('DEFAULT'); // => false
   * ```
   */
  readonly defaults?: boolean | undefined;

  /**
   * The most metrics that the `metrics` target gives.
   *
   * Default: 10.
   *
   * @example
   * ```js
   * const data = dataset('CREATE TABLE sales (id int PRIMARY KEY, amount int)');
   * data.convert('metrics').includes('SUM(sales.amount)'); // => true
   * data.convert('metrics', { numMetrics: 1 }).includes('SUM'); // => false
   * ```
   */
  readonly numMetrics?: number | undefined;

  /**
   * The dialect of the `sql` target, such as `mysql` or `sqlite`.
   *
   * Default: that of the source, else `postgres`.
   *
   * @example
   * ```js
   * const sql = dataset('people\n--\nname').convert('sql', { dialect: 'mysql' });
   * sql.startsWith('CREATE TABLE `people`'); // => true
   * ```
   */
  readonly dialect?: string | undefined;
}

/**
 * A target of your own, as the first argument of `convert` or as an export of a plugin.
 *
 * @example
 * ```js
 * const names = { convert: (tables) => tables.map((table) => table.name).join(', ') };
 * dataset('shops\n--\ncity\nstaff\n--\nname').convert(names); // => 'shops, staff'
 * ```
 */
export interface CustomTarget {
  /**
   * Returns the text for the tables' descriptions, given the options that `convert` was called
   * with.
   *
   * @example
   * ```js
   * const target = {
   *   convert: ([table], { dialect }) => `${table.columns[0].type} in ${dialect}`,
   * };
   * dataset('people\n--\nname').convert(target, { dialect: 'cql' }); // => 'string in cql'
   * ```
   */
  convert(tables: readonly Omit<TableInfo, 'rows'>[], options: ConvertOptions): string;
}
