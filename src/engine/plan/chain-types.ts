// A column that reads itself through `previous` needs its own type in order to be compiled. So it is compiled with a
// guess, and again with the outcome, until the two agree.

import { ANY, DECIMAL, NULL, type Type } from '../../core/model/type';
import type { PlannedColumn } from './planned';

export type TypeGuess = Pick<PlannedColumn, 'type' | 'nullable'>;

/** After this many rounds a type is taken to grow without end, as the places of a product of decimals do. */
const MAX_EXACT_ROUNDS = 4;

/** The guess for the next round, or undefined if this one holds. Rounds count from 1. */
export function nextGuess(
  guess: TypeGuess,
  outcome: TypeGuess,
  round: number,
): TypeGuess | undefined {
  // The first round knows nothing, so its nulls may be only those of the guess.
  if (guess.type.kind === 'null') {
    return { type: outcome.type.kind === 'null' ? ANY : outcome.type, nullable: false };
  }

  const nullable = guess.nullable || outcome.nullable;
  if (covers(guess.type, outcome.type)) {
    return nullable === guess.nullable ? undefined : { type: guess.type, nullable };
  }
  if (round < MAX_EXACT_ROUNDS) return { type: outcome.type, nullable };
  const isDecimal = outcome.type.kind === 'decimal' && round === MAX_EXACT_ROUNDS;
  return { type: isDecimal ? DECIMAL : ANY, nullable };
}

/**
 * A column that was computed from one with no type yet. If its own came out as `any`, that only means "not known yet",
 * and must not spread, since a guess of `any` always holds.
 */
export function asProvisional(column: PlannedColumn): PlannedColumn {
  return column.type.kind === 'any' ? { ...column, type: NULL } : column;
}

function covers(guess: Type, outcome: Type): boolean {
  if (guess.kind === 'any') return true;
  const isAnyDecimal = guess.kind === 'decimal' && guess.scale === undefined;
  if (isAnyDecimal && outcome.kind === 'decimal') return true;
  return JSON.stringify(guess) === JSON.stringify(outcome);
}
