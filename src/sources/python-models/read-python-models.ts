import { Diagnostic } from '../../core/errors/diagnostic';
import type { Catalog } from '../../core/model/catalog';
import type { Source } from '../../core/model/source-span';
import { catalogOfFacts } from './catalog-of-facts';
import { FRAMEWORKS } from './frameworks';
import { Project } from './project';
import { ModuleLoader } from './reader/module-loader';
import { type Scope, writtenText } from './reader/syntax';
import type { TableFacts } from './table-facts';

/** Words that a statement which declares a model or a column would have. */
const MAY_DECLARE = /^class\b|Column|column|Field|Mapped|Table\b|ForeignKey/;

/** The tables that some modules of Python declare. `name` is for messages. */
export function readPythonModels(
  sources: readonly Source[],
  name: string,
  warn: (message: string) => void,
): Catalog {
  const loader = new ModuleLoader(warn);
  const modules = sources.map((source) => loader.add(source));
  const project = new Project(modules, loader);
  for (const { body } of modules) warnOfSkipped(body, project);

  const tables = findTables(project);
  const catalog = catalogOfFacts(tables, project);
  if (catalog.tables.length > 0) return catalog;

  const [first] = project.warnings;
  throw new Diagnostic(
    'no-tables',
    `${name} has no Python models that can be read.${first ? ` Line ${first.line}: ${first.message}` : ''}`,
    'Name the module or the folder that declares the tables. It is never run, so they must be written out.',
  );
}

function findTables(project: Project): TableFacts[] {
  const tablesOf = (isLastResort: boolean): TableFacts[] =>
    FRAMEWORKS.filter((each) => Boolean(each.isLastResort) === isLastResort).flatMap((each) =>
      each.tables(project),
    );
  const tables = tablesOf(false);
  return tables.length > 0 ? tables : tablesOf(true);
}

function warnOfSkipped(scope: Scope, project: Project): void {
  for (const span of scope.skipped) {
    const text = writtenText({ span });
    const mayBeField = scope.parent !== undefined && /^\w+\s*[:=]/.test(text);
    if (!mayBeField && !MAY_DECLARE.test(text)) continue;
    project.warn('This statement cannot be read, so a table or a column may be missing.', span);
  }
  for (const statement of scope.statements) {
    if (statement.kind === 'class') warnOfSkipped(statement.body, project);
  }
}
