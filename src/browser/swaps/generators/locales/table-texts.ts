import { BUILT_IN_TABLES, PARTS_OF_TABLES } from 'built:facts';
import { importedParts } from '../../../imported-parts';
import { needsImport } from '../../../refusals';

/** Lists the tables that are not imported too, so that the same one is chosen as in Node. */
export const tableKeys = (topic: string): string[] => Object.keys(PARTS_OF_TABLES[topic]);

export function tableText(topic: string, key: string): string {
  const path = `${topic}/${key}`;
  const text = BUILT_IN_TABLES[path] ?? importedParts.tables[path];
  if (text !== undefined) return text;
  throw needsImport(`The table of data ${path}`, PARTS_OF_TABLES[topic][key]);
}
