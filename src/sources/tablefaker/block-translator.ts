import { Builder } from '../../core/model/builder';
import { type Expression, literal } from '../../core/model/expression';
import type { SourceSpan } from '../../core/model/source-span';
import { checkDepth } from '../../language/syntax/check-depth';
import { tooDeep } from '../../language/syntax/too-deep';
import { type Code, type IfStatement, readBlock, type Statement } from '../python/block-reader';
import { ExpressionTranslator, isUniqueCall, type Variables } from './expression-translator';
import type { TableScope } from './table-scope';

export interface TranslatedCode {
  readonly expression: Expression;
  readonly isUnique: boolean;
}

/** What follows an `if` that may return is copied into both branches, so the work can double with each. */
const MAX_STEPS = 2000;

/** Turns a column's Python into one expression. Its variables become hidden columns, so each is drawn once. */
export class BlockTranslator {
  private readonly expressions: ExpressionTranslator;
  private branchCount = 0;

  constructor(
    private readonly column: string,
    private readonly scope: TableScope,
  ) {
    this.expressions = new ExpressionTranslator(column, scope);
  }

  translate(code: Code): TranslatedCode {
    const { statements, imports, idleLines } = readBlock(code);
    for (const { text, span } of idleLines) {
      const message = `${text} is part of the code of ${this.column}, where it has no effect. If it is a key, line it up with data.`;
      this.scope.configuration.warn(message, span);
    }
    for (const imported of imports) this.expressions.addImport(imported);

    // If the code is one unique draw, the column itself is unique, and needs no hidden one.
    const [first] = statements;
    const onlyValue = statements.length === 1 && first.kind === 'return' ? first.value : undefined;
    if (onlyValue?.kind === 'call' && isUniqueCall(onlyValue)) {
      return { expression: this.expressions.translateCall(onlyValue, new Map()), isUnique: true };
    }
    return { expression: this.returnValueOf(statements, new Map(), code.span), isUnique: false };
  }

  /** The value that some statements return, which is null if they reach their end. */
  private returnValueOf(
    statements: readonly Statement[],
    outer: Variables,
    span: SourceSpan,
  ): Expression {
    const variables = new Map(outer);
    for (const [i, statement] of statements.entries()) {
      if (statement.kind === 'return') {
        return this.expressions.translate(statement.value, variables);
      }
      if (statement.kind === 'if' && mayReturn(statement)) {
        this.branchCount++;
        if (this.branchCount > MAX_STEPS || i > MAX_STEPS) throw tooDeep(span);
        return this.returnValueOfIf(statement, statements.slice(i + 1), variables, span);
      }
      this.execute(statement, variables);
    }
    return literal(null, span);
  }

  private returnValueOfIf(
    { test, body, elseBody }: IfStatement,
    following: readonly Statement[],
    variables: Variables,
    span: SourceSpan,
  ): Expression {
    const value = new Builder(test.span).conditional(
      this.expressions.translate(test, variables),
      this.returnValueOf([...body, ...following], variables, span),
      this.returnValueOf([...elseBody, ...following], variables, span),
    );
    checkDepth(value);
    return value;
  }

  /** Applies a statement that does not return to the variables. */
  private execute(statement: Statement, variables: Map<string, Expression>): void {
    if (statement.kind === 'assign') {
      const value = this.expressions.translate(statement.value, variables);
      variables.set(statement.name, this.store(statement.name, value));
    } else if (statement.kind === 'if') {
      this.executeIf(statement, variables);
    }
  }

  /** Each variable that a branch changes becomes a conditional. It is null where it is not set. */
  private executeIf(statement: IfStatement, variables: Map<string, Expression>): void {
    const build = new Builder(statement.test.span);
    const test = this.store('test', this.expressions.translate(statement.test, variables));
    const ifTrue = this.variablesAfter(statement.body, variables);
    const ifFalse = this.variablesAfter(statement.elseBody, variables);

    for (const name of new Set([...ifTrue.keys(), ...ifFalse.keys()])) {
      if (ifTrue.get(name) === ifFalse.get(name)) continue;
      const valueIn = (branch: Variables): Expression => branch.get(name) ?? build.value(null);
      const value = build.conditional(test, valueIn(ifTrue), valueIn(ifFalse));
      variables.set(name, this.store(name, value));
    }
  }

  private variablesAfter(statements: readonly Statement[], before: Variables): Variables {
    const variables = new Map(before);
    for (const statement of statements) this.execute(statement, variables);
    return variables;
  }

  /** Gives an expression that has the same value however often it is read. */
  private store(variable: string, value: Expression): Expression {
    if (value.kind === 'literal' || value.kind === 'name') return value;
    return this.scope.addHiddenColumn(`${this.column}_${variable}`, value);
  }
}

function mayReturn(statement: Statement): boolean {
  if (statement.kind === 'if') return [...statement.body, ...statement.elseBody].some(mayReturn);
  return statement.kind === 'return';
}
