import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { SaxesParser } from 'saxes';
import { expect, onTestFinished, test } from 'vitest';
import { loadDanfo } from '../../../src/outputs/dataframes/load-danfo';

const { DataFrame, Series } = loadDanfo();
const KINDS = ['line', 'bar', 'scatter', 'hist', 'box', 'pie'];
const range = (length, valueAt) => Array.from({ length }, (_, i) => valueAt(i));
const days = (...numbers) => numbers.map((day) => new Date(Date.UTC(2024, 2, day)));
const sales = new DataFrame({
  id: [1, 2, 3, 4],
  day: days(3, 1, 2, 4),
  shop: ['<b>&\u0001', 'south', 'south', '東京'],
  units: [30, 10, 20, null],
});

/** Parses a chart as strict XML, and lists its elements and its texts. */
function parse({ svg }) {
  const parser = new SaxesParser();
  const found = { elements: [], texts: [] };
  parser.on('opentag', ({ name, attributes }) => found.elements.push({ name, ...attributes }));
  parser.on('text', (text) => found.texts.push(text));
  parser.write(svg).close();
  return found;
}

/** The heights of a chart's bars, as shares of the tallest. */
function barHeights(chart) {
  const bars = parse(chart).elements.filter((each) => each.name === 'rect' && each.x && !each.rx);
  const heights = bars.map(({ height }) => Number(height));
  return heights.map((height) => Number((height / Math.max(...heights)).toFixed(2)));
}

test.each(KINDS)('%s draws frames and Series as well-formed SVG', (kind) => {
  const chart = sales.plot()[kind]({ title: '<script>' });
  expect(parse(chart).texts).toContain('<script>');
  expect(chart.notes).toContain('Left out: 1 row with a missing or infinite value.');

  for (const values of [[5], [0, 0], [1e-9, 3e-9], [1e21, 2e21], ['9007199254740993', '1']]) {
    const { elements } = parse(new Series(values).plot()[kind]());
    expect(JSON.stringify(elements)).not.toMatch(/NaN|undefined|Infinity/);
  }
  expect(new DataFrame([], { columns: ['a'] }).plot()[kind]().svg).toContain('No rows to draw');
  expect(new Series([null, null]).plot()[kind]().svg).toContain('No values to draw');
});

test.each([
  ['sums by label', () => sales.plot().bar({ x: 'shop' }), [1, 1, 0]],
  ['bars by date', () => sales.plot().bar({ x: 'day' }), [0.33, 0.67, 1, 0]],
  ['counts of text', () => new Series(['a', 'b', 'a']).plot().bar(), [1, 0.5]],
  ['bins', () => new Series([0, 1, 2, 10]).plot().hist({ bins: 2 }), [1, 0.33]],
  ['groups', () => new DataFrame({ k: [3, 1, 2], n_sum: [2, 4, 1] }).plot().bar(), [1, 0.25, 0.5]],
  [
    'a ranking',
    () => new DataFrame({ k: [3, 1, 2], n_sum: [4, 2, 1] }).plot().bar(),
    [1, 0.5, 0.25],
  ],
])('bars have the right heights for %s', (_, draw, heights) =>
  expect(barHeights(draw())).toEqual(heights),
);

test('a line runs in the order of x, on a time axis', () => {
  const { elements, texts } = parse(sales.plot().line());
  const { d } = elements.find((each) => each.name === 'path' && each.d.split('L').length === 3);
  const xs = d.slice(1).split('L').map(Number.parseFloat);
  expect(xs).toEqual(xs.toSorted((a, b) => a - b));
  expect(texts).toContain('Mar');
});

test.each(['line', 'scatter'])('a thinned %s keeps its peak', (kind) => {
  const chart = new Series(range(20_000, (i) => (i === 777 ? 1000 : i % 7))).plot()[kind]();
  expect(chart.notes.join()).toContain('Thinned from 20,000 points');
  const heights = parse(chart).elements.flatMap(({ cy, d = '' }) =>
    cy
      ? Number(cy)
      : d
          .split('L')
          .slice(2)
          .map((point) => Number(point.split(',')[1])),
  );
  expect(Math.min(...heights)).toBeLessThan(20);
});

test('many labels are cut to the largest', () => {
  const frame = new DataFrame({ name: range(50, (i) => `item ${i}`), n: range(50, (i) => i) });
  expect(frame.plot().bar().notes).toEqual(['The 30 largest of 50 bars are shown.']);
  expect(parse(frame.plot().pie()).texts).toEqual(
    expect.arrayContaining(['item 49 (4.0%)', '41 others (66.9%)']),
  );
});

test("danfo's form draws the same chart", () =>
  expect(
    sales.plot('div').line({ config: { x: 'id', y: 'units' }, layout: { title: 'T' } }).svg,
  ).toBe(sales.plot().line({ x: 'id', y: 'units', title: 'T' }).svg));

test.each([
  [() => sales.plot().line({ y: 'unit' }), 'Did you mean units?'],
  [() => sales.plot().line({ colour: 'shop' }), 'Did you mean color?'],
  [() => sales.plot().line({ bins: 3 }), 'has no option bins'],
  [() => sales.plot().line({ layout: { font: {} } }), 'has no option layout.font'],
  [() => sales.plot().line({ width: 0 }), 'from 240 to 4,000'],
  [() => sales.plot().line({ y: ['id', 'units'], color: 'shop' }), 'color needs one column'],
  [() => sales.plot().hist({ x: 'shop' }), 'plot().bar({ x: "shop" })'],
  [() => new Series([1, -1]).plot().pie(), 'no negative shares'],
  [() => sales.plot().violin(), 'plot().box()'],
  [() => sales.plot.line(), 'Write plot().line'],
  [() => sales.plot().line().save('a.png'), 'Name a .svg or .html file'],
])('a wrong call says what to do: %#', (call, advice) => expect(call).toThrow(advice));

test.each(['a.svg', 'new/a.html'])('a chart is saved as %s', (name) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'charts-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const chart = sales.plot().box();
  expect(fs.readFileSync(chart.save(path.join(folder, name)), 'utf8')).toContain(chart.svg);
});
