// The part of Python that models are written in, as a small tree. Nothing in it is ever run.

import type { Source, SourceSpan } from '../../../core/model/source-span';

interface Spanned {
  readonly span: SourceSpan;
}

export type PyValue =
  | PyName
  | PyCall
  | PyClass
  | (Spanned & { readonly kind: 'string'; readonly value: string; readonly scope: Scope })
  /** `text` is decimal, with its sign and without underscores. */
  | (Spanned & { readonly kind: 'number'; readonly value: number; readonly text: string })
  | (Spanned & { readonly kind: 'boolean'; readonly value: boolean })
  | (Spanned & { readonly kind: 'none' })
  /** A list, a tuple or a set. */
  | (Spanned & { readonly kind: 'list'; readonly items: readonly PyValue[] })
  | (Spanned & { readonly kind: 'dict'; readonly entries: readonly PyEntry[] })
  /** An attribute of something that is not a name, as in `f().x`. */
  | (Spanned & { readonly kind: 'attribute'; readonly object: PyValue; readonly name: string })
  | (Spanned & {
      readonly kind: 'subscript';
      readonly object: PyValue;
      readonly items: readonly PyValue[];
    })
  /** One operand or two. `*a` and `**a` are operations too. */
  | (Spanned & {
      readonly kind: 'operation';
      readonly operator: string;
      readonly operands: readonly PyValue[];
    })
  | (Spanned & { readonly kind: 'lambda'; readonly body: PyValue })
  /** What only running the code would tell, such as a comprehension. */
  | (Spanned & { readonly kind: 'unknown' });

/** A name with any dots, such as `sa.Column`. */
export interface PyName extends Spanned {
  readonly kind: 'name';
  readonly path: readonly string[];
  readonly scope: Scope;
}

export interface PyArguments {
  readonly args: readonly PyValue[];
  /** The value of `**options` has the key `**`. */
  readonly keywords: ReadonlyMap<string, PyValue>;
}

export interface PyCall extends Spanned, PyArguments {
  readonly kind: 'call';
  readonly callee: PyValue;
}

export interface PyEntry {
  readonly key: PyValue;
  readonly value: PyValue;
}

/** `name = value`, `name: annotation` or both. */
export interface PyAssignment extends Spanned {
  readonly kind: 'assignment';
  readonly name: string;
  readonly annotation: PyValue | undefined;
  readonly value: PyValue | undefined;
}

export interface PyParameter {
  readonly name: string;
  readonly defaultValue: PyValue | undefined;
}

export interface PyFunction extends Spanned {
  readonly kind: 'function';
  readonly name: string;
  readonly decorators: readonly PyValue[];
  readonly annotation: PyValue | undefined;
  readonly parameters: readonly PyParameter[];
  /** The name after `**`. */
  readonly restParameter: string | undefined;
  /** The names that it assigns to. */
  readonly locals: readonly string[];
  /** What it returns, if its only `return` is at its end. */
  readonly result: PyValue | undefined;
}

/** `import a.b as name`, or `from ..a import b as name`. The name of `import *` is `*`. */
export interface PyImport extends Spanned {
  readonly kind: 'import';
  readonly name: string;
  readonly path: readonly string[];
  /** How many dots a relative import starts with. */
  readonly level: number;
}

/** A class. Its span is that of its name. */
export interface PyClass extends Spanned {
  readonly kind: 'class';
  readonly name: string;
  readonly bases: readonly PyValue[];
  readonly keywords: ReadonlyMap<string, PyValue>;
  readonly decorators: readonly PyValue[];
  readonly body: Scope;
}

export type PyStatement = PyAssignment | PyFunction | PyImport | PyClass;

/** The body of a module or a class. What is under `if`, `try` and `with` is listed in it too. */
export interface Scope {
  readonly source: Source;
  readonly parent: Scope | undefined;
  readonly statements: PyStatement[];
  /** The calls that are statements of their own, such as `Index("by_name", User.name)`. */
  readonly calls: PyCall[];
  /** The statements that were not understood, or that loop. */
  readonly skipped: SourceSpan[];
}

export interface PyModule {
  readonly source: Source;
  readonly body: Scope;
  /** The calls of a function or method of this name, at any depth, also inside functions. */
  callsNamed(name: string): PyCall[];
}

/** The Python that a part of the tree was read from. */
export function writtenText({ span }: Spanned): string {
  return span.source.text.slice(span.start, span.end);
}
