import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { REPLServer } from 'node:repl';
import { messageOf } from '../../core/errors/diagnostic';
import { once } from '../../core/runtime/once';
import { isChart } from '../../outputs/charts/svg-chart';
import type { Chart } from '../../outputs/charts/types';

/** Makes a REPL save each chart that it would print. The folder is new, so no file is replaced. */
export function saveCharts(server: REPLServer): void {
  const folder = once(() => fs.mkdtempSync(path.join(os.tmpdir(), 'fakermaker-charts-')));
  let count = 0;

  function save(chart: Chart): string {
    count++;
    try {
      const file = chart.save(path.join(folder(), `chart-${count}.svg`));
      return [`Saved the chart to ${file}`, ...chart.notes].join('\n');
    } catch (error) {
      return `${messageOf(error)}\nChoose a place for the chart with _.save('chart.svg').`;
    }
  }

  const print = server.writer;
  const writer = (value: unknown): string =>
    isChart(value) ? save(value) : print.call(server, value);
  // Node reads the options of its own writer from the function.
  Object.assign(server, { writer: Object.assign(writer, print) });
}
