import { lineOf } from '../../core/errors/describe-diagnostic';
import type {
  CatalogDomain,
  CatalogObject,
  CatalogSequence,
  CatalogTable,
  CatalogType,
  CatalogWarning,
  OtherObject,
  Properties,
} from '../../core/model/catalog';
import type { SourceSpan } from '../../core/model/source-span';
import { getOrCreate } from '../../core/runtime/once';
import { truncateText } from '../../core/text/truncate-text';
import type { QualifiedName } from './cursor';
import type { DeclaredRoutine, DeclaredTrigger } from './follow-triggers';
import { NameIndex } from './name-index';
import { setSpan } from './spans';

/** How many characters of an unknown clause a warning quotes. */
const MAX_QUOTED_LENGTH = 60;

export function emptyObject({ name, schema, quoted }: QualifiedName): CatalogObject {
  return { name, schema, ...(quoted && { quoted }), properties: {} };
}

export function emptyTable(name: QualifiedName, span: SourceSpan): CatalogTable {
  // The properties come last in a catalog's JSON.
  const { properties, ...naming } = emptyObject(name);
  const table: CatalogTable = {
    ...naming,
    columns: [],
    primaryKey: [],
    uniques: [],
    checks: [],
    foreignKeys: [],
    indexes: [],
    properties,
  };
  return setSpan(table, span);
}

/** A catalog while its statements are being applied. */
export class CatalogBuilder {
  readonly tables = new NameIndex<CatalogTable>();
  readonly types = new NameIndex<CatalogType>();
  readonly domains = new NameIndex<CatalogDomain>();
  readonly sequences = new NameIndex<CatalogSequence>();
  readonly schemas = new NameIndex<CatalogObject>();
  readonly otherObjects = new NameIndex<OtherObject>();
  readonly warnings: CatalogWarning[] = [];
  triggers: DeclaredTrigger[] = [];
  /** By their name in lower case. */
  readonly routines = new Map<string, DeclaredRoutine[]>();
  /** The names of views, in lower case. Their indexes and ALTERs are of no concern. */
  readonly viewNames = new Set<string>();
  /** The table that each partition belongs to. */
  readonly partitionParents = new Map<CatalogTable, CatalogTable>();
  /** The tables that name each table in their INHERITS. */
  readonly inheritors = new Map<CatalogTable, CatalogTable[]>();
  /** The first schema of the search path. */
  searchPathSchema: string | null = null;
  /** The schema whose CREATE SCHEMA is still being read. */
  enclosingSchema: string | null = null;
  /** The database of the last USE, in lower case. */
  currentDatabase: string | undefined;
  /** The databases in which tables have been created, if USE named them. */
  readonly databases = new Set<string>();
  /** A block is being read whose handler lets it add what is there already, to no effect. */
  forgivesDuplicates = false;
  private readonly warningsByTable = new Map<CatalogTable, CatalogWarning>();
  private readonly mentions = new Map<string, Set<CatalogTable>>();

  /** The schema that unqualified names are created in. */
  get currentSchema(): string | null {
    return this.enclosingSchema ?? this.searchPathSchema;
  }

  /** Gives the current schema to a name that has none. */
  qualify(name: QualifiedName): QualifiedName {
    return { ...name, schema: name.schema ?? this.currentSchema };
  }

  findTable(name: QualifiedName | undefined): CatalogTable | undefined {
    return name && this.tables.find(name, this.currentSchema);
  }

  /** Finds the table that a statement needs, and warns if it was never created. */
  findTableOrWarn(name: QualifiedName | undefined, span: SourceSpan): CatalogTable | undefined {
    const table = this.findTable(name);
    if (table) return table;

    if (!name) {
      this.warn(span, 'This is left out, since it names no table.');
    } else if (!this.viewNames.has(name.name.toLowerCase()) && !this.sequences.find(name)) {
      this.warn(span, `This is left out, since the table ${name.name} is never created.`);
    }
    return undefined;
  }

  /**
   * Notes that a table has a foreign key to a table with this name, or an index with it. That saves
   * a search of all tables when the name is dropped or renamed.
   */
  noteMention(name: string, table: CatalogTable): void {
    getOrCreate(this.mentions, name.toLowerCase(), () => new Set()).add(table);
  }

  /** The tables that have mentioned a name, and have not been dropped. */
  tablesMentioning(name: string): CatalogTable[] {
    const tables = this.mentions.get(name.toLowerCase()) ?? [];
    return [...tables].filter((table) => this.tables.all.has(table));
  }

  warn(span: SourceSpan, message: string): void {
    const file = span.source.name;
    this.warnings.push(setSpan({ message, line: lineOf(span), ...(file && { file }) }, span));
  }

  /** Warns of something that matters only if the table is there at the end. */
  warnWhileTableLasts(table: CatalogTable, span: SourceSpan, message: string): void {
    this.warn(span, message);
    this.warningsByTable.set(table, this.warnings[this.warnings.length - 1]);
  }

  removeTable(table: CatalogTable): void {
    this.tables.remove(table);
    const warning = this.warningsByTable.get(table);
    if (warning) this.warnings.splice(this.warnings.indexOf(warning), 1);
    this.warningsByTable.delete(table);
  }

  /** Keeps a clause that is not understood as the property `unknown`, and warns of it. */
  keepUnknown(owner: { properties?: Properties }, sql: string, span: SourceSpan): void {
    const earlier = owner.properties?.unknown;
    owner.properties = { ...owner.properties, unknown: earlier ? `${earlier} ${sql}` : sql };
    const excerpt = truncateText(sql, MAX_QUOTED_LENGTH);
    this.warn(span, `${excerpt} is not understood, and has no effect on the data.`);
  }
}
