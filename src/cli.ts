#!/usr/bin/env node
// The entry point of the `fakermaker` command.
import { warnings } from './apps/cli/held-warnings';
import { ignoreHangUps } from './apps/cli/interrupts';
import { isUnderNohup } from './apps/cli/nohup';
import { buildProgram } from './apps/cli/program';
import { reportFailure } from './apps/cli/report-failure';
import { tolerateClosedTerminal } from './apps/cli/terminal';
import { allowSqliteInThisProcess } from './outputs/database/sqlite/driver';

// Only a plugin or the REPL could open a database behind the command's back.
const runsUserCode = process.argv.some((arg) => arg === 'repl' || arg.startsWith('--plugin'));
if (!runsUserCode) allowSqliteInThisProcess();

// The code that wrote is told of a failed write too, and reports it.
process.stdout.on('error', () => {});
tolerateClosedTerminal();
if (isUnderNohup()) ignoreHangUps();

buildProgram()
  .parseAsync()
  .finally(() => warnings.print())
  .catch((error) => {
    process.exitCode = reportFailure(error, process.argv.includes('--debug'));
  });
