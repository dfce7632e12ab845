import type { Random } from '../../core/random/random';
import { runningTotals, weightedIndex } from '../../core/random/weights';
import { quoteForMessage } from '../../core/values/text';
import { type Dict, isDict, type Value } from '../../core/values/value';
import { weightOf } from '../../core/values/weight-of';
import { refuseArguments } from '../../generators/generator';
import { lookUpKey } from '../../language/expressions/comparisons';

export const TRANSITION_EXAMPLE = "transition({'new': {'paid': 9, 'void': 1}}, start='new')";

interface Step {
  readonly nextStates: readonly Value[];
  readonly weightTotals: Float64Array;
}

/** The first argument of `transition`: for each state, the states that may follow it, with their weights. */
export class StateSteps {
  private readonly weightsByState: Dict;
  private readonly steps = new Map<Value | undefined, Step>();

  constructor(weightsByState: Value) {
    if (!isDict(weightsByState) || weightsByState.size === 0) {
      refuseArguments(
        `transition needs a dict of states, and not ${quoteForMessage(weightsByState)}.`,
        `Write it as ${TRANSITION_EXAMPLE}.`,
      );
    }
    this.weightsByState = weightsByState;
    for (const [state, weights] of weightsByState) {
      const step = readStep(state, weights);
      if (step) this.steps.set(weights, step);
    }
  }

  /** The states that have an entry, in the order written, and then those that they lead to. */
  get states(): Value[] {
    const nextStates = [...this.steps.values()].flatMap((step) => step.nextStates);
    return [...this.weightsByState.keys(), ...nextStates];
  }

  /** Draws the state that follows one. A state with no entry stays as it is. */
  next(state: Value, random: Random): Value {
    const step = this.steps.get(lookUpKey(this.weightsByState, state));
    if (!step) return state;
    return step.nextStates[weightedIndex(step.weightTotals, random.float())];
  }
}

function readStep(state: Value, weights: Value): Step | undefined {
  if (!isDict(weights)) {
    refuseArguments(
      `The steps from ${quoteForMessage(state)} must be a dict of states and weights, and not ${quoteForMessage(weights)}.`,
      `Write it as ${TRANSITION_EXAMPLE}.`,
    );
  }
  if (weights.size === 0) return undefined;

  const weightTotals = runningTotals([...weights.values()].map(readWeight));
  if (weightTotals.at(-1) === 0) {
    refuseArguments(
      `Every step from ${quoteForMessage(state)} has the weight 0.`,
      'Give one a weight above 0, or leave the entry out to make the state final.',
    );
  }
  return { nextStates: [...weights.keys()], weightTotals };
}

function readWeight(weight: Value): number {
  const number = weightOf(weight);
  if (number !== undefined) return number;
  return refuseArguments(
    `${quoteForMessage(weight)} cannot be a weight.`,
    'Weights are numbers from 0 up.',
  );
}
