// Functions that make one value of a list, and skip its nulls as SQL does.
// `sum`, `min` and `max` do so only for a list of children. For any other they are Python's.

import { INTEGER, isListOfChildren, NULL, type Type } from '../../../core/model/type';
import { Duration } from '../../../core/values/calendar';
import { Decimal } from '../../../core/values/decimal';
import type { Value } from '../../../core/values/value';
import { asList } from '../coerce';
import { compare } from '../comparisons';
import { operatorType } from '../operator-types';
import { operatorFor } from '../operators';
import { BUILTINS } from './builtins';
import { itemType } from './collections';
import type { Routine, Routines, StaticArguments } from './routine';

/** Goes through the values once, so that they need not all be in memory. */
type Reducer = (values: Iterable<Value>) => Value;

export interface Aggregate {
  /** Whether it is null where there are no values. */
  readonly givesNull: boolean;
  typeFor(item: Type): Type;
  reducerFor(item: Type): Reducer;
}

const SUM: Aggregate = {
  givesNull: false,
  typeFor: sumType,
  reducerFor(item) {
    const addUp = adderFor(item);
    return (values) => addUp(values).total;
  },
};

const MEAN: Aggregate = {
  givesNull: true,
  typeFor: (item) => operatorType('/', sumType(item), INTEGER),
  reducerFor(item) {
    const addUp = adderFor(item);
    const divide = operatorFor('/', sumType(item), INTEGER);
    return (values) => {
      const { total, count } = addUp(values);
      return count === 0 ? null : divide(total, count);
    };
  },
};

const COUNT = counter((value) => value !== null);
const MAX = extreme(1);
const MIN = extreme(-1);

export const AGGREGATES: ReadonlyMap<string, Aggregate> = new Map([
  ['count', COUNT],
  ['len', counter(() => true)],
  ['max', MAX],
  ['mean', MEAN],
  ['min', MIN],
  ['sum', SUM],
]);

/** The functions as they are called on any list. They take the place of the built-in ones of the same names. */
export const AGGREGATE_FUNCTIONS: Routines = {
  count: routineOf(COUNT),
  max: forChildren(routineOf(MAX), BUILTINS.max),
  mean: routineOf(MEAN),
  min: forChildren(routineOf(MIN), BUILTINS.min),
  sum: forChildren(routineOf(SUM), sumFromStart(BUILTINS.sum)),
};

function sumType(item: Type): Type {
  return item.kind === 'duration' ? item : operatorType('+', item, INTEGER);
}

/** The sum of no values, which has the column's type: no prices add up to 0.00. */
function zeroOf(item: Type): Value {
  if (item.kind === 'duration') return new Duration(0);
  return item.kind === 'decimal' ? new Decimal(0, item.scale ?? 0) : 0;
}

/** Makes a function that adds from left to right, as Python does, and counts what it adds. */
function adderFor(item: Type): (values: Iterable<Value>) => { total: Value; count: number } {
  const add = operatorFor('+', sumType(item), item);
  const zero = zeroOf(item);
  return (values) => {
    let total = zero;
    let count = 0;
    for (const value of values) {
      if (value === null) continue;
      total = add(total, value);
      count++;
    }
    return { total, count };
  };
}

function counter(isCounted: (value: Value) => boolean): Aggregate {
  function count(values: Iterable<Value>): number {
    let total = 0;
    for (const value of values) {
      if (isCounted(value)) total++;
    }
    return total;
  }
  return { givesNull: false, typeFor: () => INTEGER, reducerFor: () => count };
}

/** Makes `max` (1) or `min` (-1). */
function extreme(direction: 1 | -1): Aggregate {
  function findBest(values: Iterable<Value>): Value {
    let best: Value = null;
    for (const value of values) {
      if (value === null) continue;
      if (best === null || compare(value, best) * direction > 0) best = value;
    }
    return best;
  }
  return { givesNull: true, typeFor: (item) => item, reducerFor: () => findBest };
}

function routineOf({ givesNull, typeFor, reducerFor }: Aggregate): Routine {
  return {
    parameters: 'values',
    returns: ([values]) => typeFor(itemType(values?.type ?? NULL)),
    run: ([values], [type]) => reducerFor(itemType(type))(asList(values)),
    givesNull,
  };
}

/** Python's `sum` with a `start`, which also skips the nulls of a list of children. */
function sumFromStart(builtIn: Routine): Routine {
  return {
    ...builtIn,
    run(args, types, now) {
      if (!isListOfChildren(types[0])) return builtIn.run(args, types, now);
      const [values, start] = args;
      return builtIn.run([asList(values).filter((value) => value !== null), start], types, now);
    },
  };
}

/** A function that is the aggregate where its only argument is a list of children, and otherwise the built-in one. */
function forChildren(aggregate: Routine, builtIn: Routine): Routine {
  const choose = ([first, second]: readonly (Type | undefined)[]): Routine =>
    first && isListOfChildren(first) && !second ? aggregate : builtIn;
  const chooseFor = (args: StaticArguments): Routine => choose(args.map((arg) => arg?.type));
  return {
    ...builtIn,
    returns(args) {
      const { returns } = chooseFor(args);
      return typeof returns === 'function' ? returns(args) : returns;
    },
    run: (args, types, now) => choose(types).run(args, types, now),
    givesNull: (args) => chooseFor(args).givesNull === true,
  };
}
