// What bars, boxes and slices share: a slot for each value of a column.
import { formatCount } from '../../core/text/count';
import { type Axis, LABEL_GAP, LABEL_HEIGHT, MARGINS } from './axes';
import type { ChartRequest } from './chart-request';
import type { Column } from './column';
import { widestOf } from './labels';
import { type Layer, placesOfLargest } from './layers';

const MAX_TEXT_SLOTS = 30;
/** Numbers get more slots than text, since their labels can be skipped. */
const MAX_NUMBER_SLOTS = 100;
/** The share of a slot that its bars or boxes fill. */
const FILLED_SHARE = 0.8;

export interface Slots {
  /** The code of the value in each slot. */
  readonly codes: readonly number[];
  readonly axis: Axis;
  /** Whether the slots go down the y axis, since their labels do not fit side by side. */
  readonly isHorizontal: boolean;
  readonly neededHeight: number | undefined;
}

/** Chooses the values of `x` that get a slot: all of them, in any given `order`, or those with the largest sizes. */
export function chooseSlots(
  request: ChartRequest,
  x: Column,
  allLabels: readonly string[],
  sizes: Float64Array,
  order?: readonly number[],
): Slots {
  const { width, height = Infinity } = request.settings;
  const canSkipLabels = x.kind !== 'text' && allLabels.length <= MAX_NUMBER_SLOTS;
  const fitsAcross = (labels: readonly string[]): boolean =>
    (widestOf(labels) + LABEL_GAP) * labels.length <= width - MARGINS.width;
  const areAllAcross =
    canSkipLabels || (allLabels.length <= MAX_TEXT_SLOTS && fitsAcross(allLabels));

  // A given height has to hold the title, the legend and a note as well.
  const linesInHeight = Math.max(3, Math.floor((height - 2 * MARGINS.height) / LABEL_HEIGHT));
  const limit = areAllAcross ? allLabels.length : Math.min(MAX_TEXT_SLOTS, linesInHeight);
  const isCut = allLabels.length > limit;
  const codes = isCut ? placesOfLargest(sizes, limit) : (order ?? [...allLabels.keys()]);
  if (isCut) {
    const noun = request.kind === 'box' ? 'groups' : 'bars';
    request.notes.push(
      `The ${limit} largest of ${formatCount(allLabels.length)} ${noun} are shown.`,
    );
  }

  const labels = codes.map((code) => allLabels[code]);
  const isHorizontal = !areAllAcross && !fitsAcross(labels);
  return {
    codes,
    axis: { title: x.name, kind: 'text', labels, values: [] },
    isHorizontal,
    neededHeight: isHorizontal ? labels.length * (LABEL_HEIGHT + 2) + MARGINS.height : undefined,
  };
}

/** The part of the range from `start` to `end` that one of `count` neighbours takes. */
export function shareOfSlot(
  start: number,
  end: number,
  place: number,
  count: number,
): { from: number; to: number } {
  const width = ((end - start) * FILLED_SHARE) / count;
  const from = start + ((end - start) * (1 - FILLED_SHARE)) / 2 + place * width;
  return { from, to: from + width };
}

/** The sum of a layer's values for each code. */
export function sumByCode({ xs, ys }: Layer, codeCount: number): Float64Array {
  const sums = new Float64Array(codeCount);
  for (let i = 0; i < xs.length; i++) sums[xs[i]] += ys[i];
  return sums;
}

/** Whether any layer has two rows for one code. */
export const hasRepeats = (layers: readonly Layer[], codeCount: number): boolean =>
  layers.some(({ xs }) => {
    const counts = new Uint8Array(codeCount);
    return xs.some((code) => counts[code]++ > 0);
  });

/** The column that names bars or slices, and those that are summed. With none to sum, rows are counted. */
export function chooseTotals(request: ChartRequest): {
  x: Column;
  measures: Column[];
  isCount: boolean;
} {
  const measures = request.checkNumbers(request.measures());
  const x =
    request.option('x') ??
    request.groupKey() ??
    request.firstUnused('text') ??
    request.firstUnused('date') ??
    request.option('color');
  if (measures.length > 0) return { x: x ?? request.index(), measures, isCount: false };

  const ones: Column = {
    name: 'rows',
    kind: 'number',
    values: new Array(request.rowCount).fill(1),
  };
  return {
    x: x ?? request.firstUnused('number') ?? request.index(),
    measures: [ones],
    isCount: true,
  };
}
