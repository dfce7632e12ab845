import type { Command } from 'commander';
import { pluralize } from '../../../core/text/count';
import { warnings } from '../held-warnings';
import { addSourceFlags, prepareSource, type SourceFlags } from '../source-flags';

/** Adds `fakermaker check SOURCE`. */
export function addCheckCommand(program: Command): void {
  const command = program
    .command('check <source>')
    .description('report every error that shows before rows are made');
  addSourceFlags(command);
  command.action(check);
}

async function check(source: string, flags: SourceFlags): Promise<void> {
  const { tables } = await prepareSource(source, flags);
  warnings.print();
  const totalRows = tables.reduce((sum, table) => sum + table.rows, 0);
  console.log(`No errors: ${pluralize(tables.length, 'table')}, ${pluralize(totalRows, 'row')}.`);
}
