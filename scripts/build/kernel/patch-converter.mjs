/** Each is a piece of tslab's dist/converter.js, and what takes its place. */
const PATCHES = [
  // npm packs no node_modules, so Node's types are in another folder.
  ['(__dirname, "..", "node_modules", "@types")', '(__dirname, "..", "types")'],
  // tslab expects its compiler to have one timer, but a file that appears or goes starts a second.
  // Keeping only the latest is enough: each cell starts a rebuild, which does the work of both.
  ['throw new Error("Unexpected pending rebuildTimer");', ''],
  ['throw new Error("clearing unexpected tiemr");', ''],
];

/** Corrects the source of tslab's converter, which compiles the cells. */
export function patchConverter(source) {
  let patched = source;
  for (const [original, replacement] of PATCHES) {
    if (!patched.includes(original)) {
      throw new Error(`tslab's converter no longer has ${original}. Update patch-converter.mjs.`);
    }
    patched = patched.replace(original, replacement);
  }
  return patched;
}
