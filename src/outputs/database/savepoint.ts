import type { Connection } from './connection';
import type { RefusalKind } from './row-refusals';

/** Why rows did not go in. A row that was `skipped`, as by a trigger, raised no error. */
export interface RowRefusal {
  readonly kind: RefusalKind | 'skipped';
  readonly error?: unknown;
  /** Whether some of what the statement did could not be taken back, so that it must not be run again. */
  readonly hasKeptChanges?: boolean | undefined;
}

const NAME = 'SAVEPOINT fakermaker_rows';

/** A point in the transaction to which a refused statement is taken back. It moves on with each one that is kept. */
export class Savepoint {
  private undoesFailedStatements: Promise<boolean> | undefined;

  private constructor(private readonly connection: Connection) {}

  /** Runs `work` with a savepoint of its own. */
  static async during<T>(
    connection: Connection,
    work: (savepoint: Savepoint) => Promise<T>,
  ): Promise<T> {
    await connection.run(NAME);
    const result = await work(new Savepoint(connection));
    await connection.run(`RELEASE ${NAME}`);
    return result;
  }

  /** Keeps all that `write` does, or else nothing. It gives false if the database skipped a row. */
  async attempt(
    write: () => Promise<boolean>,
    isOneStatement = false,
  ): Promise<RowRefusal | undefined> {
    const refusal = await this.refusalOf(write);
    if (refusal?.error && isOneStatement && (await this.needsNoRollback())) return refusal;
    if (refusal) await this.rollBack(refusal.error);
    else await this.connection.run(`RELEASE ${NAME}; ${NAME}`);
    return refusal;
  }

  /** The same, but nothing is kept even if all goes well. */
  async rehearse(write: () => Promise<boolean>): Promise<RowRefusal | undefined> {
    const refusal = await this.refusalOf(write);
    await this.rollBack(refusal?.error);
    return refusal;
  }

  private async needsNoRollback(): Promise<boolean> {
    this.undoesFailedStatements ??= this.connection.refusals.undoesFailedStatements?.();
    return this.undoesFailedStatements ?? false;
  }

  private async refusalOf(write: () => Promise<boolean>): Promise<RowRefusal | undefined> {
    try {
      if (!(await write())) return { kind: 'skipped' };
      await this.connection.deferredChecks?.runEarly();
      return undefined;
    } catch (error) {
      const kind = this.connection.refusals.kindOf(error);
      if (!kind) throw error;
      return { kind, error };
    }
  }

  /** If the refusal has ended the whole transaction, the savepoint is gone and the load must stop. */
  private async rollBack(cause: unknown): Promise<void> {
    try {
      await this.connection.run(`ROLLBACK TO ${NAME}`);
    } catch (error) {
      throw cause ?? error;
    }
  }
}
