// Lays out the title, the legend, the figure and the notes as one SVG document.
import { truncateText } from '../../core/text/truncate-text';
import { escapeHtml } from '../preview/html-table';
import type { ChartRequest } from './chart-request';
import type { Figure } from './figure';
import { FONT_SIZE, fitLabel, textWidth, toXmlCharacters, wrapText } from './labels';
import type { Swatch } from './layers';

const DEFAULT_HEIGHT = 400;
const MIN_FIGURE_HEIGHT = 100;
const PADDING = 12;
const LINE_HEIGHT = 18;
const TITLE_SIZE = 15;
/** How much wider than other text a title is, with its size and its weight. */
const TITLE_SCALE = (1.15 * TITLE_SIZE) / FONT_SIZE;
const MAX_TITLE_LENGTH = 300;
const MAX_LEGEND_LABEL_WIDTH = 220;
export const SWATCH_WIDTH = 16;

/**
 * The chart paints its own background, so it is legible on any page. It is light by its attributes,
 * which outlast a sanitiser that drops styles, and dark where the viewer is.
 */
const DARK_STYLE =
  '<style>@media (prefers-color-scheme: dark) { .fakermaker-chart { color: #e2e4e8 } ' +
  '.fakermaker-paper { fill: #111 } .fakermaker-gap { stroke: #111 } }</style>';

/** Some lines of a chart, which start at y = 0. */
interface Block {
  readonly markup: string;
  readonly height: number;
}

function textBlock(lines: readonly string[], attributes: string): Block {
  const texts = lines.map(
    (line, i) => `<text x="${PADDING}" y="${13 + i * LINE_HEIGHT}">${escapeHtml(line)}</text>`,
  );
  return { markup: `<g ${attributes}>${texts.join('')}</g>`, height: lines.length * LINE_HEIGHT };
}

/** A square of colour and its label, in a line whose top left corner is at x and y. */
export const drawSwatch = ({ label, color }: Swatch, x: number, y: number): string =>
  `<rect x="${x}" y="${y + 3}" width="11" height="11" rx="2" fill="${color}"/>` +
  `<text x="${x + SWATCH_WIDTH}" y="${y + 13}">${escapeHtml(label)}</text>`;

function legendBlock(swatches: readonly Swatch[], heading: string, width: number): Block {
  if (swatches.length === 0) return { markup: '', height: 0 };
  const maxWidth = Math.min(MAX_LEGEND_LABEL_WIDTH, width - 2 * PADDING - SWATCH_WIDTH);
  const headingText = heading && `${fitLabel(heading, maxWidth)}:`;
  let { markup } = textBlock(heading ? [headingText] : [], 'opacity="0.75"');
  let x = PADDING + (heading ? Math.ceil(textWidth(headingText)) + 8 : 0);
  let y = 0;

  for (const swatch of swatches) {
    const label = fitLabel(swatch.label, maxWidth);
    const itemWidth = SWATCH_WIDTH + Math.ceil(textWidth(label));
    if (x > PADDING && x + itemWidth > width - PADDING) {
      x = PADDING;
      y += LINE_HEIGHT;
    }
    markup += drawSwatch({ ...swatch, label }, x, y);
    x += itemWidth + PADDING;
  }
  return { markup, height: y + LINE_HEIGHT + 6 };
}

export function composeSvg({ kind, settings, notes }: ChartRequest, figure: Figure): string {
  const { width, color = '' } = settings;
  const innerWidth = width - 2 * PADDING;
  const titleText = truncateText(settings.title ?? '', MAX_TITLE_LENGTH);
  const titleLines = titleText ? wrapText(titleText, innerWidth / TITLE_SCALE) : [];
  const title = textBlock(titleLines, `font-size="${TITLE_SIZE}" font-weight="600"`);
  const gap = { markup: '', height: titleText ? 6 : 0 };
  const hasLegend = color !== '' || figure.legend.length > 1;
  const legend = legendBlock(hasLegend ? figure.legend : [], color, width);
  const noteLines = notes.flatMap((note) => wrapText(note, innerWidth));
  const footer = textBlock(noteLines, 'font-size="11" opacity="0.75"');

  const textHeight = 2 * PADDING + title.height + gap.height + legend.height + footer.height;
  const wanted =
    settings.height ?? Math.max(DEFAULT_HEIGHT, textHeight + (figure.neededHeight ?? 0));
  const figureHeight = Math.max(MIN_FIGURE_HEIGHT, wanted - textHeight);
  const body = { markup: figure.draw(width, figureHeight), height: figureHeight };

  let top = PADDING;
  let content = '';
  for (const block of [title, gap, legend, body, footer]) {
    if (block.markup) content += `<g transform="translate(0,${top})">${block.markup}</g>`;
    top += block.height;
  }

  const height = top + PADDING;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" class="fakermaker-chart" role="img" ` +
    `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" color="#22252a" ` +
    `fill="currentColor" font-family="system-ui, sans-serif" font-size="${FONT_SIZE}">` +
    `<title>${escapeHtml(toXmlCharacters(titleText || `${kind} chart`))}</title>${DARK_STYLE}` +
    `<rect class="fakermaker-paper" width="${width}" height="${height}" fill="#fff"/>${content}</svg>`
  );
}
