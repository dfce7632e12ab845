import type { Project } from './project';
import type { PyCall, PyValue } from './reader/syntax';

/**
 * What a call of one of the project's functions returns, with the arguments in place of the
 * parameters. Undefined unless the function has one `return`, at its end.
 */
export function inlineCall(project: Project, call: PyCall): PyValue | undefined {
  const called = project.functionOf(call.callee);
  if (!called?.result) return undefined;

  const unknown: PyValue = { kind: 'unknown', span: call.span };
  const values = new Map<string, PyValue>();
  const extraKeywords = new Map(call.keywords);
  for (const [i, { name, defaultValue }] of called.parameters.entries()) {
    values.set(name, call.keywords.get(name) ?? call.args[i] ?? defaultValue ?? unknown);
    extraKeywords.delete(name);
  }
  for (const name of called.locals) values.set(name, unknown);

  const result = substitute(called.result, values);
  const rest = called.result.kind === 'call' ? called.result.keywords.get('**') : undefined;
  const passesRest = rest?.kind === 'name' && rest.path[0] === called.restParameter;
  if (!passesRest || result.kind !== 'call' || called.locals.includes(rest.path[0])) return result;

  const ownKeywords = [...result.keywords].filter(([key]) => key !== '**');
  return { ...result, keywords: new Map([...ownKeywords, ...extraKeywords]) };
}

function substitute(value: PyValue, values: ReadonlyMap<string, PyValue>): PyValue {
  const inner = (part: PyValue): PyValue => substitute(part, values);
  switch (value.kind) {
    case 'name': {
      const given = values.get(value.path[0]);
      if (!given || value.path.length === 1) return given ?? value;
      if (given.kind !== 'name') return { kind: 'unknown', span: value.span };
      return { ...given, path: [...given.path, ...value.path.slice(1)] };
    }
    case 'call': {
      const keywords = new Map([...value.keywords].map(([key, each]) => [key, inner(each)]));
      return { ...value, callee: inner(value.callee), args: value.args.map(inner), keywords };
    }
    case 'list':
      return { ...value, items: value.items.map(inner) };
    case 'operation':
      return { ...value, operands: value.operands.map(inner) };
    default:
      return value;
  }
}
