import type * as TypeScript from 'typescript';
import { loadBundledCompiler } from './tslab/bundled-tslab';

/** A syntax tree, with the errors that the parser recovered from. */
export interface ParsedCode extends TypeScript.SourceFile {
  readonly parseDiagnostics: readonly TypeScript.DiagnosticWithLocation[];
}

let compiler: typeof TypeScript | undefined;

/** Loads the compiler that comes with tslab. */
export function loadCompiler(): typeof TypeScript {
  compiler ??= loadBundledCompiler();
  return compiler;
}

export function parseCode(code: string): ParsedCode {
  const ts = loadCompiler();
  return ts.createSourceFile('cell.ts', code, ts.ScriptTarget.Latest, true) as ParsedCode;
}

/** Lists a node and all that it holds, each before its children. */
export function listNodes(root: TypeScript.Node): TypeScript.Node[] {
  const nodes: TypeScript.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    const children: TypeScript.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
  return nodes;
}
