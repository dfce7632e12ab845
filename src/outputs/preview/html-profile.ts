import { toPrintable } from './grid';
import { escapeHtml } from './html-table';
import { type FrequentValue, type Histogram, type ProfiledColumn, profileColumn } from './profile';
import { truncateToWidth } from './truncate-to-width';

// Sizes in pixels. A bar's step includes a gap of one.
const BAR_STEP = 7;
const BAR_WIDTH = BAR_STEP - 1;
const HISTOGRAM_HEIGHT = 26;

const MAX_VALUE_WIDTH = 16;

/** A share as a percentage in HTML. Only none is 0%, and only all is 100%. */
function formatPercent(share: number): string {
  const percent = Math.round(share * 100);
  if (percent === 0 && share > 0) return '&lt;1%';
  if (percent === 100 && share < 1) return '&gt;99%';
  return `${percent}%`;
}

const faintLine = (html: string): string => `<div class="faint">${html}</div>`;

function renderHistogram({ counts, low, high }: Histogram): string {
  const tallest = Math.max(...counts);
  const bars = counts.map((count, i) => {
    const height = Math.ceil((count / tallest) * HISTOGRAM_HEIGHT);
    return `M${i * BAR_STEP} ${HISTOGRAM_HEIGHT}h${BAR_WIDTH}v-${height}h-${BAR_WIDTH}z`;
  });

  const size = `width="${counts.length * BAR_STEP}" height="${HISTOGRAM_HEIGHT}"`;
  const svg = `<svg ${size} role="img" aria-label="histogram"><path d="${bars.join('')}"/></svg>`;
  return svg + faintLine(`${escapeHtml(low)} – ${escapeHtml(high)}`);
}

function renderFrequentValue({ text, share }: FrequentValue): string {
  const value = escapeHtml(truncateToWidth(text, MAX_VALUE_WIDTH));
  return `<div>${value} <span class="faint">${formatPercent(share)}</span></div>`;
}

/** The badges of a column that is a key, is unique, or refers to a table. */
function renderBadges({ key, unique, references }: ProfiledColumn): string {
  const labels: string[] = [];
  if (key) labels.push('key');
  else if (unique) labels.push('unique');
  if (references) labels.push(`→ ${toPrintable(references.table)}`);
  if (labels.length === 0) return '';

  const badges = labels.map((label) => `<span class="mark">${escapeHtml(label)}</span>`);
  return `<div>${badges.join(' ')}</div>`;
}

/** The cell below a column's name: badges, distribution, and shares of nulls and duplicates. */
export function renderHtmlProfile(column: ProfiledColumn, rows: number): string {
  const profile = profileColumn(column, rows);
  const parts = [renderBadges(column)];

  if (profile.histogram) parts.push(renderHistogram(profile.histogram));
  parts.push(...profile.frequentValues.map(renderFrequentValue));

  if (rows > 0 && profile.nullShare > 0) {
    const about = profile.isSampled ? '≈ ' : '';
    parts.push(faintLine(`${about}${formatPercent(profile.nullShare)} null`));
  }
  if (rows > 0 && !column.unique) {
    const atLeast = profile.isSampled ? '≥ ' : '';
    parts.push(faintLine(`${atLeast}${formatPercent(profile.duplicateShare)} duplicates`));
  }
  return parts.join('');
}
