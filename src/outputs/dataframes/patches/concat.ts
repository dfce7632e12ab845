// danfo's `concat` adds the other frames' values to the columns of the first, overflows the stack on
// large frames, loses dtypes, and makes a Series of frames that have one column.
import { wrongCall } from '../../../core/errors/diagnostic';
import { freeName } from '../../../core/text/free-name';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isFrame } from '../grid-of-frame';
import { columnsOf, createFrame, createSeries } from './create';
import { blankFor } from './dtypes';
import { knownOptions } from './options';
import { dtypeAfter } from './parts';
import { replaceExports } from './replace-exports';

interface ConcatOptions {
  readonly dfList: Frame[];
  readonly axis?: number;
}

const blanks = (count: number, dtype: string): unknown[] => new Array(count).fill(blankFor(dtype));

function stackSeries(list: readonly Frame[]): Frame {
  const values = list.flatMap((series) => series.$data);
  const dtypes = list.flatMap((series) => series.$dtypes);
  const names = new Set(list.map((series) => series.$columns[0]));
  const name = names.size === 1 ? list[0].$columns[0] : undefined;
  return createSeries({ values, name, dtype: dtypeAfter(values, dtypes) }, list[0]);
}

function stackFrames(frames: readonly Frame[]): Frame {
  const names = [...new Set(frames.flatMap((frame) => frame.$columns))];
  const formerDtypes = names.map((name) =>
    frames.flatMap((frame) => frame.$dtypes[frame.$columns.indexOf(name)] ?? []),
  );
  const columns = names.map((name, i) =>
    frames.flatMap((frame) => {
      const values = columnsOf(frame)[frame.$columns.indexOf(name)];
      return values ?? blanks(frame.$data.length, formerDtypes[i][0]);
    }),
  );
  const dtypes = columns.map((values, i) => dtypeAfter(values, formerDtypes[i]));
  return createFrame({ names, columns, dtypes }, frames[0]);
}

/** As in danfo, rows go by position, and a name that comes again is numbered: `x, x1`. */
function placeSideBySide(frames: readonly Frame[]): Frame {
  const names: string[] = [];
  const isTaken = (name: string): boolean => names.includes(name);
  for (const name of frames.flatMap((frame) => frame.$columns)) {
    names.push(freeName(name, isTaken, (occurrence) => `${name}${occurrence - 1}`));
  }

  const rowCount = Math.max(...frames.map((frame) => frame.$data.length));
  const dtypes = frames.flatMap((frame) => frame.$dtypes);
  const columns = frames
    .flatMap(columnsOf)
    .map((values, i) => values.concat(blanks(rowCount - values.length, dtypes[i])));
  return createFrame({ names, columns, dtypes }, frames[0]);
}

function concat(options?: ConcatOptions): Frame {
  const { dfList, axis = 0 } = knownOptions('concat', options, ['dfList', 'axis']);
  if (!Array.isArray(dfList) || dfList.length === 0 || !dfList.every(isFrame)) {
    throw wrongCall(
      'concat needs a list of frames or Series.',
      'Call it as concat({ dfList: [first, second], axis: 0 }).',
    );
  }
  if (axis === 1) return placeSideBySide(dfList);
  return dfList.every((frame) => frame.$isSeries) ? stackSeries(dfList) : stackFrames(dfList);
}

export const patchConcat = (bundle: DanfoBundle): void => replaceExports(bundle, { concat });
