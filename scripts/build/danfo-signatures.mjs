// Adds the methods and arguments that src/outputs/dataframes/patches/ gives danfo to its declarations.
// Each file of scripts/vendor/signatures/ has interfaces named after danfo's classes. Their members
// go first in the class, as overloads, so that every call which danfo's own types allow still compiles.
import fs from 'node:fs';
import path from 'node:path';

const SIGNATURES_FOLDER = 'scripts/vendor/signatures';

/** Matches an interface that starts and ends at the start of a line, and captures its name and members. */
const INTERFACE = /^interface (\w+) \{\n(.*?)^\}/gms;
/** Matches the line that opens a class, and captures the class's name. */
const CLASS_OPENING = /^export default class (\w+).*\{$/m;

function membersOf(className) {
  const files = fs.readdirSync(SIGNATURES_FOLDER).sort();
  const texts = files.map((file) => fs.readFileSync(path.join(SIGNATURES_FOLDER, file), 'utf8'));
  return [...texts.join('\n').matchAll(INTERFACE)]
    .filter(([, name]) => name === className)
    .map(([, , members]) => members)
    .join('');
}

function widenMergeOptions(declaration) {
  const options =
    'on?: string | string[]; leftOn?: string | string[]; rightOn?: string | string[]; how?:';
  return declaration.replace(/on: Array<string>;\s*how:/, options);
}

/** Widens the arguments of `toDateTime`, `dateRange` and `getDummies`, which belong to no class. */
function widenFunctions(declaration) {
  return declaration
    .replace(
      'toDateTime: (data: Series | ArrayType1D)',
      "toDateTime: (data: Series | unknown[], options?: { errors?: 'raise' | 'coerce' })",
    )
    .replace('start?: string;', 'start?: string | Date;')
    .replace('end?: string;', 'end?: string | Date;')
    .replace('dummyEncode(data: Series | DataFrame', '$& | unknown[]');
}

/** Every export takes `index`, a sheet may be chosen by its name, and every reader gives a frame. */
function widenFileTypes(declaration) {
  const exportOptions = /type \w+OutputOptionsNode = \{/g;
  const readerResult = /(?<=const \$read(?:JSON|Excel): .*)Promise<unknown>/g;
  return declaration
    .replace(exportOptions, '$& index?: boolean;')
    .replaceAll('sheet?: number;', 'sheet?: number | string;')
    .replace(readerResult, 'Promise<any>');
}

/** One of danfo's declaration files, with our signatures. The classes of danfojs-node inherit them. */
export function addSignatures(declaration, file) {
  if (!file.startsWith('danfojs-base')) return declaration;
  const addMembers = (opening, name) => `${opening}\n${membersOf(name)}`;
  const widened = widenFileTypes(widenFunctions(widenMergeOptions(declaration)));
  return widened.replace(CLASS_OPENING, addMembers);
}
