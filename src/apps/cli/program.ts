import { Command } from 'commander';
import { loadDependency } from '../../core/runtime/load-dependency';
import { addCheckCommand } from './commands/check';
import { addConvertCommand } from './commands/convert';
import { addGenerateCommand } from './commands/generate';
import { addInstallKernelCommand } from './commands/install-kernel';
import { addListCommand } from './commands/list';
import { addLoadCommand } from './commands/load';
import { addReplCommand } from './commands/repl';
import { addSdpCommand } from './commands/sdp';
import { explainUsageError } from './explain-usage-error';

/** Builds the `fakermaker` command with its subcommands. It throws where it would otherwise exit. */
export function buildProgram(): Command {
  const { version } = loadDependency<{ version: string }>('fakermaker/package.json');
  const program = new Command('fakermaker')
    .description(
      'Fake relational data from a few lines. ' +
        'With neither --format nor --out, it previews each table.',
    )
    .version(version)
    .enablePositionalOptions()
    .helpCommand(true)
    // The unnamed command refuses extra arguments itself, so that it can suggest a subcommand.
    .allowExcessArguments()
    .exitOverride();

  addGenerateCommand(program);
  addCheckCommand(program);
  addLoadCommand(program);
  addConvertCommand(program);
  addSdpCommand(program);
  addListCommand(program);
  addReplCommand(program);
  addInstallKernelCommand(program);

  for (const subcommand of program.commands) subcommand.allowExcessArguments(false);
  for (const command of [program, ...program.commands]) {
    command.option('--debug', 'show stack traces');
    command.configureOutput({
      outputError: (message, write) => write(explainUsageError(message, command)),
    });
  }
  return program;
}
