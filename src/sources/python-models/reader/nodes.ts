// Access to the nodes of @lezer/python's tree.

import type { parser } from '@lezer/python';
import { Diagnostic } from '../../../core/errors/diagnostic';
import type { SourceSpan } from '../../../core/model/source-span';
import type { Scope } from './syntax';

export type Node = ReturnType<typeof parser.parse>['topNode'];

/** Python itself refuses more than 200 open brackets. */
const MAX_DEPTH = 200;
const BRACKETS = new Set(['(', ')', '[', ']', '{', '}']);

/** The children of a node, without comments and brackets. */
export function childrenOf(node: Node | null | undefined): Node[] {
  const children: Node[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) {
    if (child.name !== 'Comment' && !BRACKETS.has(child.name)) children.push(child);
  }
  return children;
}

/** The runs of nodes between separators. None is empty. */
export function splitAt(nodes: readonly Node[], separator: string): Node[][] {
  const runs: Node[][] = [[]];
  for (const node of nodes) {
    if (node.name === separator) runs.push([]);
    else runs[runs.length - 1].push(node);
  }
  return runs.filter((run) => run.length > 0);
}

export function textAt(node: Node, { source }: Scope): string {
  return source.text.slice(node.from, node.to);
}

export function spanAt(node: Node, { source }: Scope, last = node): SourceSpan {
  return { source, start: node.from, end: last.to };
}

/** Whether the parser met something in the node that is not Python. */
export function hasError(node: Node): boolean {
  let isFound = false;
  node.cursor().iterate(({ type }) => {
    isFound ||= type.isError;
    return !isFound;
  });
  return isFound;
}

export function checkDepth(depth: number, node: Node, scope: Scope): void {
  if (depth <= MAX_DEPTH) return;

  throw new Diagnostic(
    'too-large',
    `This Python is nested more than ${MAX_DEPTH} levels deep.`,
    'Give its inner parts names of their own.',
    spanAt(node, scope),
  );
}
