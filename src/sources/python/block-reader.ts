// Reads the part of Python that a column's block may use: assignments, if, elif, else and return.

import { Diagnostic } from '../../core/errors/diagnostic';
import { Builder } from '../../core/model/builder';
import type { Arithmetic, Expression } from '../../core/model/expression';
import { MAX_NESTING } from '../../core/model/limits';
import type { SourceSpan } from '../../core/model/source-span';
import { parseExpression } from '../../language/syntax/parse-expression';
import { tooDeep } from '../../language/syntax/too-deep';
import { type Assignment, assignEach } from './assign-each';
import {
  bracketBareTuple,
  findBlockColon,
  type Line,
  maskLiterals,
  rewriteRangeLoops,
  splitLines,
} from './source-text';
import { unsupportedPython } from './unsupported';

export type Statement =
  Assignment | { readonly kind: 'return'; readonly value: Expression } | IfStatement;

export interface IfStatement {
  readonly kind: 'if';
  readonly test: Expression;
  readonly body: readonly Statement[];
  readonly elseBody: readonly Statement[];
}

/** Code that a user wrote, and the span of the YAML or CSV value that holds it. */
export interface Code {
  readonly text: string;
  readonly span: SourceSpan;
}

/** One name of an import statement. `from random import choice as pick` binds `pick` to `random.choice`. */
export interface Import {
  readonly module: string;
  readonly localName: string;
  readonly fullName: string;
  readonly span: SourceSpan;
}

const STATEMENT_START = /^(return|if|for|while|import|from)\b/;
const FIRST_WORD = /^(\w+)\b\s*(.*)$/s;
/** A name, the operator of a form such as `+=`, and a value. */
const ASSIGNMENT = /^([\p{L}_][\p{L}\p{N}_]*)\s*(\*\*|\/\/|[-+*/%])?=(?!=)\s*(.+)$/su;
/** Names with commas between them, perhaps in brackets, and a value. */
const TUPLE_ASSIGNMENT =
  /^[([]?((?:[\p{L}\p{N}_]+\s*,\s*)+[\p{L}\p{N}_]*)[)\]]?\s*=(?!=)\s*(.+)$/su;
/** `name: type`, and then any `= value`. It is most often a YAML key that is indented too far. */
const ANNOTATION = /^(?!(?:else|try|finally|except)\b)(\w+)\s*:\s*[^=]+(=.+)?$/s;
/** The variable from which tablefaker takes the value of code that has no `return`. */
const RESULT_NAME = 'result';
const ELSE_CLAUSE = /^(elif\b|else\s*:)\s*(.*)$/s;
const IMPORT = /^(?:from\s+([\w.]+)\s+)?import\s+\(?([^)]*)/;
const UNSUPPORTED_IN_EXPRESSION = /\b(for|lambda|await|yield)\b/;
const UNSUPPORTED_STATEMENT = /^(def|class|try|with|raise|global|del|assert|else|elif)$/;
const LINE_CONTINUATION = '\\\n';

export interface Block {
  readonly statements: readonly Statement[];
  readonly imports: readonly Import[];
  /** The lines such as `type: string`, which Python accepts and which do nothing. */
  readonly idleLines: readonly Code[];
}

export function readBlock(code: Code): Block {
  const reader = new BlockReader(code);
  return { statements: reader.read(), imports: reader.imports, idleLines: reader.idleLines };
}

class BlockReader {
  readonly imports: Import[] = [];
  readonly idleLines: Code[] = [];
  private readonly lines: readonly Line[];
  private linesRead = 0;
  /** The offset in the file from which the next piece of code is looked for. */
  private searchStart: number;

  constructor(private readonly code: Code) {
    this.lines = splitLines(code.text);
    this.searchStart = code.span.start;
  }

  /** A block that is one expression returns it. */
  read(): Statement[] {
    const { lines } = this;
    if (lines.length === 1 && !STATEMENT_START.test(lines[0].text)) {
      return [{ kind: 'return', value: this.readExpression(lines[0].text) }];
    }

    const hasReturn = /\breturn\b/.test(maskLiterals(this.code.text));
    const indent = this.nextLine?.indent ?? 0;
    const statements = hasReturn ? this.readIndented(indent, 0) : this.readWithoutReturn(indent);
    if (!this.nextLine) return statements;
    throw new Diagnostic(
      'syntax',
      'This line is not indented as those around it.',
      'Line it up with its block.',
      this.locate(this.nextLine.text),
    );
  }

  /** tablefaker puts `result =` before such code, and takes that variable at the end. */
  private readWithoutReturn(indent: number): Statement[] {
    const first = this.nextLine?.text;
    if (first === undefined) return [];

    const build = new Builder(this.code.span);
    const statements: Statement[] = [];
    const assignedName = ASSIGNMENT.exec(first)?.[1];
    let value = build.value(null);
    if (assignedName) {
      statements.push(...this.readStatement(first, indent, 0));
      value = build.name(assignedName);
      this.linesRead++;
    } else if (!STATEMENT_START.test(first) && !TUPLE_ASSIGNMENT.test(first) && !/:$/.test(first)) {
      value = this.readExpression(first);
      this.linesRead++;
    }
    return [
      ...statements,
      { kind: 'assign', name: RESULT_NAME, value },
      ...this.readIndented(indent, 0),
      { kind: 'return', value: build.name(RESULT_NAME) },
    ];
  }

  private get nextLine(): Line | undefined {
    return this.lines[this.linesRead];
  }

  private readIndented(indent: number, depth: number): Statement[] {
    const statements: Statement[] = [];
    while (this.nextLine?.indent === indent) {
      const { text } = this.nextLine;
      this.linesRead++;
      statements.push(...this.readStatement(text, indent, depth));
    }
    return statements;
  }

