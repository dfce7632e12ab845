// Reads the arguments of a reference, such as `ref(customers.id, distribution='zipf')`.

import { Diagnostic } from '../../core/errors/diagnostic';
import { type Call, type Expression, type Keyword, literal } from '../../core/model/expression';
import { REFERENCE_NAME } from '../../core/model/known-calls';
import type { SourceSpan } from '../../core/model/source-span';
import type { Key } from '../../core/random/random';
import { type Arguments, refuseArguments } from '../../generators/generator';
import { dict, nonEmpty, number, option, optional } from '../../generators/parameters';
import type { Compiled, Scope } from '../../language/expressions/compiled';
import type { Nulls } from '../cells/nulls';
import type { Preparation } from '../cells/passes';
import type { ColumnRead, PlannedTable, Planner } from './planned';
import { readKeys } from './with-keys';

export const REFERENCE_KEYS = {
  distribution: option(['uniform', 'zipf', 'weighted'], 'uniform'),
  s: optional(number(undefined, { min: 0, max: 100 })),
  by: optional(nonEmpty()),
  weights: optional(dict()),
  where: optional(nonEmpty()),
  having: optional(nonEmpty()),
  matches: number(1, { min: 0, max: 1 }),
  coverage: number(1, { min: Number.MIN_VALUE, max: 1 }),
};

export interface ReferenceOptions
  extends Omit<Arguments<typeof REFERENCE_KEYS>, 'by' | 'where' | 'having'> {
  /** The name of the parent's column that gives the weights. */
  readonly by: Expression | undefined;
  /** A test of the parent's row. */
  readonly where: Expression | undefined;
  readonly having: Keyword | undefined;
}

/** What the column's line says about a reference that is the whole column. */
export interface ColumnRole {
  /** It names the parent of `{… per parent}`, so the header decides its rows. */
  readonly isHeaderParent: boolean;
  /** It stands for a label, and so may point at any row of its own table. */
  readonly isFromLabel: boolean;
  /** It has `null=0` or `key=True`. In a reference to its own table, a first row then points at itself. */
  readonly isNeverNull: boolean;
  readonly isUnique: boolean;
  /** The rows that `null=` empties. They are known once the column is planned. */
  readonly nulls?: () => Nulls | undefined;
}

/** How a reference is used. Inside a larger expression, every flag is false. */
export interface ReferenceRole extends ColumnRole {
  readonly isWholeColumn: boolean;
  /** The key for its own shuffles, such as of `coverage`. */
  readonly key: Key;
}

/** The scope of the column in which a reference stands. */
export interface ReferenceScope extends Scope {
  readonly table: PlannedTable;
  readonly planner: Planner;
  readonly reads: ColumnRead[];
  readonly passes: Preparation[];
  /** Compiles an expression that reads a row of another table. */
  compileIn(table: PlannedTable, node: Expression): Compiled;
}

/** The names in `ref(table.column)`. */
export function referenceTargetOf(call: Call): { table: string; column: string; span: SourceSpan } {
  const [argument, extra] = call.positional;
  if (argument?.kind !== 'attribute' || argument.target.kind !== 'name' || extra) {
    throw new Diagnostic(
      'bad-argument',
      'ref takes one column, then options by name.',
      "Write it as ref(customers.id, distribution='zipf').",
      extra?.span ?? call.span,
    );
  }
  return { table: argument.target.name, column: argument.name, span: argument.span };
}

export function readReferenceOptions({ keywords }: Call, scope: Scope): ReferenceOptions {
  const keys = readKeys(REFERENCE_NAME, REFERENCE_KEYS, keywords.map(asConstant), scope);
  checkDistribution(keys);

  const find = (name: string): Keyword | undefined =>
    keywords.find((keyword) => keyword.name === name);
  const by = find('by');
  return {
    ...keys,
    by: by && keys.by !== null ? { kind: 'name', name: keys.by, span: by.value.span } : undefined,
    where: find('where')?.value,
    having: find('having'),
  };
}

/**
 * Rewrites a keyword so that `readKeys` can check it. A bare word, as in `by=price`, becomes a string. The values of
 * `where` and `having` differ from row to row, so a placeholder stands for them.
 */
function asConstant(keyword: Keyword): Keyword {
  const { name, value } = keyword;
  if (name === 'where' || name === 'having') {
    return { ...keyword, value: literal('placeholder', value.span) };
  }

  const isBareWord = value.kind === 'name' && (name === 'distribution' || name === 'by');
  return isBareWord ? { ...keyword, value: literal(value.name, value.span) } : keyword;
}

function checkDistribution({
  distribution,
  s,
  by,
  weights,
}: Arguments<typeof REFERENCE_KEYS>): void {
  if (s !== null && distribution !== 'zipf') {
    refuseArguments("s belongs to distribution='zipf'.", 'Add that, or remove s.');
  }

  const isConsistent = distribution === 'weighted' ? by !== null : by === null && weights === null;
  if (isConsistent) return;
  refuseArguments(
    "distribution='weighted' and by=column go together.",
    "Write ref(parent.id, distribution='weighted', by=column), " +
      'with weights={value: weight} if the column is not the weight.',
  );
}
