import fs from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { wrongCall } from '../../core/errors/diagnostic';
import { explainSystemError } from '../../core/errors/system-error';
import { escapeHtml } from '../preview/html-table';
import type { Chart } from './types';

/** A notebook may hold two copies of this package, whose classes differ. They share this symbol. */
const IS_CHART = Symbol.for('fakermaker.chart');

/** An image cannot read the page's colours, but it takes its `color-scheme`. */
const THEME_STYLE =
  '<style>img.fakermaker-image { color-scheme: light; max-width: 100%; height: auto } ' +
  ':is([data-jp-theme-light="false"], .vscode-dark, [theme="dark"]) img.fakermaker-image ' +
  '{ color-scheme: dark }</style>';

export class SvgChart implements Chart {
  readonly [IS_CHART] = true;

  constructor(
    readonly svg: string,
    readonly notes: readonly string[],
    private readonly description: string,
  ) {}

  save(file: string): string {
    const extension = typeof file === 'string' ? path.extname(file).toLowerCase() : '';
    if (!['.svg', '.html', '.htm'].includes(extension)) {
      throw wrongCall(
        `A chart cannot be saved as ${inspect(file)}.`,
        "Name a .svg or .html file, as in save('chart.svg').",
      );
    }

    const fullPath = path.resolve(file);
    try {
      fs.mkdirSync(path.dirname(fullPath), { recursive: true });
      fs.writeFileSync(fullPath, extension === '.svg' ? `${this.svg}\n` : this.toPage());
    } catch (error) {
      throw explainSystemError(error, `write ${file}`);
    }
    return fullPath;
  }

  /**
   * The chart as a kernel's output. Jupyter strips inline SVG from a notebook that is not trusted
   * yet, and keeps an image. Viewers that show no HTML take the SVG itself.
   */
  toMimeBundle(): Record<string, string> {
    const source = `data:image/svg+xml;base64,${Buffer.from(this.svg).toString('base64')}`;
    const image = `<img class="fakermaker-image" alt="${escapeHtml(this.description)}" src="${source}">`;
    return {
      'text/html': THEME_STYLE + image,
      'image/svg+xml': this.svg,
      'text/plain': this.toString(),
    };
  }

  toString(): string {
    return [`[${this.description}. save('chart.svg') writes it to a file.]`, ...this.notes].join(
      '\n',
    );
  }

  [inspect.custom](): string {
    return this.toString();
  }

  private toPage(): string {
    return (
      '<!doctype html>\n<meta charset="utf-8">\n<meta name="color-scheme" content="light dark">\n' +
      `<title>${escapeHtml(this.description)}</title>\n${this.svg}\n`
    );
  }
}

export const isChart = (value: unknown): value is SvgChart =>
  typeof value === 'object' && value !== null && IS_CHART in value;
