import { createDataset } from './create-dataset';
import { prepareText } from './run/prepare-text';
import { toRunOptions } from './run/run-options';
import { createTemplateFunction } from './template-function';
import type { AnyTables } from './types/dataset';
import type { DatasetFunction } from './types/template-functions';

/**
 * Checks a template, or CREATE TABLE statements, and returns a dataset that generates rows when
 * they are read, written or loaded. Call it with a tagged template, with options and then a tagged
 * template, or as `dataset(text, options)`.
 *
 * @throws A `TemplateError` with all that is wrong in the template.
 *
 * @example
 * ```js
 * import { dataset } from 'fakermaker';
 *
 * const data = dataset({ seed: 1 })`
 *   orders {1000}
 *   ------
 *   row_id as id
 *   past_date as placed`;
 * const [first] = data.rows('orders');
 * first.id; // => 1
 * await data.write('orders.csv');
 * ```
 */
export const dataset = createTemplateFunction('dataset', (template, options) => {
  const run = prepareText(template, toRunOptions(options));
  return createDataset(run);
}) as DatasetFunction<AnyTables, never>;
