import fs from 'node:fs';
import path from 'node:path';
import { describeSystemError } from '../../core/errors/system-error';

const HIDDEN_OR_INSTALLED = /^(\.|(node_modules|site-packages|__pycache__)$)/;
const FOLDER_WITHOUT_MODELS = /^(migrations|piccolo_migrations|alembic|tests?)$/;
/** A test, or a numbered migration. */
const FILE_WITHOUT_MODELS = /^(test_.*|.*_test|tests|conftest|\d.*)\.py$/;
const SQL_FILE = /\.(sql|ddl)$/i;

/** The modules under a folder that may have models. A folder with SQL in it is read as SQL, and has none. */
export function listModules(folder: string): string[] {
  const files = listFiles(folder).sort();
  if (files.some((file) => SQL_FILE.test(file))) return [];

  const mayHaveModels = (file: string): boolean => {
    const folders = path.dirname(file).split(path.sep);
    if (folders.some((name) => FOLDER_WITHOUT_MODELS.test(name))) return false;
    return file.endsWith('.py') && !FILE_WITHOUT_MODELS.test(path.basename(file));
  };
  return files.filter(mayHaveModels).map((file) => path.join(folder, file));
}

function listFiles(folder: string, seen = new Set<string>()): string[] {
  try {
    const realPath = fs.realpathSync(folder);
    const names = fs.readdirSync(folder).filter((name) => !HIDDEN_OR_INSTALLED.test(name));
    const isVirtualEnvironment = names.includes('pyvenv.cfg');
    if (isVirtualEnvironment || seen.has(realPath)) return [];

    seen.add(realPath);
    return names.flatMap((name) => {
      const entry = path.join(folder, name);
      const stats = fs.statSync(entry, { throwIfNoEntry: false });
      if (!stats?.isDirectory()) return stats ? name : [];
      return listFiles(entry, seen).map((file) => path.join(name, file));
    });
  } catch (error) {
    throw describeSystemError(error, `read ${folder}`) ?? error;
  }
}
