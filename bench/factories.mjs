// Times a factory's first row, and then each of a million more.
import { dataset } from '../dist/index.js';
import { printHeading, printRow } from './report.mjs';

const COLUMNS = 'row_id as id\nfirst_name\nlast_name\nemail*\ncity\npast_date as joined';
const BUILDS = 1_000_000;

const CASES = [
  ['Past the end of a table of 10 rows', 10, undefined],
  ['The same, with `last_name` overridden', 10, (index) => ({ last_name: `Lee${index}` })],
  ['In a table of 100 million rows', 100_000_000, undefined],
];

export function benchFactories() {
  printHeading('Factories', ['Rows of six columns', 'The first', 'Each of a million']);
  for (const [name, rows, overridesFor] of CASES) {
    const start = performance.now();
    const users = dataset(`users {${rows}}\n--\n${COLUMNS}`, { seed: 1 }).factory('users');
    users.build(overridesFor?.(0));
    const afterFirst = performance.now();
    for (let index = 1; index <= BUILDS; index++) users.build(overridesFor?.(index));

    const microseconds = ((performance.now() - afterFirst) * 1000) / BUILDS;
    printRow(name, `${Math.round(afterFirst - start)} ms`, `${microseconds.toFixed(1)} µs`);
  }
}
