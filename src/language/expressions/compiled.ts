// The types that the compiler of expressions shares with the planner, which calls it.

import type { Call, Expression } from '../../core/model/expression';
import type { SourceSpan } from '../../core/model/source-span';
import type { Type } from '../../core/model/type';
import { type Key, Random } from '../../core/random/random';
import { typeOf, type Value } from '../../core/values/value';
import type { CustomGenerator } from '../../generators/custom-generator';
import type { Generator, GeneratorContext } from '../../generators/generator';
import type { Sampler } from '../../generators/sampler';

/** Computes an expression's value in one row, with the cell's random stream. */
export type Draw = (random: Random, row: number) => Value;

/** An expression that has been checked and turned into a function. */
export interface Compiled {
  readonly type: Type;
  readonly draw: Draw;
  /** True if the value is the same in every row. Otherwise it is left out. */
  readonly constant?: boolean;
  /** The generator's sampler, if the expression is one generator call with constant arguments. */
  readonly sampler?: Sampler;
  /** The parent's row, if the value comes from one. A dot then reads that row's other columns. */
  readonly link?: Link | undefined;
}

/** The row of a parent table that a reference has drawn. */
export interface Link {
  readonly table: string;
  readonly columnNames: readonly string[];
  /** Compiles a read of one column of that row. */
  column(name: string, span: SourceSpan): Compiled;
}

/** The place of a row that a factory adds to the end of a group. */
export interface AddedPlace {
  /** The first of the group's planned rows, and how many of those it has. */
  readonly plannedStart: number;
  readonly plannedSize: number;
  /** How many rows come before it, planned or added. */
  readonly countBefore: number;
  readonly rowBefore: number | null;
}

/** The groups of a table's rows. In a `per` table, one parent's rows are a group. Any other table is one group. */
export interface RowGroups {
  addedPlaceOf(row: number): AddedPlace | undefined;
  firstRowOf(row: number): number;
  /** The number of rows in the row's group. For a column that `until` reads, that is the header's upper limit. */
  sizeOf(row: number): number;
}

/** What the rows that refer to a row hold. */
export interface Children {
  readonly itemType: Type;
  /** Computes the items of one parent, each as it is asked for. */
  of(parentRow: number): Iterable<Value>;
}

/** Whether the children's `values` are needed, or only their `count`. */
export type ChildrenUse = 'values' | 'count';

/** What a call needs in order to make draws that several rows share, as the moments of a timeline do. */
export interface SharedStreams {
  /** A key that no other call has. */
  readonly key: Key;
  /** Whether the call is drawn many times in one cell. */
  readonly isRepeated: boolean;
  /** Whether its column must be unique, by itself or with others. */
  readonly isUnique: boolean;
  /** Whether a cell's stream is that of a later attempt than the first. */
  isRedraw(random: Random, row: number): boolean;
}

/** Everything that an expression can reach. The planner makes one for each column and check. */
export interface Scope {
  /** The name of the column that is being compiled. */
  readonly name: string;
  /** The dataset's clock, in milliseconds since 1970. */
  readonly now: number;
  /** The names of the columns of the same table. */
  readonly columnNames: readonly string[];
  /** Whether the expression is the test of a `check`. */
  readonly isCheck: boolean;
  /** The user's own generators, by name. */
  readonly customGenerators: ReadonlyMap<string, CustomGenerator>;

  isTable(name: string): boolean;
  /** Compiles a part of the expression. */
  compile(node: Expression): Compiled;
  /** Compiles a part that is drawn many times in one cell, such as the item of `list_of`. */
  compileRepeated(node: Expression): Compiled;
  /** Compiles a read of a column of the same row. Returns undefined if there is no such column. */
  column(name: string, span: SourceSpan): Compiled | undefined;
  /** Compiles a `ref(…)` call. */
  reference(call: Call): Compiled;
  /** Whether a name before a dot is that of a table whose rows refer to this one's. */
  isChildTable(name: string): boolean;
  /** How to read a parent's column of this name, as a remedy. Undefined if no parent has one. */
  parentColumnHint?(name: string): string | undefined;
  /** Compiles a `children(…)` call. */
  children(call: Call, use: ChildrenUse): Children;
  /** Compiles a call of `position`, `group_size`, `previous` or `transition`. */
  ordered(call: Call): Compiled;
  /** The groups of the table's rows. The caller notes that it is `positional`. */
  rowGroups(): RowGroups;
  sharedStreams(): SharedStreams;
  /** Makes the context in which a generator's arguments are read and its sampler is built. */
  contextFor(generator: Generator | undefined, call?: Call): GeneratorContext;
  /** Wraps a generator's draw so that it describes the row's person or place, if its context has one. */
  followRowEntity(context: GeneratorContext, draw: Draw): Draw;
  /** Records that the expression uses its random stream, reads its row number, may give null, or is a timeline. */
  note(fact: 'random' | 'positional' | 'nullable' | 'timeline'): void;
}

/** Makes an expression that has the same value in every row. */
export function constant(value: Value, type: Type = typeOf(value)): Compiled {
  return { type, draw: () => value, constant: true };
}

export function valueOfConstant(compiled: Compiled): Value {
  return compiled.draw(new Random(), 0);
}

/** Makes an expression that depends on its operands alone. If they are all constant, it is computed now. */
export function derived(type: Type, operands: readonly Compiled[], draw: Draw): Compiled {
  if (!operands.every((operand) => operand.constant)) return { type, draw };

  const value = draw(new Random(), 0);
  const valueShowsMore = type.kind === 'any' || typeof value === 'bigint';
  return constant(value, valueShowsMore ? typeOf(value) : type);
}

/** Whether a type says nothing about its values, so that they can only be checked row by row. */
export function isUnknownType(type: Type): boolean {
  return type.kind === 'any' || type.kind === 'null';
}
