import type { CompiledTable } from '../../engine/cells/compiled-table';
import { iterateRows } from '../iterate-rows';
import type { Factory, Overrides } from '../types/factory';

/** Makes the factory of a table. Its variants share `sequence`. */
export function createFactory(
  table: CompiledTable,
  defaults: Overrides = {},
  sequence = { next: 0 },
): Factory {
  function build(overrides: Overrides = {}): Record<string, unknown> {
    const [row] = iterateRows(table, sequence.next, sequence.next + 1);
    sequence.next++;
    return { ...row, ...defaults, ...overrides };
  }

  return {
    build,
    buildList: (count, overrides) =>
      Array.from({ length: count }, (_, index) =>
        build(typeof overrides === 'function' ? overrides(index) : overrides),
      ),
    params: (overrides) => createFactory(table, { ...defaults, ...overrides }, sequence),
    reset() {
      sequence.next = 0;
    },
  };
}
