import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Diagnostic } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { readSource } from '../../core/input/read-source';
import { getOrCreate } from '../../core/runtime/once';
import type { Entry, Members } from '../document/entry';
import { readDocument } from '../document/read-document';
import type { Warn } from '../read-context';
import { findSchemaFile } from './find-schema-file';

/** A whole file, or a schema with an `$id`: what the part of a `$ref` before `#` names. */
export interface Resource {
  readonly entry: Entry;
  readonly uri: string;
  readonly anchors: Map<string, Entry>;
  /** Its `$dynamicAnchor`s. A `$recursiveAnchor` is the one with an empty name. */
  readonly dynamicAnchors: Map<string, Entry>;
  /** The resource of its file, unless it is that itself. */
  readonly file?: Resource;
}

export interface Place {
  readonly entry: Entry;
  readonly resource: Resource;
}

/** Why a reference leads nowhere. `isMistake` tells a wrong pointer from a file that is not at hand. */
export interface DeadEnd {
  readonly problem: string;
  readonly remedy: string;
  readonly isMistake: boolean;
}

/** Keywords that hold data, in which an `$id` names nothing. */
const DATA_KEYWORDS = ['const', 'enum', 'default', 'example', 'examples'];
/** Keywords whose keys are the user's names, and not keywords. */
const NAMING_KEYWORDS = ['properties', 'patternProperties', '$defs', 'definitions', 'schemas'];
const MENTIONS_IDENTIFIER = /\$(id|anchor|dynamicAnchor|recursiveAnchor|schema)\b/;
/** The drafts that write `id` for `$id`. */
const EARLY_DRAFT = /draft-0[34]/;

/** A schema's file and the files that it refers to. Nothing is read from the network. */
export class Documents {
  readonly main: Resource;
  private readonly resources = new Map<string, Resource>();
  private readonly resourcesByRoot = new Map<Members, Resource>();
  private readonly membersByPlace = new Map<string, Members>();

  constructor(
    root: Entry,
    private readonly warn: Warn,
  ) {
    this.main = this.addFile(root);
  }

  /** The members of a map, which are the same object each time that it is reached. */
  membersOf(entry: Entry): Members {
    const { source, start } = entry.span;
    return getOrCreate(this.membersByPlace, `${start} ${source.name}`, () => entry.asMap());
  }

  /** The place of an entry that lies in a resource, and may start one of its own. */
  placeOf(entry: Entry, around: Resource): Place {
    const own = entry.isMap ? this.resourcesByRoot.get(this.membersOf(entry)) : undefined;
    return { entry, resource: own ?? around };
  }

  follow(reference: string, from: Resource): Place | DeadEnd {
    const { address, fragment } = splitReference(reference);
    const resource = address === '' ? from : this.resourceAt(address, from);
    if ('problem' in resource) return resource;

    const place = this.find(fragment, resource);
    if (!('problem' in place) || address !== '' || !from.file) return place;
    // Bundlers paste in a schema with its `$id`, and write its pointers from the top of the file.
    const fromTop = this.find(fragment, from.file);
    return 'problem' in fromTop ? place : fromTop;
  }

  private find(fragment: string, resource: Resource): Place | DeadEnd {
    if (fragment !== '' && !fragment.startsWith('/')) {
      const entry = resource.anchors.get(fragment);
      return entry ? { entry, resource } : missing(fragment, resource.anchors.keys());
    }

    let place: Place = { entry: resource.entry, resource };
    for (const step of fragment.split('/').slice(1)) {
      const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
      const members = place.entry.isMap ? this.membersOf(place.entry) : undefined;
      const child = place.entry.isList ? place.entry.asList()[Number(key)] : members?.get(key);
      if (!child) return missing(key, members?.keys() ?? []);
      place = this.placeOf(child, place.resource);
    }
    return place;
  }

