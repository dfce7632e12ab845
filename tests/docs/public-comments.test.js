// Checks the comments of the public API as an editor shows them, by asking TypeScript's language
// service about the built declarations. Every example in them must run, and its `// =>` must hold.
// An example that imports nothing from fakermaker gets all of its exports.
import path from 'node:path';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/command';
import { runExamples } from './run-examples';

const DIST = path.join(ROOT, 'dist').replaceAll(path.sep, '/');
const USER_FILE = `${DIST}/user.ts`;

/** Where an option of each interface is written in a call. */
const CALLS_WITH_OPTIONS = {
  Options: "fakedata('', { OPTION })",
  OpenOptions: "open('', { OPTION })",
  ParseOptions: "parseDdl('', { OPTION })",
  WriteOptions: "dataset('').write('', { OPTION })",
  LoadOptions: "dataset('').load('', { OPTION })",
  ConvertOptions: "dataset('').convert('', { OPTION })",
  ChartOptions: "declare const plot: import('./index').Plotter; plot.line({ OPTION })",
  HistogramOptions: "declare const plot: import('./index').Plotter; plot.hist({ OPTION })",
};

let userCode = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  // danfo's types take seconds to read, and their comments are not this package's.
  fileExists: (file) => !file.includes('/vendor/') && ts.sys.fileExists(file),
  getCompilationSettings: () => ({
    strict: true,
    lib: ['lib.es5.d.ts'],
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Node10,
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [USER_FILE, `${DIST}/index.d.ts`],
  getScriptVersion: (file) => (file === USER_FILE ? userCode : ''),
  getScriptSnapshot: (file) =>
    ts.ScriptSnapshot.fromString(file === USER_FILE ? userCode : (ts.sys.readFile(file) ?? '')),
});

const toComment = (documentation, tags = []) => ({
  text: ts.displayPartsToString(documentation),
  examples: tags
    .filter((tag) => tag.name === 'example')
    .map((tag) => ts.displayPartsToString(tag.text)),
});

/** Returns the comment that an editor shows when the pointer is at the `|` in some code. */
function hover(code) {
  const markedCode = `import { dataset, fakedata, open, parseDdl } from './index';\n${code}`;
  userCode = markedCode.replace('|', '');
  const info = service.getQuickInfoAtPosition(USER_FILE, markedCode.indexOf('|'));
  return toComment(info?.documentation, info?.tags);
}

/** Lists the package's exports, the types that they mention, and the members of all of those. */
function listPublicItems() {
  const program = service.getProgram();
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const commentOf = (item) =>
    toComment(item.getDocumentationComment(checker), item.getJsDocTags(checker));

  const entry = checker.getSymbolAtLocation(program.getSourceFile(`${DIST}/index.d.ts`));
  const exported = checker.getExportsOfModule(entry).map(resolve);
  const reachable = new Set(exported);
  function addMentionedTypes(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const [declaration] = (symbol && resolve(symbol).declarations) || [];
    const isTopLevel = declaration?.parent && ts.isSourceFile(declaration.parent);
    if (isTopLevel && declaration.parent.fileName.startsWith(DIST)) reachable.add(resolve(symbol));
    ts.forEachChild(node, addMentionedTypes);
  }

  const items = [];
  for (const symbol of reachable) {
    const [declaration] = symbol.declarations;
    addMentionedTypes(declaration);
    items.push({ name: symbol.name, isExport: exported.includes(symbol), ...commentOf(symbol) });

    for (const [index, member] of (declaration.members ?? []).entries()) {
      const isCallable = ts.isFunctionLike(member);
      const documented = isCallable
        ? checker.getSignatureFromDeclaration(member)
        : checker.getSymbolAtLocation(member.name);
      const key = member.name?.getText() ?? `(signature ${index + 1})`;
      const owner = symbol.name;
      items.push({ name: `${owner}.${key}`, owner, key, isCallable, ...commentOf(documented) });
    }
  }
  return items;
}

const items = listPublicItems();
const optionTypes = items.filter(({ name, isExport }) => isExport && name.endsWith('Options'));
const options = items.filter(({ owner }) => optionTypes.some(({ name }) => name === owner));
const namesOf = (list) => list.map(({ name }) => name);

test('every public name and every member has a comment', () => {
  expect(namesOf(items)).toEqual(
    expect.arrayContaining(['fakedata', 'Options.seed', 'IndexElement.nulls']),
  );
  expect(namesOf(items.filter(({ text }) => text === ''))).toEqual([]);
});

test('every export, method and option has an example', () => {
  const needExamples = [...items.filter((item) => item.isExport || item.isCallable), ...options];
  expect(namesOf(needExamples.filter(({ examples }) => examples.length === 0))).toEqual([]);
});

describe('hovering', () => {
  test.each([
    ['|fakedata', 'fakedata'],
    ['|fakedata``', 'fakedata'],
    ["|fakedata('')", 'FakedataFunction.(signature 3)'],
    ['|fakedata({})``', 'FakedataFunction.(signature 2)'],
    ['|dataset', 'dataset'],
    ['|dataset``', 'dataset'],
    ["|dataset('')", 'DatasetFunction.(signature 3)'],
    ['|dataset({})``', 'DatasetFunction.(signature 2)'],
    ["|open('')", 'open'],
    ["|parseDdl('')", 'parseDdl'],
    ["dataset('').|rows('')", 'Dataset.rows'],
    ["dataset('').|write('')", 'Dataset.write'],
  ])('over %s shows the comment of %s', (code, name) => {
    const { text, examples } = items.find((item) => item.name === name);
    expect(hover(code)).toEqual({ text, examples });
  });

  test.each(options)('over $name shows its default and its example', ({ owner, key, examples }) => {
    const code = CALLS_WITH_OPTIONS[owner].replace('OPTION', `|${key}: undefined`);
    expect(hover(code)).toEqual({ text: expect.stringContaining('\nDefault: '), examples });
  });
});

describe('the example of', () => {
  const examples = items.flatMap(({ name, examples }) => examples.map((text) => ({ name, text })));
  const valueNames = Object.keys(require(DIST)).join(', ');

  function toModule({ text }) {
    const [, language, code] = /^```(js|ts)\r?\n(.*)```$/s.exec(text);
    if (language === 'ts') return ts.transpile(code, { target: ts.ScriptTarget.ESNext });
    if (code.includes("from 'fakermaker'")) return code;
    return `import { ${valueNames} } from 'fakermaker';\n${code}`;
  }

  let results;
  beforeAll(async () => {
    results = await runExamples(examples.map(toModule));
  });

  test.each(examples)('$name runs, and shows a result', (example) => {
    expect(example.text).toContain('// =>');
    expect(results[examples.indexOf(example)].error).toBeUndefined();
  });
});
