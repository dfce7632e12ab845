// Compiles users' programs against the built declarations.
import path from 'node:path';
import ts from 'typescript';
import { ROOT } from './command';

const USER_FILE = path.join(ROOT, 'dist', 'user.ts').replaceAll('\\', '/');
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2020.d.ts'],
  types: [],
  moduleResolution: ts.ModuleResolutionKind.Node10,
};

const host = ts.createCompilerHost(OPTIONS);
const parsedFiles = new Map();

function createProgram(code) {
  return ts.createProgram([USER_FILE], OPTIONS, {
    ...host,
    // danfo's types take seconds to read.
    fileExists: (file) => !file.includes('/vendor/') && host.fileExists(file),
    getSourceFile(file, target) {
      if (file === USER_FILE) return ts.createSourceFile(file, code, target);
      if (!parsedFiles.has(file)) parsedFiles.set(file, host.getSourceFile(file, target));
      return parsedFiles.get(file);
    },
  });
}

/** Checks code that imports from './index'. Gives its errors, and the type of each variable. */
export function typeCheck(code) {
  const program = createProgram(code);
  const file = program.getSourceFile(USER_FILE);
  const checker = program.getTypeChecker();

  const diagnostics = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  const errors = diagnostics.map(({ start, messageText }) => {
    const place = code.slice(start, start + 60);
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });

  function typeOf(name) {
    const type = checker.getTypeOfSymbol(file.locals.get(name));
    return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  }
  return { errors, typeOf };
}
