import { loadDependency } from '../../core/runtime/load-dependency';

/** By topic and then by key, a function that loads a table's text. The build makes them. */
type Tables = Readonly<Record<string, Readonly<Record<string, () => string>>>>;

const tablesOf = (topic: string): Tables[string] => loadDependency<Tables>('locale-data')[topic];

export const tableKeys = (topic: string): string[] => Object.keys(tablesOf(topic));

export const tableText = (topic: string, key: string): string => tablesOf(topic)[key]();
