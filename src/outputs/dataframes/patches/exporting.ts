// danfo's `toCSV`, `toJSON` and `toExcel` throw on a frame that was made from another. They quote
// nothing, write dates in the machine's time zone, drop lists, and can leave half a file.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { toCSV } from '../files/to-csv';
import { toExcel } from '../files/to-excel';
import { toJSON } from '../files/to-json';
import { isFrame } from '../grid-of-frame';
import { replaceExports } from './replace-exports';

type Writer = (frame: Frame, options?: never) => unknown;

const WRITERS: Record<string, Writer> = { toCSV, toJSON, toExcel };

export function patchExporting(bundle: DanfoBundle): void {
  const { NDframe, DataFrame, Series } = bundle.danfo;
  for (const [name, write] of Object.entries(WRITERS)) {
    function method(this: Frame, options?: never): unknown {
      return write(this, options);
    }
    for (const { prototype } of [NDframe, DataFrame, Series]) {
      Object.assign(prototype, { [name]: method });
    }

    const writeAny = (frame: unknown, options?: never): unknown => {
      if (isFrame(frame)) return write(frame, options);
      throw wrongCall(`${name} needs a frame or a Series.`, `Call it as ${name}(frame, options).`);
    };
    replaceExports(bundle, { [name]: writeAny });
  }
}
