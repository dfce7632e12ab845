import { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import { getSchemaColumn, isReadByCheck, type SchemaTable } from '../../../core/model/schema';
import type { BuildContext } from '../../inferred-source';
import type { GuessedKey } from './guessed-key';

/** A column's first setback ends its agreement with others, and its second ends the guess itself. */
const SETBACKS_THAT_END_A_GUESS = 2;

/** A table with the guesses that still stand. */
export interface GuessedTable {
  /** The table, with the guessed keys after the declared ones. */
  readonly table: SchemaTable;
  /** The columns that a guess leaves one value for. */
  readonly fixedValues: ReadonlyMap<string, Expression>;
  /** What a printed template says of each column that rests on a guess. */
  readonly comments: ReadonlyMap<string, string>;
}

export function withGuesses(
  table: SchemaTable,
  guesses: readonly GuessedKey[],
  context: BuildContext,
): GuessedTable {
  const keys: GuessedKey[] = [];
  const fixedValues = new Map<string, Expression>();
  const comments = new Map<string, string>();
  for (const key of guesses) {
    const { name, nullable, type, span } = getSchemaColumn(table, key.columns[0]);
    if (context.setbacksOf(table.name, name) >= SETBACKS_THAT_END_A_GUESS) continue;
    const build = new Builder(span);

    if (key.table === table.name && !nullable) {
      // Applications write 0 for no parent. A row that was its own would send them round for ever.
      const isInKey = table.indexes.some(({ unique, columns }) => unique && columns.includes(name));
      if (type.kind !== 'integer' || isInKey || table.primaryKey.includes(name)) continue;
      if (isReadByCheck({ name }, table)) continue;
      fixedValues.set(name, build.value(0));
      comments.set(name, 'a guess: 0 stands for no parent');
      continue;
    }

    keys.push(key);
    comments.set(name, `a guess, from ${key.reason}`);
    if (key.typeColumn) {
      fixedValues.set(key.typeColumn.name, build.value(key.typeColumn.value));
      comments.set(key.typeColumn.name, `a guess: the table of ${name}`);
    }
  }
  return {
    table: { ...table, foreignKeys: [...table.foreignKeys, ...keys] },
    fixedValues,
    comments,
  };
}
