// Reads the tables of locale-data/, such as a country's cities. Each is read when it is first needed.
// A table is tab-separated text. Its lines that start with # name its source and its columns.

import { getOrCreate } from '../../core/runtime/once';
import { tableKeys, tableText } from './table-texts';

export type DataRows = readonly (readonly string[])[];

const keysByTopic = new Map<string, ReadonlySet<string>>();
const rowsByFile = new Map<string, DataRows>();

/** The locales, languages or countries for which a topic has a table. */
export function localeDataKeys(topic: string): ReadonlySet<string> {
  return getOrCreate(keysByTopic, topic, () => new Set(tableKeys(topic)));
}

/** The rows of a topic's table, for the first of the keys that has one. */
export function readLocaleData(topic: string, ...keys: string[]): DataRows | undefined {
  const key = keys.find((candidate) => localeDataKeys(topic).has(candidate));
  if (key === undefined) return undefined;

  return getOrCreate(rowsByFile, `${topic}/${key}`, () => {
    const text = tableText(topic, key);
    const lines = text.split(/\r?\n/).filter((line) => line !== '' && !line.startsWith('#'));
    return lines.map((line) => line.split('\t'));
  });
}
