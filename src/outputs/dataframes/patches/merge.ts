// danfo's `merge` gives no rows without `how`, needs the key to have one name on both sides, and
// takes time that grows with the square of the number of keys. This one gives the same columns: the
// key, the left frame's other columns, and then the right's.
import { wrongCall } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';
import { freeName } from '../../../core/text/free-name';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { checkColumns } from './check-columns';
import { createFrame, transpose } from './create';
import { blankFor } from './dtypes';
import { matchKey } from './find-positions';
import { dtypeAfter, pick } from './parts';
import { replaceExports } from './replace-exports';

interface MergeOptions {
  readonly left: Frame;
  readonly right: Frame;
  readonly on?: unknown;
  readonly leftOn?: unknown;
  readonly rightOn?: unknown;
  readonly how?: string;
}

type Row = readonly unknown[];

/** One of the two frames, ready to be joined. */
interface Side {
  readonly keyColumns: readonly number[];
  readonly otherColumns: readonly number[];
  /** An object, since that has danfo's order: whole numbers ascending, then keys as they come. */
  readonly rowsByKey: Record<string, Row[] | undefined>;
  /** Stands in where this side has no match: NaN for numbers, as in danfo and pandas, or null. */
  readonly blankRow: Row;
}

const OPTION_NAMES = ['left', 'right', 'on', 'leftOn', 'rightOn', 'how'];
const JOIN_KINDS = ['inner', 'left', 'right', 'outer'];

/** Checks the options, and fills in their defaults. */
function readOptions(options: MergeOptions): Required<Omit<MergeOptions, 'on'>> {
  const { left, right, on, leftOn = on, rightOn = on, how = 'inner' } = options;
  const unknownName = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknownName) {
    throw wrongCall(`merge has no option ${unknownName}.`, suggest(unknownName, OPTION_NAMES));
  }
  if (!JOIN_KINDS.includes(how)) throw wrongCall(`how cannot be ${how}.`, suggest(how, JOIN_KINDS));

  const hasFrames = left?.$isSeries === false && right?.$isSeries === false;
  const keysMatch =
    [leftOn ?? []].flat().length > 0 && [leftOn].flat().length === [rightOn ?? []].flat().length;
  if (!hasFrames || !keysMatch) {
    throw wrongCall(
      'merge needs two frames, and as many key columns in one as in the other.',
      "Call it as merge({ left, right, on: 'id' }), or with leftOn and rightOn.",
    );
  }
  return { left, right, leftOn, rightOn, how };
}

function prepareSide(frame: Frame, keyNames: unknown, label: string): Side {
  const keyColumns = checkColumns(frame, keyNames, label).map((name) =>
    frame.$columns.indexOf(name),
  );

  const rowsByKey: Side['rowsByKey'] = Object.create(null);
  for (const row of frame.$data as Row[]) {
    const key = keyColumns.map((column) => String(matchKey(row[column]))).join('\0');
    rowsByKey[key] ??= [];
    rowsByKey[key].push(row);
  }

  return {
    keyColumns,
    otherColumns: [...frame.$columns.keys()].filter((column) => !keyColumns.includes(column)),
    rowsByKey,
    blankRow: frame.$dtypes.map(blankFor),
  };
}

/** The keys that the result has rows for, in order. */
function listKeys(left: Side, right: Side, how: string): string[] {
  if (how === 'right') return Object.keys(right.rowsByKey);

  const leftKeys = Object.keys(left.rowsByKey);
  if (how === 'inner') return leftKeys.filter((key) => key in right.rowsByKey);
  if (how === 'left') return leftKeys;
  return [...new Set([...leftKeys, ...Object.keys(right.rowsByKey)])];
}

function joinRows(left: Side, right: Side, how: string): Row[] {
  const rows: Row[] = [];
  for (const key of listKeys(left, right, how)) {
    const leftRows = left.rowsByKey[key];
    const rightRows = right.rowsByKey[key];
    for (const leftRow of leftRows ?? [left.blankRow]) {
      for (const rightRow of rightRows ?? [right.blankRow]) {
        rows.push([
          ...(leftRows ? pick(leftRow, left.keyColumns) : pick(rightRow, right.keyColumns)),
          ...pick(leftRow, left.otherColumns),
          ...pick(rightRow, right.otherColumns),
        ]);
      }
    }
  }
  return rows;
}

/** Numbers the names that come again, as danfo does: `x, x` becomes `x, x_1`. */
function numberDuplicates(names: readonly string[]): string[] {
  const uniqueNames: string[] = [];
  const isTaken = (name: string): boolean => uniqueNames.includes(name);
  for (const name of names) {
    uniqueNames.push(freeName(name, isTaken, (occurrence) => `${name}_${occurrence - 1}`));
  }
  return uniqueNames;
}

function merge(options: MergeOptions): Frame {
  const { left, right, leftOn, rightOn, how } = readOptions(options ?? {});
  const leftSide = prepareSide(left, leftOn, 'The left frame');
  const rightSide = prepareSide(right, rightOn, 'The right frame');
  const rows = joinRows(leftSide, rightSide, how);

  const inResultOrder = (leftItems: string[], rightItems: string[]): string[] => [
    ...pick(leftItems, leftSide.keyColumns),
    ...pick(leftItems, leftSide.otherColumns),
    ...pick(rightItems, rightSide.otherColumns),
  ];
  const names = numberDuplicates(inResultOrder(left.$columns, right.$columns));
  const columns = transpose(rows, names.length);
  const dtypes = inResultOrder(left.$dtypes, right.$dtypes);
  // A key column has values from both sides.
  for (const [i, rightDtype] of pick(right.$dtypes, rightSide.keyColumns).entries()) {
    if (rightDtype !== dtypes[i]) dtypes[i] = dtypeAfter(columns[i], [dtypes[i]]);
  }
  return createFrame({ names, columns, dtypes }, left);
}

export const patchMerge = (bundle: DanfoBundle): void => replaceExports(bundle, { merge });
