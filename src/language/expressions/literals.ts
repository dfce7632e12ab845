// Compiles the expressions that write a value out: literals, lists, dicts and f-strings.

import { withSpan } from '../../core/errors/diagnostic';
import type { Field, Node } from '../../core/model/expression';
import { commonType, FLOAT, listOf, NULL, STRING, type Type } from '../../core/model/type';
import { fromJavaScript } from '../../core/values/javascript';
import { checkSize, isList, sizeOf, type Value } from '../../core/values/value';
import { type Compiled, constant, derived, type Scope } from './compiled';
import { createFormatter, type Formatter } from './formatting/formatter';
import { pythonRepr, pythonText } from './formatting/python-text';

export function compileLiteral(node: Node<'literal'> | Node<'value'>, scope: Scope): Compiled {
  const value = fromJavaScript(node.value);
  if (value === null || (isList(value) && value.includes(null))) scope.note('nullable');
  return node.kind === 'literal' && node.float ? constant(value, FLOAT) : constant(value);
}

/** Compiles a list or a tuple, which are the same kind of value. */
export function compileList(node: Node<'list'> | Node<'tuple'>, scope: Scope): Compiled {
  const items = node.items.map((item) => scope.compile(item));
  const itemType = items.map((item) => item.type).reduce(commonType, NULL);
  return derived(listOf(itemType), items, (random, row) => {
    const list = items.map((item) => item.draw(random, row));
    checkSize(sizeOf(list));
    return list;
  });
}

export function compileDict(node: Node<'dict'>, scope: Scope): Compiled {
  const entries = node.entries.map(([key, value]) => [scope.compile(key), scope.compile(value)]);
  const type: Type = { kind: 'object', written: entries.map(([, value]) => value.type) };
  return derived(type, entries.flat(), (random, row) => {
    const dict = new Map<Value, Value>();
    for (const [key, value] of entries) dict.set(key.draw(random, row), value.draw(random, row));
    checkSize(sizeOf(dict));
    return dict;
  });
}

/** A piece of an f-string: a field, or the fixed text between two. */
interface Piece {
  readonly value: Compiled;
  readonly format: Formatter;
}

/** Compiles an f-string. It is null in a row where any of its fields is. */
export function compileFString(node: Node<'formatted'>, scope: Scope): Compiled {
  const pieces = node.parts.map(
    (part): Piece =>
      typeof part === 'string'
        ? { value: constant(part), format: String }
        : compileField(part, scope),
  );
  const operands = pieces.map((piece) => piece.value);

  return derived(STRING, operands, (random, row) => {
    let text = '';
    for (const piece of pieces) {
      const value = piece.value.draw(random, row);
      if (value === null) return null;
      text += piece.format(value);
      checkSize(text.length);
    }
    return text;
  });
}

function compileField(field: Field, scope: Scope): Piece {
  const value = scope.compile(field.value);
  const formattedType = field.conversion ? STRING : value.type;
  const format = withSpan(field.value.span, () => createFormatter(field.format, formattedType));
  if (!field.conversion) return { value, format };

  const convert = field.conversion === 'r' ? pythonRepr : pythonText;
  return { value, format: (drawn) => format(convert(drawn, value.type)) };
}
