// Translates the SQL of a check, a default or a computed column into one of our expressions. The
// grammar runs from the loosest level to the tightest: conditions (here), predicates, and values.

import { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import type { SourceSpan } from '../../../core/model/source-span';
import type { Type } from '../../../core/model/type';
import { Cursor } from '../../parse/cursor';
import { readDialectNamed } from '../../parse/dialects/registry';
import { flattenGroups, isIdentifier } from '../../parse/tokens';
import { readPredicate } from './predicates';
import { splitAt } from './splitting';
import {
  type ColumnFinder,
  giveUp,
  MAX_DEPTH,
  type Translator,
  Untranslatable,
} from './translator';

/** A part of an AND or an OR with more tokens than this is not translated. */
const MAX_TOKENS = 20_000;

/**
 * Translates SQL into an expression. Each part of an AND or an OR that has no translation becomes a
 * call of `untranslated` with the columns that it reads.
 */
export function translateSql(
  sql: string,
  dialectName: string,
  findColumn: ColumnFinder,
  span: SourceSpan,
): Expression {
  const cursor = Cursor.of(sql, readDialectNamed(dialectName));
  return new ConditionTranslator(findColumn, new Builder(span)).translateCondition(cursor);
}

class ConditionTranslator implements Translator {
  private depth = 0;

  constructor(
    readonly findColumn: ColumnFinder,
    readonly build: Builder,
  ) {}

  translateCondition(cursor: Cursor): Expression {
    for (const operator of ['or', 'and'] as const) {
      const parts = splitAt(operator.toUpperCase(), cursor);
      if (parts.length === 1) continue;
      const operands = parts.map((part) => this.translateCondition(part));
      return this.build.logical(operator, operands);
    }
    return this.tryPredicate(cursor) ?? this.markUntranslated(cursor);
  }

  translateRest(cursor: Cursor): Expression {
    return this.descend(() => this.translateCondition(cursor.over(cursor.remaining)));
  }

  descend(translatePart: () => Expression): Expression {
    this.depth++;
    if (this.depth > MAX_DEPTH) giveUp();
    const node = translatePart();
    this.depth--;
    return node;
  }

  kindOf(node: Expression): Type['kind'] | undefined {
    // An attribute is a part of a date, such as its year.
    if (node.kind === 'attribute') return 'integer';
    return node.kind === 'name' ? this.findColumn(node.name)?.type.kind : undefined;
  }

  /** Translates a predicate, if all of its tokens can be. */
  private tryPredicate(cursor: Cursor): Expression | undefined {
    if (cursor.tokens.length > MAX_TOKENS) return undefined;
    const { depth } = this;
    try {
      const node = readPredicate(cursor, this);
      return cursor.done ? node : undefined;
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      this.depth = depth;
      return undefined;
    }
  }

  private markUntranslated(cursor: Cursor): Expression {
    const names = new Set<string>();
    for (const token of flattenGroups(cursor.tokens)) {
      const column = isIdentifier(token) && this.findColumn(token.text);
      if (column) names.add(column.name);
    }
    const columns = [...names].map((name) => this.build.name(name));
    return this.build.call('untranslated', columns);
  }
}
