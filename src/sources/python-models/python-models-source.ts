import { readBytes, readSource } from '../../core/input/read-source';
import type { Source } from '../../core/model/source-span';
import type { SourceKind } from '../source-kind';
import { FRAMEWORKS } from './frameworks';
import { listModules } from './list-modules';
import { readPythonModels } from './read-python-models';

const OTHER_EXTENSION = /\.(fake|sql|ddl|hql|ya?ml|json|avsc|prisma)$/i;
/** `import a` or `from a.b import`, at the start of a line. Captures the top package. */
const IMPORT = /^(?:import[ \t]+(\w+)|from[ \t]+(\w*)[\w.]*[ \t]+import\b)/gm;
/** The first line of a class, or a call that makes a table. */
const DECLARATION = /^[ \t]*class[ \t]+\w+[ \t]*[(:[]|(Table|define_table)\(/m;
/** A class with bases, which no other kind of source has at the start of a line. */
const SUBCLASS = /^class[ \t]+\w+\([\w., =]+\):[ \t]*\r?\n[ \t\r\n]/m;

/** A module of Python models, or a folder of modules. */
export const pythonModelsSource: SourceKind = {
  description: 'Python models',
  options: ['strict', 'guessReferences'],
  detect(input) {
    if (input.options.fromDialect !== undefined) return false;
    if (input.isFolder) return listModules(input.name).some(importsFramework);
    return isPython(input.file());
  },
  read(input, { warn }) {
    const name = input.isFolder ? input.name : (input.file().name ?? 'The input');
    const sources = input.isFolder ? readModules(input.name, warn) : [input.file()];
    const catalog = readPythonModels(sources, name, warn);
    return { kind: 'catalog', catalog, name, isFromDatabase: false };
  },
};

function isPython({ name = '', text }: Source): boolean {
  if (/\.py$/i.test(name)) return true;
  if (OTHER_EXTENSION.test(name)) return false;
  return SUBCLASS.test(text) || (text.search(IMPORT) >= 0 && DECLARATION.test(text));
}

/** Whether a module declares something with a framework, which it may have from another module. */
function importsFramework(file: string): boolean {
  const text = readBytes(file).toString('latin1');
  if (!DECLARATION.test(text)) return false;
  if (text.includes('db.Model') || text.includes('define_table(')) return true;

  const imported = Array.from(text.matchAll(IMPORT), ([, whole, from]) => whole ?? from);
  return FRAMEWORKS.some(({ libraries }) => libraries.some((name) => imported.includes(name)));
}

function readModules(folder: string, warn: (message: string) => void): Source[] {
  const sources = listModules(folder).map((file) => readSource(file, warn));
  return sources.filter(({ name = '', text }) => DECLARATION.test(text) || /settings/.test(name));
}
