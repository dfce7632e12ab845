import { formatCount } from '../../../core/text/count';
import { drawAxes, positionsOf, titleOf } from '../axes';
import type { ChartRequest } from '../chart-request';
import { type Column, extentOf } from '../column';
import type { Figure } from '../figure';
import { countPoints, type Layer, splitIntoLayers } from '../layers';
import { loadPlot } from '../plot-bundle';

const MAX_DOTS = 4000;
/** Thinning keeps a dot in every cell of a grid with so many cells a side, so that outliers stay. */
const GRID_SIZE = 40;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

interface Dot {
  readonly x: number;
  readonly y: number;
  readonly color: string;
  /** From 0 to 1 through the layer. Drawn in this order, no colour buries the others. */
  readonly order: number;
}

/** A number from 0 to 1 that jumps about with `place`, so that a sample follows no cycle in the rows. */
const scramble = (place: number): number => (place * GOLDEN_RATIO) % 1;

/** A share of the points, which shows their density, with each point that is extreme or alone. */
function thin(layers: readonly Layer[], share: number): Dot[] {
  const [left, right] = extentOf(layers.map(({ xs }) => xs));
  const [bottom, top] = extentOf(layers.map(({ ys }) => ys));
  const cellOf = (value: number, min: number, max: number): number =>
    Math.floor(((value - min) / (max - min || 1)) * (GRID_SIZE - 1));

  const dots: Dot[] = [];
  const isFilled = new Uint8Array(GRID_SIZE ** 2);
  // Small layers go first, so that a rare colour gets its cells.
  for (const { xs, ys, color } of layers.toSorted((a, b) => a.xs.length - b.xs.length)) {
    const extremes = extentOf([ys]).map((end) => ys.indexOf(end));
    for (let i = 0; i < xs.length; i++) {
      const cell = cellOf(xs[i], left, right) * GRID_SIZE + cellOf(ys[i], bottom, top);
      const isExtreme = extremes.includes(i);
      if (!isExtreme && isFilled[cell] && scramble(i) >= share) continue;
      isFilled[cell] = 1;
      dots.push({ x: xs[i], y: ys[i], color, order: i / xs.length });
    }
  }
  return dots.sort((a, b) => a.order - b.order);
}

function chooseColumns(request: ChartRequest): { x: Column; measures: Column[] } {
  const candidates = request.requiredMeasures();
  const givenX = request.option('x') ?? request.groupKey();
  if (request.settings.y) {
    const x =
      givenX ?? request.unusedMeasures().at(0) ?? request.firstUnused('date') ?? request.index();
    return { x, measures: candidates };
  }
  if (!givenX && candidates.length > 1) return { x: candidates[0], measures: [candidates[1]] };
  return { x: givenX ?? request.firstUnused('date') ?? request.index(), measures: [candidates[0]] };
}

export function scatterFigure(request: ChartRequest): Figure | undefined {
  const { x, measures } = chooseColumns(request);
  const across = positionsOf(x);
  const isYText = measures.length === 1 && measures[0].kind === 'text';
  const up = isYText ? positionsOf(measures[0]) : undefined;
  const heights: Column[] = up
    ? [{ name: measures[0].name, kind: 'number', values: Array.from(up.codes) }]
    : request.checkNumbers(measures, { allowDates: true });
  const layers = splitIntoLayers(request, across.codes, heights);
  if (layers.length === 0) return undefined;

  const count = countPoints(layers);
  const dots = thin(layers, MAX_DOTS / count);
  if (dots.length < count) {
    const counts = `${formatCount(count)} points to ${formatCount(dots.length)}`;
    request.notes.push(`Thinned from ${counts}, keeping the outliers.`);
  }

  const style = count > 500 ? { r: 2, fillOpacity: 0.6 } : { r: 3.5, fillOpacity: 0.8 };
  const marks = [loadPlot().dot(dots, { x: 'x', y: 'y', fill: 'color', ...style })];
  const xAxis = {
    title: x.name,
    kind: x.kind,
    labels: across.labels,
    values: layers.map(({ xs }) => xs),
  };
  const yAxis = {
    title: titleOf(measures),
    kind: measures[0].kind,
    labels: up?.labels,
    values: layers.map(({ ys }) => ys),
  };
  return { legend: layers, draw: (width, height) => drawAxes(xAxis, yAxis, marks, width, height) };
}
