// Splits a chart's rows into layers, one for each colour: by the columns of `y`, or by `color`.
import { formatCount, pluralize } from '../../core/text/count';
import { DAY } from '../../core/values/calendar';
import { cellText } from '../dataframes/cell-text';
import { categoriesOf } from './categories';
import { type ChartRequest, isIdName } from './chart-request';
import { GREY, PALETTE, RAMP } from './colors';
import { type Column, extentOf, numbersOf } from './column';
import { numberFormat } from './labels';
import { choosePeriods } from './periods';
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

/** Dates are split into at most so many periods, of which neighbours then share a colour. */
const MAX_PERIODS = 120;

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
    // Text gets its colours in sorted order, so that they do not change with the order of the rows.
    const order = column.kind === 'text' ? labels.toSorted() : labels;
    return {
      swatches: labels.map((label) => ({ label, color: PALETTE[order.indexOf(label)] })),
      codes,
    };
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

/** The round numbers, or the starts of periods, at which the colour changes. */
function edgesOfRanges(numbers: Float64Array, isDate: boolean): number[] {
  if (isDate) {
    const starts = choosePeriods(numbers, MAX_PERIODS).edges.slice(1, -1);
    const step = Math.ceil((starts.length + 1) / RAMP.length);
    return starts.filter((_, i) => (i + 1) % step === 0);
  }
  const [min, max] = extentOf([numbers]);
  const roundEdges = (count: number): number[] =>
    loadPlot()
      .ticks(min, max, count)
      .filter((at) => at > min);
  return [5, 4, 3, 2].map(roundEdges).find(({ length }) => length < RAMP.length) ?? [];
}

function colorByRange(request: ChartRequest, column: Column): Coloring {
  const numbers = numbersOf(column);
  const isDate = column.kind === 'date';
  const edges = edgesOfRanges(numbers, isDate);
  if (edges.length === 0) return colorByValue(request, column);

  const isDateOnly = edges.every((time) => time % DAY === 0);
  const formatDate = (time: number): string => cellText(new Date(time), isDateOnly);
  const format = isDate ? formatDate : numberFormat(edges);
  const firstLabel = `${isDate ? 'before' : 'under'} ${format(edges[0])}`;
  const labels = [firstLabel, ...edges.map((edge) => `from ${format(edge)}`)];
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
  return isScale ? colorByRange(request, column) : colorByValue(request, column);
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
