// danfo's `plot` needs Plotly and a browser, and throws in Node. Ours draws SVG.
import { wrongCall } from '../../../core/errors/diagnostic';
import { createPlotter } from '../../charts/create-plotter';
import type { Plotter } from '../../charts/types';
import type { DanfoBundle, Frame } from '../danfo-bundle';

/** danfo's argument names an element of a page. There is no page, so any name will do. */
function plot(this: Frame, divId?: unknown): Plotter {
  if (divId === undefined || typeof divId === 'string') return createPlotter(this);
  throw wrongCall(
    'plot() takes no options.',
    "Give them to line, bar, scatter, hist, box or pie, as in plot().line({ x: 'a', y: 'b' }).",
  );
}

export function patchPlot({ BaseFrame, BaseSeries }: DanfoBundle): void {
  // In pandas, `plot` is a property: `frame.plot.line()`.
  for (const kind of ['line', 'bar', 'scatter', 'hist', 'box', 'pie']) {
    const value = (): never => {
      throw wrongCall('plot is a method here.', `Write plot().${kind}(…).`);
    };
    Object.defineProperty(plot, kind, { value, configurable: true });
  }
  BaseFrame.prototype.plot = plot;
  BaseSeries.prototype.plot = plot;
}
