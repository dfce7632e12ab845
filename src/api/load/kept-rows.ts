// A rollback takes nothing back from a table without transactions, so a failed load must say what stays there.

import { FakerMakerError } from '../../core/errors/errors';
import type { SchemaTable } from '../../core/model/schema';
import { pluralize } from '../../core/text/count';
import type { Connection } from '../../outputs/database/connection';
import { lacksTransactions } from './fill-order';
import { UnfillableError } from './unfillable-tables';

/** The words with which every account of kept rows starts. */
export const KEPT_ROWS = "Tables without transactions, such as MyISAM's,";
/** What errors say that take a rollback for granted. */
const NO_CHANGE = /(No row|Nothing) was changed\./;

export class KeptRows {
  /** The tables whose filling has begun, and may not be wholly taken back. */
  readonly withoutUndo = new Set<SchemaTable>();
  private countsBefore = new Map<string, number>();

  constructor(private readonly connection: Connection) {}

  /** To be called before the first row is written. */
  async begin(): Promise<void> {
    this.countsBefore = (await this.connection.refusals.countRowsWithoutUndo?.()) ?? new Map();
  }

  /** A sentence on the rows that stay after a failure. Undefined if none do. */
  async describe(): Promise<string | undefined> {
    if (this.countsBefore.size === 0) return this.describeUnseen();
    const counts = await this.connection.refusals.countRowsWithoutUndo?.();
    if (counts?.size !== this.countsBefore.size) return this.describeUnseen();

    const gains = [...counts]
      .map(([name, rows]) => ({ name, rows: rows - (this.countsBefore.get(name) ?? 0) }))
      .filter(({ rows }) => rows > 0)
      .map(({ name, rows }) => `${pluralize(rows, 'new row')} in ${name}`);
    if (gains.length > 0) return `${KEPT_ROWS} keep what was written: ${gains.join(', ')}.`;
    // A trigger may have changed rows there without adding any.
    return doubtAbout([...this.withoutUndo].filter((table) => !lacksTransactions(table)));
  }

  /** The same without asking the database, which may be busy or gone. */
  describeUnseen(): string | undefined {
    return doubtAbout([...this.withoutUndo]);
  }
}

function doubtAbout(tables: readonly SchemaTable[]): string | undefined {
  if (tables.length === 0) return undefined;
  const names = tables.map(({ name }) => name).join(', ');
  return `${KEPT_ROWS} keep whatever filling ${names} has written to them.`;
}

/** The error, with a sentence on the kept rows in the place of its claim that nothing changed. */
export function withKeptRows(error: unknown, keptRows: string | undefined): unknown {
  if (!keptRows || !(error instanceof FakerMakerError)) return error;
  const restate = (text: string): string =>
    NO_CHANGE.test(text) ? text.replace(NO_CHANGE, () => keptRows) : `${text}\n${keptRows}`;

  const { problems, cause } = error;
  if (error instanceof UnfillableError) {
    return new UnfillableError(restate(error.explanation), error.tablesToExclude, cause);
  }
  const restated = problems.map((problem) =>
    problem === problems.at(-1) ? { ...problem, message: restate(problem.message) } : problem,
  );
  const ErrorClass = error.constructor as typeof FakerMakerError;
  return new ErrorClass(restated, { cause });
}
