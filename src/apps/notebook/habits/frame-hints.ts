// The hints for pandas' ways of using a frame.

import type { BinaryExpression, CallExpression, ElementAccessExpression, Node } from 'typescript';
import type { Frame } from '../../../outputs/dataframes/danfo-bundle';
import { isFrame } from '../../../outputs/dataframes/grid-of-frame';
import { loadCompiler } from '../parse-code';

/** What is known of a cell's names before it runs. */
interface Names {
  readVariable(name: string): unknown;
  isDefined(name: string): boolean;
}

/** The method that does, for each value of a column, what an operator does for one. */
const OPERATOR_METHODS = new Map(
  Object.entries({
    '>': 'gt',
    '>=': 'ge',
    '<': 'lt',
    '<=': 'le',
    '==': 'eq',
    '===': 'eq',
    '!=': 'ne',
    '!==': 'ne',
    '+': 'add',
    '-': 'sub',
    '*': 'mul',
    '/': 'div',
    '%': 'mod',
    '**': 'pow',
    '&': 'and',
    '|': 'or',
  }),
);

/** The forms that replace those of pandas' methods that differ by more than their spelling. */
const METHOD_FORMS = new Map(
  Object.entries({
    info: 'ctypes for the types, .shape for the size, or .describe()',
    sort_values: "sortValues('a', { ascending: false }), without the name for a Series",
    isnull: 'isNa()',
    tolist: 'values',
    to_list: 'values',
    to_numpy: 'values',
    to_dict: 'toJSON()',
    assign: "addColumn('name', values)",
    nlargest: "sortValues('a', { ascending: false }).head(n)",
    nsmallest: "sortValues('a').head(n)",
    corr: "column('a').corr(other), for two columns at a time",
  }),
);

/** pandas' methods that are functions here. */
const JOINING_METHODS = ['merge', 'join'];

export function findFrameHint(node: Node, names: Names): string | undefined {
  const ts = loadCompiler();
  if (ts.isElementAccessExpression(node)) return findIndexHint(node, names);
  if (ts.isBinaryExpression(node)) return findOperatorHint(node, names);
  if (ts.isCallExpression(node)) return findCallHint(node, names);
  return undefined;
}

function findIndexHint(node: ElementAccessExpression, names: Names): string | undefined {
  const ts = loadCompiler();
  const { expression: target, argumentExpression: key, parent } = node;

  if (ts.isPropertyAccessExpression(target) && findRootFrame(target.expression, names)) {
    const method = target.name.text;
    if (/^i?loc$/.test(method)) return `Call ${method}: .${method}({ rows: [0, 1] }).`;
    if (/^i?at$/.test(method)) return `Call ${method}: .${method}(row, column).`;
  }

  const frame = findFrame(target, names);
  if (!frame) return undefined;
  const name = quote(target);
  if (ts.isArrayLiteralExpression(key)) {
    return `To select columns, write ${name}.loc({ columns: ${quote(key)} }).`;
  }
  if (isMask(key, names)) {
    return frame.$isSeries
      ? `To filter, write ${name}.loc(${name}.gt(1).values).`
      : `To filter, write ${name}.query(${name}['a'].gt(1)), with gt, lt, eq, ne, and, or.`;
  }
  if (ts.isNumericLiteral(key) && !(key.text in frame)) {
    if (frame.$isSeries) return `For one value, write ${name}.iat(${key.text}).`;
    return `For one row, write ${name}.iloc({ rows: [${key.text}] }).`;
  }

  const isNewName = ts.isStringLiteral(key) && !(key.text in frame);
  const isAssignedTo =
    ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.getText() === '=';
  if (isNewName && isAssignedTo && !frame.$isSeries) {
    return `To add a column, write ${name}.addColumn(${quote(key)}, values, { inplace: true }).`;
  }
  // Among other code, the column may be added first, or be tested for.
  const isWholeCell =
    ts.isExpressionStatement(parent) && node.getSourceFile().statements[0] === parent;
  if (isNewName && isWholeCell && !frame.$isSeries) {
    return `${name} has no column ${quote(key)}. ${name}.columns lists them.`;
  }
  return undefined;
}

/** Whether an index compares a column, by an operator or by a method. */
function isMask(key: Node, names: Names): boolean {
  const ts = loadCompiler();
  if (findFrame(key, names)) return true;
  if (ts.isParenthesizedExpression(key)) return isMask(key.expression, names);
  if (ts.isPrefixUnaryExpression(key)) return isMask(key.operand, names);
  if (ts.isBinaryExpression(key)) return isMask(key.left, names) || isMask(key.right, names);
  if (!ts.isCallExpression(key) || !ts.isPropertyAccessExpression(key.expression)) return false;

  const maskMethod = /^(gt|ge|lt|le|eq|ne|and|or|between|includes|contains|(is|not)(na|in|null))$/i;
  return maskMethod.test(key.expression.name.text) && !!findRootFrame(key, names);
}

