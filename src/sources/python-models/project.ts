import type { CatalogWarning } from '../../core/model/catalog';
import type { SourceSpan } from '../../core/model/source-span';
import { setSpan } from '../../sql/parse/spans';
import type { ModuleLoader } from './reader/module-loader';
import { NameResolver } from './reader/name-resolver';
import type { PyAssignment, PyClass, PyModule, PyValue } from './reader/syntax';

type Maybe = PyValue | undefined;

/**
 * The modules that a user named, and what their names stand for. Modules that they import are
 * read for bases and constants, and are not among `modules`. Every method resolves its argument.
 */
export class Project extends NameResolver {
  /** The classes at the top of `modules`. */
  readonly classes: readonly PyClass[];
  readonly warnings: CatalogWarning[] = [];
  private readonly warned = new Set<string>();

  constructor(
    readonly modules: readonly PyModule[],
    loader: ModuleLoader,
  ) {
    super(loader);
    const statements = modules.flatMap(({ body }) => body.statements);
    this.classes = statements.filter((statement) => statement.kind === 'class');
  }

  /** Warns once, however many classes inherit the line. */
  warn(message: string, span: SourceSpan): void {
    const file = span.source.name;
    const key = `${file}:${span.start}:${message}`;
    if (this.warned.has(key)) return;

    this.warned.add(key);
    const line = span.source.text.slice(0, span.start).split('\n').length;
    this.warnings.push(setSpan({ message, line, ...(file && { file }) }, span));
  }

  /** The last name of what a value names, calls or subscripts: `Text` for `sa.Text()`. Or ''. */
  nameOf(value: Maybe): string {
    return this.pathOf(value).at(-1) ?? '';
  }

  /** The full path of that: `['sqlalchemy', 'Text']`, and `['flask_sqlalchemy', 'SQLAlchemy', 'Model']` for `db.Model`. */
  pathOf(value: Maybe): string[] {
    const attributes: string[] = [];
    const seen = new Set<PyValue>();
    let current = value && this.resolve(value);
    while (current && !seen.has(current)) {
      seen.add(current);
      if (current.kind === 'name') return [...current.path, ...attributes];
      if (current.kind === 'class') return [current.name, ...attributes];
      if (current.kind === 'attribute') attributes.unshift(current.name);
      if (current.kind === 'call') current = this.resolve(current.callee);
      else current = 'object' in current ? this.resolve(current.object) : undefined;
    }
    return attributes;
  }

  /** The value, if it stands for one of this kind. */
  as<Kind extends PyValue['kind']>(
    kind: Kind,
    value: Maybe,
  ): Extract<PyValue, { kind: Kind }> | undefined {
    const resolved = value && this.resolve(value);
    return resolved?.kind === kind ? (resolved as Extract<PyValue, { kind: Kind }>) : undefined;
  }

  string(value: Maybe): string | undefined {
    return this.as('string', value)?.value;
  }

  number(value: Maybe): number | undefined {
    return this.as('number', value)?.value;
  }

  /** True or False, also if it is written as 1 or 0. */
  boolean(value: Maybe): boolean | undefined {
    const number = this.number(value);
    return number === undefined ? this.as('boolean', value)?.value : number !== 0;
  }

  /** The items of a list, a tuple or a set, with those of any `*other` in their place. */
  items(value: Maybe): PyValue[] | undefined {
    const list = this.as('list', value);
    return list && this.spread(list.items);
  }

  /** Some items or arguments, with those of any `*other` in their place. */
  spread(items: readonly PyValue[]): PyValue[] {
    return items.flatMap((item) => {
      const isSpread = item.kind === 'operation' && item.operator === '*' && !item.operands[1];
      return (isSpread && this.as('list', item.operands[0])?.items) || item;
    });
  }

  /** The entries of `{"a": 1}` or `dict(a=1)` whose keys are strings. */
  entries(value: Maybe): Map<string, PyValue> {
    const call = this.as('call', value);
    const entries = new Map(this.nameOf(call) === 'dict' ? call?.keywords : []);
    for (const entry of this.as('dict', value)?.entries ?? []) {
      const key = this.string(entry.key);
      if (key !== undefined) entries.set(key, entry.value);
    }
    return entries;
  }

  /** The assignments in a class's own body. A name that is assigned twice has its last. */
  assignmentsOf({ body }: PyClass): PyAssignment[] {
    const assignments = body.statements.filter((statement) => statement.kind === 'assignment');
    return [...new Map(assignments.map((each) => [each.name, each])).values()];
  }

  /** What a class's own body gives a name: a value, or a nested class such as `Meta`. */
  ownAttribute(owner: PyClass | undefined, name: string): Maybe {
    const statement = owner && this.own(owner.body, name);
    if (statement?.kind === 'class') return statement;
    return statement?.kind === 'assignment' ? statement.value : undefined;
  }

  /** The same, from the class or else from its bases. */
  attribute(owner: PyClass | undefined, name: string): Maybe {
    const lineage = owner ? this.lineage(owner) : [];
    return lineage.map((each) => this.ownAttribute(each, name)).find(Boolean);
  }

  /** The bases of a class, at any height, that are not classes of the project. */
  outsideBases(owner: PyClass): PyValue[] {
    const bases = this.lineage(owner).flatMap((each) => this.basesOf(each));
    return bases.filter(({ kind }) => kind !== 'class');
  }

  /** The top packages that the modules of a class and of its bases import, such as `django`. */
  librariesOf(owner: PyClass): Set<string> {
    const statements = this.lineage(owner).flatMap(({ body }) => body.parent?.statements ?? []);
    return new Set(
      statements.flatMap((each) => (each.kind === 'import' && !each.level ? each.path[0] : [])),
    );
  }

  /** The class and the attribute that `User.id` or `Color.RED` names. */
  memberOf(value: Maybe): { owner: PyClass; name: string } | undefined {
    if (value?.kind !== 'name' || value.path.length < 2) return undefined;
    const owner = this.as('class', { ...value, path: value.path.slice(0, -1) });
    return owner && { owner, name: value.path[value.path.length - 1] };
  }
}
