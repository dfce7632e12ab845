import fs from 'node:fs';
import { writeText } from '../../outputs/files/write-text';
import { warnings } from './held-warnings';
import { runInterruptibly } from './interrupts';

/** Writes a file. That takes only a moment, so a signal lets it finish and leaves no temporary file. */
export async function saveText(file: string, text: string, force: boolean): Promise<void> {
  const write = (): Promise<void> => writeText(file, text, { force, warn: warnings.add });

  // Opening a named pipe waits for its reader, and Ctrl-C must be able to end that wait.
  const isStream = fs.existsSync(file) && !fs.statSync(file).isFile();
  if (isStream) await write();
  else await runInterruptibly(write);
}
