import fs from 'node:fs';
import path from 'node:path';
import { messageOf, wrongCall } from '../../../core/errors/diagnostic';
import { newTemporaryName } from '../../files/temporary-name';

function replaceFile(file: string, content: string | Uint8Array): void {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) {
    fs.writeFileSync(file, content);
    return;
  }

  // A link stays a link, and a file keeps its permissions.
  const target = existing ? fs.realpathSync(file) : file;
  if (existing) fs.accessSync(target, fs.constants.W_OK);
  const temporary = path.join(path.dirname(target), newTemporaryName());
  try {
    fs.writeFileSync(temporary, content, { mode: existing?.mode });
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Writes a file whole or not at all. As in danfo, a name without the extension gets it. */
export function writeWhole(
  filePath: string,
  extension: string,
  content: string | Uint8Array,
): void {
  if (typeof filePath !== 'string' || filePath === '') {
    throw wrongCall('filePath must be a path.', `Give one such as 'table${extension}'.`);
  }
  const file = filePath.toLowerCase().endsWith(extension) ? filePath : filePath + extension;
  try {
    replaceFile(file, content);
  } catch (error) {
    // What follows the comma is the name of the temporary file.
    const [cause] = messageOf(error).split(',');
    throw wrongCall(`Cannot write ${file}: ${cause}.`, 'Choose a folder that exists and has room.');
  }
}
