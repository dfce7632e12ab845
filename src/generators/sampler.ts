import type { Type } from '../core/model/type';
import type { Random } from '../core/random/random';
import type { Value } from '../core/values/value';
import type { Pattern } from './patterns/pattern';
import { evenSpectrum, type Spectrum } from './patterns/spectrum';

/** A sampler's values by index, which lets a unique column use every last one of them. */
export interface Domain {
  readonly size: number;
  at(index: number, random: Random): Value;
  /** No value is left out of the count. */
  readonly complete: boolean;
  /** Each index is a different value, and a draw favours none. */
  readonly exact: boolean;
  /** Whether an index has no value of its own. `at` draws one there, which `exact` does not cover. */
  readonly rejects?: ((index: number) => boolean) | undefined;
  /** The size is known only after a pass over another table. */
  readonly late?: boolean;
}

/** A generator with its arguments fixed. Only `draw` is required; the rest helps the engine. */
export interface Sampler {
  /** The type of the values, where it is narrower than the generator's declared type. */
  readonly type?: Type | undefined;
  draw(random: Random, row: number): Value;
  /** The pattern of the values, where they can be written straight as bytes. */
  readonly pattern?: Pattern | undefined;
  /** The values that can be counted: the plain forms, then any rarer ones. */
  domains?(): readonly Domain[];
  /** How likely the values are, or null if that is unknown. */
  spectrum?(): Spectrum | null;
  /** The values follow from the row number alone, and never repeat. */
  readonly counter?: boolean;
  /** The values follow from other columns of the row, and nothing is drawn. */
  readonly isDerived?: boolean;
  readonly nullable?: boolean | undefined;
  /** The value follows from which entry the row's item is, as a country's code does. */
  readonly isFixedByItem?: boolean | undefined;
  /** Advice on how to get this many different values, such as "Use digits=3 or more". */
  widen?: (wanted: number) => string;
}

/** A sampler of `size` evenly likely values, made from the numbers `first`, `first + step` and so on. */
export class StepSampler implements Sampler, Domain {
  readonly complete = true;
  readonly exact = true;

  constructor(
    private readonly first: number,
    readonly size: number,
    private readonly step = 1,
    private readonly toValue?: (number: number) => Value,
    readonly type?: Type,
  ) {}

  at(index: number): Value {
    const number = this.first + index * this.step;
    return this.toValue ? this.toValue(number) : number;
  }

  draw(random: Random): Value {
    return this.at(random.below(this.size));
  }

  domains(): readonly Domain[] {
    return [this];
  }

  spectrum(): Spectrum {
    return evenSpectrum(this.size);
  }
}

/** A sampler whose values are converted one by one. Unless `isOneToOne`, two may become the same. */
export function convertedSampler(
  sampler: Sampler,
  convert: (value: Value) => Value,
  isOneToOne: boolean,
  type?: Type,
): Sampler {
  const convertDomain = (domain: Domain): Domain => ({
    size: domain.size,
    at: (index, random) => convert(domain.at(index, random)),
    complete: domain.complete,
    exact: domain.exact && isOneToOne,
    rejects: domain.rejects,
  });
  return {
    type,
    draw: (random, row) => convert(sampler.draw(random, row)),
    domains: () => sampler.domains?.().map(convertDomain) ?? [],
    spectrum: () => (isOneToOne ? (sampler.spectrum?.() ?? null) : null),
    counter: sampler.counter === true && isOneToOne,
    nullable: sampler.nullable,
    isFixedByItem: sampler.isFixedByItem,
  };
}
