// Writes generated rows as TypeScript, to hold them against their inferred types.
import path from 'node:path';
import { ROOT } from './command';

const { dataset } = require(path.join(ROOT, 'dist'));

const ROWS_TO_CHECK = 8;

/** Writes a value as TypeScript. */
function toSource(value) {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return 'new Date()';
  if (value instanceof Uint8Array) return 'new Uint8Array()';
  if (Array.isArray(value)) return `[${[...new Set(value.map(toSource))]}]`;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const fields = Object.entries(value).map(([key, item]) => `${toSource(key)}: ${toSource(item)}`);
  return `{${fields}}`;
}

function firstRows(data, name) {
  const rows = [];
  for (const row of data.rows(name)) {
    if (rows.push(row) === ROWS_TO_CHECK) break;
  }
  return rows;
}

/** Code that compiles only if a template's real tables, columns and values fit its types. */
export function agreement(text, index) {
  const data = dataset(text, { seed: 1, onWarning() {} });
  const tables = Object.fromEntries(data.tables.map(({ name }) => [name, firstRows(data, name)]));
  return `const inferred${index} = dataset(${toSource(text)}).records();
    const real${index}: typeof inferred${index} = ${toSource(tables)};\n`;
}
