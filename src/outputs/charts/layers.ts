// Splits a chart's rows into layers, one for each colour: by the columns of `y`, or by `color`.
import { formatCount, pluralize } from '../../core/text/count';
import { DAY } from '../../core/values/calendar';
import { cellText } from '../dataframes/cell-text';
import { type ChartRequest, isIdName } from './chart-request';
import { GREY, PALETTE, RAMP } from './colors';
import { type Column, categoriesOf, extentOf, numbersOf } from './column';
import { numberFormat } from './labels';
import { loadPlot } from './plot-bundle';

export interface Swatch {
  readonly label: string;
  readonly color: string;
}

/** The points of one colour. None has a missing value. */
export interface Layer extends Swatch {
  readonly xs: number[];
  readonly ys: number[];
}

/** `codes` has the place of each row's swatch, or NaN. */
interface Coloring {
  readonly swatches: readonly Swatch[];
  readonly codes: Float64Array;
}

/** The places of the `count` largest sizes, largest first. */
export function placesOfLargest(sizes: Float64Array, count: number): number[] {
  const threshold = sizes.toSorted().at(-count) ?? -Infinity;
  const above: number[] = [];
  const tied: number[] = [];
  for (let place = 0; place < sizes.length; place++) {
    if (sizes[place] > threshold) above.push(place);
    else if (sizes[place] === threshold && tied.length < count) tied.push(place);
  }
  return [...above.sort((a, b) => sizes[b] - sizes[a]), ...tied].slice(0, count);
}

function colorByValue(request: ChartRequest, column: Column): Coloring {
  const { labels, codes } = categoriesOf(column);
  if (labels.length <= PALETTE.length) {
    return { swatches: labels.map((label, i) => ({ label, color: PALETTE[i] })), codes };
  }

  const counts = new Float64Array(labels.length);
  for (const code of codes) if (code >= 0) counts[code]++;
  const kept = placesOfLargest(counts, PALETTE.length);
  const newCodes = new Float64Array(labels.length).fill(kept.length);
  for (const [place, code] of kept.entries()) newCodes[code] = place;

  const swatches = kept.map((code, i) => ({ label: labels[code], color: PALETTE[i] }));
  swatches.push({ label: `${formatCount(labels.length - kept.length)} others`, color: GREY });
  request.notes.push(`The ${kept.length} commonest values of ${column.name} have a colour each.`);
  return { swatches, codes: codes.map((code) => newCodes[code] ?? Number.NaN) };
}

function colorByRange(column: Column): Coloring {
  const numbers = numbersOf(column);
  const [min, max] = extentOf([numbers]);
  const { ticks } = loadPlot();
  const roundEdges = (count: number): number[] => ticks(min, max, count).filter((at) => at > min);
  const edges = [5, 4, 3, 2].map(roundEdges).find(({ length }) => length < RAMP.length) ?? [];

  const isDateOnly = (max - min) / RAMP.length > 2 * DAY;
  const formatDate = (time: number): string => cellText(new Date(time), isDateOnly);
  const format = column.kind === 'date' ? formatDate : numberFormat(edges);
  const labels = [`under ${format(edges[0])}`, ...edges.map((edge) => `from ${format(edge)}`)];
  const colorAt = (i: number): string => RAMP[Math.round((i * (RAMP.length - 1)) / edges.length)];
  const rangeOf = (number: number): number => edges.findLastIndex((edge) => number >= edge) + 1;
  return {
    swatches: labels.map((label, i) => ({ label, color: colorAt(i) })),
    codes: numbers.map((number) => (Number.isNaN(number) ? number : rangeOf(number))),
  };
}

function hasManyValues(column: Column): boolean {
  const seen = new Set<number>();
  return numbersOf(column).some(
    (each) => !Number.isNaN(each) && seen.add(each).size > PALETTE.length,
  );
}

function coloringOf(request: ChartRequest, column: Column): Coloring {
  const isScale = column.kind !== 'text' && !isIdName(column.name) && hasManyValues(column);
  return isScale ? colorByRange(column) : colorByValue(request, column);
}

/** Makes the layers of the rows at `xs`, and notes what is missing. Empty layers are left out. */
export function splitIntoLayers(
  request: ChartRequest,
  xs: Float64Array,
  measures: readonly Column[],
): Layer[] {
  const colorColumn = request.option('color');
  if (colorColumn && measures.length > 1) {
    const example = JSON.stringify(measures[0].name);
    throw request.error('color needs one column of values.', `Name one, as in y: ${example}.`);
  }
  const drawn = measures.slice(0, PALETTE.length);
  if (drawn.length < measures.length) {
    request.notes.push(`The first ${drawn.length} of ${measures.length} columns are shown.`);
  }

  const coloring = colorColumn && coloringOf(request, colorColumn);
  const swatches =
    coloring?.swatches ?? drawn.map(({ name }, i) => ({ label: name, color: PALETTE[i] }));
  const layers = swatches.map((swatch): Layer => ({ ...swatch, xs: [], ys: [] }));

  let missing = 0;
  for (const [place, measure] of drawn.entries()) {
    const ys = numbersOf(measure);
    for (let row = 0; row < ys.length; row++) {
      const code = coloring ? coloring.codes[row] : place;
      if (Number.isNaN(code) || Number.isNaN(xs[row]) || Number.isNaN(ys[row])) {
        missing++;
        continue;
      }
      layers[code].xs.push(xs[row]);
      layers[code].ys.push(ys[row]);
    }
  }
  if (missing > 0) {
    const count = pluralize(missing, drawn.length > 1 ? 'point' : 'row');
    request.notes.push(`Left out: ${count} with a missing or infinite value.`);
  }
  return layers.filter((layer) => layer.xs.length > 0);
}

export const countPoints = (layers: readonly Layer[]): number =>
  layers.reduce((sum, layer) => sum + layer.xs.length, 0);
