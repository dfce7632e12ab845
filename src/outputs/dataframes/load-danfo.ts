import { type DanfoBundle, loadDanfoBundle } from './danfo-bundle';
import { patchCellByCellMethods } from './patches/cell-by-cell';
import { patchColumnProperties, patchNestedColumns } from './patches/column-access';
import { patchDateRange } from './patches/date-range';
import { patchDateParts } from './patches/dates';
import { patchDescribe } from './patches/describe';
import { patchDistinctValues } from './patches/distinct';
import { patchDtypeInference } from './patches/dtypes';
import { patchDummies } from './patches/dummies';
import { patchEncoders } from './patches/encoders';
import { patchGroupby } from './patches/groups';
import { patchMerge } from './patches/merge';
import { patchArgExtremes, patchSeriesOperators, patchTensors } from './patches/nulls';
import { patchPlot } from './patches/plot';
import { patchPrinting, patchToCsv } from './patches/printing';
import { patchScalers } from './patches/scalers';
import { patchSorting } from './patches/sorting';
import { patchStrings } from './patches/strings';

const PATCHES = [
  patchDtypeInference,
  patchColumnProperties,
  patchNestedColumns,
  patchDescribe,
  patchSeriesOperators,
  patchTensors,
  patchCellByCellMethods,
  patchSorting,
  patchArgExtremes,
  patchScalers,
  patchDistinctValues,
  patchDateParts,
  patchDateRange,
  patchStrings,
  patchDummies,
  patchEncoders,
  patchGroupby,
  patchMerge,
  patchPlot,
  patchPrinting,
  patchToCsv,
];

/**
 * Loads danfo as users get it: the real library, with patches for the bugs that generated data runs
 * into. The patches go on its base classes, so that they hold for derived frames too.
 */
export function loadDanfo(): DanfoBundle['danfo'] {
  const bundle = loadDanfoBundle();
  if (!bundle.isPatched) {
    bundle.isPatched = true;
    for (const patch of PATCHES) patch(bundle);
  }
  return bundle.danfo;
}
