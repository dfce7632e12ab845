import type { SourceSpan } from '../../../core/model/source-span';
import { checkDepth, childrenOf, type Node, spanAt, splitAt, textAt } from './nodes';
import { stringLiteral } from './string-literal';
import type { PyArguments, PyEntry, PyValue, Scope } from './syntax';

/** A number in base 16, 8 or 2. */
const OTHER_BASE = /^0(x[\da-f]+|o[0-7]+|b[01]+)$/i;

/** The value of an expression's node. */
export function readValue(node: Node, scope: Scope, depth = 0): PyValue {
  checkDepth(depth, node, scope);
  const span = spanAt(node, scope);
  const children = childrenOf(node);
  const read = (child: Node | undefined): PyValue =>
    child ? readValue(child, scope, depth + 1) : { kind: 'unknown', span };

  switch (node.name) {
    case 'VariableName':
      return { kind: 'name', path: [textAt(node, scope)], scope, span };
    case 'String':
      return { kind: 'string', value: stringLiteral(textAt(node, scope)), scope, span };
    case 'FormatString':
      return readFormatString(node, scope, depth);
    case 'ContinuedString':
      return joined(children.map(read), scope, span);
    case 'Number':
      return numberOf(textAt(node, scope), span);
    case 'Boolean':
      return { kind: 'boolean', value: textAt(node, scope) === 'True', span };
    case 'None':
      return { kind: 'none', span };
    case 'ParenthesizedExpression':
      return read(children[0]);
    case 'TupleExpression':
    case 'ArrayExpression':
    case 'SetExpression':
      return { kind: 'list', items: readItems(children, scope, depth), span };
    case 'DictionaryExpression':
      return { kind: 'dict', entries: readEntries(children, scope, depth), span };
    case 'CallExpression':
      return {
        kind: 'call',
        callee: read(children[0]),
        ...readArguments(children[1], scope, depth),
        span,
      };
    case 'MemberExpression':
      return readMember(read(children[0]), node, scope, depth);
    case 'LambdaExpression':
      return { kind: 'lambda', body: read(children.at(-1)), span };
    case 'UnaryExpression':
      return unary(textAt(children[0], scope), read(children[1]), span);
    case 'BinaryExpression': {
      const words = children.slice(1, -1).map((child) => textAt(child, scope));
      const operands = [read(children[0]), read(children.at(-1))];
      return { kind: 'operation', operator: words.join(' '), operands, span };
    }
    default:
      return { kind: 'unknown', span };
  }
}

/** The values between commas. */
export function readItems(nodes: readonly Node[], scope: Scope, depth = 0): PyValue[] {
  return splitAt(nodes, ',').map((run) => readItem(run, scope, depth));
}

export function readAnnotation(node: Node, scope: Scope): PyValue | undefined {
  const type = node.getChild('TypeDef')?.lastChild;
  return type ? readValue(type, scope) : undefined;
}

/** One value, or several with commas and no brackets. */
export function readTuple(nodes: readonly Node[], scope: Scope): PyValue | undefined {
  const items = readItems(nodes, scope);
  if (!nodes.some(({ name }) => name === ',')) return items[0];
  return { kind: 'list', items, span: spanAt(nodes[0], scope, nodes.at(-1)) };
}

export function readArguments(list: Node | null | undefined, scope: Scope, depth = 0): PyArguments {
  const args: PyValue[] = [];
  const keywords = new Map<string, PyValue>();
  for (const run of splitAt(childrenOf(list), ',')) {
    const isKeyword = run.length > 2 && run[1].name === 'AssignOp';
    if (isKeyword) keywords.set(textAt(run[0], scope), readItem(run.slice(2), scope, depth));
    else if (run[0].name === '**' && run[1]) keywords.set('**', readItem([run[1]], scope, depth));
    else args.push(readItem(run, scope, depth));
  }
  return { args, keywords };
}

function readItem(run: readonly Node[], scope: Scope, depth: number): PyValue {
  if (run.length === 1) return readValue(run[0], scope, depth + 1);

  const span = spanAt(run[0], scope, run.at(-1));
  const isSpread = run.length === 2 && run[0].name.startsWith('*');
  if (!isSpread) return { kind: 'unknown', span };
  return unary(run[0].name, readValue(run[1], scope, depth + 1), span);
}

/** The entries of a dictionary. `**other` is both the key and the value of its entry. */
function readEntries(nodes: readonly Node[], scope: Scope, depth: number): PyEntry[] {
  return splitAt(nodes, ',').map((run) => {
    const [key = run, value = key] = splitAt(run, ':');
    const keyValue = readItem(key, scope, depth);
    return { key: keyValue, value: value === key ? keyValue : readItem(value, scope, depth) };
  });
}

function readMember(object: PyValue, node: Node, scope: Scope, depth: number): PyValue {
  const span = spanAt(node, scope);
  const property = node.getChild('PropertyName');
  if (!property) {
    const items = readItems(childrenOf(node.getChild('Subscript')), scope, depth);
    return { kind: 'subscript', object, items, span };
  }

  const name = textAt(property, scope);
  if (object.kind === 'name') return { ...object, path: [...object.path, name], span };
  return { kind: 'attribute', object, name, span };
}

/** An f-string, as the sum of its parts. One with a format, such as `{n:02}`, is unknown. */
function readFormatString(node: Node, scope: Scope, depth: number): PyValue {
  const span = spanAt(node, scope);
  const written = textAt(node, scope);
  const quotes = /"""|'''|"|'/.exec(written)?.[0] ?? '';
  const opening = written.slice(0, written.indexOf(quotes) + quotes.length);
  const textBetween = (start: number, end: number): PyValue => {
    const text = stringLiteral(opening + scope.source.text.slice(start, end) + quotes);
    return { kind: 'string', value: text.replaceAll('{{', '{').replaceAll('}}', '}'), scope, span };
  };

  const parts: PyValue[] = [];
  let start = node.from + opening.length;
  for (const replacement of node.getChildren('FormatReplacement')) {
    parts.push(textBetween(start, replacement.from));
    const inside = childrenOf(replacement);
    parts.push(inside.length === 1 ? readItem(inside, scope, depth) : { kind: 'unknown', span });
    start = replacement.to;
  }
  parts.push(textBetween(start, node.to - quotes.length));
  return joined(parts, scope, span);
}

function joined(parts: readonly PyValue[], scope: Scope, span: SourceSpan): PyValue {
  const texts = parts.flatMap((part) => (part.kind === 'string' ? part.value : []));
  if (texts.length === parts.length) return { kind: 'string', value: texts.join(''), scope, span };
  return { kind: 'operation', operator: 'join', operands: parts, span };
}

function numberOf(written: string, span: SourceSpan): PyValue {
  const digits = written.replaceAll('_', '');
  const text = OTHER_BASE.test(digits) ? BigInt(digits).toString() : digits;
  const value = Number(text);
  return Number.isFinite(value) ? { kind: 'number', value, text, span } : { kind: 'unknown', span };
}

function unary(operator: string, operand: PyValue, span: SourceSpan): PyValue {
  const isNegativeNumber = operator === '-' && operand.kind === 'number' && operand.value >= 0;
  if (!isNegativeNumber) return { kind: 'operation', operator, operands: [operand], span };
  return { kind: 'number', value: -operand.value, text: `-${operand.text}`, span };
}