  private resourceAt(address: string, from: Resource): Resource | DeadEnd {
    const uri = absoluteUri(address, from.uri);
    const known = this.resources.get(uri);
    if (known) return known;

    const file = findSchemaFile(address, uri, from.entry.span.source.name);
    if (!file) {
      return {
        problem: `points at ${address}, which is not beside this file, and nothing is fetched`,
        remedy: 'Save that schema in the same folder, under the last part of its address.',
        isMistake: false,
      };
    }
    try {
      const resource =
        this.resources.get(uriOfFile(file)) ??
        this.addFile(readDocument(readSource(file, this.warn)));
      if (!this.resources.has(uri)) this.resources.set(uri, resource);
      return this.resources.get(uri) as Resource;
    } catch (error) {
      if (!(error instanceof Diagnostic)) throw error;
      const problem = `points at ${file}, which cannot be read: ${error.message.replace(/\.$/, '')}`;
      return { problem, remedy: error.remedy, isMistake: true };
    }
  }

  private addFile(root: Entry): Resource {
    const { name = 'schema', text } = root.span.source;
    const top = root.isMap ? this.membersOf(root) : undefined;
    const idKeyword = EARLY_DRAFT.test(String(top?.get('$schema')?.scalar)) ? 'id' : '$id';
    const id = top?.get(idKeyword)?.scalar;
    const address = typeof id === 'string' ? splitReference(id).address : '';

    const resource = this.addResource(root, absoluteUri(address, uriOfFile(name)));
    this.resources.set(uriOfFile(name), resource);
    if (MENTIONS_IDENTIFIER.test(text)) this.index(root, resource, idKeyword);
    return resource;
  }

  private addResource(entry: Entry, uri: string, file?: Resource): Resource {
    const resource = {
      entry,
      uri,
      anchors: new Map(),
      dynamicAnchors: new Map(),
      ...(file && { file }),
    };
    if (!this.resources.has(uri)) this.resources.set(uri, resource);
    if (entry.isMap) this.resourcesByRoot.set(this.membersOf(entry), resource);
    return resource;
  }

  /** Records the identifiers and anchors in an entry, at every depth. */
  private index(entry: Entry, around: Resource, idKeyword: string): void {
    if (entry.isList) for (const item of entry.asList()) this.index(item, around, idKeyword);
    if (!entry.isMap) return;

    const resource = this.addIdentifiers(entry, around, idKeyword);
    for (const [key, child] of this.membersOf(entry)) {
      if (DATA_KEYWORDS.includes(key)) continue;
      const isNaming = NAMING_KEYWORDS.includes(key) && child.isMap;
      const schemas = isNaming ? this.membersOf(child).values() : [child];
      for (const schema of schemas) this.index(schema, resource, idKeyword);
    }
  }

  private addIdentifiers(entry: Entry, around: Resource, idKeyword: string): Resource {
    const members = this.membersOf(entry);
    const textAt = (key: string): string | undefined => {
      const scalar = members.get(key)?.scalar;
      return typeof scalar === 'string' ? scalar : undefined;
    };
    const { address, fragment } = splitReference(textAt(idKeyword) ?? '');
    const startsResource = address !== '' && !this.resourcesByRoot.has(members);
    const resource = startsResource
      ? this.addResource(entry, absoluteUri(address, around.uri), around.file ?? around)
      : around;

    const dynamicAnchor = textAt('$dynamicAnchor');
    for (const anchor of [fragment, textAt('$anchor'), dynamicAnchor]) {
      if (anchor) resource.anchors.set(anchor, entry);
    }
    if (dynamicAnchor) resource.dynamicAnchors.set(dynamicAnchor, entry);
    if (members.get('$recursiveAnchor')?.scalar === true) resource.dynamicAnchors.set('', entry);
    return resource;
  }
}

export function splitReference(reference: string): { address: string; fragment: string } {
  const [address, ...rest] = reference.split('#');
  const fragment = rest.join('#');
  try {
    return { address, fragment: decodeURIComponent(fragment) };
  } catch {
    // A `%` that starts no escape stands for itself.
    return { address, fragment };
  }
}

function uriOfFile(file: string): string {
  return pathToFileURL(fs.existsSync(file) ? fs.realpathSync(file) : path.resolve(file)).href;
}

function absoluteUri(address: string, base: string): string {
  if (address === '') return base;
  return URL.canParse(address, base) ? new URL(address, base).href : address;
}

function missing(key: string, known: Iterable<string>): DeadEnd {
  return {
    problem: `leads nowhere: there is no ${key}`,
    remedy: suggest(key, known, 'Correct it.'),
    isMistake: true,
  };
}
