import type { Schema, Tag } from '../../core/json-schema/schema';
import type { Members } from '../document/entry';
import { partsOf } from './parts';

/** A mapping may give a schema's bare name in place of a reference. */
const BARE_NAME = /^[\w.-]+$/;
const FILE_EXTENSION = /\.(json|ya?ml)$/;

/** Reads OpenAPI's discriminators into the `tag` and `subtypes` of schemas. */
export class Discriminators {
  /** The property that the discriminator of each base names. */
  private readonly properties = new Map<Schema, string>();

  read(base: Schema, members: Members, follow: (reference: string) => Schema | undefined): void {
    const discriminator = members.optional('discriminator');
    const settings = discriminator?.isMap ? discriminator.asMap() : undefined;
    // Swagger 2 gives just the property's name.
    const property = (settings?.optional('propertyName') ?? discriminator)?.scalar;
    if (typeof property !== 'string') return;
    this.properties.set(base, property);

    const subtypes = new Map<Schema, Tag>();
    for (const [value, entry] of settings?.optional('mapping')?.asMap() ?? []) {
      const reference = entry.asText();
      const byName = BARE_NAME.test(reference)
        ? follow(`#/components/schemas/${reference}`)
        : undefined;
      const subtype = byName ?? follow(reference);
      if (subtype)
        subtypes.set(subtype, {
          property,
          values: [...(subtypes.get(subtype)?.values ?? []), value],
        });
    }

    const branches = (members.optional('oneOf') ?? members.optional('anyOf'))?.asItems() ?? [];
    for (const branch of branches.filter(({ isMap }) => isMap)) {
      const reference = branch.asMap().optional('$ref')?.asText();
      const subtype = reference && follow(reference);
      if (!subtype || subtypes.has(subtype)) continue;
      const name = reference.slice(reference.lastIndexOf('/') + 1).replace(FILE_EXTENSION, '');
      subtypes.set(subtype, { property, values: [name] });
    }
    if (subtypes.size > 0) base.subtypes = subtypes;
  }

  /** Tags the schemas that a discriminator lists. One that only inherits a discriminator is tagged with its name. */
  tagSubtypes(named: ReadonlyMap<string, Schema>): void {
    for (const base of this.properties.keys()) {
      for (const [subtype, tag] of base.subtypes ?? []) {
        if (subtype.span) subtype.tag ??= tag;
      }
    }
    for (const [name, schema] of named) {
      if (!schema.span || schema.subtypes || schema.oneOf || schema.anyOf) continue;
      const base = partsOf([schema]).find((part) => this.properties.has(part));
      const isAlias = schema.allOf?.length === 1 && !schema.properties && base !== schema;
      if (base && !isAlias)
        schema.tag ??= { property: this.properties.get(base) as string, values: [name] };
    }
  }
}
