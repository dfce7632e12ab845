// Clauses that more than one kind of object has.

import type { Cursor } from '../parse/cursor';
import { flattenGroups } from '../parse/tokens';
import type { Fields } from './types';
import { takeDotted, takeTexts, takeToken, takeValue } from './written';

/** Phrases that end the pairs after a tablespace's name, since they start a clause of the table. */
const AFTER_TABLESPACE = [
  'STORAGE',
  'PARTITION BY',
  'ORGANIZATION',
  'ENGINE',
  'COMMENT',
  'AS',
  ',',
];

/** Takes the list after Snowflake's TAG. One tag is a text, and several are a list. */
export function takeTags(cursor: Cursor): string | string[] {
  const tags = cursor.takeList().map((item) => `${takeDotted(item)}=${takeValue(item)}`);
  return tags.length === 1 ? tags[0] : tags;
}

/** Takes the list after OPTIONS, and returns an object for each option. */
export function takeOptions(cursor: Cursor): Fields[] {
  return cursor.takeList().map((item) => {
    const key = takeDotted(item);
    item.take('=');
    if (!item.sees('[')) return { [key]: item.takeRest() };

    const values = flattenGroups(item.remaining).filter(({ kind }) => kind !== 'symbol');
    return { [key]: values.map((value) => item.textOf([value])) };
  });
}

/** Takes a tablespace's name, and the pairs of words that follow it. */
export function takeTablespace(cursor: Cursor): Fields {
  const name = takeValue(cursor);
  const pairs: [string, string][] = [];
  while (!cursor.done && !cursor.sees(...AFTER_TABLESPACE)) {
    pairs.push([takeToken(cursor), takeValue(cursor)]);
  }
  const properties = pairs.length > 0 ? Object.fromEntries(pairs) : null;
  return { tablespace_name: name, properties, type: null, temporary: false };
}

/** Takes the list after SQL Server's WITH. A setting's own list follows it as a further item. */
export function takeSettings(cursor: Cursor): Fields[] {
  return cursor.takeList().flatMap((item) => {
    const name = takeDotted(item);
    item.take('=');
    const start = item.index;
    item.skipUntil(() => item.atGroup);
    const setting = { name, value: item.textFrom(start) };
    return item.atGroup ? [setting, { properties: takeSettings(item) }] : [setting];
  });
}

/** Takes a check's brackets. `name IN (…)` is taken apart, and any other condition is its SQL. */
export function takeCondition(cursor: Cursor): string | Fields {
  cursor.take('NOT FOR REPLICATION');
  const condition = cursor.takeGroup();
  if (!condition) return '';

  const ahead = condition.fork();
  const name = takeDotted(ahead);
  const values = name && ahead.take('IN') ? takeTexts(ahead) : [];
  if (values.length > 0 && ahead.done) return { in_statement: { name, in: values } };
  return condition.takeRest();
}

/** An expression that is one CAST is taken apart, and any other is its SQL. */
export function castOrText(expression: Cursor): string | Fields {
  const ahead = expression.fork();
  const operands = ahead.take('CAST') ? ahead.takeGroup() : undefined;
  if (operands && ahead.done) {
    const value = takeDotted(operands);
    if (operands.take('AS')) return { cast: { value, as: operands.takeRest() } };
  }
  return expression.takeRest();
}
