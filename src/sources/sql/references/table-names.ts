import type { SchemaTable } from '../../../core/model/schema';
import { loadDependency } from '../../../core/runtime/load-dependency';
import { getOrCreate } from '../../../core/runtime/once';
import { wordsOf } from '../../guess/words';
import { keyColumnsOf } from './guessed-key';
import { LONG_FORMS, SIGN_IN_COLUMN, USER_TABLES } from './names';

/** A first word that at least this many tables share may be a prefix, such as `wp` or `auth`. */
const LEAST_PREFIXED_TABLES = 2;

export function singular(words: string): string {
  return loadDependency<typeof import('pluralize')>('pluralize').singular(words);
}

/** Words as they compare with names that run them together: "blog user" and "bloguser" are one. */
export const squashed = (words: string): string => words.replaceAll(' ', '');

/** Finds the table that some words of a column's name stand for. */
export class TableNames {
  private readonly entities = new Map<SchemaTable, string>();
  /** By each ending of an entity, squashed: `wp_term_taxonomy` is under "termtaxonomy" and "taxonomy" too. */
  private readonly byEnding = new Map<string, { table: SchemaTable; prefix: string }[]>();
  private readonly prefixes = new Set<string>();

  constructor(private readonly tables: readonly SchemaTable[]) {
    const countsByFirstWord = new Map<string, number>();
    for (const table of tables) {
      const entity = singular(wordsOf(table.path.at(-1)?.name ?? table.name));
      this.entities.set(table, entity);

      const words = entity.split(' ');
      const hasKey = keyColumnsOf(table).length > 0;
      for (let start = 0; hasKey && start < words.length; start++) {
        const prefix = words.slice(0, start).join(' ');
        getOrCreate(this.byEnding, words.slice(start).join(''), () => []).push({ table, prefix });
      }
      if (words.length > 1) {
        countsByFirstWord.set(words[0], (countsByFirstWord.get(words[0]) ?? 0) + 1);
      }
    }

    // In `project_users`, "project" is no prefix, since there is a table of projects.
    const entities = new Set(this.entities.values());
    for (const [word, count] of countsByFirstWord) {
      if (count >= LEAST_PREFIXED_TABLES && !entities.has(singular(word))) this.prefixes.add(word);
    }
  }

  /** What one row of a table is, in words: "blog user" for `BlogUsers`. */
  entityOf(table: SchemaTable): string {
    return this.entities.get(table) as string;
  }

  /**
   * The table that a column of `child` means by these words. For "type" in `tickets`, that is
   * `types`, or else `ticket_types`, or else the one table such as `app_types`.
   */
  find(words: string, child: SchemaTable): SchemaTable | undefined {
    const noun = squashed(singular(words));
    for (const spelling of [noun, ...(LONG_FORMS.get(noun) ?? [])]) {
      const table = this.findByEnding(spelling, child);
      if (table) return table;
    }
    return undefined;
  }

  private findByEnding(ending: string, child: SchemaTable): SchemaTable | undefined {
    const matches = this.byEnding.get(ending) ?? [];
    const inSameSchema = matches.filter(({ table }) => schemaOf(table) === schemaOf(child));
    const candidates = inSameSchema.length > 0 ? inSameSchema : matches;

    const childWords = `${this.entityOf(child)} `;
    const [nearest] = candidates
      .filter(({ prefix }) => prefix === '' || childWords.startsWith(`${prefix} `))
      .sort((a, b) => a.prefix.length - b.prefix.length);
    if (nearest) return nearest.table;

    const prefixed = candidates.filter(({ prefix }) => this.prefixes.has(prefix));
    return prefixed.length === 1 ? prefixed[0].table : undefined;
  }

  /** The table of those who sign in: the first of the usual names that holds them. */
  findUsers(child: SchemaTable): SchemaTable | undefined {
    const candidates = USER_TABLES.map((name) => this.find(name, child)).filter(
      (table) => table !== undefined,
    );
    return candidates.find((table) => this.holdsUsers(table));
  }

  /** Whether a table's rows are those who sign in. An `accounts` table may hold companies instead. */
  holdsUsers(table: SchemaTable): boolean {
    const words = this.entityOf(table).split(' ');
    const noun = words.at(-1) as string;
    if (!USER_TABLES.includes(noun)) return false;
    if (table.columns.some(({ name }) => SIGN_IN_COLUMN.test(wordsOf(name)))) return true;

    const hasOnlyPrefix = words.length === 1 || (words.length === 2 && this.prefixes.has(words[0]));
    return noun !== 'account' && hasOnlyPrefix;
  }

  /** Whether the schema has a table of this name, such as the one that marks a framework. */
  has(name: string): boolean {
    return this.tables.some((table) => table.path.at(-1)?.name === name);
  }
}

const schemaOf = ({ path }: SchemaTable): string | undefined => path.at(-2)?.name;
