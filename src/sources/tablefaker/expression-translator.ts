import { Diagnostic } from '../../core/errors/diagnostic';
import { Builder } from '../../core/model/builder';
import type { Call, Expression, Literal } from '../../core/model/expression';
import {
  argumentOf,
  calleeOf,
  dottedName,
  literalValueOf,
  mapChildren,
} from '../../core/model/expression';
import { LIST_OF_NAME } from '../../core/model/known-calls';
import type { SourceSpan } from '../../core/model/source-span';
import type { Import } from '../python/block-reader';
import { isSupportedModule, LIBRARY_REWRITES } from '../python/library';
import { applyRewrite, type Rewrite } from '../python/rewrite';
import { unsupportedImport, unsupportedPython } from '../python/unsupported';
import type { KnownFunctions } from '../read-context';
import { copyFromParent, IS_UNIQUE_POSITION, rewriteForeignKey } from './key-functions';
import { withNoneAsText } from './none-as-text';
import type { TableScope } from './table-scope';

/** The expression that reads each of a block's variables. */
export type Variables = ReadonlyMap<string, Expression>;

/** The constants of Python's datetime module, which tablefaker's code can use without an import. */
const CONSTANTS: ReadonlyMap<string, Literal> = new Map<string, Literal>([
  ['MINYEAR', 1],
  ['MAXYEAR', 9999],
  ['UTC', 'UTC'],
]);
const FAKER_METHOD = /^fake\.(unique\.)?\w+$/;
/** The names, other than modules, whose members can be called. */
const BUILT_IN_OBJECTS = ['fake', 'faker', 'date', 'time', 'bytes', 'row_id'];

/** Whether a call is `fake.unique.…()`, or a `foreign_key` with `is_unique=True`. */
export function isUniqueCall(call: Call): boolean {
  const name = calleeOf(call) ?? '';
  if (name !== 'foreign_key') return name.startsWith('fake.unique.');
  return literalValueOf(argumentOf(call, IS_UNIQUE_POSITION, 'is_unique')) === true;
}

/** Turns the Python expressions of one column into ours. The syntax is shared, so only names change. */
export class ExpressionTranslator {
  /** The full name for each name that the column's own import statements bind. */
  private readonly aliases = new Map<string, string>();
  private readonly functions: KnownFunctions;
  /** The modules that the file imports, and that only a plugin could stand in for. */
  private readonly missingModules: readonly string[];

  constructor(
    private readonly column: string,
    private readonly scope: TableScope,
  ) {
    const { functions, imports } = scope.configuration;
    this.functions = functions;
    this.missingModules = [...imports.keys()].filter((module) => !isSupportedModule(module));
  }

  addImport({ module, localName, fullName, span }: Import): void {
    if (!isSupportedModule(module) && !this.functions.hasPlugins) {
      throw unsupportedImport(module, span);
    }
    // Our `date`, `datetime`, `time` and `timedelta` are in no module.
    this.aliases.set(localName, fullName.replace(/^datetime\.(?=date|time)/, ''));
  }

  translate(node: Expression, variables: Variables): Expression {
    if (node.kind === 'name') return this.translateName(node.name, node.span, variables) ?? node;
    if (node.kind === 'call') {
      const call = this.translateCall(node, variables);
      if (!isUniqueCall(node)) return withNoneAsText(call, this.scope);
      return this.scope.addHiddenColumn(`${this.column}_drawn`, call, true);
    }
    if (
      node.kind === 'attribute' &&
      node.name === 'hex' &&
      calleeOf(node.target)?.endsWith('uuid4')
    ) {
      const build = new Builder(node.span);
      const uuid = this.translate(node.target, variables);
      return build.method(uuid, 'replace', build.value('-'), build.value(''));
    }
    const translated = mapChildren(node, (child) => this.translate(child, variables));
    return withNoneAsText(translated, this.scope);
  }

  /** Undefined if the name stays as it is. */
  private translateName(
    name: string,
    span: SourceSpan,
    variables: Variables,
  ): Expression | undefined {
    const build = new Builder(span);
    const variable = variables.get(name);
    if (variable) return build.copyHere(variable);
    if (name === 'row_id') {
      const { firstRowId } = this.scope.table;
      return build.counter({ start: firstRowId === 1 ? undefined : firstRowId });
    }

    const column = this.scope.resolveColumn(name);
    if (column) return build.name(column);
    if (name === 'get_table') throw unsupportedGetTable(span);
    if (this.missingModules.includes(name)) throw unsupportedImport(name, span);
    const constant = CONSTANTS.get(name);
    return constant === undefined ? undefined : build.value(constant);
  }

