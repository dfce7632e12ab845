import { exponentialBelow } from './distributions';
import type { Random } from './random';

/** The flat top of the envelope ends about where the log of the density has fallen by this much. */
const LEAST_DROP = 0.5;
const MOST_DROP = 2;

/** One side of the envelope: flat up to `edge`, and beyond it an exponential tail. */
interface Side {
  readonly edge: number;
  /** How far the log of the density is below its top at the edge. */
  readonly drop: number;
  /** The signed distance over which the tail falls by a factor of e. */
  readonly decay: number;
  readonly tailArea: number;
}

/**
 * Draws from a density whose logarithm is concave, cut off at two bounds. It is rejection sampling under an envelope
 * that is fitted within the bounds, so it takes a few draws however far out they lie.
 */
export class LogConcave {
  private readonly peak: number;
  private readonly top: number;
  private readonly left: Side;
  private readonly right: Side;

  constructor(
    private readonly logDensity: (x: number) => number,
    mode: number,
    private readonly low: number,
    private readonly high: number,
  ) {
    this.peak = Math.min(high, Math.max(low, mode));
    this.top = logDensity(this.peak);
    this.left = this.fitSide(-1, low);
    this.right = this.fitSide(1, high);
  }

  draw(random: Random): number {
    const { left, right } = this;
    const width = right.edge - left.edge;
    if (!(width > 0 && Number.isFinite(this.top))) return this.peak;

    for (;;) {
      const area = random.float() * (width + left.tailArea + right.tailArea);
      let x = left.edge + area;
      let envelopeDrop = 0;
      if (area > width) {
        const side = area < width + left.tailArea ? left : right;
        const beyond = exponentialBelow(random, Infinity);
        x = side.edge + beyond * side.decay;
        envelopeDrop = side.drop + beyond;
      }
      const isWithinBounds = x >= this.low && x <= this.high;
      if (isWithinBounds && random.float() < Math.exp(envelopeDrop - this.dropAt(x))) return x;
    }
  }

  private dropAt(x: number): number {
    return this.top - this.logDensity(x);
  }

  private fitSide(direction: 1 | -1, bound: number): Side {
    const room = Math.abs(bound - this.peak);
    const dropAfter = (distance: number): number => this.dropAt(this.peak + direction * distance);
    let reach = Math.min(1, room);
    while (dropAfter(reach) > MOST_DROP) reach /= 2;
    while (reach < room && dropAfter(reach) < LEAST_DROP) reach = reach * 2 || Number.MIN_VALUE;
    if (!(reach < room)) return { edge: bound, drop: 0, decay: 0, tailArea: 0 };

    // A concave curve stays below the line from its peak through the edge.
    const drop = dropAfter(reach);
    const decay = reach / drop;
    return {
      edge: this.peak + direction * reach,
      drop,
      decay: direction * decay,
      tailArea: Math.exp(-drop) * decay,
    };
  }
}
