// Triggers and rules go when they are dropped by name, with their table, or with a routine that they call.

import type { CatalogTable } from '../../core/model/catalog';
import type { CatalogBuilder } from './catalog-builder';
import type { QualifiedName } from './cursor';
import { type DeclaredTrigger, routinesOf } from './follow-triggers';
import { isSameName } from './name-index';
import type { RoutineCall } from './trigger-effects';

/** In PostgreSQL, triggers on different tables may share a name. Elsewhere no table is named. */
export function dropTrigger(
  { kind, name }: Pick<DeclaredTrigger, 'kind' | 'name'>,
  table: QualifiedName | undefined,
  catalog: CatalogBuilder,
): void {
  const owner = catalog.findTable(table);
  const isOnTable = (trigger: DeclaredTrigger): boolean => {
    if (owner && trigger.owner) return owner === trigger.owner;
    return !table || isSameName(trigger.table, table.name);
  };
  catalog.triggers = catalog.triggers.filter(
    (trigger) => !(trigger.kind === kind && isSameName(trigger.name, name) && isOnTable(trigger)),
  );
}

export function dropTriggersOfTable(table: CatalogTable, catalog: CatalogBuilder): void {
  dropTriggersWhere(({ owner }) => owner === table, catalog);
}

/** `parameterCount` is missing if the statement lists no parameters, and so means any routine of that name. */
export function dropRoutine(
  routine: RoutineCall,
  parameterCount: number | undefined,
  cascades: boolean,
  catalog: CatalogBuilder,
): void {
  const dropped = routinesOf(routine, catalog.routines).filter(
    (other) => parameterCount === undefined || other.parameterCount === parameterCount,
  );
  const isDependency = (call: RoutineCall): boolean => {
    if (!isSameName(call.name, routine.name)) return false;
    const meant = routinesOf(call, catalog.routines);
    // A trigger's own function has no parameters, whatever its namesakes have.
    const plain = meant.filter((other) => other.parameterCount === 0);
    return (plain.length > 0 ? plain : meant).every((other) => dropped.includes(other));
  };
  if (cascades) dropTriggersWhere(({ effects }) => effects.calls.some(isDependency), catalog);

  const key = routine.name.toLowerCase();
  const remaining = catalog.routines.get(key)?.filter((other) => !dropped.includes(other));
  catalog.routines.set(key, remaining ?? []);
}

function dropTriggersWhere(
  isDropped: (trigger: DeclaredTrigger) => boolean,
  catalog: CatalogBuilder,
): void {
  for (const { kind, name, table } of catalog.triggers.filter(isDropped)) {
    for (const object of catalog.otherObjects.allNamed(name)) {
      if (object.kind === kind && isSameName(object.table, table)) {
        catalog.otherObjects.remove(object);
      }
    }
  }
  catalog.triggers = catalog.triggers.filter((trigger) => !isDropped(trigger));
}
