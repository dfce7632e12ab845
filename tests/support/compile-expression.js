import { typeName } from '../../src/core/model/type';
import { Random } from '../../src/core/random/random';
import { toTemplateSource } from '../../src/core/values/text';
import { compile } from '../../src/language/expressions/compile';
import { parseExpression } from '../../src/language/syntax/parse-expression';

/** A day and a half after the start of 1970. */
const NOW = 36 * 3_600_000;

/** The columns that an expression can read. Those that start with `any` have no known type. */
const COLUMNS = {
  two: [{ kind: 'integer' }, 2],
  big: [{ kind: 'integer', big: true }, 7],
  code: [{ kind: 'string', length: 2 }, 'ab'],
  no_number: [{ kind: 'integer' }, null],
  no_text: [{ kind: 'string' }, null],
  any_number: [{ kind: 'any' }, 2],
  any_text: [{ kind: 'any' }, 'ab'],
  any_list: [{ kind: 'any' }, [1, 2]],
  any_dict: [{ kind: 'any' }, new Map([['year', 5]])],
  any_null: [{ kind: 'any' }, null],
};

/** Compiles an expression that draws nothing, with no planner, and evaluates it for one row. */
export function evaluate(text, { isCheck = false } = {}) {
  const notes = new Set();
  const scope = {
    name: 'x',
    now: NOW,
    isCheck,
    columnNames: Object.keys(COLUMNS),
    customGenerators: new Map(),
    isTable: () => false,
    isChildTable: () => false,
    compile: (node) => compile(node, scope),
    column: (name) => COLUMNS[name] && { type: COLUMNS[name][0], draw: () => COLUMNS[name][1] },
    note: (fact) => notes.add(fact),
  };
  const { type, draw } = scope.compile(
    parseExpression({ source: { text }, start: 0, end: text.length }),
  );
  return { source: toTemplateSource(draw(new Random(), 0)), type, typeName: typeName(type), notes };
}

/** Reads a table with one case on each line, and `=>` between its columns. Backslashes stay as they are. */
export function cases({ raw: [text] }) {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => line.split(' => ').map((cell) => cell.trim()));
}
