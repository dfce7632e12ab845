// A database rewrites the conditions that it is given: it adds brackets and casts, and turns IN into
// = ANY. A signature is a text that such rewriting leaves the same.

import { Builder } from '../../core/model/builder';
import type { Comparator, Expression } from '../../core/model/expression';
import { calleeOf, childrenOf, literalValueOf, mapChildren } from '../../core/model/expression';
import type { SchemaTable } from '../../core/model/schema';
import { findByName } from '../parse/name-index';
import { translateSql } from '../resolve/expressions/translate-sql';
import { conjunctsOf } from './limits-of-condition';

/** A list of one item becomes a plain comparison. */
const PLAIN_OPERATORS: Readonly<Record<string, string>> = { in: '==', 'not in': '!=' };
const OPPOSITES: Readonly<Record<Comparator, Comparator>> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
  in: 'not in',
  'not in': 'in',
  is: 'is not',
  'is not': 'is',
};
/** What a database adds to a date, or to a time, that it reads as a timestamp. */
const ADDED_TIME = /(?<=^\d{4}-\d\d-\d\d)(?:[ T]00:00(?::00)?)?(?:Z|[+-]\d\d(?::\d\d)?)?$/;
const ADDED_ZONE = /(?<=\d\d:\d\d:\d\d)(?:Z|[+-]\d\d(?::\d\d)?)$/;

/** The signature of each part that AND joins in some SQL about a table's columns. */
export function signaturesOfSql(sql: string, table: SchemaTable, dialect: string): string[] {
  const findColumn = (name: string) => findByName(table.columns, name);
  const condition = translateSql(sql, dialect, findColumn, table.span);
  return conjunctsOf(withNotsInside(condition)).map(signatureOf);
}

function withNotsInside(node: Expression): Expression {
  if (node.kind === 'unary' && node.operator === 'not')
    return negated(withNotsInside(node.operand));
  return mapChildren(node, withNotsInside);
}

function negated(node: Expression): Expression {
  if (node.kind === 'logical') {
    const operator = node.operator === 'and' ? 'or' : 'and';
    return { ...node, operator, operands: node.operands.map(negated) };
  }
  if (node.kind === 'comparison') return { ...node, operators: [OPPOSITES[node.operators[0]]] };
  if (node.kind === 'unary' && node.operator === 'not') return node.operand;
  return new Builder(node.span).not(node);
}

/** Lists an expression's names, values and operators in order, whatever its nesting. */
function signatureOf(node: Expression): string {
  const value = literalValueOf(node);
  if (value !== undefined) return String(value).replace(ADDED_TIME, '').replace(ADDED_ZONE, '');

  const parts = childrenOf(node).map(signatureOf);
  // MariaDB writes `length` as `octet_length`, which is translated through `str` and `encode`.
  if (calleeOf(node) === 'str') return parts[1];
  switch (node.kind) {
    case 'name':
      return node.name;
    case 'attribute':
      return node.name === 'encode' ? parts[0] : `${parts[0]}.${node.name}`;
    case 'unary':
      return `${node.operator} ${parts[0]}`;
    case 'binary':
    case 'logical':
      return parts.join(` ${node.operator} `);
    case 'comparison':
      return parts.join(` ${PLAIN_OPERATORS[node.operators[0]] ?? node.operators[0]} `);
    default:
      return parts.join(' ');
  }
}