  translateCall(original: Call, variables: Variables): Expression {
    const path = dottedName(original.callee)?.split('.');
    const translateChild = (child: Expression): Expression => this.translate(child, variables);
    if (!path || this.isMethodOfValue(path, variables)) {
      return translateMethod(mapChildren(original, translateChild) as Call);
    }

    const call = mapChildren(original, (child) =>
      child === original.callee ? child : translateChild(child),
    ) as Call;
    const name = this.fullNameOf(path);
    const rewrite = this.rewriteFor(name);
    if (rewrite) return applyRewrite(name, call, rewrite);

    const shortName = lastPartOf(name);
    const origin = this.functions.originOf(shortName);
    const isFakerMethod = FAKER_METHOD.test(name);
    if (origin === 'plugin' || (origin && isFakerMethod)) {
      return { ...call, callee: new Builder(call.span).name(shortName) };
    }

    // Planning reports any other unknown function, and suggests the nearest.
    this.refuseIfNeedsPython(path, name, call.callee.span);
    return withCallee(call, isFakerMethod ? shortName : name);
  }

  /** Whether a call such as `name.upper()` is on a variable or a column, and not on a module. */
  private isMethodOfValue(path: readonly string[], variables: Variables): boolean {
    const [root] = path;
    if (path.length === 1) return false;
    if (variables.has(root)) return true;
    if (root === 'fake' || root === 'random' || !this.scope.resolveColumn(root)) return false;
    // `date.today()` is still the module's in a table that has a column named date.
    return !this.functions.originOf(path.join('.'));
  }

  private fullNameOf([root, ...members]: readonly string[]): string {
    const name = [this.aliases.get(root) ?? root, ...members].join('.');
    return name.replace(/^fake\.random\./, 'random.');
  }

  private rewriteFor(name: string): Rewrite | undefined {
    if (name === 'foreign_key') return rewriteForeignKey;
    if (name === 'copy_from_fk') return copyFromParent(this.scope);
    return LIBRARY_REWRITES.get(name);
  }

  /** `path` is the function as the code names it, and `name` is the same with its imports resolved. */
  private refuseIfNeedsPython(path: readonly string[], name: string, span: SourceSpan): void {
    const { functions, missingModules } = this;
    const [root] = path;
    const [module] = name.split('.');
    const shortName = lastPartOf(name);

    const isFromBlockImport =
      this.aliases.has(root) && !isSupportedModule(module) && !/^(date|time)/.test(name);
    if (isFromBlockImport || missingModules.includes(module)) {
      throw unsupportedImport(module, span, shortName);
    }
    if (name === 'get_table') throw unsupportedGetTable(span);
    if (name === LIST_OF_NAME) return;
    if (/^(hashlib|re)\./.test(name) && !functions.originOf(name)) {
      throw unsupportedPython(`${name} cannot be used.`, span);
    }
    if (name.startsWith('random.')) throw unsupportedPython(`${name} cannot be used.`, span);

    const mayBeFromProvider = FAKER_METHOD.test(name) || path.length === 1;
    if (mayBeFromProvider && missingModules.length > 0 && !functions.originOf(shortName)) {
      const message = `${shortName} is not built in, and ${missingModules.join(', ')} cannot be imported.`;
      throw unsupportedPython(message, span);
    }

    const hasKnownOwner = BUILT_IN_OBJECTS.includes(root) || isSupportedModule(module);
    if (path.length > 1 && !hasKnownOwner && !functions.originOf(name)) {
      throw unsupportedImport(root, span, shortName);
    }
  }
}

/** A plugin is no remedy here, since it cannot read other tables either. */
function unsupportedGetTable(span: SourceSpan): Diagnostic {
  return new Diagnostic(
    'unsupported',
    'get_table cannot be used, since no table is held whole.',
    'Draw a row with foreign_key, and read its other columns with copy_from_fk.',
    span,
  );
}

/** The same call of another function, such as `math.floor`. */
function withCallee(call: Call, name: string): Call {
  const [root, ...members] = name.split('.');
  const build = new Builder(call.span);
  let callee: Expression = new Builder(call.callee.span).name(root);
  for (const member of members) callee = build.attribute(callee, member);
  return { ...call, callee };
}

/** Adapts the methods of values that differ here. */
function translateMethod(call: Call): Expression {
  const { callee } = call;
  if (callee.kind !== 'attribute') return call;

  const encoding = literalValueOf(argumentOf(call, 0, 'encoding'));
  if (callee.name === 'encode' && /^utf-?8$/i.test(String(encoding))) {
    return { ...call, positional: [], keywords: [] };
  }
  // Our `hashlib` gives a digest's bytes, where Python's gives an object that holds them.
  if (callee.name === 'hexdigest') return { ...call, callee: { ...callee, name: 'hex' } };
  return callee.name === 'digest' ? callee.target : call;
}

function lastPartOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}
