// Python writes None in a text as 'None', where our expressions make the whole text null.

import { Builder } from '../../core/model/builder';
import {
  type Call,
  calleeOf,
  childrenOf,
  type Expression,
  type Field,
  literalValueOf,
} from '../../core/model/expression';
import { autoSourcesOf, type ColumnSpec, codeOf, isAuto, isCode } from './specs';
import type { TableScope } from './table-scope';

const GIVES_NONE = /\b(None|null_boolean|get)\b/;
/** A block with an `if` can reach its end, unless its last line returns. */
const IF_STATEMENT = /^\s*if\b/m;
const LAST_LINE_RETURNS = /\nreturn\b.*\s*$/;
const WORD = /[\p{L}\p{N}_]+/gu;
/** Formats whose every field takes a value as plain text. */
const PLAIN_BRACES = /^(?:[^{]|\{\w*\})*$/;
const PLAIN_PERCENTS = /^(?:[^%]|%[s%])*$/;

/** Rewrites a translated f-string, `str`, `repr`, `format` or `%` whose values may be None. */
export function withNoneAsText(node: Expression, scope: TableScope): Expression {
  const asText = (value: Expression, spell: 'str' | 'repr' = 'str'): Expression =>
    mayBeNone(value, scope) ? textEvenOfNone(value, spell) : value;

  if (node.kind === 'formatted') {
    const fieldAsText = (field: Field): Field => {
      // Python refuses to format None itself.
      if (field.format && !field.conversion) return field;
      const value = asText(field.value, field.conversion === 'r' ? 'repr' : 'str');
      return value === field.value ? field : { ...field, value, conversion: '' };
    };
    const parts = node.parts.map((part) => (typeof part === 'string' ? part : fieldAsText(part)));
    return { ...node, parts };
  }
  if (node.kind === 'binary' && node.operator === '%' && isFormat(node.left, PLAIN_PERCENTS)) {
    const { right } = node;
    if (right.kind !== 'tuple') return { ...node, right: asText(right) };
    return { ...node, right: { ...right, items: right.items.map((item) => asText(item)) } };
  }
  if (node.kind !== 'call') return node;

  if (isPlainFormatCall(node)) {
    const positional = node.positional.map((value) => asText(value));
    return { ...node, positional };
  }
  const name = calleeOf(node);
  if ((name !== 'str' && name !== 'repr') || node.positional.length !== 1) return node;
  return mayBeNone(node.positional[0], scope) ? textEvenOfNone(node.positional[0], name) : node;
}

function isFormat(node: Expression, form: RegExp): boolean {
  const text = literalValueOf(node);
  return typeof text === 'string' && form.test(text);
}

function isPlainFormatCall({ callee }: Call): boolean {
  if (callee.kind !== 'attribute' || callee.name !== 'format') return false;
  return isFormat(callee.target, PLAIN_BRACES);
}

function textEvenOfNone(value: Expression, spell: 'str' | 'repr'): Expression {
  const { span } = value;
  const build = new Builder(span);
  if (value.kind === 'name') {
    return build.conditional(build.isNull(value), build.value('None'), build.call(spell, [value]));
  }
  // Any other value may be a draw, which must be made once. In a list, None is spelled out.
  const list: Expression = { kind: 'list', items: [value], span };
  if (spell === 'repr') return build.slice(build.call('repr', [list]), 1, -1);
  return { kind: 'index', target: build.call('map.str', [list]), index: build.value(0), span };
}

/** Errs towards yes, which only makes the translation longer. */
function mayBeNone(node: Expression, scope: TableScope, seen = new Set<string>()): boolean {
  if (node.kind === 'literal') return node.value === null;
  if (node.kind === 'comparison' || node.kind === 'formatted') return false;
  if (node.kind === 'name' || node.kind === 'attribute') {
    if (GIVES_NONE.test(node.name) || nameMayBeNone(node.name, scope, seen)) return true;
  }
  return childrenOf(node).some((child) => mayBeNone(child, scope, seen));
}

/** A name may be a variable, a column of any table, or the twin of one. */
function nameMayBeNone(name: string, scope: TableScope, seen: Set<string>): boolean {
  if (seen.has(name)) return false;
  seen.add(name);
  const variable = scope.hiddenColumns.find((column) => column.name === name);
  if (variable) return mayBeNone(variable.expression, scope, seen);

  return scope.configuration.tables
    .flatMap(({ columns }) => columns)
    .filter((column) => column.name === name || `_${column.name}` === name)
    .some((column) => columnMayBeNone(column, scope, seen));
}

function columnMayBeNone(column: ColumnSpec, scope: TableScope, seen: Set<string>): boolean {
  if (!isCode(column.data)) return mayBeNone(column.data, scope, seen);
  const code = codeOf(column);
  if (GIVES_NONE.test(code)) return true;
  if (IF_STATEMENT.test(code) && !LAST_LINE_RETURNS.test(code)) return true;

  const names = isAuto(column)
    ? autoSourcesOf(column.name).map(({ attribute }) => attribute)
    : (code.match(WORD) ?? []);
  return names.some((name) => nameMayBeNone(name, scope, seen));
}
