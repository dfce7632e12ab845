import { suggest } from '../../core/errors/suggest';
import type { CatalogWarning } from '../../core/model/catalog';
import type { SourceSpan } from '../../core/model/source-span';
import { setSpan } from '../../sql/parse/spans';
import { checkAttributes, databaseNameOf, nameIn, stringOf } from './attributes';
import { DEFAULT_PROVIDER, PROVIDERS, type Provider } from './providers';
import { type Block, type Field, mistake, type Value } from './syntax';

const RELATION_MODES = ['foreignKeys', 'prisma'];

/** The blocks of all of a schema's files, and what their datasource settles. */
export class Project {
  readonly warnings: CatalogWarning[] = [];
  readonly provider: Provider;
  /** Whether the database has foreign keys. Otherwise only Prisma's client keeps to the relations. */
  readonly hasForeignKeys: boolean;
  /** The models, views, enums and composite types, by name. */
  readonly types = new Map<string, Block>();

  constructor(blocks: readonly Block[]) {
    const datasources = blocks.filter(({ keyword }) => keyword === 'datasource');
    if (datasources.length > 1) {
      const remedy = 'Remove one, or name the file of a single schema.';
      throw mistake('A schema can have only one datasource.', remedy, datasources[1].span);
    }
    const [datasource] = datasources;
    this.provider = datasource ? providerOf(datasource) : DEFAULT_PROVIDER;
    this.hasForeignKeys = this.provider.name !== 'mongodb' && modeOf(datasource) !== 'prisma';
    if (!datasource && blocks.length > 0) {
      this.warn('The schema has no datasource, so it is read as for PostgreSQL.', blocks[0].span);
    }

    for (const block of blocks) {
      if (block.keyword !== 'datasource' && block.keyword !== 'generator') this.add(block);
    }
  }

  all(keyword: string): Block[] {
    return [...this.types.values()].filter((block) => block.keyword === keyword);
  }

  /** The model or view that a field leads to, if it is a relation and so has no column. */
  targetOf(field: Field): Block | undefined {
    const target = this.types.get(field.type);
    return target?.keyword === 'model' || target?.keyword === 'view' ? target : undefined;
  }

  /** The fields that have columns. Those with `@ignore` do, since it only hides them from the client. */
  storedFieldsOf(model: Block): Field[] {
    return model.fields.filter((field) => !this.targetOf(field));
  }

  /** The stored field that a key or a relation names. */
  fieldNamed({ text, span }: Pick<Value, 'text' | 'span'>, model: Block): Field {
    const fields = this.storedFieldsOf(model);
    const field = fields.find(({ name }) => name === text);
    if (field) return field;
    const names = fields.map(({ name }) => name);
    throw mistake(`${model.name} has no scalar field ${text}.`, suggest(text, names), span);
  }

  warn(message: string, span: SourceSpan): void {
    const { name: file, text } = span.source;
    const line = text.slice(0, span.start).split('\n').length;
    this.warnings.push(setSpan(file ? { message, line, file } : { message, line }, span));
  }

  private add(block: Block): void {
    if (this.types.has(block.name)) {
      throw mistake(`${block.name} is declared twice.`, 'Rename or remove one.', block.span);
    }
    checkAttributes(block);
    refuseRepeats(block.fields, ({ name }) => `${block.name}.${name}`);
    this.types.set(block.name, block);
  }
}

/** The name of a model's table, a view or a type in the database. */
export function objectNameOf(block: Block): { name: string; schema: string | null } {
  return { name: databaseNameOf(block), schema: nameIn(block, 'schema') ?? null };
}

export function refuseRepeats<Part extends Block | Field>(
  parts: readonly Part[],
  describe: (part: Part) => string,
): void {
  const seen = new Set<string>();
  for (const part of parts) {
    const words = describe(part);
    if (seen.has(words)) {
      throw mistake(`${words} is declared twice.`, 'Rename or remove one.', part.span);
    }
    seen.add(words);
  }
}

function providerOf({ settings, span }: Block): Provider {
  const value = settings.get('provider');
  if (value?.kind !== 'string') {
    const remedy = 'Write it as in: provider = "postgresql"';
    throw mistake('The datasource must name its provider.', remedy, value?.span ?? span);
  }
  const provider = PROVIDERS.get(value.text);
  if (provider) return provider;
  const remedy = suggest(value.text, PROVIDERS.keys());
  throw mistake(`${value.text} is not a provider of Prisma.`, remedy, value.span);
}

/** Before Prisma 4.5, the setting was called `referentialIntegrity`. */
function modeOf(datasource: Block | undefined): string | undefined {
  const settings = datasource?.settings;
  const value = settings?.get('relationMode') ?? settings?.get('referentialIntegrity');
  if (!value || RELATION_MODES.includes(value.text)) return stringOf(value);
  const remedy = suggest(value.text, RELATION_MODES);
  throw mistake(`${value.text} is not a relation mode.`, remedy, value.span);
}
