import { countAtMost } from '../../core/random/weights';
import { DateTime, SECOND } from '../../core/values/calendar';
import { refuseArguments } from '../generator';
import type { Calendar, Page } from './weighted-calendar';

/** Growth is followed in steps that each raise the density by about 3%. */
const STEPS_PER_E_FOLD = 32;
/** A little more than one second's weight, so that rounding cannot put two rows in one second. */
const SPACING_MARGIN = 1.001;
/** Keeps a weight off the very ends of its piece, where rounding could reach a second that weighs nothing. */
const END_MARGIN = 1e-9;

/** A part of the range that lies within one page of the calendar and one step of the growth. */
interface Piece {
  readonly page: Page;
  readonly start: number;
  readonly end: number;
  /** The page's running total at the start, and how much the piece adds to that. */
  readonly pageWeightBefore: number;
  readonly pageWeight: number;
  readonly growth: number;
}

/**
 * The seconds from `first` to `last`, weighted by a calendar and by growth. It holds only a few pieces of the
 * calendar's own tables, so each group of rows can have a range of its own.
 */
export class ShapedRange {
  private readonly pieces: Piece[] = [];
  private readonly totalsBefore: number[] = [];
  private total = 0;
  private maxWeight = 0;

  constructor(first: number, last: number, growth: number, calendar: Calendar) {
    const length = last - first + 1;
    const steps = Math.max(1, Math.ceil(Math.abs(Math.log(growth)) * STEPS_PER_E_FOLD));
    const factorPerStep = growth ** (1 / steps);
    for (let step = 0, factor = 1; step < steps; step++, factor *= factorPerStep) {
      const start = first + Math.floor((length * step) / steps);
      const end = first + Math.floor((length * (step + 1)) / steps);
      this.addPieces(start, end, factor, calendar);
    }
    if (this.pieces.length === 0) refuseWeightless(first, last);
  }

  /** The second before which a fraction of the weight lies. */
  secondAt(fraction: number): number {
    const weight = fraction * this.total;
    const index = countAtMost(this.totalsBefore, weight) - 1;
    const { page, start, end, pageWeightBefore, pageWeight, growth } = this.pieces[index];
    const margin = pageWeight * END_MARGIN;
    const intoPiece = (weight - this.totalsBefore[index]) / growth;
    const inside = Math.max(margin, Math.min(intoPiece, pageWeight - margin));
    return Math.max(start, Math.min(page.secondAt(pageWeightBefore + inside), end - 1));
  }

  /** Pushes sorted fractions apart, so that each falls in a second of its own if there is room. */
  spaceOut(fraction: number, index: number, count: number): number {
    const spacing = Math.min((this.maxWeight * SPACING_MARGIN) / this.total, 1 / count);
    const freeShare = Math.max(0, 1 - spacing * count);
    return fraction * freeShare + (index + 0.5) * spacing;
  }

  private addPieces(stepStart: number, stepEnd: number, growth: number, calendar: Calendar): void {
    for (let start = stepStart; start < stepEnd; ) {
      const page = calendar(start);
      const end = Math.min(stepEnd, page.end);
      const pageWeightBefore = page.weightBefore(start);
      const pageWeight = page.weightBefore(end) - pageWeightBefore;
      if (pageWeight > 0) {
        this.pieces.push({ page, start, end, pageWeightBefore, pageWeight, growth });
        this.totalsBefore.push(this.total);
        this.total += pageWeight * growth;
        this.maxWeight = Math.max(this.maxWeight, page.maxWeight * growth);
      }
      start = end;
    }
  }
}

function refuseWeightless(first: number, last: number): never {
  const [start, end] = [first, last].map((second) => new DateTime(second * SECOND));
  return refuseArguments(
    `Every moment from ${start} to ${end} has a weight of 0, so the timeline has no room.`,
    'Widen the range, or use a small weight in place of 0.',
  );
}
