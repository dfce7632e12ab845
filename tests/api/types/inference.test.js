// The types that the compiler works out from a template's text.
import { expect, test } from 'vitest';
import { read } from '../../support/command';
import { agreement } from '../../support/rows-as-source';
import { typeCheck } from '../../support/type-check';
import { CASES } from './inferred-cases';

const PRELUDE = `import { dataset } from './index';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
`;
test('each kind of line gets its type, and its rows fit that', () => {
  const checks = CASES.map(
    ([text, row], index) => `${agreement(text, index)}
      const same${index}: Same<(typeof inferred${index})['t'][number], ${row}> = true;\n`,
  );
  const { errors, typeOf } = typeCheck(PRELUDE + checks.join(''));
  const explained = errors.map((error) =>
    error.replace(/^same(\d+)/, (_, index) => typeOf(`inferred${index}`)),
  );
  expect(explained).toEqual([]);
});

test.each(['released-uses', 'typed-uses'])('%s.ts compiles', (name) => {
  const code = read(import.meta.dirname, `${name}.ts.txt`).replace("'fakermaker'", "'./index'");
  expect(typeCheck(code).errors).toEqual([]);
});
