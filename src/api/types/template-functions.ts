import type { CustomGenerator } from '../../generators/custom-generator';
import type { AnyTables, Dataset, Frames } from './dataset';
import type { InferTables } from './inference/infer-tables';
import type { Options } from './options';

/** Options from which the compiler learns the names of the user's generators. */
type OptionsNaming<Names extends string> = Options & {
  readonly generators?: Readonly<Record<Names, CustomGenerator>> | undefined;
};

/** The row types that were given, or else those that the template's text tells. */
type RowTypes<Tables, Text extends string, Custom> = AnyTables extends Tables
  ? InferTables<Text, Custom, Tables>
  : Tables;

/**
 * The three ways to call `fakedata`.
 *
 * @example
 * ```ts
 * import { type FakedataFunction, fakedata } from 'fakermaker';
 *
 * const seeded: FakedataFunction = fakedata({ seed: 1 });
 * seeded('people {3}\n--\nname').people.shape; // => [3, 1]
 * ```
 */
export interface FakedataFunction<Given = AnyTables> {
  /**
   * Generates the tables of a tagged template as danfo DataFrames, by table name. Each `${…}` is a
   * value, and never source text.
   *
   * @example
   * ```js
   * const count = 3;
   * const { people } = fakedata`
   *   people {${count}}
   *   ------
   *   name`;
   * people.shape; // => [3, 1]
   * ```
   */
  <Tables = Given>(strings: TemplateStringsArray, ...values: unknown[]): Frames<Tables>;

  /**
   * Returns a `fakedata` that has these options already, and any row types that are given.
   *
   * @example
   * ```ts
   * import { fakedata } from 'fakermaker';
   *
   * const { people } = fakedata<{ people: { name: string } }>({ rows: 3 })`
   *   people
   *   ------
   *   name`;
   * people.shape; // => [3, 1]
   * ```
   */
  <Tables = Given>(options: Options): FakedataFunction<Tables>;

  /**
   * Generates the tables of a template, or of CREATE TABLE statements, as danfo DataFrames, by
   * table name.
   *
   * @example
   * ```js
   * const { tags } = fakedata('CREATE TABLE tags (id int PRIMARY KEY, name text)', { rows: 3 });
   * tags.shape; // => [3, 2]
   * ```
   */
  <Tables = Given>(text: string, options?: Options): Frames<Tables>;

  /**
   * Returns a `fakedata` that has these options already, for use with a tagged template.
   *
   * @example
   * ```js
   * const { people } = fakedata({ seed: 1, rows: 3 })`
   *   people
   *   ------
   *   name`;
   * people.shape; // => [3, 1]
   * ```
   */
  // `Parameters` and `ReturnType` read the last signature, so that one has no type parameters.
  (options: Options): FakedataFunction<Given>;
}

/**
 * The three ways to call `dataset`.
 *
 * @example
 * ```ts
 * import { type DatasetFunction, dataset } from 'fakermaker';
 *
 * const seeded: DatasetFunction = dataset({ seed: 1 });
 * seeded('people\n--\nname').seed; // => 1
 * ```
 */
export interface DatasetFunction<Given = AnyTables, Custom extends string = string> {
  /**
   * Checks a tagged template, and returns a dataset that generates rows when they are read. Each
   * `${…}` is a value, and never source text.
   *
   * @example
   * ```js
   * const sizes = ['S', 'M', 'L'];
   * const data = dataset`
   *   shirts
   *   ------
   *   choice(${sizes}) as size`;
   * const [shirt] = data.rows('shirts');
   * sizes.includes(shirt.size); // => true
   * ```
   */
  <Tables = Given>(strings: TemplateStringsArray, ...values: unknown[]): Dataset<Tables>;

  /**
   * Returns a `dataset` that has these options already, and any row types that are given.
   *
   * @example
   * ```ts
   * import { dataset } from 'fakermaker';
   *
   * const data = dataset<{ pets: { id: number } }>({ seed: 1 })`
   *   pets {2}
   *   ----
   *   row_id as id`;
   * data.records().pets.map((pet) => pet.id); // => [1, 2]
   * ```
   */
  <Tables = Given, Names extends string = never>(
    options: OptionsNaming<Names>,
  ): DatasetFunction<Tables, Custom | Names>;

  /**
   * Checks a template, or CREATE TABLE statements, and returns a dataset that generates rows when
   * they are read. A template that is literal text types the rows of `records` and `factory`.
   *
   * @example
   * ```js
   * const data = dataset('CREATE TABLE tags (id int PRIMARY KEY)', { rows: 2 });
   * [...data.rows('tags')]; // => [{ id: 1 }, { id: 2 }]
   * ```
   */
  <Tables = Given, Text extends string = string, Names extends string = never>(
    text: Text,
    options?: OptionsNaming<Names>,
  ): Dataset<Tables, RowTypes<Tables, Text, Custom | Names>>;

  /**
   * Returns a `dataset` that has these options already, for use with a tagged template.
   *
   * @example
   * ```js
   * const data = dataset({ seed: 7 })`
   *   people
   *   ------
   *   name`;
   * data.seed; // => 7
   * ```
   */
  // `Parameters` and `ReturnType` read the last signature, so that one has no type parameters.
  (options: Options): DatasetFunction<Given>;
}
