// Tells which classes SQLAlchemy maps, and to which tables.

import type { Project } from '../project';
import type { PyAssignment, PyClass, PyFunction, PyValue } from '../reader/syntax';
import { declaredColumn } from './declarations';

/** The bases that make a class the root of the models, or leave it without a table. */
const ROOT_BASES = /^(DeclarativeBase|DeclarativeBaseNoMeta|AbstractConcreteBase)$/;
/** The bases that give a model no columns. */
const EMPTY_BASES =
  /^(declarative_base|generate_base|Model|SQLModel|BaseModel|ConcreteBase|MappedAsDataclass|AsyncAttrs|UserMixin|Generic|ABC|object)$/;
const MAPPING_DECORATORS = /^(mapped|mapped_as_dataclass)$/;
/** The place before a word of a name in CamelCase, as Flask-SQLAlchemy finds it. */
const WORD_START = /(?<=[a-z0-9])(?=[A-Z])|(?<!^)(?=[A-Z][a-z])/g;

export interface Model {
  readonly owner: PyClass;
  readonly isSqlModel: boolean;
  /** The nearest base that is mapped too. */
  readonly parent: Model | undefined;
  /** Undefined if its columns join its parent's table. */
  readonly tableName: string | undefined;
  /** Its own attributes and its mixins', but not its parent's. */
  readonly attributes: readonly PyAssignment[];
}

export class ModelClasses {
  private readonly models = new Map<PyClass, Model | undefined>();

  constructor(private readonly project: Project) {}

  modelOf(owner: PyClass): Model | undefined {
    if (this.models.has(owner)) return this.models.get(owner);

    // A class that inherits from itself finds this entry.
    this.models.set(owner, undefined);
    const model = this.isMapped(owner) ? this.readModel(owner) : undefined;
    this.models.set(owner, model);
    return model;
  }

  warnOfUnknownBases({ owner }: Model): void {
    for (const base of this.project.outsideBases(owner)) {
      const name = this.project.nameOf(base);
      if (EMPTY_BASES.test(name) || ROOT_BASES.test(name)) continue;
      this.project.warn(
        `The base ${name} is not in this source, so any columns of it are missing.`,
        base.span,
      );
    }
  }

  /** A class with columns and no name for its table is a mixin, unless its base makes it a model. */
  private warnOfNoName(owner: PyClass): void {
    const { project } = this;
    const bases = project.outsideBases(owner).map((base) => project.nameOf(base));
    if (!bases.some((name) => name === 'declarative_base' || name === 'DeclarativeBase')) return;

    const isBase = project.classes.some((each) => project.basesOf(each).includes(owner));
    if (isBase || !project.classes.includes(owner)) return;
    project.warn(
      `${owner.name} is left out, since it has no __tablename__ in this source.`,
      owner.span,
    );
  }

  private isMapped(owner: PyClass): boolean {
    const { project } = this;
    const names = (values: readonly PyValue[]) => values.map((value) => project.nameOf(value));
    if (project.boolean(project.ownAttribute(owner, '__abstract__'))) return false;
    if (project.boolean(owner.keywords.get('table'))) return true;
    if (names(owner.decorators).some((name) => MAPPING_DECORATORS.test(name))) return true;
    if (names(project.basesOf(owner)).some((name) => ROOT_BASES.test(name))) return false;

    const bases = names(project.outsideBases(owner)).filter(
      (name) => !/^(object|Generic|ABC)$/.test(name),
    );
    const decorators = project
      .lineage(owner)
      .slice(1)
      .flatMap((each) => names(each.decorators));
    return (
      !bases.includes('SQLModel') && (bases.length > 0 || decorators.includes('as_declarative'))
    );
  }

  private readModel(owner: PyClass): Model | undefined {
    const { project } = this;
    const lineage = project.lineage(owner);
    const parent = lineage
      .slice(1)
      .map((base) => this.modelOf(base))
      .find(Boolean);
    const inherited = parent ? project.lineage(parent.owner) : [];
    const ownClasses = [
      ...lineage.filter((each) => !inherited.includes(each)),
      ...this.classesOfBase(owner, parent),
    ];
    const attributes = this.attributesOf(ownClasses);

    const isSqlModel = project.boolean(owner.keywords.get('table')) === true;
    const columns = attributes.flatMap((field) => declaredColumn(project, field, owner) ?? []);
    const table = project.as('call', project.ownAttribute(owner, '__table__'));
    if (columns.length === 0 && !isSqlModel && !parent && !table) return undefined;

    const hasKey = columns.some(({ keywords }) => project.boolean(keywords.get('primary_key')));
    const isFlask = project.outsideBases(owner).some((base) => project.nameOf(base) === 'Model');
    let tableName =
      project.string(table?.args[0]) ?? this.declaredName(owner, ownClasses, !parent || hasKey);
    if (isSqlModel) tableName ??= owner.name.toLowerCase();
    if (isFlask && (hasKey || !parent)) tableName ??= snakeCase(owner.name);
    if (tableName === undefined && !parent) {
      this.warnOfNoName(owner);
      return undefined;
    }

    // Flask-SQLAlchemy gives a subclass without a key no table, even if it names one.
    const hasArguments = attributes.some(({ name }) => name === '__table_args__');
    const isKeyless = isFlask && !hasKey && !hasArguments && !table;
    const isParentsTable = parent !== undefined && (isKeyless || tableName === tableNameOf(parent));
    return {
      owner,
      isSqlModel,
      parent,
      tableName: isParentsTable ? undefined : tableName,
      attributes,
    };
  }

