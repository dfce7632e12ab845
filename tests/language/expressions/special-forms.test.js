import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { STRING } from '../../../src/core/model/type';
import { REFERENCE_KEYS } from '../../../src/engine/plan/reference-options';
import { constant } from '../../../src/language/expressions/compiled';
import { SPECIAL_FORMS } from '../../../src/language/expressions/special-forms/registry';
import { errorOf, values } from '../../support/data';

describe('one module and one registry entry make a new form', () => {
  /** `kind_of(x=a + 1)` gives the kind of its argument's syntax, which no function could see. */
  const KIND_OF = {
    name: 'kind_of',
    signature: 'kind_of(x=expression)',
    summary: 'The kind of an expression.',
    argumentsDescribeRow: false,
    allowsBareWords: false,
    compile: (call) => constant(call.keywords[0].value.kind, STRING),
  };
  beforeAll(() => {
    SPECIAL_FORMS.set(KIND_OF.name, KIND_OF);
  });
  afterAll(() => {
    SPECIAL_FORMS.delete(KIND_OF.name);
  });

  test('it compiles its own arguments', () =>
    expect(values('kind_of(x=1 / 0) as x', 1)).toEqual(['binary']));

  test('its traits are honoured', () =>
    expect(values('kind_of(x=visa) as x', 1)).toEqual(['name']));

  test('it is suggested for a misspelling', () =>
    expect(errorOf('t\n--\nkind_off(x=1) as x').message).toContain('Did you mean kind_of?'));
});

test("ref's signature lists the options that the planner reads", () =>
  expect(SPECIAL_FORMS.get('ref').signature.match(/\w+(?==)/g)).toEqual(
    Object.keys(REFERENCE_KEYS),
  ));

test.each([
  ["any_of('a', 'b', 1 // (row_id() - 1), index=row_id(start=0))", ['a', 'b']],
  ["valid(random_int(1, 3), {'minimum': 3})", [3, 3]],
  ["valid(random_int(1, 3), {'minimum': 4}, otherwise=9)", [9, 9]],
  [
    'sorted(list_of(random_int(1, 2), min=3, max=3, unique=True))',
    [
      [1, 2],
      [1, 2],
    ],
  ],
])('%s', (expression, expected) => expect(values(`${expression} as x`, 2)).toEqual(expected));

test.each([
  ['any_of()', 'any_of needs an expression'],
  ['valid(word())', 'valid needs an expression, and a schema'],
  ["valid(word(), {'maxLenght': 3})", 'Did you mean maxLength?'],
  ["valid(word(), {'pattern': '('})", 'pattern must be a regular expression'],
])('%s is refused', (expression, message) =>
  expect(errorOf(`t\n--\n${expression} as x`).message).toContain(message),
);
