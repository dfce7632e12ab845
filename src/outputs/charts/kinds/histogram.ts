import { type Axis, drawAxes, titleOf } from '../axes';
import type { ChartRequest } from '../chart-request';
import { type Column, extentOf } from '../column';
import type { Figure } from '../figure';
import { countPoints, type Layer, splitIntoLayers } from '../layers';
import { choosePeriods, findSpan } from '../periods';
import { loadPlot } from '../plot-bundle';

const MIN_BINS = 5;
const MAX_BINS = 40;
const MAX_PERIODS = 60;

function chooseColumns(request: ChartRequest): Column[] {
  const x = request.option('x');
  if (x && request.settings.y) {
    throw request.error(
      'a histogram counts values, and takes x or y but not both.',
      'Remove one, or sum y for each x with plot().bar({ x, y }).',
    );
  }
  if (x) return [x];
  const dates = request.measures().length === 0 && request.firstUnused('date');
  return dates ? [dates] : request.requiredMeasures();
}

const areWhole = (layers: readonly Layer[]): boolean =>
  layers.every(({ ys }) => ys.every(Number.isInteger));

function chooseEdges(layers: readonly Layer[], isDate: boolean, bins?: number): readonly number[] {
  const [min, max] = extentOf(layers.map(({ ys }) => ys));
  const evenEdges = (from: number, to: number, count: number): number[] =>
    Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);

  if (bins && min < max) return evenEdges(min, max, bins);
  if (isDate)
    return choosePeriods(
      layers.flatMap(({ ys }) => ys),
      MAX_PERIODS,
    ).edges;
  // Each of a few whole numbers gets a bin, with the number in its middle.
  const isFew = min === max || (areWhole(layers) && max - min < MAX_BINS);
  if (isFew) return evenEdges(min - 0.5, max + 0.5, max - min + 1);

  const { nice, ticks } = loadPlot();
  const count = Math.min(MAX_BINS, Math.max(MIN_BINS, 2 * Math.cbrt(countPoints(layers))));
  // A whole number on the last edge starts a bin, or the last bin would hold one number more.
  const edges = ticks(...nice(min, areWhole(layers) ? max + 1 : max, count), count);
  const coversAll = edges.length > 1 && edges[0] <= min && edges[edges.length - 1] >= max;
  return coversAll ? edges : evenEdges(min, max, Math.round(count));
}

export function histogramFigure(request: ChartRequest): Figure | undefined {
  const columns = request.checkNumbers(chooseColumns(request), { allowDates: true });
  const layers = splitIntoLayers(request, new Float64Array(request.rowCount), columns);
  if (layers.length === 0) return undefined;

  const { kind } = columns[0];
  const edges = chooseEdges(layers, kind === 'date', request.settings.bins);
  const counts = layers.map(({ ys }) => {
    const inBins: number[] = new Array(edges.length - 1).fill(0);
    for (const value of ys) inBins[findSpan(edges, value)]++;
    return inBins;
  });

  const { line, rect } = loadPlot();
  const isOverlaid = layers.length > 1;
  const hasGaps = !isOverlaid && edges.length * 5 < request.settings.width;
  const marks = layers.flatMap(({ color }, place) => {
    const heights = counts[place];
    const corners = { x1: edges.slice(0, -1), x2: edges.slice(1), y1: 0, y2: heights };
    const style = { fill: color, fillOpacity: isOverlaid ? 0.25 : 1, insetRight: hasGaps ? 1 : 0 };
    const outline = { x: [edges[0], ...edges], y: [0, ...heights, 0], stroke: color };
    return [
      rect(heights, { ...corners, ...style }),
      isOverlaid ? line(outline.x, { ...outline, curve: 'step-after' }) : null,
    ];
  });
  const xAxis: Axis = { title: titleOf(columns), kind, values: [edges], isWhole: areWhole(layers) };
  const yAxis: Axis = { title: 'rows', kind: 'number', values: [[0], ...counts] };
  return { legend: layers, draw: (width, height) => drawAxes(xAxis, yAxis, marks, width, height) };
}
