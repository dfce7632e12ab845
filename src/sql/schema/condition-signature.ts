// A database rewrites the conditions that it is given: it adds brackets and casts, and turns IN into
// = ANY. A signature is a text that such rewriting leaves the same.

import { childrenOf, type Expression, literalValueOf } from '../../core/model/expression';
import type { SchemaTable } from '../../core/model/schema';
import { findByName } from '../parse/name-index';
import { translateSql } from '../resolve/expressions/translate-sql';
import { conjunctsOf } from './limits-of-condition';

/** A list of one item becomes a plain comparison. */
const PLAIN_OPERATORS: Readonly<Record<string, string>> = { in: '==', 'not in': '!=' };
/** What a database adds to a date, or to a time, that it reads as a timestamp. */
const ADDED_TIME = /(?<=^\d{4}-\d\d-\d\d)(?:[ T]00:00(?::00)?)?(?:Z|[+-]\d\d(?::\d\d)?)?$/;
const ADDED_ZONE = /(?<=\d\d:\d\d:\d\d)(?:Z|[+-]\d\d(?::\d\d)?)$/;

/** The signature of each part that AND joins in some SQL about a table's columns. */
export function signaturesOfSql(sql: string, table: SchemaTable, dialect: string): string[] {
  const findColumn = (name: string) => findByName(table.columns, name);
  return conjunctsOf(translateSql(sql, dialect, findColumn, table.span)).map(signatureOf);
}

/** Lists an expression's names, values and operators in order, whatever its nesting. */
export function signatureOf(node: Expression): string {
  const value = literalValueOf(node);
  if (value !== undefined) return String(value).replace(ADDED_TIME, '').replace(ADDED_ZONE, '');

  const parts = childrenOf(node).map(signatureOf);
  switch (node.kind) {
    case 'name':
      return node.name;
    case 'attribute':
      return `${parts[0]}.${node.name}`;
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
