import { describe, expect, test } from 'vitest';
import { calleeOf } from '../../../src/core/model/expression';
import { printExpression } from '../../../src/language/syntax/print-expression';
import { readBlock } from '../../../src/sources/python/block-reader';
import { LIBRARY_REWRITES } from '../../../src/sources/python/library';
import { applyRewrite } from '../../../src/sources/python/rewrite';
import { rewriteRangeLoops, splitLines } from '../../../src/sources/python/source-text';
import { problemOf } from '../inferring';

const read = (text) => readBlock({ text, span: { source: { text }, start: 0, end: text.length } });

function describeBlock(statements) {
  const parts = statements.map(({ kind, name, value, test: condition, body, elseBody }) => {
    if (kind !== 'if') return `${name ?? kind}: ${printExpression(value)}`;
    return `if ${printExpression(condition)} {${describeBlock(body)}} {${describeBlock(elseBody)}}`;
  });
  return parts.join('; ');
}

test('code is split into logical lines', () => {
  expect(splitLines("  a = ';#' # c\n\n b = (1,\n2); c \\\n d")).toEqual([
    { indent: 2, text: "a = ';#'" },
    { indent: 1, text: 'b = (1,\n2)' },
    { indent: 1, text: 'c \\\n d' },
  ]);
});

test.each([
  ['[f(1) for _ in range(3)]', 'list_of((f(1)), min=3, max=3)'],
  ['g([f()[0] for i in range(random.randint(1, 4))])', 'g(list_of((f()[0]), min=1, max=4))'],
  ['sum(f() for _ in range(n))', 'sum(list_of((f()), length=n))'],
  [
    '[[1 for _ in range(2)] for _ in range(3)]',
    'list_of((list_of((1), min=2, max=2)), min=3, max=3)',
  ],
  ['[i for i in range(3)]', '[i for i in range(3)]'],
  ["'[1 for _ in range(3)]'", "'[1 for _ in range(3)]'"],
])('the loop %s', (text, expected) => expect(rewriteRangeLoops(text)).toBe(expected));

describe('a block', () => {
  test.each([
    ['a == 1', 'return: a == 1'],
    ['return', 'return: None'],
    ['a = 1 + \\\n 2; a **= 3\npass', 'a: 1 + 2; result: a; a: a ** 3; return: result'],
    ['a: int = 1\nreturn a\ntype: string', 'a: 1; return: a'],
    ['if a[1:]: return 1', 'if a[1:] {return: 1} {}'],
    [
      'if a:\n  b = 1\nelif c: b = 2\nelse:\n  b = 3\nreturn b',
      'if a {b: 1} {if c {b: 2} {b: 3}}; return: b',
    ],
    [
      'if a:\n  if b: c = 1\nelse: c = 2',
      'result: None; if a {if b {c: 1} {}} {c: 2}; return: result',
    ],
  ])('%j is read', (text, expected) => expect(describeBlock(read(text).statements)).toBe(expected));

  test.each(
    [
      ['a = 1\n  b = 2', 'This line is not indented as those around it'],
      ['if a:\nb = 1', 'This if has no indented block'],
      ['while a: pass', 'A loop (while) cannot be used: a block may hold'],
      ['for a in b: pass', 'A loop (for) cannot be used: a block may hold'],
      ['a = 1\ntry: pass', 'This try cannot be used'],
      ['a = 1\nf(a)', 'This statement cannot be used'],
      ['[a for a in b]', 'A loop (for) cannot be used. For a list of draws'],
      ['f(lambda: 1)', 'lambda cannot be used. No Python runs here'],
      [`${'if a: '.repeat(101)}pass`, 'deeper'],
      [`if a: pass${'\nelif a: pass'.repeat(100)}`, 'deeper'],
      [`${'if a: '.repeat(100)}pass`, 'no error'],
    ].map(([text, message]) => [message, text]),
  )('gives %s', (message, text) => {
    expect(problemOf(() => read(text))).toContain(message);
  });

  test('lists its imports, and knows where each value is', () => {
    const { imports, statements } = read('import a as b\nfrom c import (d, e as f)\nreturn a');
    expect(imports.map(({ module, localName, fullName }) => [module, localName, fullName])).toEqual(
      [
        ['a', 'b', 'a'],
        ['c', 'd', 'c.d'],
        ['c', 'f', 'c.e'],
      ],
    );
    expect(statements).toHaveLength(1);
    expect(read('x = 12\ny = 345\nreturn y').statements[1].value.span).toMatchObject({
      start: 11,
      end: 14,
    });
  });
});

describe('the library', () => {
  function rewrite(text) {
    const [{ value: call }] = read(text).statements;
    return printExpression(
      applyRewrite(calleeOf(call), call, LIBRARY_REWRITES.get(calleeOf(call))),
    );
  }

  test.each([
    ['random.random()', 'uniform()'],
    ['random.gauss(sigma=2, mu=1)', 'normal(1, 2)'],
    ['random.betavariate(beta=6, alpha=2)', 'betavariate(2, 6)'],
    ['random.gammavariate(3, 2)', 'gammavariate(3, 2)'],
    ['random.vonmisesvariate(1, kappa=4)', 'vonmisesvariate(1, 4)'],
    ['random.binomialvariate(20, 0.3)', 'binomialvariate(n=20, p=0.3)'],
    ['random.binomialvariate(p=0.3)', 'binomialvariate(n=1, p=0.3)'],
    ['random.expovariate()', 'exponential(rate=1)'],
    ['random.expovariate(3)', 'exponential(rate=3)'],
    ['random.paretovariate(3)', 'math.exp(exponential(rate=3))'],
    ['random.weibullvariate(2, 3)', '2 * exponential(rate=1) ** (1 / 3)'],
    [
      'random.triangular(1, 9, 3)',
      '1 + (3 - 1) * math.sqrt(uniform()) if uniform(1, 9) < 3 else 9 + (3 - 9) * math.sqrt(uniform())',
    ],
    ['random.triangular()', expect.stringContaining('if uniform(0, 1) < (0 + 1) / 2 else')],
    ['random.getrandbits(8)', 'randint(0, 2 ** 8 - 1)'],
    ['random.randrange(5, None)', 'random_int(0, 5 - 1)'],
    ['random.randrange(2, 9, 3)', 'random_int(2, 9 - 1, 3)'],
    ['random.choices(a)', 'list_of(choice(a), min=1, max=1)'],
    ['random.choices(a, b, None, 3)', null],
    ['random.choices(a, b, k=3)', 'list_of(choice(a, weights=b), min=3, max=3)'],
    ["OrderedDict([('a', 1)])", "{'a': 1}"],
    ['OrderedDict(a)', 'a'],
    ['OrderedDict([(1, 2, 3)])', null],
    ['OrderedDict([[1, 2]])', null],
    ['random.weibullvariate(2)', null],
    ['random.randrange()', null],
    ['random.choices()', null],
    ['random.random(1)', null],
  ])('%s is %s', (text, expected) => {
    if (expected === null) expect(() => rewrite(text)).toThrow('cannot take these arguments');
    else expect(rewrite(text)).toEqual(expected);
  });
});
