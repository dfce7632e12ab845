import type { DeferredChecks, DeferredTrigger } from '../row-refusals';
import { refusalKindOf } from './refusals';
import type { Session } from './session';

/** Constraint triggers, and unique and exclusion constraints. A foreign key may have to wait, for a cycle. */
const DEFERRABLE_CHECKS = `
  SELECT DISTINCT format('%s.%I', connamespace::regnamespace, conname) FROM pg_constraint
  WHERE condeferrable AND contype <> 'f' AND has_schema_privilege(connamespace, 'USAGE') ORDER BY 1`;

const CONSTRAINT_TRIGGERS = `
  SELECT format('%s.%I', k.connamespace::regnamespace, k.conname), g.tgname, c.relname, p.prosrc
  FROM pg_constraint k JOIN pg_trigger g ON g.tgconstraint = k.oid
  JOIN pg_class c ON c.oid = g.tgrelid JOIN pg_proc p ON p.oid = g.tgfoid
  WHERE k.contype = 't' ORDER BY 1, 3`;

/** A check may need the rows of later tables, so it is run early only once it has failed at the end. */
export class PostgresDeferredChecks implements DeferredChecks {
  private waiting: string[] = [];
  private readonly early: string[] = [];

  constructor(private readonly session: Session) {}

  async begin(): Promise<void> {
    this.waiting = (await this.session.rows(DEFERRABLE_CHECKS)).map(([name]) => name);
    if (this.waiting.length > 0) await this.session.run('SAVEPOINT before_rows');
  }

  async run(mend: (failing: readonly DeferredTrigger[]) => Promise<boolean>): Promise<boolean> {
    const error = await this.tryChecks('ALL');
    if (!error) return true;

    const failing: string[] = [];
    for (const name of this.waiting) {
      if (await this.tryChecks(name)) failing.push(name);
    }
    if (failing.length === 0) throw error;
    if (!(await mend(await this.triggersAmong(failing)))) {
      this.early.push(...failing);
      this.waiting = this.waiting.filter((name) => !failing.includes(name));
    }
    await this.session.run('ROLLBACK TO before_rows');
    return false;
  }

  async runEarly(): Promise<void> {
    if (this.early.length === 0) return;
    await this.session.run(`SET CONSTRAINTS ${this.early.join(', ')} IMMEDIATE`);
  }

  private async triggersAmong(checks: readonly string[]): Promise<DeferredTrigger[]> {
    const rows = await this.session.rows(CONSTRAINT_TRIGGERS);
    return rows
      .filter(([check]) => checks.includes(check))
      .map(([, name, table, code]) => ({ name, table, code }));
  }

  /** Gives the error of a check that refuses a row. Rolling back leaves the checks waiting, as they were. */
  private async tryChecks(names: string): Promise<unknown> {
    try {
      await this.session.run(
        `SAVEPOINT checking; SET CONSTRAINTS ${names} IMMEDIATE; RELEASE checking`,
      );
      return undefined;
    } catch (error) {
      if (!refusalKindOf(error)) throw error;
      await this.session.run('ROLLBACK TO checking; RELEASE checking');
      return error;
    }
  }
}
