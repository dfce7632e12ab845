import fs from 'node:fs';

/** Whether a path leads to a file, and not to a folder or to nothing. */
export function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}
