import { wrongCall } from '../../core/errors/diagnostic';
import { pluralize } from '../../core/text/count';
import type { Frame } from '../dataframes/danfo-bundle';
import { ChartRequest } from './chart-request';
import { composeSvg } from './compose-svg';
import type { Figure } from './figure';
import { barFigure } from './kinds/bar';
import { boxFigure } from './kinds/box';
import { histogramFigure } from './kinds/histogram';
import { lineFigure } from './kinds/line';
import { pieFigure } from './kinds/pie';
import { scatterFigure } from './kinds/scatter';
import { type ChartKind, readOptions } from './read-options';
import { SvgChart } from './svg-chart';
import type { Chart, Plotter } from './types';

/** Each returns nothing if the rows leave it nothing to draw. */
const FIGURES: Record<ChartKind, (request: ChartRequest) => Figure | undefined> = {
  line: lineFigure,
  bar: barFigure,
  scatter: scatterFigure,
  hist: histogramFigure,
  box: boxFigure,
  pie: pieFigure,
};

const emptyFigure = (message: string): Figure => ({
  legend: [],
  draw: (width, height) =>
    `<rect x="12" y="4" width="${width - 24}" height="${height - 8}" fill="none" stroke="currentColor" opacity="0.2"/>` +
    `<text x="${width / 2}" y="${height / 2}" text-anchor="middle" font-size="14">${message}</text>`,
});

function drawChart(kind: ChartKind, frame: Frame, args: readonly unknown[]): Chart {
  const request = new ChartRequest(kind, frame, readOptions(kind, args));
  const figure =
    request.rowCount === 0
      ? emptyFigure('No rows to draw')
      : (FIGURES[kind](request) ?? emptyFigure('No values to draw'));
  const description = `${kind} chart of ${pluralize(request.rowCount, 'row')}`;
  return new SvgChart(composeSvg(request, figure), request.notes, description);
}

export function createPlotter(frame: Frame): Plotter {
  return {
    line: (...args) => drawChart('line', frame, args),
    bar: (...args) => drawChart('bar', frame, args),
    scatter: (...args) => drawChart('scatter', frame, args),
    hist: (...args) => drawChart('hist', frame, args),
    box: (...args) => drawChart('box', frame, args),
    pie: (...args) => drawChart('pie', frame, args),
    violin() {
      throw wrongCall('There is no violin chart.', 'plot().box() and plot().hist() show a spread.');
    },
    table() {
      throw wrongCall(
        'There is no table chart.',
        'End a cell with the frame to see it as a table, or call its print().',
      );
    },
  };
}
