import type { Source } from '../../core/model/source-span';
import type { Entry, Members } from '../document/entry';
import { readDocument } from '../document/read-document';
import type { AvroField, AvroType, NamedType } from './avro-types';
import { fullNameOf, isPrimitiveName, namespaceOf } from './avro-types';

export interface AvroFile {
  readonly root: Entry;
  readonly topTypes: readonly AvroType[];
  /** Every record, enum and fixed that it defines, at any depth. */
  readonly definitions: readonly NamedType[];
  /** The names that it gives to types which cannot have one. */
  readonly otherNames: ReadonlySet<string>;
}

/** Parses a schema, a list of schemas, a protocol, or a schema registry's wrapper around one. */
export function parseAvro(source: Source): AvroFile {
  const document = readDocument(source);
  const root = wrappedSchemaOf(document) ?? document;
  const parser = new TypeParser();

  const protocol = root.isMap && root.asMap().has('protocol') ? root.asMap() : undefined;
  const namespace = protocol ? namespaceOf(declaredName(protocol, 'protocol', '')) : '';
  const entries = protocol ? protocol.required('types').asList() : root.asItems();
  const topTypes = entries.map((entry) => parser.parse(entry, namespace));
  return { root, topTypes, definitions: parser.definitions, otherNames: parser.otherNames };
}

/** A registry keeps the schema as a text of JSON under `schema`, and names any kind but Avro. */
export function wrappedSchemaOf(document: Entry): Entry | undefined {
  if (!document.isMap) return undefined;
  const keys = document.asUncheckedMap();
  const text = keys.get('schema')?.scalar;
  const isAvro = (keys.optional('schemaType')?.scalar ?? 'AVRO') === 'AVRO';
  if (!isAvro || keys.has('type') || typeof text !== 'string') return undefined;

  const startsLikeJson = /^\s*["[{]/.test(text);
  const name = `${document.span.source.name ?? ''}#schema`;
  return startsLikeJson ? readDocument({ name, text }) : undefined;
}

function declaredName(keys: Members, nameKey: string, enclosingNamespace: string): string {
  // An empty namespace leaves the enclosing one.
  const namespace = keys.optional('namespace')?.scalar ?? enclosingNamespace;
  return fullNameOf(keys.required(nameKey).asText(), String(namespace));
}

class TypeParser {
  readonly definitions: NamedType[] = [];
  readonly otherNames = new Set<string>();

  parse(entry: Entry, namespace: string): AvroType {
    if (entry.isMap) return this.parseObject(entry, namespace);
    if (entry.isList) {
      const branches = entry.asList().map((branch) => this.parse(branch, namespace));
      if (branches.length === 0) entry.refuse('is a union of no types', 'List at least one.');
      return { kind: 'union', branches, entry };
    }

    const name = entry.scalar === null ? 'null' : entry.asText();
    if (name === 'null' || isPrimitiveName(name)) return { kind: name, entry };
    return { kind: 'reference', name, namespace, entry };
  }

  private parseObject(entry: Entry, namespace: string): AvroType {
    const keys = entry.asMap();
    const type = keys.required('type');
    const kind = type.scalar;
    if (kind === 'array' || kind === 'map') {
      const content = keys.required(kind === 'array' ? 'items' : 'values');
      return { kind, of: this.parse(content, namespace), entry, keys };
    }
    if (kind === 'record' || kind === 'error' || kind === 'enum' || kind === 'fixed') {
      const definition = this.parseDefinition(entry, keys, declaredName(keys, 'name', namespace));
      this.definitions.push(definition);
      return definition;
    }

    if (keys.has('name')) this.otherNames.add(String(keys.get('name')?.scalar));
    const inner = this.parse(type, namespace);
    return inner.keys ? { kind: 'union', branches: [inner], entry, keys } : { ...inner, keys };
  }

  private parseDefinition(entry: Entry, keys: Members, fullName: string): NamedType {
    const named = { fullName, entry, keys };
    const kind = keys.required('type').scalar;
    if (kind === 'fixed') return { ...named, kind, size: keys.required('size').asCount() };
    if (kind === 'enum') {
      const symbols = keys.required('symbols').asList();
      if (symbols.length === 0) entry.refuse('has no symbols', 'Add one.');
      return { ...named, kind, symbols: symbols.map((symbol) => symbol.asText()) };
    }

    const entries = keys.required('fields').asList();
    const fields = entries.map((field) => this.parseField(field, namespaceOf(fullName)));
    return { ...named, kind: 'record', fields };
  }

  private parseField(entry: Entry, namespace: string): AvroField {
    const keys = entry.asMap();
    const name = keys.required('name').asText();
    return { name, type: this.parse(keys.required('type'), namespace), entry, keys };
  }
}
