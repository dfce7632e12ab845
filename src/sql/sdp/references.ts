import type { Cursor } from '../parse/cursor';
import { REFERENTIAL_ACTIONS } from '../parse/foreign-keys';
import type { Reference } from './types';
import { takeTexts, takeToken, takeWrittenName } from './written';

/** What follows REFERENCES: the parent with the key's options, and the parent's columns. */
export interface Parent {
  readonly reference: Reference;
  readonly columns: string[];
}

export function takeParent(cursor: Cursor): Parent {
  const { name, schema, project } = takeWrittenName(cursor);
  const columns = takeTexts(cursor);
  const reference: Reference = {
    table: name,
    schema,
    on_delete: null,
    on_update: null,
    deferrable_initially: null,
  };
  if (project) reference.project = project;
  while (takeAction(cursor, reference) || takeOption(cursor, reference));
  return { reference, columns };
}

/** The reference of one of a foreign key's columns. */
export function referenceAt({ reference, columns }: Parent, position: number): Reference {
  return { ...reference, column: columns[position] ?? null };
}

/** MySQL's `ON UPDATE now()` is left for the column. */
function takeAction(cursor: Cursor, reference: Reference): boolean {
  const ahead = cursor.fork();
  const event = ahead.take('ON DELETE', 'ON UPDATE');
  const action = event && ahead.take(...REFERENTIAL_ACTIONS);
  if (!action) return false;

  reference[event === 'ON DELETE' ? 'on_delete' : 'on_update'] = action;
  cursor.index = ahead.index;
  return true;
}

function takeOption(cursor: Cursor, reference: Reference): boolean {
  if (cursor.take('NOT DEFERRABLE')) reference.deferrable_initially = 'NOT';
  else if (cursor.take('INITIALLY')) reference.deferrable_initially ??= takeToken(cursor);
  else return !!cursor.take('DEFERRABLE', 'MATCH FULL', 'MATCH PARTIAL', 'MATCH SIMPLE');
  return true;
}
