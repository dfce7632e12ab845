import type { SchemaTable } from '../../core/model/schema';
import type { CompiledTable, Slice } from '../../engine/cells/compiled-table';
import { ByteBuffer } from '../../engine/encode/byte-buffer';
import type { KeyEdge } from '../../sql/emit/load-order';
import type { RowStatement } from '../../sql/emit/row-statements';
import {
  chainedInsertText,
  insertedColumns,
  insertStatement,
  insertsWriter,
  updateStatements,
} from '../../sql/emit/row-statements';
import type { SqlTarget } from '../../sql/emit/sql-target';
import type { RowsStep, Step } from '../../sql/emit/steps';
import type { ProgressTracker } from '../files/progress-tracker';
import { TextPipeline } from '../files/text-pipeline';
import type { RowRun } from '../formats/format';
import type { Connection } from './connection';
import { copyRowWriter } from './copy-rows';
import { type Batch, statementBatches } from './statement-batches';

/** Gives the rows that are planned for one of the database's tables. */
type RowsOf = (table: SchemaTable) => CompiledTable;

const wholeOf = (table: CompiledTable): Slice => ({ table, start: 0, end: table.rows });

/** Runs the steps of a load. */
export class Filler {
  /** The table that is being filled, for the message if that fails. */
  current: string | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly target: SqlTarget,
    private readonly progress: ProgressTracker,
  ) {}

  /** Runs a step whole. False if the database skipped some of its rows without an error. */
  async run(step: Step, rowsOf: RowsOf): Promise<boolean> {
    const tables = step.kind === 'together' ? step.inserts.map(({ table }) => table) : [step.table];
    this.current = tables.map(({ name }) => name).join(' and ');
    switch (step.kind) {
      case 'insert':
        return this.insert(step, rowsOf(step.table));
      case 'statement':
        await this.connection.run(step.sql);
        break;
      case 'update':
        await this.execute(step, rowsOf(step.table));
        break;
      case 'together':
        await this.insertTogether(step.inserts, rowsOf);
        break;
      case 'unchecked':
        for (const edge of step.edges) await this.checkForeignKey(edge);
    }
    return true;
  }

  /** Gives a function that runs a step for the rows from `start` up to `end`, and tells whether none was skipped. */
  async rowSender(
    step: RowsStep,
    data: CompiledTable,
  ): Promise<(start: number, end: number) => Promise<boolean>> {
    this.current = step.table.name;
    const statement = this.statementOf(step, data);
    const mayCountLess = await this.passesRowsOn(step.table);
    const buffer = new ByteBuffer();
    const { maxStatementBytes } = this.connection;
    return async (start, end) => {
      let written = 0;
      for (const batch of statementBatches(statement, { start, end }, maxStatementBytes, buffer)) {
        written += await this.send(step, batch);
      }
      return mayCountLess || written >= end - start;
    };
  }

  private async insert(step: RowsStep, data: CompiledTable): Promise<boolean> {
    const copied = await this.copy(step, data, this.target.quotedName(step.table));
    const added = copied ?? (await this.execute(step, data));
    return added >= data.rows || this.passesRowsOn(step.table);
  }

  private async passesRowsOn(table: SchemaTable): Promise<boolean> {
    return (await this.connection.refusals.passesRowsOn?.(this.target.quotedName(table))) ?? false;
  }

  private statementOf(step: RowsStep, data: CompiledTable): RowStatement {
    return step.kind === 'insert'
      ? insertStatement(step, wholeOf(data), this.target)
      : updateStatements(step, data, this.target);
  }

  /** Gives the number of rows that were written. */
  private async send(step: RowsStep, { sql, rows }: Batch): Promise<number> {
    if (step.kind === 'insert') return this.connection.insert(sql);
    await this.connection.run(sql);
    return rows;
  }

  /** The next statement is made while the database runs the last one. Gives the number of rows that were written. */
  private async execute(step: RowsStep, data: CompiledTable): Promise<number> {
    const statement = this.statementOf(step, data);
    const batches = statementBatches(statement, wholeOf(data), this.connection.maxStatementBytes);
    let written = 0;
    let running = Promise.resolve();
    try {
      for (const batch of batches) {
        await running;
        running = this.send(step, batch).then((rows) => {
          written += rows;
        });
        // Its failure is thrown by the next `await running`, and is not unhandled meanwhile.
        running.catch(() => {});
        await this.progress.advance(data.name, step.kind === 'insert' ? batch.rows : 0);
      }
    } finally {
      await running;
    }
    return written;
  }

  /** Sends rows by COPY, and gives the number added. Undefined if the database or the table does not take that. */
  private async copy(
    step: RowsStep,
    data: CompiledTable,
    into: string,
  ): Promise<number | undefined> {
    return this.connection.copy?.(into, this.columnList(step, data), (output) => {
      const writer = copyRowWriter(insertedColumns(step, data, this.target), step.table);
      const rows: RowRun = {
        ...wholeOf(data),
        write: (start, end, buffer) => writer.write(start, end, buffer),
      };
      const pipeline = new TextPipeline(this.progress, { threads: 1, workerData() {} });
      return pipeline.write(0, [rows], output);
    });
  }

  private columnList(step: RowsStep, data: CompiledTable): string {
    const names = insertedColumns(step, data, this.target).map(({ name }) => name);
    return this.target.quotedColumns(step.table, names);
  }

  /** Fills several tables in one statement. Their rows wait in temporary tables, so that it can be of any size. */
  private async insertTogether(inserts: readonly RowsStep[], rowsOf: RowsOf): Promise<void> {
    if (this.connection.mayCreateTemporaryTables === false) {
      return this.insertTogetherInline(inserts, rowsOf);
    }
    const temporaryTables = inserts.map((_, index) => `pg_temp.fakermaker_${index}`);
    let sql = '';
    for (const [index, step] of inserts.entries()) {
      const table = this.target.quotedName(step.table);
      const temporary = temporaryTables[index];
      const data = rowsOf(step.table);
      const columns = this.columnList(step, data);
      await this.connection.run(
        `CREATE TABLE ${temporary} AS SELECT ${columns} FROM ${table} WITH NO DATA`,
      );
      await this.copy(step, data, temporary);

      const [before, after] = chainedInsertText(index, inserts.length);
      const insert = `INSERT INTO ${table} (${columns}) OVERRIDING SYSTEM VALUE SELECT * FROM ${temporary}`;
      sql += before + insert + after;
    }
    await this.connection.run(`${sql}DROP TABLE ${temporaryTables.join(', ')}`);
  }

  /** The same with the rows in the statement itself, which must then fit in memory. */
  private async insertTogetherInline(inserts: readonly RowsStep[], rowsOf: RowsOf): Promise<void> {
    const buffer = new ByteBuffer();
    for (const [i, step] of inserts.entries()) {
      const data = rowsOf(step.table);
      const [before, after] = chainedInsertText(i, inserts.length);
      buffer.writeText(before);
      insertsWriter(step, wholeOf(data), this.target, after).write(0, data.rows, buffer);
      await this.progress.advance(data.name, data.rows);
    }
    await this.connection.run(buffer.take().toString());
  }

  /** Looks for rows that break a key which the database did not check. */
  private async checkForeignKey({ table, key }: KeyEdge): Promise<void> {
    const { target } = this;
    this.current = table.name;
    const parent = target.table(key.table);
    const childColumns = key.columns.map((name) => `c.${target.quotedColumns(table, [name])}`);
    const isSet = childColumns.map((column) => `${column} IS NOT NULL`);
    const isEqual = key.references.map(
      (name, index) => `p.${target.quotedColumns(parent, [name])} = ${childColumns[index]}`,
    );
    const orphans = await this.connection.rows(
      `SELECT 1 FROM ${target.quotedName(table)} c WHERE ${isSet.join(' AND ')}
       AND NOT EXISTS (SELECT 1 FROM ${target.quotedName(parent)} p WHERE ${isEqual.join(' AND ')}) LIMIT 1`,
    );
    if (orphans.length > 0) {
      throw new Error(`a row breaks the foreign key ${key.name ?? key.columns.join(', ')}`);
    }
  }
}