  /** The class of `declarative_base(cls=...)` or `SQLAlchemy(model_class=...)`, with its own bases. */
  private classesOfBase(owner: PyClass, parent: Model | undefined): PyClass[] {
    const { project } = this;
    return (parent ? [] : project.outsideBases(owner)).flatMap((base) => {
      const keywords = project.as('call', base.kind === 'attribute' ? base.object : base)?.keywords;
      const given = project.as('class', keywords?.get('cls') ?? keywords?.get('model_class'));
      return given ? project.lineage(given) : [];
    });
  }

  /** The attributes of some classes, with those of bases first. `@declared_attr` gives what it returns. */
  private attributesOf(classes: readonly PyClass[]): PyAssignment[] {
    const attributes = new Map<string, PyAssignment>();
    for (const statement of classes.toReversed().flatMap(({ body }) => body.statements)) {
      if (statement.kind === 'assignment') {
        const isOnlyHint = !statement.value && attributes.get(statement.name)?.value;
        if (!isOnlyHint) attributes.set(statement.name, statement);
      } else if (statement.kind === 'function' && this.isDeclaredAttribute(statement)) {
        const { name, result, locals, span } = statement;
        // SQLAlchemy heeds the annotation of such a function only in a mixin.
        const isOwn = classes[0].body.statements.includes(statement);
        const annotation = isOwn ? undefined : statement.annotation;
        // What a function works out first may decide what it returns.
        const isPlain = locals.length === 0 || this.project.nameOf(result) === 'relationship';
        const value: PyValue = result && isPlain ? result : { kind: 'unknown', span };
        attributes.set(name, { kind: 'assignment', name, annotation, value, span });
      }
    }
    return [...attributes.values()];
  }

  private isDeclaredAttribute({ decorators }: PyFunction): boolean {
    return decorators.some((each) => this.project.pathOf(each).includes('declared_attr'));
  }

  /** What `__tablename__` gives a class. A function gives a name also to the subclasses of a model. */
  private declaredName(
    owner: PyClass,
    ownClasses: readonly PyClass[],
    needsTable: boolean,
  ): string | undefined {
    const { project } = this;
    const own = ownClasses.map(({ body }) => project.own(body, '__tablename__')).find(Boolean);
    const statement = own ?? project.inherited(owner, '__tablename__');
    if (!statement || (!own && !needsTable)) return undefined;

    const value = statement.kind === 'assignment' ? statement.value : undefined;
    if (project.as('none', value)) return undefined;
    const result = statement.kind === 'function' ? statement.result : value;
    const name = result && nameFromClass(project, result, owner.name);
    if (name !== undefined) return name;

    const guess = snakeCase(owner.name);
    project.warn(
      `Only running the code would tell the name of ${owner.name}'s table. It is taken to be ${guess}.`,
      statement.span,
    );
    return guess;
  }
}

export function tableNameOf(model: Model): string {
  return model.tableName ?? tableNameOf(model.parent as Model);
}

/** The value of a constant, or of an expression such as `cls.__name__.lower() + "s"`. */
function nameFromClass(project: Project, value: PyValue, className: string): string | undefined {
  if (value.kind === 'name' && value.path.at(-1) === '__name__') return className;
  if (value.kind === 'call' && value.callee.kind === 'name') {
    if (value.callee.path.slice(-2).join('.') === '__name__.lower') return className.toLowerCase();
  }
  if (value.kind !== 'operation' || !['+', 'join'].includes(value.operator))
    return project.string(value);

  const parts = value.operands.map((operand) => nameFromClass(project, operand, className));
  return parts.includes(undefined) ? undefined : parts.join('');
}

function snakeCase(name: string): string {
  return name.replace(WORD_START, '_').toLowerCase().replace(/^_+/, '');
}
