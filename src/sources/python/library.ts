// Python's standard library, as far as our expressions can stand in for it.

import type { Builder } from '../../core/model/builder';
import { dottedName, type Expression } from '../../core/model/expression';
import type { Rewrite, TakeArgument } from './rewrite';
import { unsupportedPython } from './unsupported';

const SUPPORTED_MODULES = [
  'datetime',
  'random',
  'math',
  'string',
  'decimal',
  'uuid',
  'collections',
  'json',
  'hashlib',
  're',
];

export function isSupportedModule(module: string): boolean {
  return SUPPORTED_MODULES.includes(module);
}

/** The functions whose names or arguments differ from ours, by their full names in Python. */
export const LIBRARY_REWRITES: ReadonlyMap<string, Rewrite> = new Map([
  ['random.random', renameTo('uniform')],
  ['random.uniform', renameTo('uniform', 'a', 'b')],
  ['random.randint', renameTo('randint', 'a', 'b')],
  ['random.choice', renameTo('choice', 'seq')],
  ['random.sample', renameTo('random_sample', 'population', 'k')],
  ['random.gauss', renameTo('normal', 'mu', 'sigma')],
  ['random.normalvariate', renameTo('normal', 'mu', 'sigma')],
  ['random.lognormvariate', renameTo('lognormal', 'mu', 'sigma')],
  ['random.betavariate', renameTo('betavariate', 'alpha', 'beta')],
  ['random.gammavariate', renameTo('gammavariate', 'alpha', 'beta')],
  ['random.vonmisesvariate', renameTo('vonmisesvariate', 'mu', 'kappa')],
  ['random.binomialvariate', rewriteBinomialvariate],
  ['random.expovariate', rewriteExpovariate],
  ['random.paretovariate', rewriteParetovariate],
  ['random.weibullvariate', rewriteWeibullvariate],
  ['random.triangular', rewriteTriangular],
  ['random.getrandbits', rewriteGetrandbits],
  ['random.randrange', rewriteRandrange],
  ['random.choices', rewriteChoices],
  ['uuid.uuid4', renameTo('uuid4')],
  ['decimal.Decimal', renameTo('Decimal', 'value')],
  ['collections.OrderedDict', rewriteOrderedDict],
  ['OrderedDict', rewriteOrderedDict],
  ['map', rewriteMap],
  ['tuple', renameTo('list', 'iterable')],
]);

/** A rewrite that calls one of our functions with the same arguments. `parameters` are Python's. */
function renameTo(name: string, ...parameters: string[]): Rewrite {
  return (take, build) => {
    const values = parameters.map((parameter, position) => take(position, parameter));
    return build.call(
      name,
      values.filter((value) => value !== undefined),
    );
  };
}

/** Either argument may be left out, so both are passed by name. */
function rewriteBinomialvariate(take: TakeArgument, build: Builder): Expression {
  return build.call('binomialvariate', [], { n: take(0, 'n') ?? 1, p: take(1, 'p') ?? 0.5 });
}

function rewriteExpovariate(take: TakeArgument, build: Builder): Expression {
  return build.call('exponential', [], { rate: take(0, 'lambd') ?? 1 });
}

/** `exp(exponential(rate=alpha))` */
function rewriteParetovariate(take: TakeArgument, build: Builder): Expression {
  return build.call('math.exp', [build.call('exponential', [], { rate: take(0, 'alpha') })]);
}

/** `alpha * exponential(rate=1) ** (1 / beta)` */
function rewriteWeibullvariate(take: TakeArgument, build: Builder): Expression | undefined {
  const scale = take(0, 'alpha');
  const shape = take(1, 'beta');
  if (!scale || !shape) return undefined;

  const exponential = build.call('exponential', [], { rate: 1 });
  const exponent = build.binary(build.value(1), '/', shape);
  return build.binary(scale, '*', build.binary(exponential, '**', exponent));
}

/** Picks a side of the peak by its width, and then draws `end + (peak - end) * sqrt(uniform())`. */
function rewriteTriangular(take: TakeArgument, build: Builder): Expression {
  const low = take(0, 'low') ?? build.value(0);
  const high = take(1, 'high') ?? build.value(1);
  const peak = take(2, 'mode') ?? build.binary(build.binary(low, '+', high), '/', build.value(2));
  const slopeFrom = (end: Expression): Expression => {
    const share = build.call('math.sqrt', [build.call('uniform')]);
    return build.binary(end, '+', build.binary(build.binary(peak, '-', end), '*', share));
  };
  const isBelowPeak = build.compare(build.call('uniform', [low, high]), '<', peak);
  return build.conditional(isBelowPeak, slopeFrom(low), slopeFrom(high));
}

/** `randint(0, 2 ** k - 1)` */
function rewriteGetrandbits(take: TakeArgument, build: Builder): Expression {
  const count = build.binary(build.value(2), '**', take(0, 'k') ?? build.value(1));
  return build.call('randint', [build.value(0), build.binary(count, '-', build.value(1))]);
}

/** `random_int(start, stop - 1, step)`. One argument alone is the stop. */
function rewriteRandrange(take: TakeArgument, build: Builder): Expression | undefined {
  const start = take(0, 'start');
  const stop = take(1, 'stop');
  const step = take(2, 'step');
  if (!start) return undefined;

  const min = stop ? start : build.value(0);
  const max = build.binary(stop ?? start, '-', build.value(1));
  return build.call('random_int', step ? [min, max, step] : [min, max]);
}

function rewriteChoices(take: TakeArgument, build: Builder): Expression | undefined {
  const population = take(0, 'population');
  const weights = take(1, 'weights');
  const count = take(3, 'k') ?? build.value(1);
  if (!population) return undefined;
  const sizes = count.kind === 'literal' ? { min: count, max: count } : { length: count };
  return build.listOf(build.call('choice', [population], { weights }), sizes);
}

const MAPPED_FUNCTIONS = ['str', 'int', 'float'];

function rewriteMap(take: TakeArgument, build: Builder): Expression | undefined {
  const mapped = take(0, 'function');
  const values = take(1, 'iterable');
  if (!mapped || !values) return undefined;

  const name = dottedName(mapped) ?? '';
  if (MAPPED_FUNCTIONS.includes(name)) return build.call(`map.${name}`, [values]);
  throw unsupportedPython('map can only apply str, int or float.', mapped.span);
}

/** A list of pairs becomes a dict. Anything else is taken to be one already. */
function rewriteOrderedDict(take: TakeArgument): Expression | undefined {
  const pairs = take(0, 'items');
  if (pairs?.kind !== 'list') return pairs;

  const entries: [Expression, Expression][] = [];
  for (const pair of pairs.items) {
    if (pair.kind !== 'tuple' || pair.items.length !== 2) return undefined;
    entries.push([pair.items[0], pair.items[1]]);
  }
  return { kind: 'dict', entries, span: pairs.span };
}
