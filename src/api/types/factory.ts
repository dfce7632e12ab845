/**
 * Values for some fields of a row. A field that is `undefined` counts as not given.
 *
 * @example
 * ```ts
 * import { dataset, type Overrides } from 'fakermaker';
 *
 * type User = { name: string; city: string };
 * const inParis: Overrides<User> = { city: 'Paris' };
 * dataset<{ users: User }>('users\n--\nname\ncity').factory('users').build(inParis).city; // => 'Paris'
 * ```
 */
export type Overrides<Row = Record<string, unknown>> = {
  readonly [Field in keyof Row]?: Row[Field] | TextOfDate<Row[Field]> | undefined;
};

/** A date may also be given as ISO text. */
type TextOfDate<Value> = Value extends Date ? string : never;

/**
 * Builds the rows of one table, one at a time. They come in the table's order, and go on past its
 * count.
 *
 * @example
 * ```js
 * const users = dataset('users {2}\n--\nrow_id as id\nemail*').factory('users');
 * users.buildList(3).map((user) => user.id); // => [1, 2, 3]
 * ```
 */
export interface Factory<Row = Record<string, unknown>> {
  /**
   * Builds the next row. The columns that depend on an overridden one follow it.
   *
   * @example
   * ```js
   * const data = dataset("users\n--\nfirst_name\nf'Dear {first_name}' as greeting");
   * data.factory('users').build({ first_name: 'Ada' }).greeting; // => 'Dear Ada'
   * ```
   */
  build(overrides?: Overrides<Row>): Row;

  /**
   * Builds the next `count` rows. `overrides` may be a function of the index in the list, from 0.
   *
   * @example
   * ```js
   * const users = dataset('users\n--\nname').factory('users');
   * users.buildList(2, (index) => ({ name: `User ${index}` })); // => [{ name: 'User 0' }, { name: 'User 1' }]
   * ```
   */
  buildList(count: number, overrides?: Overrides<Row> | ((index: number) => Overrides<Row>)): Row[];

  /**
   * Returns a variant that has these values as its defaults. It shares the sequence and the unique
   * values with this factory.
   *
   * @example
   * ```js
   * const users = dataset("users\n--\nrow_id as id\n'member' as role").factory('users');
   * const admins = users.params({ role: 'admin' });
   * [users.build(), admins.build()]; // => [{ id: 1, role: 'member' }, { id: 2, role: 'admin' }]
   * ```
   */
  params(overrides: Overrides<Row>): Factory<Row>;

  /**
   * Forgets the rows that were built of this table, by any variant, and starts again at the first.
   *
   * @example
   * ```js
   * const users = dataset('users\n--\nrow_id as id').factory('users');
   * users.buildList(5);
   * users.reset();
   * users.build(); // => { id: 1 }
   * ```
   */
  reset(): void;
}
