// Finds Python that parses as TypeScript. It would fail obscurely or, like `df[df.x > 1]`, give a
// wrong answer. Names are looked up among the live variables, so a user's own `len` is left alone.

import type { Identifier, Node } from 'typescript';
import { isFrame } from '../../../outputs/dataframes/grid-of-frame';
import { listNodes, loadCompiler, parseCode } from '../parse-code';
import { findFrameHint } from './frame-hints';
import type { Scope } from './scope';

const NAME_HINTS = new Map([
  ['len', 'In place of len(x), write df.shape[0] for a frame, or x.length for an array.'],
  ['print', 'In place of print(x), write console.log(x).'],
  ['display', 'In place of display(x), end the cell with x, or write console.log(x).'],
  ['True', 'In place of True, write true.'],
  ['False', 'In place of False, write false.'],
  ['None', 'In place of None, write null.'],
  ['pd', "There is no pd yet. Write import * as pd from 'fakermaker/danfo'."],
]);

const WORD = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/gu;

export function findExpressionHint(code: string, scope: Scope): string | undefined {
  // The compiler is slow to load, and most of the REPL's lines do not need it.
  const words = [...new Set(code.match(WORD))];
  if (!words.some((word) => NAME_HINTS.has(word) || isFrame(scope.read(word)))) return undefined;

  const tree = parseCode(code);
  if (tree.parseDiagnostics.length > 0) return undefined;

  const { isIdentifier } = loadCompiler();
  const nodes = listNodes(tree);
  const boundNames = new Set(
    nodes
      .filter(isIdentifier)
      .filter(isBound)
      .map(({ text }) => text),
  );
  const readVariable = (name: string): unknown =>
    boundNames.has(name) ? undefined : scope.read(name);
  const isDefined = (name: string): boolean => boundNames.has(name) || scope.has(name);

  for (const node of nodes) {
    const isUnknownName = isIdentifier(node) && isValue(node) && !isDefined(node.text);
    const hint = isUnknownName
      ? NAME_HINTS.get(node.text)
      : findFrameHint(node, { readVariable, isDefined });
    if (hint) return hint;
  }
  return undefined;
}

/** Whether the cell gives this name a meaning of its own, by a declaration or an assignment. */
function isBound(name: Identifier): boolean {
  const ts = loadCompiler();
  const { parent } = name;
  if (ts.isBinaryExpression(parent)) {
    const isAssigned =
      parent.left === name && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    // `df = df[…]` reads the frame that was there before.
    const readsItself = parent.right.getText().startsWith(`${name.text}[`);
    return isAssigned && !readsItself && !ts.isCallExpression(parent.parent);
  }
  const isProperty = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent);
  return !isProperty && Reflect.get(parent, 'name') === name;
}

/** Whether a name is read as a value, and is no type, label or property. */
function isValue(name: Node): boolean {
  const ts = loadCompiler();
  const { parent } = name;
  if (ts.isTypeOfExpression(parent) || ts.isExpressionWithTypeArguments(parent)) return false;
  if (ts.isCallExpression(parent) || ts.isBinaryExpression(parent)) return true;
  if (ts.isArrayLiteralExpression(parent)) return true;
  return ['expression', 'initializer'].some((role) => Reflect.get(parent, role) === name);
}
