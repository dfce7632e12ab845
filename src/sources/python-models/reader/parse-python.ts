import type * as Lezer from '@lezer/python';
import { Diagnostic } from '../../../core/errors/diagnostic';
import type { Source } from '../../../core/model/source-span';
import { loadDependency } from '../../../core/runtime/load-dependency';
import { childrenOf, hasError, type Node, textAt } from './nodes';
import { newScope, readStatements } from './read-statements';
import { readValue } from './read-value';
import type { PyCall, PyModule, PyValue, Scope } from './syntax';

const MAX_MODULE_LENGTH = 5_000_000;

function parse(text: string): Node {
  return loadDependency<typeof Lezer>('@lezer/python').parser.parse(text).topNode;
}

export function parsePython(source: Source): PyModule {
  if (source.text.length > MAX_MODULE_LENGTH) {
    throw new Diagnostic(
      'too-large',
      `${source.name ?? 'The input'} is larger than the limit of 5 MB for a module of Python.`,
      'Give only the modules that have models, or split this one.',
    );
  }

  const root = parse(`${source.text}\n`);
  const body = newScope({ ...source, text: `${source.text}\n` });
  readStatements(root, body);
  return { source: body.source, body, callsNamed: (name) => findCalls(root, name, body) };
}

/** The type that an annotation in quotes names, such as `"Optional[User]"`. */
export function parseQuotedType(quoted: PyValue & { kind: 'string' }): PyValue {
  const source = { text: `(${quoted.value})\n` };
  const root = parse(source.text);
  const expression = root.firstChild?.firstChild;
  if (!expression || hasError(root)) return { kind: 'unknown', span: quoted.span };
  return readValue(expression, newScope(source, quoted.scope));
}

function findCalls(root: Node, name: string, scope: Scope): PyCall[] {
  const calls: PyCall[] = [];
  if (!scope.source.text.includes(name)) return calls;

  root.cursor().iterate(({ name: kind, node }) => {
    if (kind !== 'CallExpression') return;
    const [callee] = childrenOf(node);
    if (!callee || textAt(callee.getChild('PropertyName') ?? callee, scope) !== name) return;
    const call = readValue(node, scope);
    if (call.kind === 'call') calls.push(call);
  });
  return calls;
}
