const VENDOR_FOLDER = 'dist/vendor';
const LIBRARIES_FOLDER = `${VENDOR_FOLDER}/libraries`;
const LOCALE_DATA_FOLDER = `${VENDOR_FOLDER}/locale-data`;
const KERNEL_FOLDER = `${VENDOR_FOLDER}/tslab`;
const BROWSER_FOLDER = `${VENDOR_FOLDER}/browser`;
const BUNDLING_SCRIPTS = ['scripts/build/licences.mjs', 'scripts/build/portable-code.mjs'];
const SOURCES = ['src', 'tsconfig.json', 'package.json', 'package-lock.json'];

const isDeclaration = (file) => file.endsWith('.d.ts') || file.endsWith('.d.mts');
const isVendored = (file) => file.startsWith(`${VENDOR_FOLDER}/`);

/**
 * The steps of the build, in order. Each has:
 *
 * - `inputs`: the files and folders that it reads, with its own script. The lock file stands for
 *   the installed packages.
 * - `outputFolder`: where it writes. `isOutput` picks out its files if it shares the folder.
 * - `run(outputFolder)`, which imports its tools itself, so that a step with nothing to do is free.
 */
export const STEPS = [
  {
    name: 'grammar',
    inputs: ['grammar.ohm', 'scripts/build/generate-grammar.mjs', 'package-lock.json'],
    outputFolder: 'src/language/syntax/generated',
    run: async (folder) => (await import('./generate-grammar.mjs')).generateGrammar(folder),
  },
  {
    name: 'faker-methods',
    inputs: ['scripts/build/faker-methods.mjs', 'package-lock.json'],
    outputFolder: 'src/generators/generated',
    run: async (folder) => (await import('./faker-methods.mjs')).generateFakerMethods(folder),
  },
  {
    name: 'danfo',
    inputs: [
      'scripts/build/bundle-danfo.mjs',
      'scripts/build/danfo-signatures.mjs',
      ...BUNDLING_SCRIPTS,
      'scripts/vendor',
      'package-lock.json',
    ],
    outputFolder: VENDOR_FOLDER,
    isOutput: (file) =>
      ![LIBRARIES_FOLDER, LOCALE_DATA_FOLDER, KERNEL_FOLDER, BROWSER_FOLDER].some((folder) =>
        file.startsWith(`${folder}/`),
      ),
    run: async (folder) => (await import('./bundle-danfo.mjs')).bundleDanfo(folder),
  },
  {
    name: 'libraries',
    inputs: ['scripts/build/bundle-libraries.mjs', ...BUNDLING_SCRIPTS, 'package-lock.json'],
    outputFolder: LIBRARIES_FOLDER,
    run: async (folder) => (await import('./bundle-libraries.mjs')).bundleLibraries(folder),
  },
  {
    name: 'locale-data',
    inputs: ['scripts/build/bundle-locale-data.mjs', 'locale-data'],
    outputFolder: LOCALE_DATA_FOLDER,
    run: async (folder) => (await import('./bundle-locale-data.mjs')).bundleLocaleData(folder),
  },
  {
    name: 'kernel',
    inputs: ['scripts/build/kernel', 'scripts/build/licences.mjs', 'package-lock.json'],
    outputFolder: KERNEL_FOLDER,
    run: async (folder) => (await import('./kernel/vendor-kernel.mjs')).vendorKernel(folder),
  },
  {
    name: 'code',
    inputs: [...SOURCES, 'scripts/build/bundle-code.mjs', ...BUNDLING_SCRIPTS],
    outputFolder: 'dist',
    isOutput: (file) => !isVendored(file) && !isDeclaration(file),
    run: async (folder) => (await import('./bundle-code.mjs')).bundleCode(folder),
  },
  {
    name: 'types',
    inputs: [...SOURCES, 'scripts/build/write-declarations.mjs'],
    outputFolder: 'dist',
    isOutput: (file) => !isVendored(file) && isDeclaration(file),
    run: async (folder) => (await import('./write-declarations.mjs')).writeDeclarations(folder),
  },
  {
    name: 'browser',
    inputs: [
      ...SOURCES,
      'locale-data',
      'scripts/build/bundle-browser.mjs',
      'scripts/build/browser-parts.mjs',
      'scripts/build/replace-powers.mjs',
      'scripts/build/licences.mjs',
    ],
    outputFolder: BROWSER_FOLDER,
    run: async (folder) => (await import('./bundle-browser.mjs')).bundleBrowser(folder),
  },
];
