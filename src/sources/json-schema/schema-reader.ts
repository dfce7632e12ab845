import { Diagnostic } from '../../core/errors/diagnostic';
import {
  ANYTHING,
  LIST_KEYWORDS,
  MAP_KEYWORDS,
  NOTHING,
  SCHEMA_KEYWORDS,
  type Schema,
} from '../../core/json-schema/schema';
import { getOrCreate } from '../../core/runtime/once';
import type { Entry, Members } from '../document/entry';
import type { Warn } from '../read-context';
import { Discriminators } from './discriminators';
import { Documents, type Place, type Resource, splitReference } from './documents';
import {
  isUnreadablePattern,
  listedReferenceIn,
  nameOf,
  readPlainKeywords,
  strayKeyWarning,
  valueOfEntry,
} from './plain-keywords';

/** The `$dynamicAnchor`s in force on the way to a schema, which may thus mean several things. */
interface DynamicScope {
  readonly anchors: ReadonlyMap<string, Place>;
  readonly schemas: Map<Members, Schema>;
  readonly inner: Map<Resource, DynamicScope>;
}

const META_SCHEMA = /^https?:\/\/json-schema\.org\/(draft[^#]*\/)?schema#?$/;
/** A few of the values that any draft's meta-schema takes. */
const SOME_SCHEMA: Schema = {
  type: ['object'],
  properties: new Map([['type', { enum: ['string', 'integer', 'boolean'] }]]),
};

/** Reads the schemas of a document of any draft, and all that they refer to. */
export class SchemaReader {
  private readonly documents: Documents;
  private readonly discriminators = new Discriminators();
  private readonly outermost = newScope(new Map());
  /** The schemas that are yet to be filled in. References can chain further than the stack allows. */
  private readonly pending: (() => void)[] = [];
  private readonly seenKeys = new Set<string>();
  private readonly isOpenApi: boolean;
  private readonly honoursNullable: boolean;

  constructor(
    root: Entry,
    private readonly warn: Warn,
  ) {
    this.documents = new Documents(root, warn);
    const top = this.documents.membersOf(root);
    this.isOpenApi = top.has('openapi') || top.has('swagger');
    // OpenAPI 3.1 and the drafts of JSON Schema have no `nullable`.
    this.honoursNullable =
      !top.has('$schema') && !/^3\.[1-9]/.test(String(top.get('openapi')?.scalar));
  }

  /** Reads schemas of the main file, by their names. */
  read(entries: ReadonlyMap<string, Entry>): Map<string, Schema> {
    const { main } = this.documents;
    const scope = enter(this.outermost, main);
    const schemas = new Map<string, Schema>();
    for (const [name, entry] of entries) {
      schemas.set(name, this.schemaAt(this.documents.placeOf(entry, main), scope));
    }
    for (const fill of this.pending) fill();
    this.pending.length = 0;
    this.discriminators.tagSubtypes(schemas);
    return schemas;
  }

  private schemaAt(place: Place, outer: DynamicScope): Schema {
    const { entry, resource } = place;
    if (entry.scalar === false) return NOTHING;
    if (entry.scalar === true || entry.scalar === null) return ANYTHING;
    if (!entry.isMap) {
      this.warn('This is not a schema, so it has no effect on the data.', entry.span);
      return ANYTHING;
    }

    const scope = enter(outer, resource);
    return getOrCreate(scope.schemas, this.documents.membersOf(entry), () => {
      const schema: Schema = { span: entry.keySpan };
      this.pending.push(() => this.fillOrWarn(schema, place, scope));
      return schema;
    });
  }

  /** In an OpenAPI document, one bad schema does not stop the others. */
  private fillOrWarn(schema: Schema, place: Place, scope: DynamicScope): void {
    try {
      this.fill(schema, place, scope);
    } catch (error) {
      if (!this.isOpenApi || !(error instanceof Diagnostic) || error.code === 'too-large')
        throw error;
      this.warn(`${error.message} ${error.remedy}`, error.span);
      schema.isUnread = true;
    }
  }

  private fill(schema: Schema, { entry, resource }: Place, scope: DynamicScope): void {
    const members = this.documents.membersOf(entry);
    const read = (child: Entry): Schema =>
      this.schemaAt(this.documents.placeOf(child, resource), scope);
    this.warnOfStrayKeys(members);
    const listedReference = listedReferenceIn(members);
    if (listedReference) {
      this.warn(
        'A $ref in an enum is a plain value, and is not followed. To follow it, use anyOf.',
        listedReference.span,
      );
    }
    Object.assign(schema, readPlainKeywords(members, this.honoursNullable));
    if (isUnreadablePattern(schema)) {
      this.warn(
        'This pattern is not a regular expression of JavaScript, so it is not enforced.',
        members.get('pattern')?.span,
      );
      delete schema.pattern;
    }
    readSubschemas(schema, members, read);

    const parts = [...this.referencesIn(members, resource, scope), ...(schema.allOf ?? [])];
    const constant = members.get('const');
    if (constant) parts.push({ enum: [valueOfEntry(constant)] });
    for (const key of ['dependencies', 'dependentRequired']) {
      const dependencies = [...(members.optional(key)?.asMap() ?? [])];
      const schemas = dependencies.map(([name, needed]): [string, Schema] => {
        const isNames = needed.isList || typeof needed.scalar === 'string';
        return [name, isNames ? { required: needed.asItems().map(nameOf) } : read(needed)];
      });
      if (schemas.length > 0) parts.push({ dependentSchemas: new Map(schemas) });
    }
    if (parts.length > 0) schema.allOf = parts;

    this.discriminators.read(schema, members, (reference) => {
      const target = this.documents.follow(reference, resource);
      return 'problem' in target ? undefined : this.schemaAt(target, scope);
    });
  }

  private referencesIn(members: Members, resource: Resource, scope: DynamicScope): Schema[] {
    return ['$ref', '$dynamicRef', '$recursiveRef'].flatMap((key) => {
      const entry = members.optional(key);
      if (!entry) return [];
      const reference = nameOf(entry);
      const target = this.documents.follow(reference, resource);
      if ('problem' in target) {
        if (META_SCHEMA.test(reference)) return SOME_SCHEMA;
        if (target.isMistake) entry.refuse(target.problem, target.remedy);
        this.warn(`${key} ${target.problem}. ${target.remedy}`, entry.span);
        return { isUnread: true };
      }

      const { fragment } = splitReference(reference);
      const isDynamic = key !== '$ref' && target.resource.dynamicAnchors.has(fragment);
      return this.schemaAt((isDynamic && scope.anchors.get(fragment)) || target, scope);
    });
  }

  /** A key that is used throughout a document gets one warning. */
  private warnOfStrayKeys(members: Members): void {
    for (const [key, { keySpan }] of members) {
      if (this.seenKeys.has(key)) continue;
      this.seenKeys.add(key);
      const warning = strayKeyWarning(key);
      if (warning) this.warn(warning, keySpan);
    }
  }
}

function readSubschemas(schema: Schema, members: Members, read: (entry: Entry) => Schema): void {
  for (const key of SCHEMA_KEYWORDS) {
    const entry = members.optional(key);
    if (entry && !(key === 'items' && entry.isList)) schema[key] = read(entry);
  }
  for (const key of LIST_KEYWORDS) {
    const entries = members.optional(key)?.asItems();
    if (entries?.length) schema[key] = entries.map(read);
  }
  for (const key of MAP_KEYWORDS) {
    const entries = members.optional(key)?.asMap();
    if (entries) schema[key] = new Map([...entries].map(([name, entry]) => [name, read(entry)]));
  }

  // Before 2020-12, a list of `items` was the tuple, and `additionalItems` was what came after it.
  const items = members.get('items');
  if (!items?.isList) return;
  schema.prefixItems = items.asList().map(read);
  const additional = members.optional('additionalItems');
  if (additional) schema.items = read(additional);
}

function newScope(anchors: ReadonlyMap<string, Place>): DynamicScope {
  return { anchors, schemas: new Map(), inner: new Map() };
}

/** The scope inside a resource. Of two anchors with one name, the outer holds. */
function enter(scope: DynamicScope, resource: Resource): DynamicScope {
  const added = [...resource.dynamicAnchors].filter(([name]) => !scope.anchors.has(name));
  if (added.length === 0) return scope;
  const places = added.map(([name, entry]): [string, Place] => [name, { entry, resource }]);
  return getOrCreate(scope.inner, resource, () => newScope(new Map([...scope.anchors, ...places])));
}
