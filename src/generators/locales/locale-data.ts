// Reads the tables of locale-data/, such as a country's cities. Each is read when it is first needed.
// A table is tab-separated text. Its lines that start with # name its source and its columns.

import { loadDependency } from '../../core/runtime/load-dependency';
import { getOrCreate } from '../../core/runtime/once';

export type DataRows = readonly (readonly string[])[];

/** By topic and then by key, a function that loads a table's text. The build makes them. */
type Tables = Readonly<Record<string, Readonly<Record<string, () => string>>>>;

const tablesOf = (topic: string): Tables[string] => loadDependency<Tables>('locale-data')[topic];

const keysByTopic = new Map<string, ReadonlySet<string>>();
const rowsByFile = new Map<string, DataRows>();

/** The locales, languages or countries for which a topic has a table. */
export function localeDataKeys(topic: string): ReadonlySet<string> {
  return getOrCreate(keysByTopic, topic, () => new Set(Object.keys(tablesOf(topic))));
}

/** The rows of a topic's table, for the first of the keys that has one. */
export function readLocaleData(topic: string, ...keys: string[]): DataRows | undefined {
  const key = keys.find((candidate) => localeDataKeys(topic).has(candidate));
  if (key === undefined) return undefined;

  return getOrCreate(rowsByFile, `${topic}/${key}`, () => {
    const text = tablesOf(topic)[key]();
    const lines = text.split(/\r?\n/).filter((line) => line !== '' && !line.startsWith('#'));
    return lines.map((line) => line.split('\t'));
  });
}
