// Views, routines and whatever else a schema has beside its tables and types. Only their names are
// kept, and what the code of triggers, rules and routines does.

import type { OtherObject } from '../../core/model/catalog';
import type { CatalogBuilder } from './catalog-builder';
import type { Cursor } from './cursor';
import { dropRoutine, dropTrigger } from './drop-triggers';
import type { DeclaredRoutine, DeclaredTrigger } from './follow-triggers';
import { isSameName } from './name-index';
import { findTriggerEffects, TRIGGER_EVENTS, type TriggerEvent } from './trigger-effects';

/** What a catalog calls each kind of object, by the word after CREATE or DROP. */
const KINDS: Readonly<Record<string, string>> = {
  VIEW: 'view',
  TRIGGER: 'trigger',
  FUNCTION: 'routine',
  PROCEDURE: 'routine',
  PROC: 'routine',
  AGGREGATE: 'routine',
  PACKAGE: 'package',
  EXTENSION: 'extension',
  POLICY: 'policy',
  RULE: 'rule',
  EVENT: 'event',
  PUBLICATION: 'publication',
  STATISTICS: 'statistics object',
  SYNONYM: 'synonym',
};

/** The word before the table's name, for the objects that belong to a table. */
const TABLE_PREPOSITIONS: Readonly<Record<string, string>> = {
  TRIGGER: 'ON',
  POLICY: 'ON',
  RULE: 'TO',
};

/** The schema of a routine that is made without one, where a later statement may spell it out. */
const DEFAULT_SCHEMA = 'public';

/** The words that end the part of a trigger in which SQL Server names its events. */
const BODY_STARTS = /^(AS|BEGIN|EXECUTE)$/;

/** Notes what a CREATE makes, if it is such an object. The cursor stands after `kindWord`. */
export function noteOtherObject(cursor: Cursor, kindWord: string, catalog: CatalogBuilder): void {
  cursor.take('IF NOT EXISTS', 'BODY', 'TRIGGER');
  const name = cursor.takeQualifiedName();
  if (!name || !Object.hasOwn(KINDS, kindWord)) return;

  const object: OtherObject = { kind: KINDS[kindWord], name: name.name, schema: name.schema };
  if (kindWord === 'EXTENSION' && cursor.seek('SCHEMA')) {
    object.schema = cursor.takeName()?.text ?? null;
  }
  const preposition = TABLE_PREPOSITIONS[kindWord];
  if (preposition && cursor.seek(preposition)) {
    object.table = cursor.takeQualifiedName()?.name ?? '';
  }

  const isSameObject = ({ kind, schema, table }: OtherObject): boolean =>
    kind === object.kind && isSameName(schema, object.schema) && isSameName(table, object.table);
  if (!catalog.otherObjects.allNamed(object.name).some(isSameObject)) {
    catalog.otherObjects.add(object);
  }
}

/** Applies what follows a DROP to these objects. */
export function dropOtherObjects(cursor: Cursor, catalog: CatalogBuilder): void {
  cursor.take('MATERIALIZED');
  const kind = KINDS[cursor.next()?.key ?? ''];
  cursor.take('IF EXISTS');
  const cascades = cursor.has('CASCADE');

  for (const item of cursor.takeItems()) {
    const { name = '', schema = null } = item.takeQualifiedName() ?? {};
    const parameterCount = item.atGroup ? item.takeList().length : undefined;
    const table = item.take('ON') ? item.takeQualifiedName() : undefined;
    if (kind === 'trigger' || kind === 'rule') dropTrigger({ kind, name }, table, catalog);
    if (kind === 'routine') dropRoutine({ name, schema }, parameterCount, cascades, catalog);
    for (const object of catalog.otherObjects.allNamed(name)) {
      const isOnTable = !table || isSameName(table.name, object.table);
      if (object.kind === kind && isOnTable) catalog.otherObjects.remove(object);
    }
  }
}

export function createView(cursor: Cursor, catalog: CatalogBuilder): void {
  catalog.viewNames.add(takeObjectName(cursor).toLowerCase());
}

/** Notes what a function or a procedure does, in case a trigger calls it. */
export function createRoutine(cursor: Cursor, catalog: CatalogBuilder): void {
  cursor.take('IF NOT EXISTS');
  const { name = '', schema = null } = cursor.takeQualifiedName() ?? {};
  const parameterCount = cursor.takeList().length;
  const isReplaced = (routine: DeclaredRoutine): boolean =>
    routine.parameterCount === parameterCount &&
    isSameName(routine.schema ?? DEFAULT_SCHEMA, schema ?? DEFAULT_SCHEMA);

  const others = catalog.routines.get(name.toLowerCase())?.filter((other) => !isReplaced(other));
  const routine = { schema, parameterCount, effects: findTriggerEffects(cursor.takeRest()) };
  catalog.routines.set(name.toLowerCase(), [...(others ?? []), routine]);
}

/** Notes what fires a trigger, and what it does. */
export function createTrigger(cursor: Cursor, catalog: CatalogBuilder): void {
  const name = takeObjectName(cursor);
  const events = takeEventsUntil(cursor, /^ON$/);
  if (cursor.take('ON')) addTrigger(cursor, { kind: 'trigger', name, events }, catalog);
}

/** Notes one of PostgreSQL's rules, which for a load is much like a trigger. */
export function createRule(cursor: Cursor, catalog: CatalogBuilder): void {
  const name = takeObjectName(cursor);
  const events = takeEventsUntil(cursor, /^TO$/);
  if (cursor.take('TO')) addTrigger(cursor, { kind: 'rule', name, events }, catalog);
}

function takeEventsUntil(cursor: Cursor, end: RegExp): TriggerEvent[] {
  const start = cursor.index;
  cursor.skipUntil(() => end.test(cursor.key));
  const keys = cursor.tokens.slice(start, cursor.index).map(({ key }) => key);
  return TRIGGER_EVENTS.filter((event) => keys.includes(event));
}

/** Reads a trigger from its table on. It takes the place of one of the same name there, as with OR REPLACE. */
function addTrigger(
  cursor: Cursor,
  heading: Pick<DeclaredTrigger, 'kind' | 'name' | 'events'>,
  catalog: CatalogBuilder,
): void {
  const table = cursor.takeQualifiedName();
  if (!table) return;

  const events = heading.events.length > 0 ? heading.events : takeEventsUntil(cursor, BODY_STARTS);
  const effects = findTriggerEffects(cursor.takeRest());
  const owner = catalog.findTable(table);
  dropTrigger(heading, table, catalog);
  catalog.triggers.push({ ...heading, table: table.name, owner, events, effects });
}

function takeObjectName(cursor: Cursor): string {
  cursor.take('IF NOT EXISTS');
  return cursor.takeQualifiedName()?.name ?? '';
}
