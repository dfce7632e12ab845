import { wrongCall } from '../core/errors/diagnostic';
import { getOrCreate } from '../core/runtime/once';
import { runToEnd } from '../engine/cells/passes';
import { buildFrames } from '../outputs/dataframes/build-frames';
import { selectTables } from '../outputs/files/select-tables';
import { collectRecords } from './collect-records';
import { convertSource } from './convert-source';
import { describeTable } from './describe-table';
import { createFactory } from './factory/create-factory';
import { iterateRows } from './iterate-rows';
import { loadRun } from './load/load-run';
import { openedRun } from './opened-run';
import { CONVERT_KEYS, checkOptionKeys, LOAD_KEYS, WRITE_KEYS } from './option-keys';
import type { PreparedRun } from './run/prepare-run';
import { writeRun } from './run/write-run';
import type { AnyTables, Dataset, Frames } from './types/dataset';
import type { Factory } from './types/factory';

function refuseUnshownTable(name: string, { model, tables }: PreparedRun): void {
  const hasName = (table: { readonly name: string }): boolean => table.name === name;
  if (tables.some(hasName) || !model.tables.some(hasName)) return;
  throw wrongCall(
    `${name} has no factory, because it is hidden or holds existing data.`,
    'Add `with hidden=False` to its header.',
  );
}

/**
 * Wraps a prepared run in the object that users get. `source` is what `convert` prints, which for
 * SQL says more than the run does.
 */
export function createDataset<Tables = AnyTables>(
  run: PreparedRun,
  source = openedRun(() => run),
): Dataset<Tables> {
  const factories = new Map<string, Factory>();
  return {
    seed: run.settings.seed,
    now: new Date(run.settings.now),
    tables: run.tables.map(describeTable),

    frames() {
      const framesByName = runToEnd(buildFrames(run.tables));
      return Object.fromEntries(framesByName) as Frames<Tables>;
    },

    rows(name) {
      const [table] = selectTables(run.tables, [name]);
      return iterateRows(table) as IterableIterator<never>;
    },

    records() {
      return collectRecords(run.tables) as never;
    },

    factory(name) {
      refuseUnshownTable(name, run);
      const [table] = selectTables(run.tables, [name]);
      return getOrCreate(factories, name, () =>
        createFactory(table, run.declaredSchema),
      ) as Factory<never>;
    },

    convert(target, options = {}) {
      checkOptionKeys(options, CONVERT_KEYS, 'convert');
      return convertSource(source, target, options, run);
    },

    async load(url, options = {}) {
      checkOptionKeys(options, LOAD_KEYS, 'load');
      return loadRun(run, url, options);
    },

    async write(path, options = {}) {
      if (typeof path !== 'string' || path === '') {
        throw wrongCall(
          'write needs a path.',
          "Pass a folder such as 'out', or a file such as 'people.csv'.",
        );
      }
      checkOptionKeys(options, WRITE_KEYS, 'write');
      return writeRun(run, path, options);
    },
  };
}
