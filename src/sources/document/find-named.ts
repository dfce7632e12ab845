import { Diagnostic } from '../../core/errors/diagnostic';
import { nearestNames, suggest } from '../../core/errors/suggest';
import type { SourceSpan } from '../../core/model/source-span';
import type { Warn } from '../read-context';

/** Finds a table or a column by its name, or throws an error that suggests the nearest. */
export function findNamed<Named extends { readonly name: string }>(
  candidates: readonly Named[],
  name: string,
  noun: 'table' | 'column',
  span: SourceSpan,
): Named {
  const match = candidates.find((candidate) => candidate.name === name);
  if (match) return match;
  const names = candidates.map((candidate) => candidate.name);
  throw new Diagnostic('unknown-name', `There is no ${noun} ${name}.`, suggest(name, names), span);
}

/** Like `findNamed`, for a name that the file's own tool passes over if nothing has it. */
export function findNamedOrWarn<Named extends { readonly name: string }>(
  candidates: readonly Named[],
  name: string,
  noun: 'table' | 'column',
  span: SourceSpan,
  warn: Warn,
): Named | undefined {
  const match = candidates.find((candidate) => isSameName(candidate.name, name));
  if (match) return candidates.find((candidate) => candidate.name === name) ?? match;

  const names = candidates.map((candidate) => candidate.name);
  const [nearest] = nearestNames(name, names);
  const question = nearest ? ` Did you mean ${nearest}?` : '';
  warn(`There is no ${noun} ${name}, so this has no effect.${question}`, span);
  return undefined;
}

export function isSameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
