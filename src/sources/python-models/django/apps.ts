import path from 'node:path';
import { fieldCalls, metaOf } from '../field-call';
import type { Project } from '../project';
import type { PyClass, PyValue } from '../reader/syntax';
import { fieldType } from './field-type';
import { userColumns } from './user-columns';

const KEY_TYPES = new Map([
  ['BigAutoField', 'bigint'],
  ['SmallAutoField', 'smallint'],
]);

/** The models of a Django project, with what its apps and settings say about them. */
export class Apps {
  readonly models: readonly PyClass[];

  constructor(readonly project: Project) {
    this.models = project.classes.filter((owner) => this.isModel(owner));
  }

  isModel(owner: PyClass): boolean {
    const { project } = this;
    const bases = project.outsideBases(owner).map((base) => project.pathOf(base));
    const isOwnBase = (base: string[]): boolean =>
      base[0] === 'django' && userColumns(base[base.length - 1], owner.span) !== undefined;
    if (bases.some((base) => isOwnBase(base) || base.join('.') === 'models.Model')) return true;

    // The base may be from a package that is not here, and then only the fields tell.
    const fields = bases.length > 0 ? fieldCalls(project, project.lineage(owner)) : [];
    const isFilterOrForm = bases.some((base) => /(Form|Serializer|Set|Func)$/.test(String(base)));
    return (
      !isFilterOrForm &&
      fields.some(
        (field) =>
          field.name !== 'output_field' &&
          project.pathOf(field.call).join('.').startsWith('django.db.models.') &&
          (field.kinds.includes('ForeignKey') || fieldType(project, field) !== undefined),
      )
    );
  }

  /** `abstract` and `proxy` are not inherited. */
  hasFlag(owner: PyClass, flag: 'abstract' | 'proxy'): boolean {
    const { project } = this;
    return project.boolean(project.ownAttribute(metaOf(project, owner), flag)) === true;
  }

  hasTable(owner: PyClass): boolean {
    return this.isModel(owner) && !this.hasFlag(owner, 'abstract') && !this.hasFlag(owner, 'proxy');
  }

  /** An option of `Meta`. A model without one has that of its abstract base. */
  option(owner: PyClass, name: string): PyValue | undefined {
    const { project } = this;
    const givers = project
      .lineage(owner)
      .filter((each) => each === owner || this.hasFlag(each, 'abstract'));
    return project.attribute(givers.map((each) => metaOf(project, each)).find(Boolean), name);
  }

  labelOf(owner: PyClass): string {
    const label = this.option(owner, 'app_label') ?? this.configured(owner, 'label');
    return this.project.string(label) ?? (path.basename(folderOfApp(owner)) || 'app');
  }

  tableName(model: PyClass): string {
    const owner = this.project.lineage(model).find((each) => this.hasTable(each)) ?? model;
    const written = this.option(owner, 'db_table');
    const name = this.project.string(written);
    if (written && name === undefined) {
      this.project.warn("This table's name cannot be known without running code.", written.span);
    }
    return name ?? `${this.labelOf(owner)}_${owner.name.toLowerCase()}`;
  }

  keyType(owner: PyClass): string {
    const field =
      this.configured(owner, 'default_auto_field') ?? this.setting('DEFAULT_AUTO_FIELD');
    return KEY_TYPES.get(this.project.string(field)?.split('.').at(-1) ?? '') ?? 'integer';
  }

  /** The model that a relation of `owner` names. One from elsewhere has only its names. */
  target(value: PyValue | undefined, owner: PyClass): Target {
    const { project } = this;
    const found = (model: PyClass): Target => ({
      model,
      name: model.name,
      table: this.tableName(model),
    });
    const direct = project.as('class', value);
    if (direct) return found(direct);

    const parts = this.referenceOf(value).split('.');
    const name = parts[parts.length - 1];
    if (name === 'self') return found(owner);

    const label = parts.at(-2) ?? this.labelOf(owner);
    const named = this.models.filter((each) => each.name.toLowerCase() === name.toLowerCase());
    const model = named.find((each) => this.labelOf(each) === label);
    return model ? found(model) : { name, table: `${label}_${name.toLowerCase()}` };
  }

  /** A relation's target as `app.Model`, or as `Model`. */
  private referenceOf(value: PyValue | undefined): string {
    const { project } = this;
    const parts = project.pathOf(value);
    if (/^(AUTH_USER_MODEL|get_user_model)$/.test(parts.at(-1) ?? '')) return this.userModel();
    return project.string(value) ?? parts.filter((part) => part !== 'models').join('.');
  }

  private userModel(): string {
    const { project } = this;
    const setting = project.string(this.setting('AUTH_USER_MODEL'));
    if (setting) return setting;

    const isUser = (base: PyValue): boolean => /^Abstract(Base)?User$/.test(project.nameOf(base));
    const user = this.models.find(
      (each) => this.hasTable(each) && project.outsideBases(each).some(isUser),
    );
    return user ? `${this.labelOf(user)}.${user.name}` : 'auth.User';
  }

  private setting(name: string): PyValue | undefined {
    const statements = this.project.modules.map(({ body }) => this.project.own(body, name));
    return statements.find((each) => each?.kind === 'assignment')?.value;
  }

  /** An attribute of the `AppConfig` of a model's app. */
  private configured(owner: PyClass, name: string): PyValue | undefined {
    const file = path.join(folderOfApp(owner), 'apps.py');
    const configs = this.project.classes.filter(
      ({ span }) =>
        span.source.name?.endsWith('apps.py') && path.resolve(span.source.name) === file,
    );
    return configs.map((config) => this.project.attribute(config, name)).find(Boolean);
  }
}

export interface Target {
  readonly model?: PyClass;
  readonly name: string;
  readonly table: string;
}

/** The folder of a model's module, or the one that holds its `models` package. */
function folderOfApp({ span }: PyClass): string {
  if (!span.source.name) return '';
  const folders = path.dirname(path.resolve(span.source.name)).split(path.sep);
  const isInPackage = path.basename(span.source.name) !== 'models.py';
  const packageAt = isInPackage ? folders.indexOf('models', -2) : -1;
  return (packageAt > 0 ? folders.slice(0, packageAt) : folders).join(path.sep);
}
