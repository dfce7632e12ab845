// An inferred model may ask more of a table than its keys can give. Fitting plans it and, where
// that fails, tries wider generators and then fewer rows.

import { prefixWithLine } from '../../core/errors/describe-diagnostic';
import type { Diagnostic } from '../../core/errors/diagnostic';
import { Diagnostics } from '../../core/errors/diagnostics';
import { TemplateError } from '../../core/errors/errors';
import type { Model, Table } from '../../core/model/model';
import { formatCount, pluralize } from '../../core/text/count';
import { readChunk } from '../../engine/cells/chunks';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import { runToEnd } from '../../engine/cells/passes';
import { resolveSettings, type Settings } from '../../engine/plan/settings';
import { languageOf } from '../../generators/locales/codes';
import type { GuessContext } from '../../sources/guess/field';
import {
  DEFAULT_INFERRED_ROWS,
  type InferredModel,
  type InferredSource,
} from '../../sources/inferred-source';
import { Adjustments } from './adjustments';
import { KeptPasses } from './kept-passes';
import type { FailureListener, ModelRevision, PreparedRun, RunOptions } from './prepare-run';
import { deduplicateWarnings, prepareModel } from './prepare-run';
import { askedRowsOf, withRowCounts } from './row-counts';
import { textMeasurer } from './text-measurer';

const MAX_ROUNDS = 60;
/** How many rows of each table are drawn to see whether its checks can be met. */
const TRIAL_ROWS = 20;

/** Thrown while revising a run for a database, whose own rows can stand in for the table. */
export class NoKeysLeft extends Error {
  constructor(readonly table: string) {
    super(table);
  }
}

/** Plans the model of an inferred source, adjusting it until it fits. */
export function prepareInferred(
  source: InferredSource,
  options: RunOptions,
  revise?: ModelRevision,
  onFailure?: FailureListener,
): PreparedRun {
  return new Fitter(source, options, revise).fit(onFailure);
}

class Fitter {
  private readonly settings: Settings;
  private readonly adjustments: Adjustments;
  private readonly longest: GuessContext['longest'];
  private readonly warnUser: (message: string) => void;
  /** This round's warnings, which only count if it succeeds. Undefined once one has. */
  private heldWarnings: string[] | undefined;

  constructor(
    private readonly source: InferredSource,
    private readonly options: RunOptions,
    private readonly revise: ModelRevision | undefined,
  ) {
    this.settings = options.settings ?? settingsOf(source, options);
    this.adjustments = new Adjustments(!source.hasFixedRowCounts);
    this.longest = textMeasurer(this.settings);
    this.warnUser = deduplicateWarnings(options.warn);
  }

  fit(onFailure?: FailureListener): PreparedRun {
    const { options, settings, warn } = this;
    const keptPasses = new KeptPasses();
    for (let round = 1; ; round++) {
      this.heldWarnings = [];
      const inferred = this.buildModel();
      const outcome = tryToPlan(
        inferred.model,
        { ...options, settings, counts: {}, warn },
        keptPasses,
      );
      if ('run' in outcome) return this.accept(outcome.run);

      onFailure?.(outcome.diagnostics, inferred.model);
      const hasChanged = this.adjustments.learnFrom(outcome.diagnostics, inferred);
      if (!hasChanged || round === MAX_ROUNDS) throw outcome.error;
    }
  }

  private readonly warn = (message: string): void => {
    if (this.heldWarnings) this.heldWarnings.push(message);
    else this.warnUser(message);
  };

  private buildModel(): InferredModel {
    const { adjustments } = this;
    const inferred = this.source.build({
      now: this.settings.now,
      language: languageOf(this.settings.lang.code),
      isRealistic: this.settings.realistic,
      longest: this.longest,
      warn: (message, span) => this.warn(prefixWithLine(message, span)),
      isWidened: (table, column) => adjustments.isWidened(table, column),
      isRefused: (span) => adjustments.isRefused(span),
      isRelaxed: (table) => adjustments.isRelaxed(table),
      setbacksOf: (table, column) => adjustments.setbacksOf(table, column),
      rowsOf: (table) => askedRowsOf(table, DEFAULT_INFERRED_ROWS, this.options.counts),
    });

    const maxRows = new Map(inferred.maxRows);
    const counted = withRowCounts(inferred.model, this.options.counts);
    const model = this.revise?.(counted, maxRows) ?? counted;
    for (const [table, rows] of adjustments.maxRows) {
      maxRows.set(table, Math.min(rows, maxRows.get(table) ?? Infinity));
    }
    const tables = model.tables.map((table) => this.capRows(table, maxRows.get(table.name)));
    return { ...inferred, model: { ...model, tables } };
  }

  private capRows(table: Table, maxRows = Infinity): Table {
    if (table.rows.kind !== 'count' || table.rows.count <= maxRows) return table;
    if (this.revise && maxRows <= 0) throw new NoKeysLeft(table.name);

    const count = Math.max(0, maxRows);
    this.warn(
      `${table.name} gets ${pluralize(count, 'row')} and not ${formatCount(table.rows.count)}: ` +
        'its keys have room for no more.',
    );
    return { ...table, rows: { kind: 'count', count } };
  }

  private accept(run: PreparedRun): PreparedRun {
    const { source, options, settings, warnUser } = this;
    for (const message of this.heldWarnings ?? []) warnUser(message);
    this.heldWarnings = undefined;

    const replan: PreparedRun['replan'] = (revise, addedGenerators, onFailure) => {
      const generators = { ...options.generators, ...addedGenerators };
      return prepareInferred(
        source,
        { ...options, settings, generators, warn: warnUser },
        revise,
        onFailure,
      );
    };
    return { ...run, declaredSchema: source.declared, replan };
  }
}

function settingsOf(source: InferredSource, options: RunOptions): Settings {
  const diagnostics = new Diagnostics();
  const settings = resolveSettings(source.options, options.overrides, diagnostics);
  diagnostics.throwIfAny();
  return settings;
}

type PlanOutcome = { run: PreparedRun } | { error: TemplateError; diagnostics: Diagnostic[] };

/** Plans the model and makes its passes. If that fails, it gathers every table's diagnostic. */
function tryToPlan(model: Model, options: RunOptions, keptPasses: KeptPasses): PlanOutcome {
  const diagnostics = new Diagnostics(Infinity);
  try {
    const run = prepareModel(model, options, diagnostics, keptPasses.cacheFor(model));
    for (const table of run.tables) {
      keptPasses.keep(table.name, run.passCache, () =>
        diagnostics.attempt(model.tables[0].span, () => drawTrialRows(table)),
      );
    }
    diagnostics.throwIfAny();
    return { run };
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    return { error, diagnostics: [...diagnostics.recorded] };
  }
}

/** Checks are met row by row, so only drawing some rows shows whether they can be. */
function drawTrialRows(table: CompiledTable): void {
  runToEnd(table.prepare());
  for (const { cells } of table.columns) readChunk(cells, 0, Math.min(table.rows, TRIAL_ROWS));
}
