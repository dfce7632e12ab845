// Chooses and names the metrics that follow from a view's keys, facts, choices and times.

import { wrongCall } from '../../../core/errors/diagnostic';
import { pluralize } from '../../../core/text/count';
import { wordsOf } from '../../../sources/guess/words';
import { Namespace } from '../names';
import type { Target } from '../target';
import { asYaml, type YamlMap } from './as-yaml';
import { countMetric, factMetrics, type Metric, measuresOf, otherMetrics } from './table-metrics';
import type { View, ViewTable } from './view';
import { viewOfSchema } from './view-of-schema';

const DEFAULT_COUNT = 10;
/** Facts beyond this many do not make a table more important. */
const MAX_WEIGHED_FACTS = 3;

/** Writes the file of a view's first `count` metrics. */
export function metricsText(view: View, count: unknown = DEFAULT_COUNT): string {
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 1) {
    throw wrongCall(
      `The number of metrics must be a whole number from 1 up, not ${String(count)}.`,
      'Write it as in --num-metrics 20 (numMetrics: 20 in code).',
    );
  }

  const all = rankMetrics(view, count);
  const chosen = all.slice(0, count);
  return asYaml({
    metrics: metricEntries(chosen, all, view),
    comments: `${pluralize(chosen.length, 'metric')} of the ${all.length} that follow from the tables`,
  });
}

/** Counts of rows lead, but take at most half of the places, or a large schema would get nothing else. */
function rankMetrics(view: View, count: number): Metric[] {
  const weights = new Map(view.tables.map((table) => [table, weightOf(table, view)]));
  const tables = view.tables.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));

  const rowCounts = tables.flatMap((table) => countMetric(table) ?? []);
  const half = Math.ceil(count / 2);
  return [
    ...rowCounts.slice(0, half),
    ...inTurns(tables.map(factMetrics)),
    ...rowCounts.slice(half),
    ...inTurns(tables.map((table) => otherMetrics(table, view))),
  ];
}

/** Takes the first metric of each table, then the second of each, and so on. */
function inTurns(queues: readonly Metric[][]): Metric[] {
  const turns = queues.flatMap((queue) => queue.map((metric, turn) => ({ metric, turn })));
  return turns.sort((a, b) => a.turn - b.turn).map(({ metric }) => metric);
}

/** The tables that analysts ask about most have facts and many joins. */
function weightOf(table: ViewTable, { relationships }: View): number {
  const joins = relationships.filter(({ child, parent }) => [child, parent].includes(table.name));
  return 3 * Math.min(measuresOf(table).length, MAX_WEIGHED_FACTS) + joins.length;
}

const snakeCase = (text: string): string => wordsOf(text).replaceAll(' ', '_');

/** Clashes are sought among `all` metrics, so that a name does not depend on how many are asked for. */
function metricEntries(chosen: readonly Metric[], all: readonly Metric[], view: View): YamlMap[] {
  const columnNames = view.tables.flatMap(({ columns }) => columns.map(({ name }) => name));
  const uses = new Map<string, number>();
  for (const name of [...all.map(({ title }) => title), ...columnNames].map(snakeCase)) {
    uses.set(name, (uses.get(name) ?? 0) + 1);
  }

  const names = new Namespace();
  return chosen.map(({ table, title, description, expr }) => {
    const isShared = uses.get(snakeCase(title)) !== 1 && !title.startsWith(`${table} `);
    const name = names.claim(snakeCase(isShared ? `${table} ${title}` : title), 'metric_');
    const [firstWord, ...otherWords] = name.split('_').filter(Boolean);
    const synonyms = otherWords.length > 0 ? [[...otherWords, firstWord].join(' ')] : undefined;
    return { name, description, expr, synonyms, access_modifier: 'public_access' };
  });
}

export const metrics: Target = {
  name: 'metrics',
  describesOnly: true,
  options: ['numMetrics'],
  convert: ({ schema, warn }, { numMetrics }) =>
    metricsText(viewOfSchema(schema(), warn), numMetrics),
};
