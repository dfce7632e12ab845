// Finds what a name stands for, through assignments, imports and classes.

import path from 'node:path';
import { getOrCreate } from '../../../core/runtime/once';
import { foldConstants } from './fold-constants';
import type { ModuleLoader } from './module-loader';
import type { PyClass, PyFunction, PyImport, PyName, PyStatement, PyValue, Scope } from './syntax';

/** A longer chain of names that stand for names is left unresolved. */
const MAX_CHAIN = 100;

export class NameResolver {
  private readonly resolved = new Map<PyValue, PyValue>();
  private readonly lineages = new Map<PyClass, PyClass[]>();
  private readonly statementsByName = new Map<Scope, Map<string, PyStatement[]>>();
  private readonly functions = new Map<PyValue, PyFunction>();
  private depth = 0;

  constructor(private readonly loader: ModuleLoader) {}

  /**
   * What a value stands for. A name from outside the project stays a name, with its full path:
   * `sa.Text` becomes `sqlalchemy.Text`. The parts of a list or a call are not resolved.
   */
  resolve(value: PyValue): PyValue {
    if (value.kind !== 'name' && value.kind !== 'operation') return value;
    const known = this.resolved.get(value);
    if (known || this.depth > MAX_CHAIN) return known ?? value;

    // A name that leads back to itself finds this entry.
    this.resolved.set(value, value);
    this.depth++;
    const result =
      value.kind === 'name'
        ? this.resolveName(value)
        : foldConstants(value, (operand) => this.resolve(operand));
    this.depth--;
    this.resolved.set(value, result);
    return result;
  }

  /** The function of the project that a name stands for. */
  functionOf(name: PyValue): PyFunction | undefined {
    this.resolve(name);
    return this.functions.get(name);
  }

  /** The statement that gives the first part of a name its meaning. */
  bindingOf(name: PyName): PyStatement | undefined {
    const [first] = name.path;
    for (let scope: Scope | undefined = name.scope; scope; scope = scope.parent) {
      const bindings = this.named(scope, first);
      const isBefore = (statement: PyStatement): boolean =>
        statement.span.source === name.span.source && endOf(statement) <= name.span.start;
      const earlier = bindings.findLast(isBefore);
      if (earlier) return earlier;

      // An annotation may name what comes later, but not a field of its own class.
      const isModule = scope.parent === undefined;
      const later = bindings.find(({ kind }) => isModule || kind === 'class');
      if (later) return later;
      if (isModule) return this.starImported(scope, first, new Set());
    }
    return undefined;
  }

  /** A class and its bases in the project, in the order in which Python looks for an attribute. */
  lineage(owner: PyClass): PyClass[] {
    const known = this.lineages.get(owner);
    if (known || this.depth > MAX_CHAIN) return known ?? [owner];

    this.lineages.set(owner, [owner]);
    this.depth++;
    const bases = this.basesOf(owner).filter((base) => base.kind === 'class');
    const all = bases.flatMap((base) => this.lineage(base)).filter((base) => base !== owner);
    this.depth--;
    // A base that several classes share comes after all of them.
    const lineage = [owner, ...[...new Set(all.reverse())].reverse()];
    this.lineages.set(owner, lineage);
    return lineage;
  }

  /** A class's own bases, resolved, and without the brackets of `Base[T]`. */
  basesOf({ bases }: PyClass): PyValue[] {
    return bases.map((base) => this.resolve(base.kind === 'subscript' ? base.object : base));
  }

  /** The statement of a class's own body, or a module's, that last gives this name a value. */
  own(scope: Scope, name: string): PyStatement | undefined {
    return this.named(scope, name).at(-1);
  }

  /** The statement that gives a class an attribute, in its body or in a base's. */
  inherited(owner: PyClass, name: string): PyStatement | undefined {
    return this.lineage(owner)
      .map(({ body }) => this.own(body, name))
      .find(Boolean);
  }

  private named(scope: Scope, name: string): PyStatement[] {
    const byName = getOrCreate(this.statementsByName, scope, () => {
      const groups = new Map<string, PyStatement[]>();
      for (const statement of scope.statements) {
        if (statement.kind === 'assignment' && !statement.value) continue;
        getOrCreate(groups, statement.name, () => []).push(statement);
      }
      return groups;
    });
    return byName.get(name) ?? [];
  }

  private starImported(scope: Scope, name: string, seen: Set<Scope>): PyStatement | undefined {
    seen.add(scope);
    for (const statement of this.named(scope, '*')) {
      if (statement.kind !== 'import') continue;
      const root = this.loader.rootOf(statement);
      const body = root && this.loader.at(path.join(root, ...statement.path))?.body;
      if (!body || seen.has(body)) continue;
      const found = this.own(body, name) ?? this.starImported(body, name, seen);
      if (found) return found;
    }
    return undefined;
  }

  private resolveName(name: PyName): PyValue {
    return this.follow(this.bindingOf(name), name.path.slice(1), name, new Set()) ?? name;
  }

  /** The value of a statement, or that of its attributes `rest`. */
  private follow(
    statement: PyStatement | undefined,
    rest: readonly string[],
    name: PyName,
    seen: Set<PyImport>,
  ): PyValue | undefined {
    if (statement?.kind === 'function' && rest.length === 0) this.functions.set(name, statement);
    if (!statement || statement.kind === 'function') return undefined;
    if (statement.kind === 'import') return this.followImport(statement, rest, name, seen);

    const value = statement.kind === 'class' ? statement : statement.value;
    if (!value) return undefined;
    const object = this.resolve(value);
    if (rest.length === 0) return object;
    if (object.kind === 'name') return { ...object, path: [...object.path, ...rest] };
    if (object.kind === 'class') {
      // The value of an enum's member is what was assigned to it.
      const further = rest.slice(rest[1] === 'value' ? 2 : 1);
      const member = this.follow(this.inherited(object, rest[0]), further, name, seen);
      if (member) return member;
    }
    return rest.reduce<PyValue>(
      (inner, part) => ({ kind: 'attribute', object: inner, name: part, span: name.span }),
      object,
    );
  }

  private followImport(
    statement: PyImport,
    rest: readonly string[],
    name: PyName,
    seen: Set<PyImport>,
  ): PyValue | undefined {
    if (seen.has(statement) || seen.size > MAX_CHAIN) return undefined;
    seen.add(statement);

    const parts = [...statement.path, ...rest];
    const root = this.loader.rootOf(statement);
    for (let i = parts.length - 1; root !== undefined && i >= 0; i--) {
      const body = this.loader.at(path.join(root, ...parts.slice(0, i)))?.body;
      if (!body) continue;
      const binding = this.own(body, parts[i]) ?? this.starImported(body, parts[i], new Set());
      const found = this.follow(binding, parts.slice(i + 1), name, seen);
      if (found) return found;
      break;
    }
    const outside: PyName = { ...name, path: parts };
    this.resolved.set(outside, outside);
    return outside;
  }
}

/** Where a statement's name starts to count. In `class Base(Base)`, the base is an earlier one. */
function endOf(statement: PyStatement): number {
  const lastBase = statement.kind === 'class' ? statement.bases.at(-1) : undefined;
  return (lastBase ?? statement).span.end;
}
