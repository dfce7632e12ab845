// Has Observable Plot draw marks between two axes, with the ticks and margins that their labels need.
import type { Markish, ScaleOptions } from '@observablehq/plot';
import { DAY } from '../../core/values/calendar';
import { categoriesOf } from './categories';
import { type Column, type ColumnKind, extentOf, numbersOf } from './column';
import { fitLabel, numberFormat, widestOf } from './labels';
import { loadPlot } from './plot-bundle';

/** An axis of text has its `labels` at 0, 1, 2 and so on. */
export interface Axis {
  readonly title: string;
  readonly kind: ColumnKind;
  readonly labels?: readonly string[] | undefined;
  /** The values that the axis must reach. */
  readonly values: readonly (readonly number[])[];
  /** Whether the ticks are whole numbers. Without this, they are if the values are. */
  readonly isWhole?: boolean;
}

interface Scale {
  readonly options: ScaleOptions;
  readonly labelWidth: number;
}

/** The height that a label on the y axis needs. */
export const LABEL_HEIGHT = 16;
export const LABEL_GAP = 10;
/** About what the margins take of a figure's width, and of its height. */
export const MARGINS = { width: 90, height: 72 };
const DATE_LABEL_WIDTH = 44;
const TICK_SPACING = { x: 90, y: 50 };
/** The most of a figure's width that labels on the y axis may take. */
const LABEL_SHARE = 0.36;
const MAX_X_LABEL_WIDTH = 130;
const MEASURED_LABELS = 200;

/** Where each row is on an axis, and the labels of the axis if the column is text. */
export function positionsOf(column: Column): { codes: Float64Array; labels?: readonly string[] } {
  return column.kind === 'text' ? categoriesOf(column) : { codes: numbersOf(column) };
}

/** The title of an axis that several columns share is left to the legend. */
export const titleOf = (columns: readonly Column[]): string =>
  columns.length === 1 ? columns[0].name : '';

function textScale(
  labels: readonly string[],
  side: 'x' | 'y',
  length: number,
  width: number,
): Scale {
  const slot = length / labels.length;
  const maxWidth =
    side === 'y' ? width * LABEL_SHARE : Math.max(slot - LABEL_GAP, MAX_X_LABEL_WIDTH);
  const labelAt = (place: number): string => fitLabel(labels[place], maxWidth);
  const widest = Math.min(
    maxWidth,
    widestOf(labels.slice(0, MEASURED_LABELS).map((_, i) => labelAt(i))),
  );

  const step = Math.ceil((side === 'y' ? LABEL_HEIGHT - 3 : widest + LABEL_GAP) / slot);
  const ticks = Array.from({ length: Math.ceil(labels.length / step) }, (_, i) => i * step);
  const domain = [-0.5, labels.length - 0.5];
  return {
    options: { type: 'linear', domain, reverse: side === 'y', ticks, tickFormat: labelAt },
    labelWidth: widestOf(ticks.map(labelAt)),
  };
}

function dateScale({ values }: Axis, tickCount: number): Scale {
  const [min, max] = extentOf(values);
  const padding = min === max ? DAY : 0;
  const areFewDays =
    max - min < tickCount * DAY && values.every((list) => list.every((time) => time % DAY === 0));
  const domain = [new Date(min - padding), new Date(max + padding)];
  return {
    options: { type: 'utc', domain, ticks: areFewDays ? 'day' : tickCount, inset: 6 },
    labelWidth: DATE_LABEL_WIDTH,
  };
}

function numberScale(axis: Axis, side: 'x' | 'y', length: number): Scale {
  const { nice, ticks: roundTicks } = loadPlot();
  const [min, max] = extentOf(axis.values);
  const padding = min === max ? Math.max(1, Math.abs(min) / 10) : 0;
  const isWhole = axis.isWhole ?? axis.values.every((list) => list.every(Number.isInteger));

  const count = Math.max(2, Math.round(length / TICK_SPACING[side]));
  const ends: [number, number] = [min - padding, max + padding];
  const domain = side === 'y' ? nice(...ends, count) : ends;
  const allTicks = roundTicks(...domain, count).filter((at) => !isWhole || Number.isInteger(at));
  const tickFormat = numberFormat(allTicks);
  const labelWidth = widestOf(allTicks.map(tickFormat));

  const step = side === 'x' ? Math.ceil((allTicks.length * (labelWidth + LABEL_GAP)) / length) : 1;
  const ticks = allTicks.filter((_, i) => i % step === 0);
  const inset = side === 'x' ? 6 : 0;
  return { options: { type: 'linear', domain, ticks, tickFormat, inset }, labelWidth };
}

function scaleOf(axis: Axis, side: 'x' | 'y', length: number, width: number): Scale {
  if (axis.labels) return textScale(axis.labels, side, length, width);
  if (axis.kind !== 'date') return numberScale(axis, side, length);
  return dateScale(axis, Math.max(2, Math.round(length / TICK_SPACING[side])));
}

export function drawAxes(
  x: Axis,
  y: Axis,
  marks: Markish[],
  width: number,
  height: number,
): string {
  const { parseHTML, plot } = loadPlot();
  const marginTop = y.title ? 28 : 12;
  const marginBottom = 24 + (x.title ? 20 : 0) + (x.kind === 'date' ? 12 : 0);
  const yScale = scaleOf(y, 'y', Math.max(1, height - marginTop - marginBottom), width);

  const leftOfLabels = yScale.labelWidth + 22;
  const xScale = scaleOf(x, 'x', width - leftOfLabels - 30, width);
  // A label at either end of the x axis reaches past it by up to half its width.
  const halfSlot = x.labels ? (width - MARGINS.width) / x.labels.length / 2 : 0;
  const overhang = Math.max(16, xScale.labelWidth / 2 - halfSlot + 4);

  const axisOptions = (axis: Axis): ScaleOptions => ({
    label: axis.title ? fitLabel(axis.title, width - leftOfLabels - 40) : null,
    labelArrow: 'none',
    tickSize: 4,
  });
  const svg = plot({
    document: parseHTML('<html></html>').document,
    width,
    height,
    marginTop,
    marginBottom,
    marginLeft: Math.max(leftOfLabels, overhang),
    marginRight: overhang,
    x: {
      ...axisOptions(x),
      ...xScale.options,
      labelAnchor: 'center',
      labelOffset: marginBottom - 6,
      grid: !!y.labels,
    },
    y: {
      ...axisOptions(y),
      ...yScale.options,
      labelAnchor: 'top',
      labelOffset: leftOfLabels - 9,
      grid: !y.labels,
    },
    color: { type: 'identity' },
    marks,
  });
  // Plot's styles are for a page. The chart's own root sets the font and the colours.
  svg.querySelector('style')?.remove();
  // Plot writes a dot's place with 15 digits, which would be half of a scatter chart's bytes.
  for (const dot of svg.querySelectorAll('circle')) {
    for (const name of ['cx', 'cy'])
      dot.setAttribute(name, Number(dot.getAttribute(name)).toFixed(1));
  }
  return `<g text-anchor="middle">${svg.innerHTML}</g>`;
}
