import type { Swatch } from './layers';

/** What a kind of chart makes of the data. `compose-svg.ts` puts the title, legend and notes around it. */
export interface Figure {
  readonly legend: readonly Swatch[];
  /** The height that the figure's labels need, if that may be more than the usual one. */
  readonly neededHeight?: number | undefined;
  /** Returns SVG elements that fill the size. */
  draw(width: number, height: number): string;
}
