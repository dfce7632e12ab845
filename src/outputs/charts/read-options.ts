import { inspect } from 'node:util';
import { wrongCall } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { formatCount } from '../../core/text/count';

export type ChartKind = 'line' | 'bar' | 'scatter' | 'hist' | 'box' | 'pie';

/** A chart's options, checked, with danfo's forms turned into ours. */
export interface Settings {
  readonly x?: string | undefined;
  readonly y?: readonly string[] | undefined;
  readonly color?: string | undefined;
  readonly title?: string | undefined;
  readonly width: number;
  readonly height?: number | undefined;
  readonly bins?: number | undefined;
}

type Given = Record<string, unknown>;

const DEFAULT_WIDTH = 720;
const RANGES = { width: [240, 4000], height: [160, 4000], bins: [1, 1000] };

/** The keys of danfo's `config` and `layout`, each with our name for it. */
const DANFO_KEYS: Record<string, Record<string, string>> = {
  config: { x: 'x', y: 'y', columns: 'y', labels: 'x', values: 'y' },
  layout: { title: 'title', width: 'width', height: 'height' },
};

/** What pandas, seaborn and Plotly call our options. */
const OTHER_NAMES = new Map(
  Object.entries({
    by: 'x',
    labels: 'x',
    names: 'x',
    column: 'y',
    columns: 'y',
    values: 'y',
    c: 'color',
    hue: 'color',
    figsize: 'width and height',
  }),
);

const isRecord = (value: unknown): value is Given =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const show = (value: unknown): string => inspect(value, { depth: 0, maxArrayLength: 5 });

function keysOf(kind: ChartKind): string[] {
  const keys = ['x', 'y', 'title', 'width', 'height'];
  if (kind !== 'pie') keys.push('color');
  if (kind === 'hist') keys.push('bins');
  return keys;
}

/** Moves what is in danfo's `config` and `layout` up among the other options. */
function flatten(kind: ChartKind, options: Given): Given {
  const { config, layout, ...flat } = options;
  const remedy = `Write ${kind}({ x: 'a', y: 'b', title: 'Text' }). The options are ${keysOf(kind).join(', ')}.`;

  for (const [place, group = {}] of Object.entries({ config, layout })) {
    if (!isRecord(group)) throw wrongCall(`${kind}(): ${place} must be an object.`, remedy);
    for (const [key, value] of Object.entries(group)) {
      if (!Object.hasOwn(DANFO_KEYS[place], key)) {
        throw wrongCall(`${kind}() has no option ${place}.${key}.`, remedy);
      }
      const name = DANFO_KEYS[place][key];
      if (flat[name] !== undefined) {
        throw wrongCall(`${kind}() is given ${name} twice.`, `Remove ${place}.${key}.`);
      }
      const isPlotlyTitle = isRecord(value) && Object.keys(value).join() === 'text';
      flat[name] = isPlotlyTitle ? value.text : value;
    }
  }
  return flat;
}

function checkKeys(kind: ChartKind, given: Given): void {
  const known = keysOf(kind);
  for (const [key, value] of Object.entries(given)) {
    if (known.includes(key) || value === undefined) continue;
    const ourName = OTHER_NAMES.get(key);
    const remedy = ourName ? `Did you mean ${ourName}?` : suggest(key, known);
    throw wrongCall(`${kind}() has no option ${key}.`, remedy);
  }
}

export function readOptions(kind: ChartKind, args: readonly unknown[]): Settings {
  const [options = {}] = args;
  if (!isRecord(options) || args.length > 1) {
    throw wrongCall(
      `${kind}() takes one object of options.`,
      `Write ${kind}({ x: 'a', y: 'b' }), with the names of your columns.`,
    );
  }
  const given = flatten(kind, options);
  checkKeys(kind, given);

  function text(key: string, value = given[key]): string | undefined {
    if (value === undefined || typeof value === 'string') return value;
    const wanted = key === 'title' ? 'text' : "a column's name";
    throw wrongCall(`${kind}(): ${key} is ${show(value)}.`, `Give ${wanted}, in quotes.`);
  }

  function wholeNumber(key: keyof typeof RANGES): number | undefined {
    const value = given[key] as number | undefined;
    const [min, max] = RANGES[key];
    if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) {
      return value;
    }
    const remedy = `Give a whole number from ${min} to ${formatCount(max)}.`;
    throw wrongCall(`${kind}(): ${key} is ${show(value)}.`, remedy);
  }

  function names(): string[] | undefined {
    if (given.y === undefined) return undefined;
    const list = [given.y].flat().flatMap((name) => text('y', name ?? null) ?? []);
    if (list.length > 0) return [...new Set(list)];
    throw wrongCall(`${kind}(): y is an empty list.`, 'Name a column, or leave y out.');
  }

  return {
    x: text('x'),
    y: names(),
    color: text('color'),
    title: text('title'),
    width: wholeNumber('width') ?? DEFAULT_WIDTH,
    height: wholeNumber('height'),
    bins: wholeNumber('bins'),
  };
}
