// The actions for the grammar's operators, calls and subscripts. Each is named after its rule in grammar.ohm.

import type { Node as OhmNode } from 'ohm-js';
import { Diagnostic } from '../../core/errors/diagnostic';
import { type Call, type Expression, type Keyword, literal } from '../../core/model/expression';
import { REFERENCE_NAME } from '../../core/model/known-calls';
import type { SourceSpan } from '../../core/model/source-span';
import type { FakerMakerActionDict } from './generated/grammar.ohm-bundle';
import { read, readAll, readName, readOptional, spanOf } from './line-context';
import { groupByPrecedence, type Operand, type Prefix } from './precedence';

export type Arguments = Pick<Call, 'positional' | 'keywords'>;

/** A subscript or an attribute, as a function that applies it to the expression before it. */
type Suffix = (target: Expression, span: SourceSpan) => Expression;

/** The `if test else no` that ends a conditional. */
interface Choice {
  readonly test: Expression;
  readonly no: Expression;
}

export const expressionActions: FakerMakerActionDict<unknown> = {
  Expression(first, operators, rest, optionalChoice): Expression {
    const value = readRun(this, first, operators, rest);
    const choice = readOptional<Choice>(this, optionalChoice);
    return choice ? { kind: 'conditional', yes: value, ...choice, span: spanOf(this) } : value;
  },

  Choice(_if, first, operators, rest, _else, no): Choice {
    return { test: readRun(this, first, operators, rest), no: read(this, no) };
  },

  Operand(prefixNodes, atom, suffixes): Operand {
    const start = spanOf(this, atom);
    let value = read(this, atom);
    for (const suffix of suffixes.children) {
      const span = joinSpans(start, spanOf(this, suffix));
      value =
        suffix.ctorName === 'Arguments'
          ? { kind: 'call', callee: value, ...read<Arguments>(this, suffix), span }
          : read<Suffix>(this, suffix)(value, span);
    }

    const prefixes = prefixNodes.children.map((prefix) => ({
      operator: prefix.sourceString as Prefix['operator'],
      span: spanOf(this, prefix),
    }));
    return { prefixes, value, span: joinSpans(start, spanOf(this)) };
  },

  Subscript(_open, inner, _close): Suffix {
    if (inner.ctorName === 'Slice') return read<Suffix>(this, inner);
    const index = read(this, inner);
    return (target, span) => ({ kind: 'index', target, index, span });
  },

  Slice(startNode, _colon, stopNode, stepNode): Suffix {
    const start = read<Expression | null>(this, startNode);
    const stop = read<Expression | null>(this, stopNode);
    const step = read<Expression | null>(this, stepNode);
    return (target, span) => ({ kind: 'slice', target, start, stop, step, span });
  },

  Bound(value) {
    return readOptional(this, value) ?? null;
  },

  Step(_colon, bound) {
    return readOptional(this, bound) ?? null;
  },

  Attribute(_dot, nameNode): Suffix {
    const name = readName(this, nameNode);
    return (target, span) => ({ kind: 'attribute', target, name, span });
  },

  Arguments(_open, items, _comma, _close): Arguments {
    return separateArguments(readAll(this, items));
  },

  Keyword(name, _equals, value): Keyword {
    return { name: name.sourceString, value: read(this, value), span: spanOf(this, name) };
  },

  Offset(text, _end): Expression {
    return literal(text.sourceString, spanOf(this, text));
  },

  KeywordValue_date(text, _end): Expression {
    return literal(text.sourceString, spanOf(this, text));
  },

  KeywordValue_expression(value, _end): Expression {
    return read(this, value);
  },

  KeywordValue_bare(text, _end): Expression {
    return literal(text.sourceString, spanOf(this, text));
  },

  /** `ref` has a rule of its own because a table's name, such as `order-items`, need not be an expression. */
  Reference(ref, _open, table, _dot, column, _commas, options, _comma, _close): Call {
    const tableSpan = spanOf(this, table);
    const parentColumn: Expression = {
      kind: 'attribute',
      target: { kind: 'name', name: readName(this, table), span: tableSpan },
      name: readName(this, column),
      span: joinSpans(tableSpan, spanOf(this, column)),
    };
    return {
      kind: 'call',
      callee: { kind: 'name', name: REFERENCE_NAME, span: spanOf(this, ref) },
      ...separateArguments([parentColumn, ...readAll(this, options)]),
      span: spanOf(this),
    };
  },
};

function joinSpans(first: SourceSpan, last: SourceSpan): SourceSpan {
  return { ...first, end: last.end };
}

/** Reads a run of operands with operators between them. */
function readRun(parent: OhmNode, first: OhmNode, operators: OhmNode, rest: OhmNode): Expression {
  const operands = [read<Operand>(parent, first), ...readAll<Operand>(parent, rest)];
  // `not in` and `is not` may have any spaces between their words.
  const operatorNames = operators.children.map((node) => node.sourceString.replace(/\s+/, ' '));
  return groupByPrecedence(operands, operatorNames);
}

function separateArguments(items: readonly (Expression | Keyword)[]): Arguments {
  const positional: Expression[] = [];
  const keywords: Keyword[] = [];
  for (const item of items) {
    const isExpression = 'kind' in item;
    if (isExpression && keywords.length > 0) {
      throw new Diagnostic(
        'syntax',
        'A positional argument cannot follow a keyword argument.',
        'Move it to the front, or give it a name.',
        item.span,
      );
    }
    if (isExpression) positional.push(item);
    else keywords.push(item);
  }
  return { positional, keywords };
}
