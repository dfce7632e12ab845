// Works out all that an INSERT sets off: a trigger calls routines, and what these change fires other triggers.

import type { CatalogTable, CatalogTrigger } from '../../core/model/catalog';
import { getOrCreate } from '../../core/runtime/once';
import { isSameName } from './name-index';
import type { RoutineCall, TriggerEffects, TriggerEvent } from './trigger-effects';

/** A trigger, or one of PostgreSQL's rules, as it was written. */
export interface DeclaredTrigger {
  readonly kind: 'trigger' | 'rule';
  readonly name: string;
  table: string;
  /** Tells apart the tables of one name in several schemas. A view has none. */
  readonly owner: CatalogTable | undefined;
  readonly events: readonly TriggerEvent[];
  readonly effects: TriggerEffects;
}

/** A function or a procedure. Several may share a name. */
export interface DeclaredRoutine {
  readonly schema: string | null;
  readonly parameterCount: number;
  readonly effects: TriggerEffects;
}

/** Routines by their name in lower case. */
export type Routines = ReadonlyMap<string, readonly DeclaredRoutine[]>;

/** The triggers that an INSERT fires, each with the effects of all the code that it leads to. */
export function followTriggers(
  triggers: readonly DeclaredTrigger[],
  routines: Routines,
): CatalogTrigger[] {
  const triggersByTable = new Map<string, DeclaredTrigger[]>();
  for (const trigger of triggers) {
    getOrCreate(triggersByTable, trigger.table.toLowerCase(), () => []).push(trigger);
  }
  const calledBy = ({ calls }: TriggerEffects): TriggerEffects[] =>
    calls.flatMap((call) => routinesOf(call, routines)).map(({ effects }) => effects);
  const firedBy = ({ writes }: TriggerEffects): TriggerEffects[] =>
    writes.flatMap(({ table, event }) => {
      const onTable = triggersByTable.get(table.toLowerCase()) ?? [];
      return onTable.filter(({ events }) => events.includes(event)).map(({ effects }) => effects);
    });

  const onInsert = triggers.filter(({ events }) => events.includes('INSERT'));
  return onInsert.map(({ name, table, effects }) => {
    const allCode = reachedFrom(effects, (code) => [...calledBy(code), ...firedBy(code)]);
    const inserts = allCode.flatMap(({ writes }) =>
      writes.filter(({ event }) => event === 'INSERT'),
    );
    // In another trigger, NEW is another table's row.
    const ownCode = reachedFrom(effects, calledBy);
    return {
      name,
      table,
      fills: [...new Set(inserts.map((insert) => insert.table))],
      requires: ownCode.flatMap(({ requires }) => requires),
    };
  });
}

/** The routines that a call may mean. A routine that was made without a schema may be in any. */
export function routinesOf({ name, schema }: RoutineCall, routines: Routines): DeclaredRoutine[] {
  const named = routines.get(name.toLowerCase()) ?? [];
  return named.filter(
    (routine) => schema === null || routine.schema === null || isSameName(routine.schema, schema),
  );
}

function reachedFrom<T>(start: T, next: (item: T) => readonly T[]): T[] {
  const reached = new Set([start]);
  for (const item of reached) {
    for (const other of next(item)) reached.add(other);
  }
  return [...reached];
}
