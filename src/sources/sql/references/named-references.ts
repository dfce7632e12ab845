import { getSchemaColumn, type SchemaColumn, type SchemaTable } from '../../../core/model/schema';
import { getOrCreate } from '../../../core/runtime/once';
import { wordsOf } from '../../guess/words';
import { type ColumnStem, stemOf } from './column-stem';
import { canHoldKey, findTarget, type GuessedKey, guessedKey } from './guessed-key';
import {
  EXCLUDING_TABLE,
  OTHER_SYSTEM,
  OWN_TABLE_ROLE,
  PLAIN_KEY_NAME,
  PLAIN_VALUE,
  USER_ROLE,
} from './names';
import { singular, squashed, type TableNames } from './table-names';

/** Words after which a table's name is a count or a limit, as in `max_user`. */
const QUANTITY = /^(max|min|num|nb|total|count|is|has|can|per|allow|show|enable|use)( |$)/;
/** A text key with another name, such as `permalink`, is a value that other tables have too. */
const KEY_ENDING = /(id|no|num|number|code|key|sku|isbn)$/i;
const USER_NAME = /^(user ?name|login)$/;

/** Finds the reference that a column's name suggests. */
export class NamedReferences {
  /** The tables whose primary key has a name of its own, such as `staff_no`, by that name. */
  private readonly byKeyName = new Map<string, SchemaTable[]>();

  constructor(
    tables: readonly SchemaTable[],
    private readonly names: TableNames,
  ) {
    for (const table of tables.filter(({ primaryKey }) => primaryKey.length === 1)) {
      const [key] = table.primaryKey;
      const isForeign = table.foreignKeys.some(({ columns }) => columns.includes(key));
      const isNumbered = getSchemaColumn(table, key).type.kind === 'integer';
      if (isForeign || PLAIN_KEY_NAME.test(wordsOf(key))) continue;
      if (!isNumbered && !KEY_ENDING.test(key)) continue;
      getOrCreate(this.byKeyName, key.toLowerCase(), () => []).push(table);
    }
  }

  find(column: SchemaColumn, child: SchemaTable): GuessedKey | undefined {
    const stem = stemOf(column.name, child);
    const isOwnKey = child.primaryKey.join() === column.name;
    const candidates: [SchemaTable | undefined, string][] = [
      [this.tableOfWholeName(stem, column, child), 'its name'],
      [this.tableWithSameKey(column), 'the name of that key'],
      [isOwnKey ? undefined : this.tableOfRole(stem, column, child), 'its name'],
    ];
    for (const [parent, reason] of candidates) {
      if (!parent || EXCLUDING_TABLE.test(this.names.entityOf(parent))) continue;
      // In `users`, a column `user_id` is the row's own number, or another system's.
      if (parent === child && !this.namesAnotherRow(stem, child)) return undefined;

      const target = findTarget(column, parent);
      if (target) return guessedKey(column, parent, target, reason);
    }
    return isOwnKey ? undefined : this.referenceToUserName(column, stem, child);
  }

  /** As in `user_id`, or a number that is called just `album`. */
  private tableOfWholeName(
    { words, isMarked }: ColumnStem,
    column: SchemaColumn,
    child: SchemaTable,
  ): SchemaTable | undefined {
    if (isMarked) return this.names.find(words, child);
    // A plural, such as `posts`, is a count.
    if (singular(words) !== words || PLAIN_VALUE.test(words)) return undefined;

    // A text that is called `title` or `path` is only that, though there be a table of them.
    const parent = this.names.find(words, child);
    const isFreeText = column.type.kind === 'string' && !column.holds && !column.type.length;
    return isFreeText && !USER_ROLE.test(words) ? undefined : parent;
  }

  /** Of several tables with a key of this name, the one that numbers its rows or is named after it. */
  private tableWithSameKey(column: SchemaColumn): SchemaTable | undefined {
    const tables = this.byKeyName.get(column.name.toLowerCase()) ?? [];
    if (tables.length <= 1) return tables[0];

    const isNamedAfterKey = (table: SchemaTable): boolean =>
      squashed(wordsOf(column.name)).startsWith(squashed(this.names.entityOf(table)));
    const numbered = tables.filter((table) => getSchemaColumn(table, table.primaryKey[0]).identity);
    return numbered.length === 1 ? numbered[0] : tables.find(isNamedAfterKey);
  }

  /** As in `parent_id`, `last_post_id` and `created_by`. */
  private tableOfRole(
    { words, isMarked }: ColumnStem,
    column: SchemaColumn,
    child: SchemaTable,
  ): SchemaTable | undefined {
    if (OTHER_SYSTEM.test(words) || QUANTITY.test(words)) return undefined;
    if (OWN_TABLE_ROLE.test(words) && (isMarked || words.endsWith('parent'))) return child;

    const parts = words.split(' ');
    for (let start = 1; isMarked && start < parts.length; start++) {
      const parent = this.names.find(parts.slice(start).join(' '), child);
      if (parent) return parent;
    }
    // A text such as `smtp_user` is a name on another system.
    const isText = column.type.kind === 'string' && !column.holds;
    if (isText && !isMarked && words.endsWith(' user')) return undefined;
    return isUserRole(words, isMarked) ? this.names.findUsers(child) : undefined;
  }

  private namesAnotherRow({ words }: ColumnStem, table: SchemaTable): boolean {
    const ownName = squashed(this.names.entityOf(table));
    if (ownName.endsWith(squashed(singular(words)))) return false;
    return OWN_TABLE_ROLE.test(words) || USER_ROLE.test(words) || words.includes(' ');
  }

  /** A text such as `username` or `created_by` holds a user's name, where users have a unique one. */
  private referenceToUserName(
    column: SchemaColumn,
    { words, isMarked }: ColumnStem,
    child: SchemaTable,
  ): GuessedKey | undefined {
    if (column.type.kind !== 'string' || isMarked) return undefined;
    if (!USER_NAME.test(words) && !(words.endsWith(' by') && isUserRole(words, false))) {
      return undefined;
    }

    const users = this.names.findUsers(child);
    // Beside a password, a name is one for another system.
    if (!users || child.columns.some(({ name }) => /passw/i.test(name))) return undefined;
    const target = users.columns.find(({ name }) => USER_NAME.test(wordsOf(name)));
    const isUnique = users.indexes.some(
      ({ unique, columns }) => unique && columns.join() === target?.name,
    );
    if (!target || !isUnique || users === child || !canHoldKey(column, target)) return undefined;
    return guessedKey(column, users, target, 'its name');
  }
}

/** Roles that are as often a flag or a count, unless they end in `_id`. */
const UNSURE_ROLE = /(admin|moderator|editor|following|followed|friend|manager|blocker|resolver)$/;
const NOT_A_USER =
  /(sort|order|group|filter|search|powered|due|multiply|divide|increment|stand) by$/;

function isUserRole(words: string, isMarked: boolean): boolean {
  if (!USER_ROLE.test(words) || NOT_A_USER.test(words)) return false;
  return isMarked || !UNSURE_ROLE.test(words);
}
