import type { SchemaTable } from '../../../core/model/schema';
import { freeName } from '../../../core/text/free-name';
import { postgres } from '../../../sql/dialects/postgres/postgres';
import { Omissions } from '../../../sql/emit/omissions';
import { prerequisites } from '../../../sql/emit/prerequisites';
import { SqlTarget } from '../../../sql/emit/sql-target';
import { stringLiteral } from '../names';
import type { Printable, TargetOptions } from '../target';
import { HELPER_CLASSES } from './helper-classes';
import { PythonModule } from './python-module';
import { withDeclaredNumbers } from './with-declared-numbers';

/** How a target uses SQLAlchemy. */
export interface AlchemyLibrary {
  /** The oldest version that must run the code. Identity came with 1.4, and Uuid with 2. */
  readonly oldestVersion: 1.3 | 1.4 | 2;
  /** The Python expression for the MetaData that has the tables. */
  readonly metadata: string;
}

/** PostgreSQL's limit of 63, less room for a number. */
const MAX_NAME_LENGTH = 59;
const PYTHON_STRING = /"(?:[^"\\]|\\.)*"/g;
const SQL_STRING = /'(?:[^']|'')*'/g;
/** Captures the name of a function that is called. */
const CALL = /(\w+)"?\s*\(/g;
/** Captures the type of a cast such as `::public."Mood"`. */
const CAST = /::\s*(?:"?\w+"?\.)?"?(\w+)/g;
const UUID_EXTENSION = 'CREATE EXTENSION IF NOT EXISTS "uuid-ossp"';

/** A Python file whose tables are SQLAlchemy's. */
export class AlchemyModule extends PythonModule {
  readonly omissions = new Omissions();
  private readonly objectNames: Set<string>;

  constructor(
    private readonly source: Printable,
    options: TargetOptions,
    readonly library: AlchemyLibrary,
  ) {
    super(withDeclaredNumbers(source.schema()), options);
    const tableNames = this.schema.tables.map(({ path }) => path[path.length - 1].name);
    this.objectNames = new Set(tableNames.map((name) => name.toLowerCase()));
  }

  /** Names an index or a constraint. Some databases want a name that no other index or table has. */
  objectName(wanted: string): string {
    const isTaken = (name: string): boolean => this.objectNames.has(name.toLowerCase());
    const fits = wanted.length <= MAX_NAME_LENGTH + '_999'.length && !isTaken(wanted);
    const name = fits ? wanted : freeName(wanted.slice(0, MAX_NAME_LENGTH), isTaken);
    this.objectNames.add(name.toLowerCase());
    return name;
  }

  /** Whether SQL uses a function or a type of the source that the models do not create. If so, that is noted. */
  leavesOut(sql: string, thing: string, table: SchemaTable): boolean {
    const { otherObjects = [], typeNames = [] } = this.schema;
    const code = sql.replace(SQL_STRING, '').toLowerCase();
    const namesAfter = (pattern: RegExp): string[] =>
      Array.from(code.matchAll(pattern), ([, name]) => name);
    const functions = otherObjects.filter(({ kind }) => kind === 'routine');
    const missingTypes = typeNames.filter(
      (name) => !table.columns.some(({ enumName }) => enumName === name),
    );
    const isMissing =
      functions.some(({ name }) => namesAfter(CALL).includes(name.toLowerCase())) ||
      missingTypes.some((name) => namesAfter(CAST).includes(name.toLowerCase()));
    if (isMissing) {
      this.omissions.add(
        table.name,
        thing,
        "models create none of the schema's functions or domains",
      );
    }
    return isMissing;
  }

  /** Writes the whole file, with the classes and dialects that the `blocks` use, and warns of what it lacks. */
  override text(imports: readonly string[], blocks: readonly string[]): string {
    for (const message of this.omissions.messages()) this.source.warn(message);

    const code = blocks.join('').replace(PYTHON_STRING, '');
    const helpers = Object.entries(HELPER_CLASSES)
      .filter(([name]) => new RegExp(`[( ]${name}\\(`).test(code))
      .map(([, definition]) => definition);
    const dialects = ['mysql', 'postgresql'].filter((name) => code.includes(`(${name}.`));
    const dialectImports = dialects.map((name) => `from sqlalchemy.dialects import ${name}`);
    return super.text([...imports, ...dialectImports], [...helpers, ...blocks, ...this.setup()]);
  }

  /** Writes the block that has `create_all` make the schemas, extensions and sequences that PostgreSQL needs first. */
  private setup(): string[] {
    if (this.schema.dialect !== 'postgres' && this.schema.dialect !== 'generic') return [];
    const target = new SqlTarget(this.schema, postgres);
    const statements = this.schema.tables.flatMap((table) => {
      // An identity brings a sequence of its own.
      const columns = table.columns.map((column) =>
        column.identity ? { ...column, sequences: [] } : column,
      );
      const needed = prerequisites({ ...table, columns }, target);
      const drawsUuids = columns.some((column) =>
        /uuid_generate_v/i.test(column.default?.sql ?? ''),
      );
      return drawsUuids ? [...needed, UUID_EXTENSION] : needed;
    });
    const lines = [...new Set(statements)]
      .filter((sql) => !sql.startsWith('CREATE TYPE'))
      .map((sql) => `sa.DDL(${stringLiteral(sql.replaceAll('%', '%%'))})`)
      .map((ddl) => `${ddl}.execute_if(dialect="postgresql")`)
      .map((ddl) => `sa.event.listen(${this.library.metadata}, "before_create", ${ddl})\n`);
    return lines.length > 0 ? [lines.join('')] : [];
  }
}
