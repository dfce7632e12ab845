// Writes the .d.ts files of the public entry points, and of the modules that those refer to.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isolatedDeclarationSync } from 'rolldown/experimental';

const PUBLIC_MODULES = ['index', 'danfo', 'register', 'sdp'];
const DANFO_TYPES = 'vendor/types/danfojs-node/src/index';

/** Matches `from './x'` and `import('./x')`, and captures the path. */
const RELATIVE_IMPORT = /(?:from |import\()['"](\.[^'"]+)['"]/g;

/** Has TypeScript infer a file's declarations. That takes seconds, as it reads all that is imported. */
function inferDeclaration(file) {
  const ts = createRequire(import.meta.url)('typescript');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const declarationsOnly = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram([file], { ...options, ...declarationsOnly, noCheck: true });

  let declaration;
  const { diagnostics } = program.emit(program.getSourceFile(file), (_, text) => {
    declaration = text;
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return declaration;
}

/** Declares a module from its text alone if its exports are annotated, which is far quicker. */
function declareModule(name) {
  if (name === 'danfo') return "export * from 'danfojs-node';\n";

  const file = `src/${name}.ts`;
  const { code, errors } = isolatedDeclarationSync(file, fs.readFileSync(file, 'utf8'));
  if (errors.length === 0) return code;

  console.error(`The build is quicker if every export of ${file} has a type annotation.`);
  return inferDeclaration(file);
}

/** Points imports of danfojs-node, which users do not install, at the bundled copy of its types. */
function redirectDanfo(declaration, name) {
  const toRoot = '../'.repeat(name.split('/').length - 1);
  return declaration.replace(/(['"])danfojs-node\1/g, `'./${toRoot}${DANFO_TYPES}'`);
}

export function writeDeclarations(folder) {
  // The loop also visits the names that it adds.
  const names = new Set(PUBLIC_MODULES);
  for (const name of names) {
    const declaration = declareModule(name);
    for (const [, target] of declaration.matchAll(RELATIVE_IMPORT)) {
      names.add(path.posix.join(path.posix.dirname(name), target));
    }

    const file = path.join(folder, `${name}.d.ts`);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, redirectDanfo(declaration, name));
  }

  // The build for browsers is an ES module, and needs declarations of that kind.
  fs.writeFileSync(path.join(folder, 'index.d.mts'), "export * from './index.js';\n");
}
