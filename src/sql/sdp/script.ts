import type { SourceSpan } from '../../core/model/source-span';
import type { Cursor } from '../parse/cursor';
import { mistake } from '../parse/mistakes/mistake';
import type { Draft } from './draft';
import type { Fields, Groups } from './types';
import { plainName, type WrittenName } from './written';

export type GroupName = Exclude<keyof Groups, 'tables' | 'comments'>;

export type Entry =
  | { readonly group: 'tables'; readonly draft: Draft }
  | { readonly group: GroupName; readonly entity: Fields };

/** What a script's statements have declared so far, in their order. */
export class Script {
  readonly entries: Entry[] = [];
  readonly comments: string[] = [];
  /** The statements of which the JSON lacks a part or the whole. */
  readonly skipped: SourceSpan[] = [];
  /** The tables whose queries' columns are not known yet. */
  readonly openQueries = new Map<Draft, Cursor>();
  private readonly drafts: Draft[] = [];

  add(group: GroupName, entity: Fields): void {
    this.entries.push({ group, entity });
  }

  addTable(draft: Draft): void {
    this.entries.push({ group: 'tables', draft });
    this.drafts.push(draft);
  }

  removeTable(draft: Draft): void {
    const position = this.entries.findIndex(
      (entry) => entry.group === 'tables' && entry.draft === draft,
    );
    this.entries.splice(position, 1);
  }

  skip({ source, tokens: [{ start, end }] }: Cursor): void {
    this.skipped.push({ source, start, end });
  }

  /** The latest table of a name. A schema that only one of the two names has is no obstacle. */
  findTable({ name, schema }: WrittenName): Draft | undefined {
    const wanted = plainName(name);
    const namesakes = this.drafts
      .filter(({ table }) => plainName(table.table_name) === wanted)
      .reverse();
    const exact = namesakes.find(({ table }) => plainName(table.schema) === plainName(schema));
    return exact ?? namesakes.find(({ table }) => !schema || !table.schema);
  }

  /** Finds the table that a statement changes. For a view or a sequence, it returns nothing. */
  requireTable(name: WrittenName, statement: Cursor): Draft | undefined {
    const draft = this.findTable(name);
    if (draft || this.hasOtherRelation(name.name)) return draft;
    const message = `The table ${name.name} is not created before this statement.`;
    throw mistake(
      statement.source,
      statement.tokens[0],
      message,
      'Put its CREATE TABLE earlier in the same text.',
    );
  }

  private hasOtherRelation(name: string): boolean {
    return this.entries.some((entry) => {
      const ownName =
        entry.group !== 'tables' && (entry.entity.view_name ?? entry.entity.sequence_name);
      return typeof ownName === 'string' && plainName(ownName) === plainName(name);
    });
  }
}
