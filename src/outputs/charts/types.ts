// The public types of charts.

/**
 * What a chart shows, and its size.
 *
 * @example
 * ```js
 * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
 * sales.plot().line({ x: 'day', y: 'units', title: 'Sales' }).svg.includes('Sales'); // => true
 * ```
 */
export interface ChartOptions {
  /**
   * The column along the x axis, or the one that names bars, boxes or slices.
   * Default: the first column that suits the chart, or the index.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().line({ x: 'day' }).svg.includes('>day<'); // => true
   * ```
   */
  readonly x?: string | undefined;
  /**
   * The column of values, or several.
   * Default: the columns of numbers, without ids. A scatter chart and a pie take one.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().line({ y: ['units'] }).svg.includes('units'); // => true
   * ```
   */
  readonly y?: string | readonly string[] | undefined;
  /**
   * The column whose values give the colours. A pie takes none.
   * Default: a colour for each column of `y`.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().scatter({ color: 'city' }).svg.includes('city:'); // => true
   * ```
   */
  readonly color?: string | undefined;
  /**
   * The text above the chart.
   * Default: none.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().bar({ title: 'Units by city' }).svg.includes('Units by city'); // => true
   * ```
   */
  readonly title?: string | undefined;
  /**
   * The width in pixels, from 240 to 4,000.
   * Default: 720.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().line({ width: 400 }).svg.includes('width="400"'); // => true
   * ```
   */
  readonly width?: number | undefined;
  /**
   * The height in pixels, from 160 to 4,000.
   * Default: 400, or more if the labels need it.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().line({ height: 300 }).svg.includes('height="300"'); // => true
   * ```
   */
  readonly height?: number | undefined;
  /**
   * danfo's place for the columns. `columns` and `values` mean `y`, and `labels` means `x`.
   * Default: none.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().line({ config: { x: 'day', y: 'units' } }).svg.includes('units'); // => true
   * ```
   */
  readonly config?:
    | { x?: string; y?: string; columns?: readonly string[]; labels?: string; values?: string }
    | undefined;
  /**
   * danfo's place for the title and the size.
   * Default: none.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().line({ layout: { title: 'Sales' } }).svg.includes('Sales'); // => true
   * ```
   */
  readonly layout?:
    | { title?: string | { text: string }; width?: number; height?: number }
    | undefined;
}

/**
 * The options of a histogram.
 *
 * @example
 * ```js
 * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
 * sales.plot().hist({ x: 'units', bins: 3 }).svg.includes('units'); // => true
 * ```
 */
export interface HistogramOptions extends ChartOptions {
  /**
   * The number of bins, from 1 to 1,000. They have equal widths.
   * Default: up to about 40, with round edges.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().hist({ bins: 3 }).svg.includes('units'); // => true
   * ```
   */
  readonly bins?: number | undefined;
}

/**
 * A drawn chart. It shows when it ends a notebook cell.
 *
 * @example
 * ```js
 * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
 * sales.plot().line().svg.startsWith('<svg'); // => true
 * ```
 */
export interface Chart {
  /**
   * The chart as one SVG document, which needs no script and no network.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().bar().svg.endsWith('</svg>'); // => true
   * ```
   */
  readonly svg: string;
  /**
   * The notes under the chart, which say what was left out, summed or thinned.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().hist().notes; // => []
   * ```
   */
  readonly notes: readonly string[];
  /**
   * Writes the chart to a `.svg` or `.html` file, and returns the file's full path.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().line().save('sales.svg').endsWith('sales.svg'); // => true
   * ```
   */
  save(file: string): string;
}

/**
 * What `plot()` of a DataFrame or a Series returns.
 *
 * @example
 * ```js
 * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
 * sales.plot().bar({ x: 'city', y: 'units' }).svg.includes('units'); // => true
 * ```
 */
export interface Plotter {
  /**
   * Lines through the rows, in the order of `x`.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().line({ x: 'day', y: 'units' }).svg.includes('units'); // => true
   * ```
   */
  line(options?: ChartOptions): Chart;
  /**
   * A bar for each value of `x`, with the sum of `y`.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().bar({ x: 'city', y: 'units' }).svg.includes('units'); // => true
   * ```
   */
  bar(options?: ChartOptions): Chart;
  /**
   * A dot for each row.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().scatter({ x: 'day', y: 'units' }).svg.includes('units'); // => true
   * ```
   */
  scatter(options?: ChartOptions): Chart;
  /**
   * How many values of a column fall in each bin.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().hist({ x: 'units' }).svg.includes('units'); // => true
   * ```
   */
  hist(options?: HistogramOptions): Chart;
  /**
   * The quartiles and outliers of `y`, for each value of `x`.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().box({ y: 'units' }).svg.includes('units'); // => true
   * ```
   */
  box(options?: ChartOptions): Chart;
  /**
   * A slice for each value of `x`, with its share of `y`.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().pie({ x: 'city', y: 'units' }).svg.includes('units'); // => true
   * ```
   */
  pie(options?: ChartOptions): Chart;
  /**
   * danfo's violin chart is not drawn. This throws an error that points to `box`.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.plot().box().svg.includes('units'); // => true
   * ```
   */
  violin(options?: ChartOptions): never;
  /**
   * danfo's table chart is not drawn. This throws an error that points to the frame's preview.
   *
   * @example
   * ```js
   * const { sales } = fakedata('sales {9}\n--\npast_date as day\ncity\nrandint(1, 9) as units');
   * sales.head().shape; // => [5, 3]
   * ```
   */
  table(options?: ChartOptions): never;
}
