// Casts in a dump mostly restate a type, so only those that change a value are kept.

import { type Expression, literalValueOf } from '../../../core/model/expression';
import { parseType } from '../../../core/model/type-names';
import type { Cursor } from '../../parse/cursor';
import { isNumericKind, translateInterval } from './coercions';
import { giveUp, type Translator } from './translator';

const TYPE_PHRASES = ['VARYING', 'PRECISION', 'WITH TIME ZONE', 'WITHOUT TIME ZONE', '[ ]'];
/** An array such as `{a,"b c"}`, with no escapes or arrays inside. */
const PLAIN_ARRAY = /^\{[^\\{}]*\}$/;
/** An item of such an array. Captures it in quotes, or else without. */
const ARRAY_ITEM = /"([^"]*)"|([^,{}"\s](?:[^,{}"]*[^,{}"\s])?)/g;
/** The nodes whose value may be a boolean. */
const TEST_NODES: readonly Expression['kind'][] = ['comparison', 'logical', 'unary'];

/** Reads the type after `::` or a CAST's AS, and converts the node to it. */
export function readCast(node: Expression, cursor: Cursor, translator: Translator): Expression {
  const { build } = translator;
  const typeName = readTypeName(cursor);
  const kind = parseType(typeName)?.kind;

  const value = literalValueOf(node);
  if (typeof value === 'string') {
    if (kind === 'duration') return translateInterval(value, build);
    if (typeName.endsWith(']')) {
      if (!PLAIN_ARRAY.test(value)) giveUp();
      return build.value([...value.matchAll(ARRAY_ITEM)].map(([, quoted, bare]) => quoted ?? bare));
    }
    if (isNumericKind(kind) && Number.isFinite(Number(value))) return build.value(Number(value));
  }

  if (kind === 'date') return castToDate(node, translator);
  if (kind === 'integer' && TEST_NODES.includes(node.kind)) return build.call('int', [node]);
  return node;
}

export function castToDate(node: Expression, translator: Translator): Expression {
  return translator.kindOf(node) === 'datetime' ? translator.build.method(node, 'date') : node;
}

function readTypeName(cursor: Cursor): string {
  const start = cursor.index;
  cursor.takePath();
  while (cursor.take(...TYPE_PHRASES) || cursor.takeGroup());
  return cursor.textFrom(start).toLowerCase();
}
