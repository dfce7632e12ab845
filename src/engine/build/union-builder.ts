import type { Value } from '../../core/values/value';
import type { Field, GivenValues, RowBuilder } from '../cells/row-builder';

export interface UnionPart {
  readonly rows: number;
  readonly builder: RowBuilder;
}

/** Builds the rows of a union from those of its parts. Past its end, the last part goes on. */
export class UnionBuilder implements RowBuilder {
  constructor(
    readonly fields: readonly Field[],
    private readonly parts: readonly UnionPart[],
  ) {}

  get nextRow(): number {
    return this.parts.reduce((sum, { builder }) => sum + builder.nextRow, 0);
  }

  build(given: GivenValues): Value[] {
    const { builder } = this.choosePart(given);
    const values = builder.build(new Map([...given].filter(([name]) => hasField(builder, name))));

    const row = new Map(given);
    for (const [i, { name }] of shownOf(builder.fields).entries()) row.set(name, values[i]);
    return shownOf(this.fields).map(({ name }) => row.get(name) ?? null);
  }

  /** The first part with rows left, or else the last, among those that have every given column. */
  private choosePart(given: GivenValues): UnionPart {
    const names = [...given].filter(([, value]) => value !== null).map(([name]) => name);
    const fitting = this.parts.filter(({ builder }) =>
      names.every((name) => hasField(builder, name)),
    );
    const parts = fitting.length > 0 ? fitting : this.parts;
    return parts.find((part) => part.builder.nextRow < part.rows) ?? parts[parts.length - 1];
  }

  reset(): void {
    for (const { builder } of this.parts) builder.reset();
  }
}

const hasField = ({ fields }: RowBuilder, name: string): boolean =>
  fields.some((field) => field.name === name);

const shownOf = (fields: readonly Field[]): Field[] => fields.filter(({ isHidden }) => !isHidden);
