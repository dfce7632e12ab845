import { checkDepth, childrenOf, hasError, type Node, spanAt, splitAt, textAt } from './nodes';
import { readFunction } from './read-function';
import { readAnnotation, readArguments, readItems, readTuple, readValue } from './read-value';
import type { PyValue, Scope } from './syntax';

/** The start of `if __name__ == "__main__":`, whose body an import does not run. */
const MAIN_GUARD = /^if\s+__name__\s*==/;

/** Adds the statements of a module or a block to its scope. */
export function readStatements(block: Node | null, scope: Scope, depth = 0): void {
  for (const node of childrenOf(block)) readStatement(node, scope, depth + 1);
}

export function newScope(source: Scope['source'], parent?: Scope): Scope {
  return { source, parent, statements: [], calls: [], skipped: [] };
}

function readStatement(node: Node, scope: Scope, depth: number, decorators: PyValue[] = []): void {
  checkDepth(depth, node, scope);
  switch (node.name) {
    case 'DecoratedStatement': {
      const own = node.getChildren('Decorator').map((each) => readDecorator(each, scope));
      if (node.lastChild) readStatement(node.lastChild, scope, depth, own);
      break;
    }
    case 'ClassDefinition':
      readClass(node, decorators, scope, depth);
      break;
    case 'FunctionDefinition': {
      const definition = readFunction(node, decorators, scope);
      if (definition) scope.statements.push(definition);
      break;
    }
    case 'StatementGroup':
      readStatements(node, scope, depth);
      break;
    case 'IfStatement':
    case 'TryStatement':
    case 'WithStatement':
      if (MAIN_GUARD.test(textAt(node, scope))) break;
      for (const body of node.getChildren('Body')) readStatements(body, scope, depth);
      break;
    case 'ForStatement':
    case 'WhileStatement':
      scope.skipped.push(spanAt(node, scope));
      break;
    default:
      readSimpleStatement(node, scope);
  }
}

function readSimpleStatement(node: Node, scope: Scope): void {
  if (hasError(node)) scope.skipped.push(spanAt(node, scope));
  else if (node.name === 'ImportStatement') readImport(node, scope);
  else if (node.name === 'AssignStatement') readAssignment(node, scope);
  else if (node.name === 'TypeDefinition') readTypeAlias(node, scope);
  else if (node.name === 'ExpressionStatement') {
    const values = readItems(childrenOf(node), scope);
    scope.calls.push(...values.filter((value) => value.kind === 'call'));
  }
}

function readDecorator(node: Node, scope: Scope): PyValue {
  const span = spanAt(node, scope);
  const path = node.getChildren('VariableName').map((part) => textAt(part, scope));
  if (path.length === 0) return { kind: 'unknown', span };

  const callee: PyValue = { kind: 'name', path, scope, span };
  const list = node.getChild('ArgList');
  return list ? { kind: 'call', callee, ...readArguments(list, scope), span } : callee;
}

function readClass(node: Node, decorators: PyValue[], scope: Scope, depth: number): void {
  const nameNode = node.getChild('VariableName');
  const header = childrenOf(node).filter(({ name }) => name !== 'Body');
  if (!nameNode || header.some(hasError)) scope.skipped.push(spanAt(node, scope, header.at(-1)));
  if (!nameNode) return;

  const { args: bases, keywords } = readArguments(node.getChild('ArgList'), scope);
  const body = newScope(scope.source, scope);
  readStatements(node.getChild('Body'), body, depth);
  const name = textAt(nameNode, scope);
  const span = spanAt(nameNode, scope);
  scope.statements.push({ kind: 'class', name, bases, keywords, decorators, body, span });
}

function readAssignment(node: Node, scope: Scope): void {
  const nodes = childrenOf(node).filter(({ name }) => name !== 'TypeDef');
  const targets = splitAt(nodes, 'AssignOp');
  const value = targets.length > 1 ? readTuple(targets.pop() ?? [], scope) : undefined;
  const annotation = readAnnotation(node, scope);
  const span = spanAt(node, scope);

  for (const target of targets) {
    const names = splitAt(target, ',');
    const items = value?.kind === 'list' ? value.items : [];
    for (const [i, [nameNode]] of names.entries()) {
      if (nameNode.name !== 'VariableName') continue;
      const own: PyValue | undefined =
        target.length === 1 ? value : (items[i] ?? { kind: 'unknown', span });
      const name = textAt(nameNode, scope);
      scope.statements.push({ kind: 'assignment', name, annotation, value: own, span });
    }
  }
}

/** `type Name = value`. */
function readTypeAlias(node: Node, scope: Scope): void {
  const nameNode = node.getChild('VariableName');
  if (!nameNode || !node.lastChild) return;

  scope.statements.push({
    kind: 'assignment',
    name: textAt(nameNode, scope),
    annotation: undefined,
    value: readValue(node.lastChild, scope),
    span: spanAt(node, scope),
  });
}

function readImport(node: Node, scope: Scope): void {
  const nodes = childrenOf(node);
  const keywordAt = nodes.findIndex(({ name }) => name === 'import');
  const origin = nodes.slice(1, Math.max(keywordAt, 1)).map((part) => textAt(part, scope));
  const dotted = origin.join('');
  const from = dotted.split('.').filter(Boolean);
  const level = from.length > 0 ? dotted.indexOf(from[0]) : dotted.length;
  const span = spanAt(node, scope);

  for (const run of splitAt(nodes.slice(keywordAt + 1), ',')) {
    const [written, alias] = splitAt(run, 'as');
    const parts = written.map((part) => textAt(part, scope)).filter((part) => part !== '.');
    const name = alias ? textAt(alias[0], scope) : parts[0];
    // `import a.b` gives a name to `a` alone.
    const imported = alias ? parts : parts.slice(0, 1).filter((part) => part !== '*');
    scope.statements.push({ kind: 'import', name, path: [...from, ...imported], level, span });
  }
}
