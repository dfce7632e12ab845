// danfo's `toString` throws on a tab or a carriage return, and `console.log` dumps a frame's
// internals. The patch hands danfo a copy in which every cell is safe text.
import { inspect } from 'node:util';
import { toPrintable } from '../../preview/grid';
import { DEFAULT_WIDTH, renderTextTable } from '../../preview/text-table';
import { areDatesAtMidnight, cellText } from '../cell-text';
import type { DanfoBundle, Frame, Method } from '../danfo-bundle';
import { gridOfFrame } from '../grid-of-frame';
import { isMissing } from '../missing-values';
import { columnsOf, deliver } from './create';

function toTexts(values: readonly unknown[]): string[] {
  const dateOnly = areDatesAtMidnight(values);
  return values.map((value) =>
    isMissing(value) ? 'null' : toPrintable(cellText(value, dateOnly)),
  );
}

/** Copies the rows of a frame or a Series that are printed, with every cell and label as text. */
function copyAsText(frame: Frame): Frame {
  const maxRows = frame.$config.getMaxRow;
  return deliver(frame, {
    names: toTexts(frame.$columns),
    columns: columnsOf(frame).map((values) => toTexts(values.slice(0, maxRows))),
    index: toTexts(frame.$index.slice(0, maxRows)),
  }) as Frame;
}

function inspectAsTable(this: Frame, _depth: number, options: { colors?: boolean }): string {
  return renderTextTable(gridOfFrame(this), {
    width: process.stdout.columns || DEFAULT_WIDTH,
    colours: options.colors === true,
  });
}

export function patchPrinting(bundle: DanfoBundle): void {
  for (const { prototype } of [bundle.BaseFrame, bundle.BaseSeries]) {
    const print = prototype.toString as Method;

    prototype.toString = function (this: Frame): string {
      if (this.$isSeries && this.$data.length === 0) return '';

      return print.call(copyAsText(this)) as string;
    };
    prototype[inspect.custom] = inspectAsTable;
  }
}
