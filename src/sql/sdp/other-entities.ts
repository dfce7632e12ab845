// What follows the name of a CREATE statement's kind, for everything but tables and indexes.

import type { Cursor } from '../parse/cursor';
import { takeDefinition } from './column';
import { takeColumnType } from './column-type';
import { seesConstraint } from './constraint';
import { takeOptions, takeTablespace, takeTags } from './shared-clauses';
import type { Fields } from './types';
import {
  signedNumberOrText,
  takeBracketedPairs,
  takeDotted,
  takeTexts,
  takeToken,
  takeValue,
  takeWrittenName,
} from './written';

const SEQUENCE_NUMBERS = [
  'INCREMENT BY',
  'INCREMENT',
  'START WITH',
  'START',
  'MINVALUE',
  'MAXVALUE',
  'CACHE',
];
const SEQUENCE_FLAGS = ['NOORDER', 'ORDER', 'CYCLE'];

export function takeSequence(cursor: Cursor): Fields {
  cursor.take('IF NOT EXISTS');
  const { name, schema } = takeWrittenName(cursor);
  const sequence: Fields = { schema, sequence_name: name };
  while (!cursor.done && !cursor.sees('OWNED BY')) {
    const isNegated = cursor.take('NO') !== undefined;
    const phrase = cursor.take(...SEQUENCE_NUMBERS, ...SEQUENCE_FLAGS);
    if (phrase)
      sequence[phrase.toLowerCase().replace(' ', '_')] = !isNegated && takeSequenceValue(cursor);
    else if (cursor.take('AS')) sequence.AS = takeColumnType(cursor).type;
    else cursor.next();
  }
  return sequence;
}

function takeSequenceValue(cursor: Cursor): unknown {
  const hasNumber = cursor.peek()?.kind === 'number' || cursor.sees('=', '-', '+');
  return hasNumber ? signedNumberOrText(takeValue(cursor)) : true;
}

export function takeType(cursor: Cursor): Fields {
  cursor.take('IF NOT EXISTS');
  const { name, schema } = takeWrittenName(cursor);
  const named = { schema, type_name: name };
  if (!cursor.take('AS', 'IS', 'FROM')) {
    return { ...named, base_type: null, properties: takeBracketedPairs(cursor) };
  }
  if (cursor.take('TABLE') && cursor.atGroup) {
    const items = cursor.takeList().filter((item) => !seesConstraint(item));
    const definitions = items.map(takeDefinition);
    const columns = definitions.map(({ column, isPrimaryKey = false }) => ({
      ...column,
      primary_key: isPrimaryKey,
    }));
    return { ...named, base_type: null, properties: { columns } };
  }
  if (cursor.atGroup || cursor.sees('OBJECT')) {
    const baseType = cursor.atGroup ? null : takeToken(cursor);
    const attributes = cursor
      .takeList()
      .map((item) => ({ name: takeToken(item), ...takeColumnType(item) }));
    return { ...named, base_type: baseType, properties: { attributes } };
  }
  cursor.take('OF');
  return { ...named, ...takeBaseType(cursor) };
}

export function takeDomain(cursor: Cursor): Fields {
  const { name, schema } = takeWrittenName(cursor);
  cursor.take('AS');
  return { schema, domain_name: name, ...takeBaseType(cursor) };
}

function takeBaseType(cursor: Cursor): Fields {
  if (cursor.sees('ENUM'))
    return { base_type: takeToken(cursor), properties: { values: takeTexts(cursor) } };
  return { base_type: takeColumnType(cursor).type, properties: {} };
}

export function takeSchema(cursor: Cursor): Fields {
  const schema: Fields = cursor.take('IF NOT EXISTS') ? { if_not_exists: true } : {};
  if (!cursor.sees('AUTHORIZATION')) {
    const { name, schema: project } = takeWrittenName(cursor);
    schema.schema_name = name;
    if (project) schema.project = project;
  }
  takeContainerClauses(cursor, schema);
  schema.schema_name ??= schema.authorization;
  return schema;
}

export function takeDatabase(cursor: Cursor): Fields {
  const database: Fields = cursor.take('IF NOT EXISTS') ? { if_not_exists: true } : {};
  database.database_name = takeDotted(cursor);
  takeContainerClauses(cursor, database);
  return database;
}

/** Takes the clauses of a schema or a database. */
function takeContainerClauses(cursor: Cursor, container: Fields): void {
  const properties: [string, unknown][] = [];
  while (!cursor.done) {
    if (cursor.take('AUTHORIZATION')) container.authorization = takeToken(cursor);
    else if (cursor.take('COMMENT')) container.comment = takeValue(cursor);
    else if (cursor.take('CLONE')) container.clone = { from: takeDotted(cursor) };
    else if (cursor.take('WITH TAG', 'TAG')) container.with_tag = takeTags(cursor);
    else if (cursor.take('OPTIONS')) properties.push(['options', takeOptions(cursor)]);
    else if (!cursor.take('WITH', 'DEFAULT', ',')) {
      properties.push([cursor.take('CHARACTER SET') ?? takeToken(cursor), takeValue(cursor)]);
    }
  }
  if (properties.length > 0) container.properties = Object.fromEntries(properties);
}

export function takeNewTablespace(cursor: Cursor, modifiers: readonly string[]): Fields {
  const type = modifiers.find((word) => word !== 'TEMPORARY') ?? null;
  return { ...takeTablespace(cursor), type, temporary: modifiers.includes('TEMPORARY') };
}

export function takeView(cursor: Cursor, modifiers: readonly string[]): Fields {
  cursor.take('IF NOT EXISTS');
  const { name, schema } = takeWrittenName(cursor);
  cursor.seek('AS');
  return {
    schema,
    view_name: name,
    definition: cursor.takeRest(),
    replace: modifiers.includes('REPLACE'),
  };
}
