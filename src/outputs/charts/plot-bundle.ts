// The parts of Observable Plot, d3 and linkedom that are bundled into dist/vendor/.
import type * as Plot from '@observablehq/plot';
import type * as Arrays from 'd3-array';
import type * as Shapes from 'd3-shape';
import type * as Times from 'd3-time';
import { loadDependency } from '../../core/runtime/load-dependency';
import { once } from '../../core/runtime/once';

type Interval = 'Second' | 'Minute' | 'Hour' | 'Day' | 'Monday' | 'Month' | 'Year';

/** What `scripts/vendor/plot.mjs` exports. */
type PlotBundle = Pick<typeof Plot, 'dot' | 'line' | 'link' | 'plot' | 'rect'> &
  Pick<typeof Arrays, 'nice' | 'ticks'> &
  Pick<typeof Shapes, 'arc' | 'pie'> &
  Pick<typeof Times, `utc${Interval}`> & {
    quantileSorted(sorted: Float64Array, share: number): number;
    parseHTML(html: string): { document: Plot.PlotOptions['document'] };
  };

export const loadPlot = once((): PlotBundle => loadDependency('plot'));
