import fs from 'node:fs';
import path from 'node:path';

/** Matches the start of a path up to its innermost package, such as `node_modules/@scope/name`. */
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function readLicence(packageFolder) {
  const read = (file) => fs.readFileSync(path.join(packageFolder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = fs.readdirSync(packageFolder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [`${name} ${version} (${license ?? 'see below'})`, ...files.map(read)].join('\n\n');
}

/** Joins the licences of every package that the bundled files belong to. */
export function collectLicences(bundledFiles) {
  const packageFolders = bundledFiles
    .map((file) => PACKAGE_FOLDER.exec(file.replaceAll(path.sep, '/'))?.[0])
    .filter(Boolean);
  const licences = [...new Set(packageFolders)].sort().map(readLicence);
  return `${licences.join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
