import { formatCount } from '../../../core/text/count';
import { drawAxes, positionsOf, titleOf } from '../axes';
import type { ChartRequest } from '../chart-request';
import { extentOf } from '../column';
import type { Figure } from '../figure';
import { countPoints, type Layer, splitIntoLayers } from '../layers';
import { loadPlot } from '../plot-bundle';

/** A line with no more points than this shows each as a dot. */
const MAX_DOTTED = 40;
/** Thinning keeps so many points in each strip: the first, the lowest, the highest and the last. */
const POINTS_PER_STRIP = 4;

/** The places of the points that give a line its outline, when it is `strips` pixels wide. */
function outlineOf({ xs, ys }: Layer, strips: number): number[] {
  const [min, max] = extentOf([xs]);
  const kept: { first: number; low: number; high: number; last: number }[] = [];
  for (let i = 0; i < xs.length; i++) {
    const place = Math.floor(((xs[i] - min) / (max - min || 1)) * (strips - 1));
    kept[place] ??= { first: i, low: i, high: i, last: i };
    const strip = kept[place];
    if (xs[i] < xs[strip.first]) strip.first = i;
    if (xs[i] >= xs[strip.last]) strip.last = i;
    if (ys[i] < ys[strip.low]) strip.low = i;
    if (ys[i] > ys[strip.high]) strip.high = i;
  }
  return [...new Set(kept.flatMap(Object.values))];
}

function sortAndThin(layer: Layer, width: number): Layer {
  const { xs, ys } = layer;
  const places = xs.length > width * POINTS_PER_STRIP ? outlineOf(layer, width) : [...xs.keys()];
  places.sort((a, b) => xs[a] - xs[b] || a - b);
  return { ...layer, xs: places.map((i) => xs[i]), ys: places.map((i) => ys[i]) };
}

export function lineFigure(request: ChartRequest): Figure | undefined {
  const x =
    request.option('x') ?? request.groupKey() ?? request.firstUnused('date') ?? request.index();
  const measures = request.checkNumbers(request.requiredMeasures(), { allowDates: true });
  const { codes, labels } = positionsOf(x);
  const whole = splitIntoLayers(request, codes, measures);
  if (whole.length === 0) return undefined;

  const layers = whole.map((layer) => sortAndThin(layer, request.settings.width));
  if (countPoints(layers) < countPoints(whole)) {
    const counts = `${formatCount(countPoints(whole))} points to ${formatCount(countPoints(layers))}`;
    request.notes.push(`Thinned from ${counts}, keeping the peaks and troughs.`);
  }

  const { dot, line } = loadPlot();
  const marks = layers.flatMap(({ xs, ys, color }) => {
    const isDotted = xs.length <= MAX_DOTTED;
    return [
      line(xs, { x: xs, y: ys, stroke: color, strokeWidth: xs.length > 500 ? 1 : 1.75 }),
      isDotted ? dot(xs, { x: xs, y: ys, fill: color, r: 2.5 }) : null,
    ];
  });
  const xAxis = { title: x.name, kind: x.kind, labels, values: layers.map(({ xs }) => xs) };
  const yAxis = {
    title: titleOf(measures),
    kind: measures[0].kind,
    values: layers.map(({ ys }) => ys),
  };
  return { legend: layers, draw: (width, height) => drawAxes(xAxis, yAxis, marks, width, height) };
}
