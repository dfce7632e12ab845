import type { ForeignKey, SchemaColumn, SchemaTable } from '../../../core/model/schema';
import { isReadByCheck } from '../../../core/model/schema';
import { wordsOf } from '../../guess/words';
import { findTarget, type GuessedKey, guessedKey } from './guessed-key';
import { DESCRIBING_TABLE, OTHER_SYSTEM, TENANT_TABLE, USER_ROLE } from './names';
import { squashed, type TableNames } from './table-names';

const ID_COLUMN = /^(.+) id$/;
/** What follows the shared name in the column that holds the table, as in `subject_type`. */
const TYPE_WORDS = ['type', 'class', 'model', 'table'];
/** Tables that a framework keeps for itself, and that no pair refers to. */
const BOOKKEEPING_TABLE = /migration|(^| )(job|session|token|cache|log|setting|metadatum)$/;

interface Choice {
  readonly parent: SchemaTable;
  /** The type column's value for that parent. */
  readonly value: string;
}

/** Finds pairs such as `subject_type` and `subject_id`, and chooses one table for each to refer to. */
export class PolymorphicPairs {
  /** The tables that could be parents, those that most keys refer to first. */
  private readonly parents: readonly SchemaTable[];

  constructor(
    tables: readonly SchemaTable[],
    keys: readonly ForeignKey[],
    private readonly names: TableNames,
  ) {
    const childCounts = new Map<string, number>();
    for (const { table } of keys) {
      childCounts.set(table, (childCounts.get(table) ?? 0) + 1);
    }
    const childrenOf = ({ name }: SchemaTable): number => childCounts.get(name) ?? 0;
    this.parents = tables
      .filter((table) => !BOOKKEEPING_TABLE.test(names.entityOf(table)))
      .sort((a, b) => childrenOf(b) - childrenOf(a));
  }

  find(column: SchemaColumn, child: SchemaTable): GuessedKey | undefined {
    const role = ID_COLUMN.exec(wordsOf(column.name))?.[1];
    const typeColumn = role && findTypeColumn(role, child);
    if (!typeColumn || OTHER_SYSTEM.test(role)) return undefined;
    // Beside a table of payments, `payment_type` is the kind of the payment that `payment_id` names.
    if (this.names.find(role, child)) return undefined;

    const choice = this.choices(role, typeColumn, child).find(({ parent, value }) => {
      if (parent === child || !findTarget(column, parent)) return false;
      return (
        typeColumn.type.kind === 'string' && value.length <= (typeColumn.type.length ?? Infinity)
      );
    });
    if (!choice) return undefined;

    const target = findTarget(column, choice.parent) as SchemaColumn;
    return {
      ...guessedKey(column, choice.parent, target, `its pair with ${typeColumn.name}`),
      typeColumn: { name: typeColumn.name, value: choice.value },
    };
  }

  /** The parents to try, in order. If the schema spells any value of the type column, only those count. */
  private choices(role: string, typeColumn: SchemaColumn, child: SchemaTable): Choice[] {
    const spelled: Choice[] = [];
    for (const value of spelledValuesOf(typeColumn, child)) {
      const className = value.split(/\\|::/).at(-1) as string;
      const parent = this.names.find(wordsOf(className), child);
      if (parent) spelled.push({ parent, value });
    }
    if (spelled.length > 0 || typeColumn.values || isReadByCheck(typeColumn, child)) return spelled;

    const holdsTableName = wordsOf(typeColumn.name).endsWith('table');
    return this.likelyParents(role, child).map((parent) => ({
      parent,
      value: holdsTableName ? parent.name : this.classNameOf(parent),
    }));
  }

  /** Users for a role such as `owner`. Otherwise a table in the child's name, or the application's main one. */
  private likelyParents(role: string, child: SchemaTable): SchemaTable[] {
    const { names } = this;
    const users = names.findUsers(child);
    // Laravel's tables of roles and permissions call the user a model.
    const isUser = USER_ROLE.test(role) || names.entityOf(child).startsWith('model has');
    const isContent = (table: SchemaTable): boolean => {
      const entity = names.entityOf(table);
      if (table === users || DESCRIBING_TABLE.test(entity) || TENANT_TABLE.test(entity))
        return false;
      return !table.foreignKeys.some((key) => key.table === child.name);
    };

    const content = this.parents.filter(isContent);
    const inChildName = content.filter((table) =>
      names.entityOf(child).startsWith(`${names.entityOf(table)} `),
    );
    return [...(isUser && users ? [users] : []), ...inChildName, ...content, ...this.parents];
  }

  /** The name of a table's model, as Rails writes it or, in a schema of Laravel's, with its namespace. */
  private classNameOf(table: SchemaTable): string {
    const words = this.names.entityOf(table).split(' ');
    const className = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
    const isLaravel = this.names.has('migrations') && this.names.has('failed_jobs');
    return isLaravel ? `App\\Models\\${className}` : className;
  }
}

function findTypeColumn(role: string, table: SchemaTable): SchemaColumn | undefined {
  const wanted = TYPE_WORDS.map((word) => squashed(role) + word);
  return table.columns.find(({ name, type, generated }) => {
    if (type.kind !== 'string' || generated !== undefined) return false;
    const isForeign = table.foreignKeys.some(({ columns }) => columns.includes(name));
    return !isForeign && wanted.includes(squashed(wordsOf(name)));
  });
}

const QUOTED_TEXT = /'([^']+)'/g;

/** The values that a column's default, its enum and its checks name. */
function spelledValuesOf(column: SchemaColumn, table: SchemaTable): string[] {
  const values = column.default?.kind === 'value' ? [String(column.default.value)] : [];
  values.push(...(column.values ?? []));
  for (const { sql = '' } of table.checks) {
    if (!sql.includes(column.name)) continue;
    for (const [, text] of sql.matchAll(QUOTED_TEXT)) values.push(text);
  }
  return values.filter((value) => /\w/.test(value));
}
