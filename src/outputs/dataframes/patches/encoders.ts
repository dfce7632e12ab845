// danfo's LabelEncoder decodes '007' as 7, '12 High Street' as NaN and true as 'true', and loses the
// index. It and OneHotEncoder take two equal Dates for different ones.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { Categories } from './categories';
import { indicatorColumns } from './dummies';
import { frameOf, seriesLike } from './named-columns';
import { replaceExports } from './replace-exports';

export interface Tensor {
  arraySync(): unknown[];
}

export const isTensor = (data: unknown): data is Tensor =>
  typeof (data as Tensor | undefined)?.arraySync === 'function';

const isSeries = (data: unknown): data is Frame => (data as Frame | undefined)?.$isSeries === true;

function valuesOf(data: unknown): unknown[] {
  if (isSeries(data)) return data.$data;
  const values = isTensor(data) ? data.arraySync() : data;
  if (Array.isArray(values) && !Array.isArray(values[0])) return values;
  throw wrongCall(
    'An encoder takes a Series, a flat list or a flat tensor.',
    "Pass frame.column('name'), or encode a whole frame with getDummies().",
  );
}

abstract class Encoder {
  protected fitted?: Categories;

  abstract transform(data: unknown): unknown;

  fit(data: unknown): this {
    const categories = new Categories();
    categories.add(valuesOf(data));
    this.fitted = categories;
    return this;
  }

  fitTransform(data: unknown): unknown {
    return this.fit(data).transform(data);
  }

  protected categories(): Categories {
    if (this.fitted) return this.fitted;
    throw wrongCall('This encoder is not fitted yet.', 'Call fit or fitTransform first.');
  }

  /** A value that `fit` did not see has the code -1. */
  protected codesOf(data: unknown): number[] {
    const categories = this.categories();
    return valuesOf(data).map((value) => categories.find(value));
  }
}

export function patchEncoders(bundle: DanfoBundle): void {
  /** Gives results in the form that the data came in. */
  function inFormOf(data: unknown, results: unknown[], dtype?: string): unknown {
    if (isSeries(data)) return seriesLike(data, results, dtype);
    return isTensor(data) ? bundle.danfo.tensorflow.tensor(results) : results;
  }

  class LabelEncoder extends Encoder {
    get nClasses(): number {
      return this.fitted?.values.length ?? 0;
    }

    get classes(): Record<string, number> {
      const labels = this.fitted?.labels() ?? [];
      return Object.fromEntries(labels.map((label, code) => [label, code]));
    }

    transform(data: unknown): unknown {
      return inFormOf(data, this.codesOf(data), 'int32');
    }

    inverseTransform(data: unknown): unknown {
      const { values } = this.categories();
      const decoded = valuesOf(data).map((code) => values[code as number] ?? null);
      return inFormOf(data, decoded);
    }
  }

  class OneHotEncoder extends Encoder {
    transform(data: unknown): unknown {
      const codes = this.codesOf(data);
      const names = this.categories().values.map((_, code) => String(code));
      const columns = indicatorColumns(codes, names);
      if (isSeries(data)) return frameOf(columns, data.$index);

      const rows = codes.map((_, row) => columns.map(({ values }) => values[row]));
      return inFormOf(data, rows);
    }
  }

  replaceExports(bundle, { LabelEncoder, OneHotEncoder });
}
