import { type Axis, drawAxes, titleOf } from '../axes';
import { categoriesOf } from '../categories';
import type { ChartRequest } from '../chart-request';
import { type Column, numbersOf } from '../column';
import type { Figure } from '../figure';
import { type Layer, splitIntoLayers } from '../layers';
import { choosePeriods, findSpan } from '../periods';
import { loadPlot } from '../plot-bundle';
import {
  chooseSlots,
  chooseTotals,
  hasRepeats,
  type Slots,
  shareOfSlot,
  sumByCode,
} from '../slots';

/** On a time axis, dates are gathered into periods until each has about so many pixels. */
const MIN_PERIOD_WIDTH = 6;

interface Bar {
  readonly from: number;
  readonly to: number;
  readonly base: number;
  readonly tip: number;
  readonly color: string;
}

/** The layers with their sums by code, and the slots. Each runs from its edge to the next. */
interface Totals extends Slots {
  readonly layers: readonly Layer[];
  readonly sums: readonly Float64Array[];
  readonly edges: readonly number[];
  /** What the rows of one bar have in common. */
  readonly unit: string;
}

/** The codes in the order of the rows, if there is a row for each and they are sorted by their values. */
function rankingOf(layer: Layer, codeCount: number): readonly number[] | undefined {
  const { xs, ys } = layer;
  if (xs.length !== codeCount || hasRepeats([layer], codeCount)) return undefined;
  const runs = (direction: number): boolean =>
    ys.every((y, i) => i === 0 || (y - ys[i - 1]) * direction >= 0);
  // Values that run both ways are all the same, and rank nothing.
  return runs(1) !== runs(-1) ? xs : undefined;
}

function totalByValue(request: ChartRequest, x: Column, measures: Column[]): Totals | undefined {
  const { labels, codes } = categoriesOf(x);
  const layers = splitIntoLayers(request, codes, measures);
  if (layers.length === 0) return undefined;

  const sums = layers.map((layer) => sumByCode(layer, labels.length));
  const sizes = sums[0].map((_, code) =>
    sums.reduce((size, each) => size + Math.abs(each[code]), 0),
  );
  const order = layers.length === 1 ? rankingOf(layers[0], labels.length) : undefined;
  const slots = chooseSlots(request, x, labels, sizes, order);
  const edges = Array.from({ length: slots.codes.length + 1 }, (_, i) => i - 0.5);
  return { ...slots, layers, sums, edges, unit: x.name || 'label' };
}

function totalByPeriod(request: ChartRequest, x: Column, measures: Column[]): Totals | undefined {
  const times = numbersOf(x);
  if (times.every(Number.isNaN)) return totalByValue(request, x, measures);

  const { name, edges } = choosePeriods(times, request.settings.width / MIN_PERIOD_WIDTH);
  const places = times.map((time) => (Number.isNaN(time) ? time : findSpan(edges, time)));
  const layers = splitIntoLayers(request, places, measures);
  if (layers.length === 0) return undefined;

  const codes = [...edges.keys()].slice(0, -1);
  const sums = layers.map((layer) => sumByCode(layer, codes.length));
  const title = x.name === name ? name : `${x.name || 'date'}, by ${name}`;
  const axis: Axis = { title, kind: 'date', values: [edges] };
  return {
    codes,
    axis,
    isHorizontal: false,
    neededHeight: undefined,
    layers,
    sums,
    edges,
    unit: name,
  };
}

/** The colours of one column are stacked, as they add up. Several columns stand side by side. */
function placeBars({ codes, edges, layers, sums }: Totals, isStacked: boolean): Bar[] {
  return codes.flatMap((code, slot) => {
    const stacks = { above: 0, below: 0 };
    return layers.map(({ color }, place) => {
      const sum = sums[place][code];
      const side = sum < 0 ? 'below' : 'above';
      const base = stacks[side];
      if (isStacked) stacks[side] += sum;
      const span = isStacked
        ? shareOfSlot(edges[slot], edges[slot + 1], 0, 1)
        : shareOfSlot(edges[slot], edges[slot + 1], place, layers.length);
      return { ...span, base, tip: base + sum, color };
    });
  });
}

export function barFigure(request: ChartRequest): Figure | undefined {
  const { x, measures, isCount } = chooseTotals(request);
  const totals = (x.kind === 'date' ? totalByPeriod : totalByValue)(request, x, measures);
  if (!totals) return undefined;

  const { axis, isHorizontal, layers, neededHeight } = totals;
  if (!isCount && hasRepeats(layers, totals.sums[0].length)) {
    request.notes.push(`Rows with the same ${totals.unit} are summed.`);
  }

  const bars = placeBars(totals, request.settings.color !== undefined);
  const valueAxis: Axis = {
    title: titleOf(measures),
    kind: 'number',
    values: [[0], bars.map(({ tip }) => tip)],
  };
  const corners = isHorizontal
    ? { y1: 'from', y2: 'to', x1: 'base', x2: 'tip' }
    : { x1: 'from', x2: 'to', y1: 'base', y2: 'tip' };
  const marks = [loadPlot().rect(bars, { ...corners, fill: 'color' })];
  const [xAxis, yAxis] = isHorizontal ? [valueAxis, axis] : [axis, valueAxis];
  return {
    legend: layers,
    neededHeight,
    draw: (width, height) => drawAxes(xAxis, yAxis, marks, width, height),
  };
}
