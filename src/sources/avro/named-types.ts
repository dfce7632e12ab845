import fs from 'node:fs';
import { Diagnostic } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { readSource } from '../../core/input/read-source';
import { getOrCreate, once } from '../../core/runtime/once';
import type { Warn } from '../read-context';
import type { AvroType, DefinedType, NamedType, Reference } from './avro-types';
import { fullNameOf, PRIMITIVE_TYPES, shortNameOf } from './avro-types';
import { AVRO_EXTENSION, neighbouringFiles } from './neighbouring-files';
import { type AvroFile, parseAvro } from './parse-avro';

const KINDS_WITH_KEYS = ['record', 'enum', 'fixed', 'array', 'map'];

/** Finds the type that a name stands for, in the schema or else in the files near it. */
export class NamedTypes {
  private readonly resolved = new Map<Reference, NamedType>();
  private readonly texts = new Map<string, string>();
  private readonly neighbours = new Map<string, AvroFile | undefined>();
  private readonly neighbourPaths: () => string[];

  constructor(
    private readonly schema: AvroFile,
    schemaPath: string | undefined,
    private readonly warn: Warn,
  ) {
    const fullName = schema.definitions.at(-1)?.fullName ?? '';
    this.neighbourPaths = once(() => (schemaPath ? neighbouringFiles(schemaPath, fullName) : []));
  }

  definitionOf(type: AvroType): DefinedType {
    if (type.kind !== 'reference') return type;
    return getOrCreate(this.resolved, type, () => this.find(type) ?? this.findLoosely(type));
  }

  /** As in Avro's own parser, a short name is tried in the enclosing namespace, and then in none. */
  private find(reference: Reference): NamedType | undefined {
    const fullNames = [fullNameOf(reference.name, reference.namespace), reference.name];
    const ownFile = this.fileThatHolds(reference);
    const own = definitionsNamed(fullNames, ownFile.definitions);
    if (own.length > 0) return this.firstOf(own, reference);
    const inSchema = definitionsNamed(fullNames, this.schema.definitions);
    if (inSchema.length > 0) return this.firstOf(inSchema, reference);

    // A file that is given to the type counts for more than a copy inside another type.
    const files = this.neighboursThatMention(shortNameOf(reference.name));
    const nested = definitionsNamed(
      fullNames,
      files.flatMap((file) => file.definitions),
    );
    const atTop = nested.filter((type) => files.some((file) => file.topTypes.includes(type)));
    return nested.length > 0
      ? this.firstOf(atTop.length > 0 ? atTop : nested, reference)
      : undefined;
  }

  private fileThatHolds({ entry }: Reference): AvroFile {
    const files = [...this.neighbours.values()];
    return files.find((file) => file?.root.span.source === entry.span.source) ?? this.schema;
  }

  private firstOf([first, ...others]: NamedType[], { entry }: Reference): NamedType {
    const rival = others.find((other) => contentOf(other) !== contentOf(first));
    if (rival) {
      const file = first.entry.span.source.name ?? 'this file';
      const problem = `${first.fullName} is defined more than once, in different ways.`;
      this.warn(`${problem} The first definition in ${file} is used.`, entry.span);
    }
    return first;
  }

  /** A name with the wrong namespace is understood if only one type of the schema can be meant. */
  private findLoosely(reference: Reference): NamedType {
    const { name, namespace, entry } = reference;
    const { definitions } = this.schema;
    const alike = definitions.filter((type) => shortNameOf(type.fullName) === shortNameOf(name));
    const fullNames = [...new Set(alike.map((type) => type.fullName))];
    if (fullNames.length === 0) this.refuseUnknown(reference);
    if (fullNames.length > 1) {
      entry.refuse(
        `names ${name}, which could be ${fullNames.join(' or ')}`,
        'Write the full name.',
      );
    }

    const wanted = fullNameOf(name, namespace);
    this.warn(`There is no type ${wanted}, so ${fullNames[0]} is used.`, entry.span);
    return alike[0];
  }

  private refuseUnknown({ name, namespace, entry }: Reference): never {
    if (KINDS_WITH_KEYS.includes(name)) {
      entry.refuse(`is only the word ${name}`, `Write an object: {"type": "${name}", …}.`);
    }

    if (this.schema.otherNames.has(name)) {
      entry.refuse(
        `names ${name}, which is no record, enum or fixed`,
        'Only those types can be named.',
      );
    }

    const files = [this.schema, ...this.neighbours.values()];
    const defined = files.flatMap((file) => file?.definitions ?? []).map((type) => type.fullName);
    const broken = [...this.neighbours.keys()].find(
      (file) => AVRO_EXTENSION.test(file) && !this.neighbours.get(file),
    );
    const remedy =
      `Define a record, enum or fixed called ${fullNameOf(name, namespace)}, ` +
      'here or in an .avsc file in this folder.';
    const note = broken ? ` ${broken} mentions it, but is not a valid schema.` : '';
    const known = [...Object.keys(PRIMITIVE_TYPES), ...defined];
    const guess = suggest(name, known, '');
    return entry.refuse(`names the unknown type ${name}`, `${guess} ${remedy}${note}`.trim());
  }

  private neighboursThatMention(shortName: string): AvroFile[] {
    return this.neighbourPaths()
      .filter((file) => getOrCreate(this.texts, file, () => rawTextOf(file)).includes(shortName))
      .map((file) => getOrCreate(this.neighbours, file, () => tryToParse(file)))
      .filter((file) => file !== undefined);
  }
}

/** The definitions of the first of the names that has any. */
function definitionsNamed(fullNames: string[], definitions: readonly NamedType[]): NamedType[] {
  const byName = fullNames.map((name) => definitions.filter((type) => type.fullName === name));
  return byName.find((found) => found.length > 0) ?? [];
}

/** Enough of a definition to tell two versions of it apart. */
function contentOf(type: NamedType): string {
  if (type.kind === 'fixed') return String(type.size);
  if (type.kind === 'enum') return type.symbols.join();
  return type.fields.map((field) => `${field.name} ${field.type.kind}`).join();
}

/** Names are ASCII, so without its zero bytes a file in any encoding can be searched for one. */
function rawTextOf(file: string): string {
  try {
    return fs.readFileSync(file, 'latin1').replaceAll('\0', '');
  } catch {
    return '';
  }
}

/** A folder may hold JSON of any kind, which is no fault of the schema that is being read. */
function tryToParse(file: string): AvroFile | undefined {
  try {
    return parseAvro(readSource(file, () => {}));
  } catch (error) {
    if (error instanceof Diagnostic) return undefined;
    throw error;
  }
}
