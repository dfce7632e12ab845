import type { Model } from '../core/model/model';
import type { Schema } from '../core/model/schema';
import type { SourceSpan } from '../core/model/source-span';
import type { GuessContext } from './guess/field';
import type { Warn } from './read-context';

/**
 * A source whose generators are guessed. A guess can turn out not to compile, or to have too few
 * values, so `build` is called again with what was learnt until the model can be planned.
 */
export interface InferredSource {
  /** The model's options, which are needed before it is first built. */
  readonly options: Model['options'];
  /** The tables as the source declares them, if it is SQL. */
  readonly declared?: Schema | undefined;
  /** Whether too few key values are an error. Otherwise a table's row count is lowered to fit them. */
  readonly hasFixedRowCounts?: boolean;
  /** Corrects the schema of a run to what the source declares, for `convert`. */
  describe?(schema: Schema): Schema;
  build(context: BuildContext): InferredModel;
}

/** What a source is told of the run, and of what went wrong with its earlier models. */
export interface BuildContext extends GuessContext {
  readonly warn: Warn;
  /** Whether the column needs a generator with more values. */
  isWidened(table: string, column: string): boolean;
  /** Whether an earlier plan failed at this span, so that its check or expression must be left out. */
  isRefused(span: SourceSpan): boolean;
  /** Whether a table's keys or checks failed, so that its references should be narrowed less. */
  isRelaxed(table: string): boolean;
  /** How many plans have failed at one of the `tentativeColumns`. */
  setbacksOf(table: string, column: string): number;
  /** How many rows the user has asked for. */
  rowsOf(table: string): number;
}

export interface InferredModel {
  readonly model: Model;
  /** The most rows that each table's key can number, where there is a limit. */
  readonly maxRows?: ReadonlyMap<string, number>;
  /** By table: the columns that do more than the source demands, and can do less if a plan fails. */
  readonly tentativeColumns?: ReadonlyMap<string, ReadonlySet<string>>;
}

/** The rows of a table whose source gives no count. */
export const DEFAULT_INFERRED_ROWS = 100;

/** The options of an inferred model: no forced repeats, and rows whose columns agree. */
export function inferredModelOptions(span: SourceSpan): Model['options'] {
  return [
    { name: 'repeat', value: '0', span },
    { name: 'coherent', value: 'True', span },
  ];
}
