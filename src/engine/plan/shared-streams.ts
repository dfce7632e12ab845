import { type Key, Random, subKey } from '../../core/random/random';
import type { SharedStreams } from '../../language/expressions/compiled';
import type { PlannedTable } from './planned';
import { isInUnique } from './unique-columns';

interface Owner {
  readonly name: string;
  readonly table: PlannedTable;
  readonly key: Key;
}

/** The streams for one call in a column's expression. `index` counts the calls that asked before it. */
export function sharedStreamsOf(
  { name, table, key }: Owner,
  index: number,
  isRepeated: boolean,
): SharedStreams {
  const column = table.model.columns.find((candidate) => candidate.name === name);
  const firstAttempt = new Random();
  return {
    key: subKey(key, `shared ${index}`),
    isRepeated,
    isUnique: column !== undefined && isInUnique(column, table.model),
    isRedraw: (random, row) => random.stream !== firstAttempt.seek(key, row, 0).stream,
  };
}
