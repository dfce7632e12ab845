// What in the code of a trigger or a routine bears on which rows can be loaded: the tables that it
// changes, the routines that it calls, and the columns that it makes agree with another table. All
// are found by patterns in the text, since the code may be in any procedural language.

import type { CatalogTrigger } from '../../core/model/catalog';
import { findRequiredParents } from './required-parents';

export const TRIGGER_EVENTS = ['INSERT', 'UPDATE', 'DELETE'] as const;
export type TriggerEvent = (typeof TRIGGER_EVENTS)[number];

export interface RoutineCall {
  readonly name: string;
  readonly schema: string | null;
}

export interface TriggerEffects extends Pick<CatalogTrigger, 'requires'> {
  readonly writes: readonly { readonly table: string; readonly event: TriggerEvent }[];
  /** Whatever is written like a call, so built-in functions too. */
  readonly calls: readonly RoutineCall[];
}

/** A name, quoted or else bare. */
const NAME = String.raw`(?:["\x60[][^"\x60\]]{1,128}["\x60\]]|[\p{L}\p{N}_$]{1,128})`;
/** Captures a schema, if there is one, and the name after it. */
const QUALIFIED_NAME = String.raw`(?:(${NAME})\.)?(${NAME})`;
/** The words that stand before the table's name, in a statement of each kind. */
const WRITE_VERBS: Readonly<Record<TriggerEvent, string>> = {
  INSERT: String.raw`(?:insert|replace|merge)\s+(?:or\s+\w+\s+|ignore\s+)?into|insert(?!\s+(?:into|or|on|ignore)\b)`,
  UPDATE: String.raw`update(?:\s+or\s+\w+|\s+only|\s+ignore)?`,
  DELETE: String.raw`delete\s+from(?:\s+only)?`,
};
const WRITES = TRIGGER_EVENTS.map((event) => ({
  event,
  form: new RegExp(String.raw`\b(?:${WRITE_VERBS[event]})\s+${QUALIFIED_NAME}`, 'giu'),
}));
/** `schema.name(`, or `CALL name`, which needs no brackets. */
const CALL = new RegExp(
  String.raw`\bcall\s+${QUALIFIED_NAME}|(?<![\p{L}\p{N}_$])${QUALIFIED_NAME}\s?\(`,
  'giu',
);
const RAISES_ERROR = /\b(raise|signal|throw)\b/i;
/** `NEW.a = t.a`. */
const COMPARISON_WITH_NEW_FIRST = /\b(new\.\w+) ?(=|!=|<>) ?(\w+\.\w+)/gi;
/** `t.a = NEW.a`. */
const COMPARISON_WITH_NEW_LAST = /\b(\w+)\.(\w+) ?(=|!=|<>) ?new\.(\w+)/gi;
/** `FROM schema.table AS alias`. */
const TABLE_WITH_ALIAS = /\b(?:from|join) (?:\w+\.)?(\w+) (?:as )?(\w+)/gi;

export function findTriggerEffects(code: string): TriggerEffects {
  const unquotedCode = code.replace(/["`]/g, '');
  return {
    writes: findWrites(code),
    calls: findCalls(code),
    requires: [...findRequiredKeys(unquotedCode), ...findRequiredParents(unquotedCode)],
  };
}

const withoutQuotes = (name: string): string => name.replace(/["`[\]]/g, '');

function findWrites(code: string): TriggerEffects['writes'] {
  return WRITES.flatMap(({ event, form }) =>
    Array.from(code.matchAll(form), ([, , table]) => ({ table: withoutQuotes(table), event })),
  );
}

function findCalls(code: string): RoutineCall[] {
  return Array.from(code.matchAll(CALL), ([, calledSchema, calledName, ownSchema, ownName]) => {
    const schema = calledSchema ?? ownSchema;
    return {
      name: withoutQuotes(calledName ?? ownName),
      schema: schema === undefined ? null : withoutQuotes(schema),
    };
  });
}

/**
 * Finds `… WHERE t.a = NEW.a AND t.b <> NEW.b` in code that raises an error. That amounts to a
 * foreign key on both columns.
 */
function findRequiredKeys(code: string): TriggerEffects['requires'] {
  if (!RAISES_ERROR.test(code)) return [];

  const tablesByAlias = new Map<string, string>();
  for (const [, table, alias] of code.matchAll(TABLE_WITH_ALIAS)) tablesByAlias.set(alias, table);

  const normalized = code.replace(COMPARISON_WITH_NEW_FIRST, '$3 $2 $1');
  const comparisons = Array.from(
    normalized.matchAll(COMPARISON_WITH_NEW_LAST),
    ([, alias, reference, operator, column]) => ({ alias, reference, operator, column }),
  );

  const keys: TriggerEffects['requires'] = [];
  for (const alias of new Set(comparisons.map((comparison) => comparison.alias))) {
    const ofTable = comparisons.filter((comparison) => comparison.alias === alias);
    const selectsRow = ofTable.some(({ operator }) => operator === '=');
    const seeksMismatch = ofTable.some(({ operator }) => operator !== '=');
    if (!selectsRow || !seeksMismatch) continue;

    keys.push({
      table: tablesByAlias.get(alias) ?? alias,
      columns: ofTable.map(({ column }) => column),
      references: ofTable.map(({ reference }) => reference),
    });
  }
  return keys;
}
