// JSON in the shape that a column's default shows, or else that its name suggests.

import { Builder } from '../../core/model/builder';
import type { Expression, Literal } from '../../core/model/expression';
import { maxLengthOf } from './bounds';
import type { Field } from './field';
import { singularOf, wordListOf } from './name-reading';
import { RuleIndex } from './rule-index';
import { JSON_RULES, LONGEST_JSON } from './rules/json';
import { snippet } from './snippet';

/** A default that is longer than this would make a template hard to read, or nest too deep. */
const MAX_DEFAULT_LENGTH = 2000;
const MAX_DEFAULT_DEPTH = 10;
/** Plurals that name the members of an object, and not the items of a list. */
const OBJECT_PLURAL = /^(extras|values|claims|vars|features|flags|limits|overrides|translations)$/;

const index = new RuleIndex(JSON_RULES);

/** A value for a column of type JSON. */
export function guessJson(field: Field): Expression {
  const build = new Builder(field.span);
  const usual = parsedDefault(field);
  const kept = usual === undefined || isEmpty(usual) ? undefined : expressionOf(usual, build, 0);
  if (kept) return kept;

  const generator = generatorByName(field);
  if (generator) return snippet(generator, field.span);
  return isList(field) ? build.value([]) : build.dict([]);
}

/** The same, for a column that keeps JSON as text. */
export function guessJsonText(field: Field): Expression {
  const build = new Builder(field.span);
  const maxLength = maxLengthOf(field);
  const usual = parsedDefault(field);
  const usualText = String(field.usual);
  if (usual !== undefined && !isEmpty(usual) && usualText.length <= maxLength) {
    return build.value(usualText);
  }

  const generator = maxLength >= LONGEST_JSON ? generatorByName(field) : undefined;
  if (generator) return build.call('json.dumps', [snippet(generator, field.span)]);
  return build.value(isList(field) ? '[]' : '{}');
}

/** Whether any object or list will do, even an empty one or the same in each row. */
export function takesAnyJson({ role, isWidened, limits }: Field): boolean {
  const { json = 'any', partial, shortest } = limits;
  return !role && !isWidened && !partial && !shortest && ['any', 'object', 'array'].includes(json);
}

/** Whether a field's default is a JSON object or list. */
export function hasJsonDefault(field: Field): boolean {
  return typeof parsedDefault(field) === 'object';
}

function parsedDefault({ usual }: Field): unknown {
  if (typeof usual !== 'string') return undefined;
  try {
    return JSON.parse(usual) ?? undefined;
  } catch {
    return undefined;
  }
}

function isEmpty(value: unknown): boolean {
  return typeof value === 'object' && Object.keys(value as object).length === 0;
}

/** Whether the field's checks or its default ask for a list, for an object, or for neither. */
function asksForList(field: Field): boolean | undefined {
  const { json } = field.limits;
  if (json === 'array' || json === 'object') return json === 'array';
  return hasJsonDefault(field) ? Array.isArray(parsedDefault(field)) : undefined;
}

function isList(field: Field): boolean {
  const last = wordListOf(field.name).at(-1) ?? '';
  const isPlural = singularOf(last) !== last && !OBJECT_PLURAL.test(last);
  const [rule] = index.matches(field);
  return asksForList(field) ?? (rule ? !rule.gives.startsWith('{') : isPlural);
}

function generatorByName(field: Field): string | undefined {
  const wantsList = isList(field);
  const withoutSuffix = { ...field, name: field.name.replace(/(?<=.)_?json$/i, '') };
  return index.matches(withoutSuffix).find(({ gives }) => gives.startsWith('{') !== wantsList)
    ?.gives;
}

/** Undefined for a value that is too large to write out. */
function expressionOf(value: unknown, build: Builder, depth: number): Expression | undefined {
  if (value === null || typeof value !== 'object') return build.value(value as Literal);
  if (depth > MAX_DEFAULT_DEPTH || JSON.stringify(value).length > MAX_DEFAULT_LENGTH) {
    return undefined;
  }

  const entries: [string, Expression][] = [];
  for (const [key, member] of Object.entries(value)) {
    const expression = expressionOf(member, build, depth + 1);
    if (!expression) return undefined;
    entries.push([key, expression]);
  }
  if (!Array.isArray(value)) return build.dict(entries);
  return { kind: 'list', items: entries.map(([, item]) => item), span: build.span };
}
