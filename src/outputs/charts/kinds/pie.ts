import { formatCount } from '../../../core/text/count';
import { escapeHtml } from '../../preview/html-table';
import { categoriesOf } from '../categories';
import type { ChartRequest } from '../chart-request';
import { GREY, PALETTE } from '../colors';
import { drawSwatch, SWATCH_WIDTH } from '../compose-svg';
import type { Figure } from '../figure';
import { fitLabel, textWidth, widestOf } from '../labels';
import { placesOfLargest, type Swatch, splitIntoLayers } from '../layers';
import { loadPlot } from '../plot-bundle';
import { chooseTotals, hasRepeats, sumByCode } from '../slots';

const LINE_HEIGHT = 22;
const GAP = 20;

interface Slice extends Swatch {
  readonly value: number;
}

const sumOf = (values: Iterable<number>): number => [...values].reduce((a, b) => a + b, 0);

/** Draws the pie, and beside it a legend with each slice's share. */
function drawPie(slices: Slice[], heading: string, width: number, height: number): string {
  const total = sumOf(slices.map(({ value }) => value));
  const labels = slices.map(({ label, value }) => {
    const share = ` (${((100 * value) / total).toFixed(1)}%)`;
    return fitLabel(label, width * 0.55 - 2 * GAP - textWidth(share)) + share;
  });
  const legendWidth = SWATCH_WIDTH + widestOf(labels);
  const radius = Math.floor(Math.min(height - 2 * GAP, width - legendWidth - 2 * GAP) / 2);
  const left = Math.round((width - 2 * radius - GAP - legendWidth) / 2);

  const { arc, pie } = loadPlot();
  const angles = pie<Slice>()
    .sort(null)
    .value(({ value }) => value)(slices);
  const paths = angles.map((angle) => {
    const outline = arc()({ ...angle, innerRadius: 0, outerRadius: radius });
    return `<path d="${outline}" fill="${angle.data.color}"/>`;
  });

  const lineHeight = Math.min(LINE_HEIGHT, height / slices.length);
  const top = (height - slices.length * lineHeight) / 2;
  const legend = slices.map(({ color }, i) =>
    drawSwatch({ label: labels[i], color }, left + 2 * radius + GAP, top + i * lineHeight),
  );
  const caption = escapeHtml(fitLabel(heading, 2 * (left + radius)));
  return (
    `<g class="fakermaker-gap" stroke="#fff" transform="translate(${left + radius},${height / 2})">${paths.join('')}</g>` +
    `<text x="${left + radius}" y="${height / 2 + radius + 16}" text-anchor="middle">${caption}</text>${legend.join('')}`
  );
}

/** The largest slices first. If there are more than colours, a grey one holds the rest. */
function chooseSlices(
  request: ChartRequest,
  labels: readonly string[],
  sums: Float64Array,
): Slice[] {
  const colors = [...PALETTE, GREY];
  const isCut = labels.length > colors.length;
  const kept = placesOfLargest(sums, isCut ? PALETTE.length : colors.length);
  const slices = kept.map((code, i) => ({
    label: labels[code],
    value: sums[code],
    color: colors[i],
  }));
  if (!isCut) return slices;

  request.notes.push(
    `The ${kept.length} largest of ${formatCount(labels.length)} slices are named.`,
  );
  const value = sumOf(sums.filter((_, code) => !kept.includes(code)));
  return [
    ...slices,
    { label: `${formatCount(labels.length - kept.length)} others`, value, color: GREY },
  ];
}

export function pieFigure(request: ChartRequest): Figure | undefined {
  const { x, measures, isCount } = chooseTotals(request);
  const [measure] = measures;
  if (request.settings.y && measures.length > 1) {
    throw request.error('a pie shows one column.', 'Name one with y, or use plot().bar().');
  }
  const { labels, codes } = categoriesOf(x);
  const [layer] = splitIntoLayers(request, codes, [measure]);
  if (!layer) return undefined;

  const sums = sumByCode(layer, labels.length);
  const negative = sums.findIndex((sum) => sum < 0);
  if (negative >= 0) {
    throw request.error(
      `the slice for ${labels[negative]} is ${sums[negative]}, and a pie has no negative shares.`,
      'Use plot().bar().',
    );
  }
  if (sums.every((sum) => sum === 0)) return undefined;
  if (!isCount && hasRepeats([layer], labels.length)) {
    request.notes.push(`Rows with the same ${x.name || 'label'} are summed.`);
  }

  const slices = chooseSlices(request, labels, sums);
  const heading = [measure.name, x.name].filter(Boolean).join(' by ');
  return { legend: [], draw: (width, height) => drawPie(slices, heading, width, height) };
}
