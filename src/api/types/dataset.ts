import type { DataFrame } from 'danfojs-node';
import type { ConvertOptions, CustomTarget } from './convert';
import type { Factory } from './factory';
import type { LoadedTable, LoadOptions } from './load';
import type { TableInfo } from './table-info';
import type { WriteOptions, WrittenFile } from './write';

/**
 * Row types by table name, when none are given. `convert --to typescript` writes exact ones.
 *
 * @example
 * ```ts
 * import { type AnyTables, type Dataset, dataset } from 'fakermaker';
 *
 * const data: Dataset<AnyTables> = dataset('people {3}\n--\nname');
 * data.records().people.length; // => 3
 * ```
 */
export type AnyTables = Record<string, Record<string, unknown>>;

/** Keeps a type parameter at its default, as `NoInfer` does from TypeScript 5.4 on. */
type Fixed<Type> = [Type][Type extends unknown ? 0 : never];

/**
 * A danfo DataFrame for each table, by table name.
 *
 * @example
 * ```ts
 * import { type Frames, fakedata } from 'fakermaker';
 *
 * type Tables = { people: { name: string } };
 * const frames: Frames<Tables> = fakedata<Tables>('people {3}\n--\nname');
 * frames.people.columns; // => ['name']
 * ```
 */
export type Frames<Tables = AnyTables> = { [Name in keyof Tables]: DataFrame };

/**
 * An array of plain objects for each table, by table name.
 *
 * @example
 * ```ts
 * import { dataset, type Records } from 'fakermaker';
 *
 * type Tables = { people: { name: string } };
 * const records: Records<Tables> = dataset<Tables>('people {3}\n--\nname').records();
 * records.people.length; // => 3
 * ```
 */
export type Records<Tables = AnyTables> = { [Name in keyof Tables]: Tables[Name][] };

/**
 * Tables that have been checked, and whose rows are generated whenever they are read. Every
 * reading gives the same rows.
 *
 * @example
 * ```js
 * const data = dataset('people {3}\n--\nname');
 * [...data.rows('people')]; // => [...data.rows('people')]
 * ```
 */
export interface Dataset<Tables = AnyTables, Rows = Tables> {
  // `Rows` are the types that a template's text tells. They appear only in the type parameters of
  // methods, which the compiler does not compare, so a variable can hold any template's dataset.

  /**
   * The seed that was given or drawn. Together with `now`, it gives the same data again.
   *
   * @example
   * ```js
   * const first = dataset('people\n--\nname');
   * const again = dataset('people\n--\nname', { seed: first.seed, now: first.now });
   * [...again.rows('people')]; // => [...first.rows('people')]
   * ```
   */
  readonly seed: number | string;

  /**
   * The moment that `today` and `-30d` are relative to.
   *
   * @example
   * ```js
   * dataset('people\n--\nname', { seed: 1 }).now; // => new Date('2026-06-15T12:00:00Z')
   * ```
   */
  readonly now: Date;

  /**
   * The name, row count and columns of each table.
   *
   * @example
   * ```js
   * const data = dataset('shops\n--\ncity\nstaff\n--\nname');
   * data.tables.map((table) => table.name); // => ['shops', 'staff']
   * ```
   */
  readonly tables: readonly TableInfo[];

  /**
   * Generates every table as a danfo DataFrame, as `fakedata` does.
   *
   * @example
   * ```js
   * const { people } = dataset('people {3}\n--\nname\nemail').frames();
   * people.shape; // => [3, 2]
   * ```
   */
  frames(): Frames<Tables>;

  /**
   * Iterates over one table's rows as plain objects, which are made as they are asked for.
   *
   * @example
   * ```js
   * const [first, second] = dataset('clicks {1_000_000_000}\n--\nrow_id as id').rows('clicks');
   * [first, second]; // => [{ id: 1 }, { id: 2 }]
   * ```
   */
  rows<Name extends keyof Tables & string>(table: Name): IterableIterator<Tables[Name]>;

  /**
   * Generates every table as an array of plain objects. Each call gives new objects.
   *
   * @example
   * ```js
   * dataset('shops {2}\n--\nrow_id as id').records(); // => { shops: [{ id: 1 }, { id: 2 }] }
   * ```
   */
  records<Known extends Rows = Rows>(): Records<Fixed<Known>>;

  /**
   * Returns the factory that builds one table's rows. A table has one factory, which every call
   * returns, so no row is built twice.
   *
   * @example
   * ```js
   * const data = dataset('users\n--\nrow_id as id\nfirst_name');
   * data.factory('users').build({ first_name: 'Ada' }); // => { id: 1, first_name: 'Ada' }
   * data.factory('users').build().id; // => 2
   * ```
   */
  factory<Name extends keyof Rows & string, Row extends Rows[Name] = Rows[Name]>(
    table: Name,
  ): Factory<Fixed<Row>>;

  /**
   * Writes a folder with a file for each table, or one file if the path has a format's extension.
   * Every file is written whole, or none is.
   *
   * @example
   * ```js
   * const data = dataset('shops\n--\ncity\nstaff\n--\nname');
   * (await data.write('out')).length; // => 2
   * (await data.write('all.json')).length; // => 1
   * ```
   */
  write(path: string, options?: WriteOptions): Promise<WrittenFile[]>;

  /**
   * Adds the rows to the database at `postgres://…`, `mysql://…` or `sqlite:FILE`, in one
   * transaction.
   *
   * @example
   * ```js
   * const data = dataset('people {3}\n--\nname');
   * await data.load('sqlite:app.db', { create: true }); // => [{ table: 'people', rows: 3 }]
   * ```
   */
  load(url: string, options?: LoadOptions): Promise<LoadedTable[]>;

  /**
   * Returns the schema in another form, such as `template`, `typescript`, `zod` or `sql`.
   *
   * @example
   * ```js
   * dataset('people\n--\nname').convert('typescript').includes('name: string'); // => true
   * ```
   */
  convert(target: string | CustomTarget, options?: ConvertOptions): string;
}
