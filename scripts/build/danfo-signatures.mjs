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

/**
 * danfo types cells and exports as unions that allow no arithmetic, no `filter` and no `length`.
 * Only the caller knows what a column holds, or whether `apply` gives a frame or a Series.
 */
function loosenResults(declaration) {
  const cellResult = /(?<=^ +i?at\(.*\): ).*;/gm;
  const applyResult = /(?<=apply\(callable: any, [^)]*\): )DataFrame \| Series/g;
  const jsonResult = /(?<=toJSON\b.*(?:\):|=>) )object(?: \| void)?;/g;
  const csvResult = /(?<=toCSV\b.*(?:\):|=>) )string \| void;/g;
  return declaration
    .replace('get values(): ArrayType1D | ArrayType2D;', 'get values(): any[];')
    .replace(cellResult, 'any;')
    .replace(applyResult, 'any')
    .replace(jsonResult, 'any;')
    .replace(csvResult, 'string;');
}

/** `concat` gives a frame, unless it stacks Series. Its axis is optional. */
function addConcatOverloads(declaration) {
  const overloads = [
    'declare function concat(options: { dfList: Series[]; axis?: 0 }): Series;',
    'declare function concat(options: { dfList: (DataFrame | Series)[]; axis?: 0 | 1 }): DataFrame;',
  ];
  return declaration.replace('declare function concat(', `${overloads.join('\n')}\n$&`);
}

/** One of danfo's declaration files, with our signatures. The classes of danfojs-node inherit them. */
export function addSignatures(declaration, file) {
  if (!file.startsWith('danfojs-base')) return loosenResults(declaration);
  const addMembers = (opening, name) => `${opening}\n${membersOf(name)}`;
  const widened = widenFileTypes(widenFunctions(widenMergeOptions(declaration)));
  return loosenResults(addConcatOverloads(widened).replace(CLASS_OPENING, addMembers));
}
