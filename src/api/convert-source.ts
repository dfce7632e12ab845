import { toGenerationError, wrongCall } from '../core/errors/diagnostic';
import { Diagnostics } from '../core/errors/diagnostics';
import { suggest } from '../core/errors/suggest';
import type { Model } from '../core/model/model';
import { optionsLine } from '../engine/plan/settings';
import { enumsAlone } from '../outputs/codegen/enums-alone';
import { TARGETS } from '../outputs/codegen/registry';
import type { Target } from '../outputs/codegen/target';
import { FORMATS } from '../outputs/formats/registry';
import { inlineData } from '../sources/existing-data/inline-data';
import { adaptCustomTarget } from './extensions/custom-target';
import type { OpenedSource } from './opened-run';
import { CONVERT_KEYS } from './option-keys';
import type { PreparedRun } from './run/prepare-run';
import type { ConvertOptions, CustomTarget } from './types/convert';

/** Prints the schema of a source in the form of a target, such as `zod` or `sql`. */
export function convertSource(
  source: OpenedSource,
  requestedTarget: string | CustomTarget,
  options: ConvertOptions,
  { plugins, warn }: Pick<PreparedRun, 'plugins' | 'warn'>,
): string {
  const target = findTarget(requestedTarget, [...plugins.targets, ...TARGETS]);
  refuseIneffectiveOptions(options, target);

  const { schema, catalog } = source;
  const enums = TARGETS.includes(target) ? enumsAlone(catalog, target.name) : undefined;
  if (enums) return enums;

  const model = (): Model => toStandaloneModel(source.prepare());
  try {
    return target.convert({ schema, catalog, model, warn }, options);
  } catch (error) {
    throw toGenerationError(error);
  }
}

function findTarget(requested: string | CustomTarget, targets: readonly Target[]): Target {
  if (typeof requested === 'object' && requested !== null) {
    return adaptCustomTarget('your target', requested);
  }

  const target = targets.find(({ name }) => name === requested);
  if (target) return target;

  const targetNames = targets.map(({ name }) => name);
  const isFormat = FORMATS.some(({ name }) => name === requested);
  const remedy = isFormat
    ? `That is a format of data: write it with --format ${requested}.`
    : suggest(String(requested), targetNames);
  throw wrongCall(`Unknown target ${String(requested)}.`, remedy);
}

function refuseIneffectiveOptions(options: ConvertOptions, target: Target): void {
  // The flag that asks for each option, or nothing where the option has its default.
  const flags: Record<keyof ConvertOptions, string | undefined> = {
    numMetrics: options.numMetrics === undefined ? undefined : '--num-metrics',
    singular: options.singular ? '--singular' : undefined,
    relationships: options.relationships ? '--relationships' : undefined,
    defaults: options.defaults === false ? '--no-defaults' : undefined,
    dialect: options.dialect ? '--dialect' : undefined,
  };
  for (const key of CONVERT_KEYS) {
    if (flags[key] && !target.options.includes(key)) {
      throw wrongCall(`${flags[key]} has no effect on ${target.name}.`, 'Remove it.');
    }
  }
}

/** Returns a run's model with the options and data that came from code or flags written into it. */
function toStandaloneModel({ model, settings }: PreparedRun): Model {
  const options = optionsLine(settings).map(([name, value]) => ({
    name,
    value,
    span: model.tables[0].span,
  }));
  const modelWithData = inlineData(model, ['data'], () => {}, new Diagnostics());
  return { ...modelWithData, options };
}
