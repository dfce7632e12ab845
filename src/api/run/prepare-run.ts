// A run is one generation of a model's data. Preparing it settles the options, counts the rows and
// compiles the tables; the library, the command and the notebook then read or write those tables.

import type { Diagnostic } from '../../core/errors/diagnostic';
import { Diagnostics } from '../../core/errors/diagnostics';
import type { Model } from '../../core/model/model';
import type { Schema } from '../../core/model/schema';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import type { PassCache } from '../../engine/cells/passes';
import { type Overrides, resolveSettings, type Settings } from '../../engine/plan/settings';
import { parseTemplate } from '../../language/syntax/parse-template';
import type { Template } from '../../language/syntax/template';
import { schemaOfTables } from '../../sql/schema/schema-of-tables';
import { NO_PLUGINS, type Plugins } from '../extensions/plugins';
import type { Options } from '../types/options';
import { compileTables } from './compile-tables';
import { type RowCounts, withRowCounts } from './row-counts';
import { warnOfMergedGroups } from './warn-of-merged-groups';

/** A model with its options settled and its tables compiled. */
export interface PreparedRun {
  readonly model: Model;
  readonly settings: Settings;
  readonly tables: readonly CompiledTable[];
  /** The results of passes over whole tables, which workers are sent and need not make again. */
  readonly passCache: PassCache;
  readonly plugins: Plugins;
  /** Whether a generator was passed as a function in code, which no other thread could load. */
  readonly hasClosures: boolean;
  /** The schema that the source declares, if the source is SQL. */
  readonly declaredSchema?: Schema | undefined;
  /** Whether the source is SQL whose undeclared references are guessed. */
  readonly guessesReferences?: boolean;
  /** Whether the source is a live database, which may list tables that the user may not fill. */
  readonly isFromDatabase?: boolean;
  /** Reports a warning, unless the run has reported the same one before. */
  warn(message: string): void;
  /** Prepares the same run again, with a changed model and more generators. */
  replan(
    revise: ModelRevision,
    generators: Options['generators'],
    onFailure?: FailureListener,
  ): PreparedRun;
  /** Prepares the same run for another version of its schema. Only a SQL or database source can. */
  withSchema?(schema: Schema): PreparedRun;
}

/**
 * A change to a model whose rows have been counted. It may also lower a table's entry in `maxRows`,
 * which only a model that was inferred from a schema obeys.
 */
export type ModelRevision = (model: Model, maxRows: Map<string, number>) => Model;

/** Hears of each failed plan of an inferred model, before that is adjusted. It may end the fitting by throwing. */
export type FailureListener = (diagnostics: readonly Diagnostic[], model: Model) => void;

/** What a run is prepared with, from the library's options or the command's flags. */
export interface RunOptions {
  /** Settings that are resolved already, as when a run is prepared again. They replace `overrides`. */
  readonly settings?: Settings;
  /** Values that win over the template's options line. */
  readonly overrides: Overrides;
  readonly counts: RowCounts;
  /** Only a source whose generators are guessed takes this. */
  readonly guessReferences?: boolean | undefined;
  readonly generators?: Options['generators'];
  readonly plugins?: Plugins;
  warn(message: string): void;
}

/** Parses and prepares a template. The errors of both steps are reported together. */
export function prepareTemplate(template: Template, options: RunOptions): PreparedRun {
  const diagnostics = new Diagnostics();
  const model = parseTemplate(template, diagnostics);
  return prepareModel(model, options, diagnostics);
}

/** Prepares a model, or throws a `TemplateError` with its errors and any in `diagnostics`. */
export function prepareModel(
  sourceModel: Model,
  options: RunOptions,
  diagnostics = new Diagnostics(),
  passCache: PassCache = new Map(),
): PreparedRun {
  const settings =
    options.settings ?? resolveSettings(sourceModel.options, options.overrides, diagnostics);
  const model = withRowCounts(sourceModel, options.counts);

  const warn = deduplicateWarnings(options.warn);
  const { approximates, code } = settings.lang;
  if (approximates) warn(`There is no data for ${approximates} in particular, so ${code} is used.`);

  const { plugins = NO_PLUGINS } = options;
  const closures = Object.entries(options.generators ?? {});
  const generators = new Map([...plugins.generators, ...closures]);
  warnOfMergedGroups(sourceModel, options.counts, generators, warn);
  const planOptions = { settings, generators, passCache, warn };

  return {
    model,
    settings,
    tables: compileTables(model, planOptions, diagnostics),
    passCache,
    plugins,
    hasClosures: closures.length > 0,
    warn,
    replan(revise, moreGenerators) {
      return prepareModel(revise(model, new Map()), {
        ...options,
        settings,
        // The model has its row counts, and must not be scaled a second time.
        counts: {},
        generators: { ...options.generators, ...moreGenerators },
        warn,
      });
    },
  };
}

/** Returns the schema that a run's source declares, or else the one that its tables imply. */
export function getRunSchema(
  run: Pick<PreparedRun, 'declaredSchema' | 'tables' | 'model'>,
): Schema {
  return run.declaredSchema ?? schemaOfTables(run.tables, run.model);
}

/** Wraps `warn` so that it passes each message on only once. */
export function deduplicateWarnings(warn: (message: string) => void): (message: string) => void {
  const reported = new Set<string>();
  return (message) => {
    if (!reported.has(message)) warn(message);
    reported.add(message);
  };
}
