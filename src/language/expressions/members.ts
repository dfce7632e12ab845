// Compiles what follows a dot: a method call, or an attribute.

import { Diagnostic } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import type { Call } from '../../core/model/expression';
import type { SourceSpan } from '../../core/model/source-span';
import { ANY, isRelativeDelta, type Type, typeName } from '../../core/model/type';
import { isDict, typeOf } from '../../core/values/value';
import { type Compiled, derived, isUnknownType, type Link, type Scope } from './compiled';
import { throwWrongValues } from './errors';
import { compileField } from './fields';
import { BYTES_METHODS, DICT_METHODS, LIST_METHODS, requireKey } from './library/collections';
import { DATE_ATTRIBUTES, DATE_METHODS } from './library/date-members';
import { RELATIVE_DELTA_ATTRIBUTES } from './library/relative-delta-function';
import type { Routine, RoutinesByKind } from './library/routine';
import { formatMethod, STRING_METHODS } from './library/string-methods';
import { orderHintFor } from './order-hints';
import { compileRoutineCall } from './routine-call';

// These two tables are all that a dot can reach, so no template can get at a JavaScript property.
const ATTRIBUTES: RoutinesByKind = { ...DATE_ATTRIBUTES, any: RELATIVE_DELTA_ATTRIBUTES };
const METHODS: RoutinesByKind = {
  ...DATE_METHODS,
  string: STRING_METHODS,
  bytes: BYTES_METHODS,
  list: LIST_METHODS,
  object: DICT_METHODS,
};

const NO_METHODS_REMEDY = 'Use a function instead, such as round(x) or str(x).';
const NO_REFERENCE_REMEDY =
  "A dot reads a parent's column only straight after a reference, as in customer_id.name. For that of " +
  'the row before, give it a column of its own, and pass that column to previous.';

export function compileMethod(target: Compiled, name: string, call: Call, scope: Scope): Compiled {
  const method = findMember(METHODS, target.type, name);
  if (!method) throw noSuchMethod(target.type, name);
  if (name === 'format' && call.keywords.length > 0) return compileFormat(target, call, scope);
  return compileRoutineCall(name, method, call, scope, target);
}

/** `format` takes keywords of any name. */
function compileFormat(target: Compiled, { positional, keywords }: Call, scope: Scope): Compiled {
  const names = keywords.map((keyword) => keyword.name);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) {
    throw new Diagnostic(
      'duplicate-argument',
      `format was given ${repeated} twice.`,
      'Remove one.',
    );
  }
  const values = [...positional, ...keywords.map((keyword) => keyword.value)];
  return compileRoutineCall(
    'format',
    formatMethod(names),
    { positional: values, keywords: [] },
    scope,
    target,
  );
}

/** Compiles a read of a column of the parent row, a part of a date, or a key of a dict. */
export function compileAttribute(
  target: Compiled,
  name: string,
  scope: Scope,
  span: SourceSpan,
): Compiled {
  if (target.link?.columnNames.includes(name)) return target.link.column(name, span);

  const field = compileField(target, name, scope);
  if (field) return field;

  const attribute = findMember(ATTRIBUTES, target.type, name);
  const isUnknown = isUnknownType(target.type) && !isRelativeDelta(target.type);
  const mayBeDict = target.type.kind === 'object' || isUnknown;
  if (!mayBeDict) {
    if (!attribute) throw noSuchAttribute(target, name);
    return compileRoutineCall(name, attribute, { positional: [], keywords: [] }, scope, target);
  }

  scope.note('nullable');
  return derived(ANY, [target], (random, row) => {
    const value = target.draw(random, row);
    if (value === null) return null;
    if (isDict(value)) return requireKey(value, name);
    if (attribute) return attribute.run([value], [target.type], scope.now);
    return throwWrongValues(`.${name}`, value);
  });
}

function findMember(members: RoutinesByKind, type: Type, name: string): Routine | undefined {
  if (isUnknownType(type)) return dispatchByValue(members, name);
  return memberOfKind(members, type.kind, name);
}

function memberOfKind(members: RoutinesByKind, kind: string, name: string): Routine | undefined {
  const routines = members[kind];
  return routines && Object.hasOwn(routines, name) ? routines[name] : undefined;
}

/** Makes a member for a target of unknown type. It looks the real member up in each row, by the kind of the value. */
function dispatchByValue(members: RoutinesByKind, name: string): Routine | undefined {
  const candidates = Object.keys(members)
    .map((kind) => memberOfKind(members, kind, name))
    .filter((candidate) => candidate !== undefined);
  // Arguments are bound before the kind is known, to the parameters of the likeliest candidate.
  const likeliest = memberOfKind(members, 'string', name) ?? candidates.at(-1);
  if (!likeliest) return undefined;

  const hasOneType =
    typeof likeliest.returns === 'object' &&
    candidates.every((candidate) => candidate.returns === likeliest.returns);

  return {
    ...likeliest,
    returns: hasOneType ? likeliest.returns : ANY,
    run(args, types, now) {
      const [target] = args;
      const member = target === null ? likeliest : memberOfKind(members, typeOf(target).kind, name);
      if (member && takeSameArguments(member, likeliest)) return member.run(args, types, now);
      return throwWrongValues(`.${name}`, target);
    },
  };
}

function takeSameArguments(first: Routine, second: Routine): boolean {
  return (
    first === second || first.parameters.split(' ').length === second.parameters.split(' ').length
  );
}

function noSuchMethod(type: Type, name: string): Diagnostic {
  const message = `A value of type ${typeName(type)} has no method ${name}.`;
  const remedy = memberOfKind(ATTRIBUTES, type.kind, name)
    ? `Write .${name} without brackets.`
    : (orderHintFor(name) ?? suggestMethod(name, type));
  return new Diagnostic('unknown-name', message, remedy);
}

function noSuchAttribute({ type, link }: Compiled, name: string): Diagnostic {
  const message = link
    ? `The table ${link.table} has no column ${name}.`
    : `A value of type ${typeName(type)} has no attribute ${name}.`;
  const remedy = memberOfKind(METHODS, type.kind, name)
    ? `Write .${name}().`
    : suggestAttribute(name, type, link);
  return new Diagnostic('unknown-name', message, remedy);
}

function memberNames({ kind }: Type): string[] {
  return [...Object.keys(METHODS[kind] ?? {}), ...Object.keys(ATTRIBUTES[kind] ?? {})];
}

function suggestMethod(name: string, type: Type): string {
  const known = memberNames(type);
  return suggest(name, known, known.length > 0 ? undefined : NO_METHODS_REMEDY);
}

function suggestAttribute(name: string, type: Type, link: Link | undefined): string {
  if (link) return suggest(name, link.columnNames);
  const mayBeKey = type.kind === 'string' || memberNames(type).length === 0;
  return suggest(name, memberNames(type), mayBeKey ? NO_REFERENCE_REMEDY : undefined);
}
