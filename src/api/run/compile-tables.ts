import type { Diagnostics } from '../../core/errors/diagnostics';
import type { Model } from '../../core/model/model';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import { type PlanOptions, plan } from '../../engine/plan/plan';
import { inlineData } from '../../sources/existing-data/inline-data';

/** Reads the existing data that a model refers to, and compiles the model's tables. */
export function compileTables(
  model: Model,
  options: PlanOptions,
  diagnostics: Diagnostics,
): CompiledTable[] {
  const { code: locale } = options.settings.lang;
  const modelWithData = inlineData(
    model,
    ['file', 'data', 'written'],
    options.warn,
    diagnostics,
    locale,
  );
  return plan(modelWithData, options, diagnostics);
}