  /** Gives no statement for an import or a `pass`. */
  private readStatement(text: string, indent: number, depth: number): Statement[] {
    const [, word = '', rest = ''] = FIRST_WORD.exec(text) ?? [];
    switch (word) {
      case 'return':
        return [{ kind: 'return', value: this.readExpression(rest || 'None') }];
      case 'if':
        return [this.readIf(rest, indent, depth + 1)];
      case 'import':
      case 'from':
        this.readImport(text);
        return [];
      case 'pass':
        return [];
      default:
        return this.readAssignments(text, word);
    }
  }

  private readAssignments(text: string, firstWord: string): Statement[] {
    const [, targets, valueText] = TUPLE_ASSIGNMENT.exec(text) ?? [];
    if (targets) {
      const names = targets.split(/[\s,]+/).filter((name) => name !== '');
      return assignEach(names, this.readExpression(valueText));
    }

    const [, name, assigned] = ANNOTATION.exec(text) ?? [];
    if (!name) return [this.readAssignment(text, firstWord)];
    if (assigned) return [this.readAssignment(name + assigned, firstWord)];
    this.idleLines.push({ text, span: this.locate(text) });
    return [];
  }

  private readAssignment(text: string, firstWord: string): Statement {
    const match = ASSIGNMENT.exec(text);
    if (!match) {
      const allowed = 'a block may hold assignments to names, if, elif, else and return';
      const message = `${describeStatement(firstWord)} cannot be used: ${allowed}.`;
      throw unsupportedPython(message, this.locate(text));
    }

    const [, name, operator, valueText] = match;
    const operand = this.readExpression(valueText);
    const build = new Builder(this.locate(valueText));
    const value = operator
      ? build.binary(build.name(name), operator as Arithmetic, operand)
      : operand;
    return { kind: 'assign', name, value };
  }

  /** `text` is what follows the `if` or the `elif`. */
  private readIf(text: string, indent: number, depth: number): IfStatement {
    const colon = findBlockColon(text);
    const test = this.readExpression(text.slice(0, colon).trim());
    const body = this.readBody(text.slice(colon + 1), indent, depth);
    return { kind: 'if', test, body, elseBody: this.readElse(indent, depth) };
  }

  private readElse(indent: number, depth: number): Statement[] {
    const clause = this.nextLine?.indent === indent && ELSE_CLAUSE.exec(this.nextLine.text);
    if (!clause) return [];

    this.linesRead++;
    const [, keyword, rest] = clause;
    if (keyword === 'elif') return [this.readIf(rest, indent, depth + 1)];
    return this.readBody(rest, indent, depth);
  }

  /** Reads what follows a colon: the rest of its line, or the lines that are indented below it. */
  private readBody(restOfLine: string, indent: number, depth: number): Statement[] {
    if (depth > MAX_NESTING) throw tooDeep(this.code.span);
    // No later line has an infinite indent, so none can be the `else` of an `if` on this one.
    if (restOfLine.trim()) return this.readStatement(restOfLine.trim(), Infinity, depth);

    const innerIndent = this.nextLine?.indent ?? 0;
    if (innerIndent > indent) return this.readIndented(innerIndent, depth);
    throw new Diagnostic(
      'syntax',
      'This if has no indented block.',
      'End it with a colon, and indent what it does.',
      { ...this.code.span, start: this.searchStart },
    );
  }

  private readImport(text: string): void {
    const [, from, names = ''] = IMPORT.exec(text) ?? [];
    for (const item of names.split(',')) {
      const [name, alias] = item.trim().split(/\s+as\s+/);
      this.imports.push({
        module: from ?? name,
        localName: alias ?? name,
        fullName: from ? `${from}.${name}` : name,
        span: this.locate(text),
      });
    }
  }

  private readExpression(written: string): Expression {
    const span = this.locate(written);
    const text = bracketBareTuple(rewriteRangeLoops(written));
    refuseUnsupportedWords(text, span);

    const isAsInFile = span.source.text.slice(span.start, span.end) === text;
    if (isAsInFile && !text.includes(LINE_CONTINUATION)) return parseExpression(span);

    // The text differs from the file's, so all of its parts get the one span.
    const source = { text: text.replaceAll(LINE_CONTINUATION, '  ') };
    try {
      return new Builder(span).copyHere(parseExpression({ source, start: 0, end: text.length }));
    } catch (error) {
      throw error instanceof Diagnostic ? Object.assign(error, { span }) : error;
    }
  }

  /** Finds a piece of code in the file. YAML's escapes can hide it, and then it is the whole value. */
  private locate(text: string): SourceSpan {
    const { source, end } = this.code.span;
    const [firstLine] = text.split('\n');
    const offset = source.text.slice(this.searchStart, end).indexOf(firstLine);
    if (offset < 0) return this.code.span;

    this.searchStart += offset;
    return { source, start: this.searchStart, end: Math.min(end, this.searchStart + text.length) };
  }
}

function describeStatement(firstWord: string): string {
  if (firstWord === 'for' || firstWord === 'while') return `A loop (${firstWord})`;
  return UNSUPPORTED_STATEMENT.test(firstWord) ? `This ${firstWord}` : 'This statement';
}

function refuseUnsupportedWords(expression: string, span: SourceSpan): void {
  const word = UNSUPPORTED_IN_EXPRESSION.exec(maskLiterals(expression))?.[1];
  if (word === 'for') {
    const alternative = 'For a list of draws, use list_of(…, min=3, max=3).';
    throw unsupportedPython('A loop (for) cannot be used.', span, alternative);
  }
  if (word) throw unsupportedPython(`${word} cannot be used.`, span);
}
