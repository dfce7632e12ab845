import type { Project } from './project';
import type { TableFacts } from './table-facts';

/** A library that models are written with. frameworks.ts lists them. */
export interface Framework {
  /** The top packages whose import shows that a module may have its models. */
  readonly libraries: readonly string[];
  /** Its classes are tables only in a project where no other framework has any. */
  readonly isLastResort?: boolean;
  /** The tables of the models that are its own. It is asked about every project. */
  tables(project: Project): TableFacts[];
}
