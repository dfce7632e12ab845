import fs from 'node:fs';
import path from 'node:path';
import { unescape as unescapeUrl } from 'node:querystring';
import { isFile } from '../../core/input/is-file';

const EXTENSIONS = ['', '.json', '.yaml', '.yml', '.schema.json'];
const SCHEMA_FILE = /\.(json|ya?ml)$/i;
const HAS_SCHEME = /^[a-z][a-z\d+.-]*:/i;
/** An `$id` or an `id`, in JSON or YAML. It captures the address. */
const IDENTIFIER = /["'\s{]\$?id["']?\s*:\s*["']?([^"'\s#]+)/;
/** A file's own `$id` stands near its start. */
const HEAD_BYTES = 4096;

/**
 * Finds the file that a reference means: at its relative path, or beside the referring file under
 * the end of its address, or else by its `$id`.
 */
export function findSchemaFile(
  address: string,
  uri: string,
  referrer: string | undefined,
): string | undefined {
  const folder = path.dirname(referrer ?? '.');
  const candidates = pathsFor(unescapeUrl(address)).flatMap((name) =>
    EXTENSIONS.map((extension) => path.join(folder, name + extension)),
  );
  // A remote schema may share its last name with the file that extends it.
  const isReferrer = (file: string): boolean => path.resolve(file) === path.resolve(referrer ?? '');
  const byName = candidates.find(
    (file) => isFile(file) && !(HAS_SCHEME.test(address) && isReferrer(file)),
  );
  if (byName && !HAS_SCHEME.test(address)) return byName;
  return schemaFilesIn(folder).find((file) => identifierOf(file) === uri) ?? byName;
}

/** A relative path as it is. For a URL or an absolute path, each of its endings, the longest first. */
function pathsFor(address: string): string[] {
  if (!HAS_SCHEME.test(address) && !address.startsWith('/')) return [address];
  const steps = address.split('/').filter((step) => step !== '' && step !== '..');
  return steps.map((_, start) => steps.slice(start).join('/'));
}

function schemaFilesIn(folder: string): string[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).sort() : [];
  return names
    .filter((name) => SCHEMA_FILE.test(name))
    .map((name) => path.join(folder, name))
    .filter(isFile);
}

function identifierOf(file: string): string | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    const head = Buffer.alloc(HEAD_BYTES);
    const length = fs.readSync(descriptor, head);
    return IDENTIFIER.exec(` ${head.toString('utf8', 0, length)}`)?.[1];
  } catch {
    // A neighbour that cannot be read is not the one that is sought.
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
