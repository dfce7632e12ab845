import { childrenOf, hasError, type Node, spanAt, splitAt, textAt } from './nodes';
import { readAnnotation, readTuple, readValue } from './read-value';
import type { PyFunction, PyParameter, PyValue, Scope } from './syntax';

export function readFunction(
  node: Node,
  decorators: PyValue[],
  scope: Scope,
): PyFunction | undefined {
  const nameNode = node.getChild('VariableName');
  if (!nameNode) return undefined;

  const runs = splitAt(childrenOf(node.getChild('ParamList')), ',');
  const rest = runs.find(([first]) => first.name === '**')?.[1];
  const { returns, locals } = surveyBody(node, scope);
  const last = childrenOf(node.getChild('Body')).at(-1);
  const hasResult = returns === 1 && last?.name === 'ReturnStatement' && !hasError(last);
  return {
    kind: 'function',
    name: textAt(nameNode, scope),
    decorators,
    annotation: readAnnotation(node, scope),
    parameters: runs
      .filter(([first]) => first.name === 'VariableName')
      .map((run) => readParameter(run, scope)),
    restParameter: rest && textAt(rest, scope),
    locals,
    result: hasResult ? readTuple(childrenOf(last).slice(1), scope) : undefined,
    span: spanAt(nameNode, scope),
  };
}

function readParameter(run: readonly Node[], scope: Scope): PyParameter {
  const written = splitAt(run, 'AssignOp')[1]?.[0];
  return { name: textAt(run[0], scope), defaultValue: written && readValue(written, scope) };
}

/** Counts the `return`s of a function, and finds the names that it assigns to. */
function surveyBody(node: Node, scope: Scope): { returns: number; locals: string[] } {
  let returns = 0;
  const locals: string[] = [];
  node.cursor().iterate((each) => {
    if (each.name === 'ReturnStatement') returns++;
    if (each.name === 'AssignStatement') {
      const targets = splitAt(childrenOf(each.node), 'AssignOp').slice(0, -1).flat();
      const names = targets.filter(({ name }) => name === 'VariableName');
      locals.push(...names.map((name) => textAt(name, scope)));
    }
    return !each.name.endsWith('Expression');
  });
  return { returns, locals };
}