function findOperatorHint(node: BinaryExpression, names: Names): string | undefined {
  const ts = loadCompiler();
  const operator = node.operatorToken.getText();
  const method = OPERATOR_METHODS.get(operator);
  if (!method) return undefined;
  const column = [node.left, node.right].find((side) => findFrame(side, names));
  if (!column) return undefined;

  // A frame may be compared with null or with another frame, and be joined to a text.
  const other = column === node.left ? node.right : node.left;
  const isLiteral = ts.isLiteralExpression(other) || /^(true|false)$/i.test(other.getText());
  if ((method === 'eq' || method === 'ne') && !isLiteral) return undefined;
  if (method === 'add' && !ts.isNumericLiteral(other) && !findFrame(other, names)) return undefined;

  const form =
    column === node.left
      ? `${quote(column)}.${method}(${quote(other)})`
      : `a method, such as ${quote(column)}.${method}(…)`;
  return `${operator} does not work on each value of a column. Write ${form}.`;
}

function findCallHint(node: CallExpression, names: Names): string | undefined {
  const ts = loadCompiler();
  const callee = node.expression;
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const root = findRootFrame(callee, names);
  if (!root) return undefined;

  const method = callee.name.text;
  const receiver = callee.expression;
  if (ts.isPropertyAccessExpression(receiver) && receiver.name.text === 'plot') {
    return `Call plot first: ${quote(receiver)}().${method}({ x: 'a', y: 'b' }).`;
  }

  // What a call returns is not known yet, so its methods are judged by the frame it started from.
  const frame = findFrame(receiver, names);
  const isJudged = frame || (ts.isCallExpression(receiver) && method.includes('_'));
  if (isJudged && !(method in (frame ?? root))) {
    if (JOINING_METHODS.includes(method)) {
      return "To join frames, import { merge } from 'fakermaker/danfo', and write merge({ left, right, on: 'id' }).";
    }
    const form = METHOD_FORMS.get(method) ?? findSpelling(method, frame ?? root);
    if (form) return `In place of .${method}(), write .${form}.`;
  }

  const keyword = node.arguments.filter(ts.isBinaryExpression).find(({ left, operatorToken }) => {
    return operatorToken.getText() === '=' && ts.isIdentifier(left) && !names.isDefined(left.text);
  });
  if (!keyword) return undefined;
  return `There are no keyword arguments. Pass values in order and options in an object: .head(3), .sortValues('a', { ascending: false }).`;
}

/** Finds the method whose name differs only in case and underscores, as toCSV does from to_csv. */
function findSpelling(method: string, frame: Frame): string | undefined {
  const letters = method.replaceAll('_', '').toLowerCase();
  for (let owner = Object.getPrototypeOf(frame); owner; owner = Object.getPrototypeOf(owner)) {
    const name = Object.getOwnPropertyNames(owner).find((own) => own.toLowerCase() === letters);
    if (name) return `${name}()`;
  }
  return undefined;
}

/** Finds the frame or column that `df`, `df.a` or `df['a']` stands for. */
function findFrame(node: Node, names: Names): Frame | undefined {
  const ts = loadCompiler();
  let value: unknown;
  if (ts.isIdentifier(node)) {
    value = names.readVariable(node.text);
  } else if (ts.isPropertyAccessExpression(node)) {
    value = readColumn(findFrame(node.expression, names), node.name.text);
  } else if (ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression)) {
    value = readColumn(findFrame(node.expression, names), node.argumentExpression.text);
  }
  return isFrame(value) ? value : undefined;
}

function readColumn(frame: Frame | undefined, name: string): unknown {
  return frame?.$columns.includes(name) ? Reflect.get(frame, name) : undefined;
}

/** Finds the frame at the start of a chain of calls and properties, unless the chain leaves it. */
function findRootFrame(node: Node, names: Names): Frame | undefined {
  const ts = loadCompiler();
  if (
    ts.isPropertyAccessExpression(node) &&
    /^(values|columns|index|toJSON)$/.test(node.name.text)
  ) {
    return undefined;
  }
  const isLink =
    ts.isCallExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node);
  return isLink ? findRootFrame(node.expression, names) : findFrame(node, names);
}

/** Returns a node's code on one line. */
function quote(node: Node): string {
  return node.getText().replace(/\s*\n\s*/g, ' ');
}
