import type { Schema } from '../../core/json-schema/schema';
import { type Decision, decisionsOf } from './decisions';
import { type Parts, partsOf } from './parts';
import { isImpossible } from './possible-types';

/** The variants that are made of several unions together. The widest union has all its branches in any case. */
const MAX_VARIANTS = 32;
/** Options that are tried for one schema, before the search settles for what it has found. */
const MAX_STEPS = 20_000;
/** Variants that may fail under one decision, before the fault is taken to lie elsewhere. */
const MAX_FAILURES = 6;

/**
 * Settles the unions, conditions and exclusions of schemas in several ways, so that every branch
 * occurs. Each way is a variant: parts with nothing left open. `make` turns one into a result, or
 * into undefined if it cannot be met.
 */
export function makeVariants<Result>(
  schemas: readonly Schema[],
  make: (parts: Parts) => Result | undefined,
  limit = MAX_VARIANTS,
): Result[] {
  const results: Result[] = [];
  let steps = 0;
  let failures = 0;

  function add(
    added: readonly Schema[],
    earlier: Parts,
    open: readonly Decision[],
    room: number,
  ): void {
    const parts = partsOf(added, earlier);
    if (added.length > 0 && (steps++ > MAX_STEPS || isImpossible(parts))) return;

    const opened = parts.slice(earlier.length).flatMap(decisionsOf);
    const decisions = [...open, ...opened].sort((a, b) => a.rank - b.rank);
    // Listed values are validated one by one, which settles everything.
    if (decisions.length === 0 || parts.some((part) => part.enum)) {
      const result = make(parts);
      if (result === undefined) failures++;
      else results.push(result);
      return;
    }

    const [decision, ...rest] = decisions;
    if (decision.wantsEvery) takeEvery(decision, parts, rest, room);
    else takeFirst(decision, parts, rest, room);
  }

  function takeFirst(
    decision: Decision,
    parts: Parts,
    rest: readonly Decision[],
    room: number,
  ): void {
    const before = { results: results.length, failures };
    for (const option of decision.options(parts)) {
      add(option, parts, rest, room);
      if (results.length > before.results || failures - before.failures >= MAX_FAILURES) return;
    }
  }

  function takeEvery(
    decision: Decision,
    parts: Parts,
    rest: readonly Decision[],
    room: number,
  ): void {
    const options = decision.options(parts);
    const start = results.length;
    const failuresBefore = failures;
    // A union that is met for the first time gets room for all its branches.
    const isNew = limit > 1 && !taken.has(decision) && options.length > 2;
    taken.add(decision);
    const end = start + (isNew ? Math.max(room, options.length) : room);

    for (let tried = 0; tried < options.length && results.length < end; tried++) {
      // Each visit starts further on, so that those with little room cover all the options between them.
      const option = options[(start + tried) % options.length];
      const share = Math.floor((end - results.length) / (options.length - tried));
      add(option, parts, rest, Math.max(1, share));
      const isHopeless =
        results.length === start && failures - failuresBefore > MAX_FAILURES * options.length;
      if (isHopeless) return;
    }
  }

  const taken = new Set<Decision>();
  add(schemas, [], [], limit);
  return results;
}
