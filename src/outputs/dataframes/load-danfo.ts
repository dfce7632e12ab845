import { type DanfoBundle, loadDanfoBundle } from './danfo-bundle';
import { patchApplying } from './patches/applying';
import { patchArithmetic } from './patches/arithmetic';
import { patchCellByCellMethods } from './patches/cell-by-cell';
import { patchColumnAccess } from './patches/column-access';
import { patchComparison } from './patches/comparison';
import { patchConcat } from './patches/concat';
import { patchConstruction } from './patches/construction';
import { patchConversion } from './patches/conversion';
import { patchCorrelation } from './patches/correlation';
import { patchCumulativeMethods } from './patches/cumulative';
import { patchDateRange } from './patches/date-range';
import { patchDateParts } from './patches/dates';
import { patchDescribe } from './patches/describe';
import { patchDifferences } from './patches/differences';
import { patchDistinctValues } from './patches/distinct';
import { patchDtypeInference } from './patches/dtypes';
import { patchDummies } from './patches/dummies';
import { patchEncoders } from './patches/encoders';
import { patchExporting } from './patches/exporting';
import { patchGroupby } from './patches/groups';
import { patchGrowing } from './patches/growing';
import { patchImporting } from './patches/importing';
import { patchLabels } from './patches/labels';
import { patchMerge } from './patches/merge';
import { patchPivoting } from './patches/pivoting';
import { patchPlot } from './patches/plot';
import { patchPrinting } from './patches/printing';
import { patchRanking } from './patches/ranking';
import { patchReplacing } from './patches/replacing';
import { patchSampling } from './patches/sampling';
import { patchScalers } from './patches/scalers';
import { patchSelection } from './patches/selection';
import { patchSeriesRows } from './patches/series-rows';
import { patchSeriesValues } from './patches/series-values';
import { patchSorting } from './patches/sorting';
import { patchStatistics } from './patches/statistics';
import { patchStrings } from './patches/strings';
import { patchTensors } from './patches/tensor';
import { patchWindows } from './patches/windows';

const PATCHES = [
  patchDtypeInference,
  patchColumnAccess,
  patchDescribe,
  patchArithmetic,
  patchDifferences,
  patchCumulativeMethods,
  patchComparison,
  patchStatistics,
  patchWindows,
  patchRanking,
  patchCorrelation,
  patchConversion,
  patchSeriesValues,
  patchSeriesRows,
  patchTensors,
  patchCellByCellMethods,
  patchSorting,
  patchScalers,
  patchDistinctValues,
  patchDateParts,
  patchDateRange,
  patchStrings,
  patchDummies,
  patchEncoders,
  patchGroupby,
  patchPivoting,
  patchMerge,
  patchPlot,
  patchPrinting,
  patchConstruction,
  patchSelection,
  patchSampling,
  patchLabels,
  patchGrowing,
  patchReplacing,
  patchApplying,
  patchConcat,
  patchExporting,
  patchImporting,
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
