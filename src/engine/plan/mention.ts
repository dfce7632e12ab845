import type { Column } from '../../core/model/model';
import type { Trait } from '../../generators/row-entity';

/** One column's call of a generator that says something about a subject. */
export interface Mention {
  readonly column: Column;
  readonly generator: string;
  readonly trait: Trait;
  readonly isWholeColumn: boolean;
  /** Which subject it is about, from 0. The second column with the same generator describes a second person. */
  readonly subjectIndex: number;
}
