// Makes fresh projects that have installed the packed package, as a user's would.
import fs from 'node:fs';
import path from 'node:path';
import { npm } from '../../scripts/npm.mjs';
import { output, ROOT, scratch } from './command';

let packed;

/** The path of the package's tarball. Packing builds first, and is done once for a test file. */
export function tarball() {
  if (packed && fs.existsSync(packed)) return packed;

  const folder = scratch();
  output(npm(['pack', '--pack-destination', folder], ROOT));
  packed = path.join(folder, fs.readdirSync(folder)[0]);
  return packed;
}

/**
 * Makes a project in a scratch folder, and returns the folder.
 *
 * - `files`: its files, by name. They may include a package.json.
 * - `packages`: what npm installs beside this package, such as `jest@30`.
 * - `origin`: where this package comes from, if not from its tarball.
 */
export function packedProject({ files = {}, packages = [], origin = tarball() } = {}) {
  const folder = scratch({ 'package.json': '{}', ...files });
  output(npm(['install', origin, ...packages], folder));
  return folder;
}
