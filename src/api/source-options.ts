import { wrongCall } from '../core/errors/diagnostic';
import type { ReadOptions, SourceOption } from '../sources/read-context';
import type { SourceKind } from '../sources/source-kind';
import type { RunOptions } from './run/prepare-run';

/** The options for reading a source and planning its run. */
export interface SourceOptions extends RunOptions, ReadOptions {
  /** Where the rows will be loaded. It chooses among migrations for several databases. */
  readonly targetUrl?: string | undefined;
  /** Only names, types and keys are wanted, so a column need not be one that can be generated. */
  readonly describesOnly?: boolean | undefined;
  /** Takes back a warning that a later plan has made untrue, if the user has not seen it yet. */
  withdrawWarning?(message: string): void;
}

const FLAGS: Readonly<Record<SourceOption, string>> = {
  fromDialect: '--from-dialect',
  strict: '--strict',
  guessReferences: '--no-guess-references',
  db: '--db',
  inferAttrs: '--infer-attrs',
};

/** Throws if an option is set that this kind of source does not take. */
export function refuseUnusedOptions(options: ReadOptions, kind: SourceKind): void {
  for (const option of Object.keys(FLAGS) as SourceOption[]) {
    // `strict: false` asks for nothing, whereas `inferAttrs: false` turns something off.
    const isSet = option === 'strict' ? Boolean(options.strict) : options[option] !== undefined;
    if (isSet && !kind.options.includes(option)) {
      const description = kind.descriptionByOption?.[option] ?? kind.description;
      throw wrongCall(`${FLAGS[option]} has no effect on ${description}.`, 'Remove it.');
    }
  }
}
