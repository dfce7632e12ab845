import type { Markish } from '@observablehq/plot';
import { formatCount } from '../../../core/text/count';
import { type Axis, drawAxes, titleOf } from '../axes';
import { categoriesOf } from '../categories';
import type { ChartRequest } from '../chart-request';
import type { Column } from '../column';
import type { Figure } from '../figure';
import { type Layer, splitIntoLayers } from '../layers';
import { loadPlot } from '../plot-bundle';
import { chooseSlots, type Slots, shareOfSlot } from '../slots';

/** A whisker reaches the last value within so many heights of the box. */
const WHISKER_REACH = 1.5;
const MAX_OUTLIERS = 60;

/** One box, with its quartiles as pandas computes them. */
interface Summary {
  readonly low: number;
  readonly first: number;
  readonly median: number;
  readonly third: number;
  readonly high: number;
  readonly outliers: readonly number[];
}

interface Box extends Summary {
  readonly from: number;
  readonly to: number;
  readonly middle: number;
  readonly color: string;
}

function summarize(values: readonly number[]): Summary {
  const sorted = Float64Array.from(values).sort();
  const quantile = (share: number): number => loadPlot().quantileSorted(sorted, share);
  const first = quantile(0.25);
  const third = quantile(0.75);
  const reach = WHISKER_REACH * (third - first);
  const start = sorted.findIndex((value) => value >= first - reach);
  const end = sorted.findLastIndex((value) => value <= third + reach);
  const outliers = [...sorted.subarray(0, start), ...sorted.subarray(end + 1)];
  const low = Math.min(first, sorted[start]);
  return { low, first, median: quantile(0.5), third, high: Math.max(third, sorted[end]), outliers };
}

/** Drops the outliers that would hide behind their neighbours. Both extremes stay. */
function thinOutliers(sorted: readonly number[]): readonly number[] {
  if (sorted.length <= MAX_OUTLIERS) return sorted;
  const last = sorted[sorted.length - 1];
  const gap = (last - sorted[0]) / MAX_OUTLIERS;
  const kept = [sorted[0]];
  for (const value of sorted) if (value - kept[kept.length - 1] > gap) kept.push(value);
  return [...new Set([...kept, last])];
}

function placeBoxes(layers: readonly Layer[], { codes }: Slots, shareSlots: boolean): Box[] {
  return layers.flatMap(({ xs, ys, color }, place) => {
    const groups = new Map(codes.map((code): [number, number[]] => [code, []]));
    for (let i = 0; i < xs.length; i++) groups.get(xs[i])?.push(ys[i]);

    return [...groups.values()].flatMap((values, slot) => {
      if (values.length === 0) return [];
      // A few boxes would be very wide in whole slots.
      const half = codes.length < 4 && !shareSlots ? 0.25 : 0.5;
      const span = shareSlots
        ? shareOfSlot(slot - half, slot + half, place, layers.length)
        : shareOfSlot(slot - half, slot + half, 0, 1);
      const gap = (span.to - span.from) * 0.06;
      const middle = (span.from + span.to) / 2;
      return { ...summarize(values), from: span.from + gap, to: span.to - gap, middle, color };
    });
  });
}

function marksOf(boxes: readonly Box[], outliers: object[], isHorizontal: boolean): Markish[] {
  const { dot, link, rect } = loadPlot();
  const between = (from: string, to: string, low: string, high: string): object =>
    isHorizontal
      ? { y1: from, y2: to, x1: low, x2: high }
      : { x1: from, x2: to, y1: low, y2: high };
  const at = isHorizontal ? { y: 'middle', x: 'value' } : { x: 'middle', y: 'value' };
  const stroke = 'color';
  return [
    link(boxes, { ...between('middle', 'middle', 'low', 'first'), stroke }),
    link(boxes, { ...between('middle', 'middle', 'third', 'high'), stroke }),
    rect(boxes, {
      ...between('from', 'to', 'first', 'third'),
      stroke,
      fill: 'color',
      fillOpacity: 0.4,
    }),
    link(boxes, { ...between('from', 'to', 'median', 'median'), strokeWidth: 2 }),
    dot(outliers, { ...at, stroke, r: 2, strokeWidth: 1 }),
  ];
}

export function boxFigure(request: ChartRequest): Figure | undefined {
  const givenX = request.option('x');
  const isXMeasured = givenX?.kind === 'number' && request.measures().length === 0;
  const measures = request.checkNumbers(isXMeasured ? [givenX] : request.requiredMeasures(), {
    allowDates: true,
  });
  const x = isXMeasured ? undefined : givenX;
  const groups = x && categoriesOf(x);
  const split = splitIntoLayers(
    request,
    groups?.codes ?? new Float64Array(request.rowCount),
    measures,
  );
  if (split.length === 0) return undefined;

  // Without x, each layer has a slot of its own, whose label takes the place of the legend.
  const layers = groups ? split : split.map((layer, i) => ({ ...layer, xs: layer.xs.fill(i) }));
  const labels = groups?.labels ?? layers.map(({ label }) => label);
  const sizes = new Float64Array(labels.length);
  for (const { xs } of layers) for (const code of xs) sizes[code]++;
  const slotColumn: Column = x ?? { name: request.settings.color ?? '', kind: 'text', values: [] };
  const slots = chooseSlots(request, slotColumn, labels, sizes);

  const shareSlots = x !== undefined && layers.length > 1 && x.name !== request.settings.color;
  const boxes = placeBoxes(layers, slots, shareSlots);
  const outliers = boxes.flatMap(({ middle, color, outliers: values }) =>
    thinOutliers(values).map((value) => ({ middle, color, value })),
  );
  const outlierCount = boxes.reduce((sum, box) => sum + box.outliers.length, 0);
  if (outliers.length < outlierCount) {
    request.notes.push(
      `Thinned from ${formatCount(outlierCount)} outliers to ${formatCount(outliers.length)}.`,
    );
  }

  const values = [
    boxes.flatMap(({ low, high }) => [low, high]),
    outliers.map(({ value }) => value),
  ];
  const valueAxis: Axis = { title: titleOf(measures), kind: measures[0].kind, values };
  const [xAxis, yAxis] = slots.isHorizontal ? [valueAxis, slots.axis] : [slots.axis, valueAxis];
  const marks = marksOf(boxes, outliers, slots.isHorizontal);
  return {
    legend: x ? layers : [],
    neededHeight: slots.neededHeight,
    draw: (width, height) => drawAxes(xAxis, yAxis, marks, width, height),
  };
}
