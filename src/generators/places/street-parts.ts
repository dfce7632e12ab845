// The row's street, house number and flat under `realistic=True`. They are made up.

import { MAX_COUNTABLE } from '../../core/random/permutation';
import type { GeneratorContext } from '../generator';
import { uniqueValueOr } from '../parts/coherence';
import { enumerate } from '../patterns/enumerate';
import { computed, drawText, inLane, type Pattern, weighted } from '../patterns/pattern';
import type { Domain, Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';
import { FIRST_LANES, type Ordinary, sameInRow, withoutSubject } from './place-parts';
import {
  LINE_PARTS,
  linePattern,
  PLACEHOLDER,
  type StreetPart,
  streetStyleOf,
} from './street-style';

/** What each part looks like in a line. A number may be followed by a letter, by bis, or by a Japanese block. */
const PART_SHAPES = {
  streetName: '.+?',
  houseNumber: String.raw`\d+(?:[A-Za-z]\b| bis| ter|号|丁目\d+番\d+号|(?![\d号]))`,
  flat: '.+',
};
const REGEX_SYNTAX = /[.*+?^${}()|[\]\\]/g;

/** A regular expression for the lines of a layout, with a named group for each part. */
function lineReader(layout: string): RegExp {
  const sources = layout.split(PLACEHOLDER).map((piece, i) => {
    if (i % 2 === 0) return piece.replace(REGEX_SYNTAX, '\\$&');
    const part = LINE_PARTS[piece] as StreetPart;
    return `(?<${part}>${PART_SHAPES[part]})`;
  });
  return new RegExp(`^${sources.join('')}$`);
}

/** The part as it stands in the row's unique street address, or else the pattern. */
function partOfGivenLine(context: GeneratorContext, part: StreetPart, pattern: Pattern): Pattern {
  const readLine = context.subject?.given?.get('street');
  if (!readLine) return pattern;

  const readers = streetStyleOf(context.locale).lines.map(([, layout]) => lineReader(layout));
  return computed((random) => {
    const line = readLine() ?? '';
    // The layout with a flat comes last, and is the stricter one.
    const reader = readers.findLast((candidate) => candidate.test(line));
    return reader?.exec(line)?.groups?.[part] ?? drawText(pattern, random);
  });
}

export function streetPart(context: GeneratorContext, part: StreetPart): Pattern {
  const drawn = sameInRow(context, part, streetStyleOf(context.locale).part(part));
  return uniqueValueOr(context, part, partOfGivenLine(context, part, drawn));
}

function weightedLines(context: GeneratorContext): [weight: number, line: Pattern][] {
  const { locale } = context;
  return streetStyleOf(locale).lines.map(([weight, layout]) => [
    weight,
    linePattern(locale, layout, (part) => streetPart(context, part)),
  ]);
}

/** The row's street and number, which in some rows has a flat. */
export function streetLine(context: GeneratorContext): Pattern {
  const lines = weightedLines(context);
  const anyLine = weighted(lines);
  const isChosenByRow = context.subject && lines.length > 1;
  const line = isChosenByRow ? inLane(FIRST_LANES.line, anyLine) : anyLine;
  return uniqueValueOr(context, 'street', line);
}

const quietly = (context: GeneratorContext): GeneratorContext => ({
  ...withoutSubject(context),
  locale: context.locale.withoutWarnings(),
});

/** Street addresses, of which a unique column uses up those without a flat before it counts the others. */
class StreetLineSampler extends TextSampler {
  constructor(
    private readonly context: GeneratorContext,
    private readonly ordinary: Ordinary,
  ) {
    super(streetLine(context));
  }

  override domains(): readonly Domain[] {
    const lines = weightedLines(this.context).map(([, line]) => line);
    const patterns = [...lines, this.ordinary(quietly(this.context))];
    return patterns.map((pattern) => enumerate(pattern, MAX_COUNTABLE / 4));
  }
}

/** Builds a street address or one of its parts: as a native's under `realistic=True`, and else ordinary. */
export function streetBuilder(
  part: StreetPart | 'street',
  ordinary: Ordinary,
): (context: GeneratorContext) => Sampler | Pattern {
  return (context) => {
    if (!context.locale.isRealistic) return ordinary(context);
    if (part === 'street') {
      return context.subject ? streetLine(context) : new StreetLineSampler(context, ordinary);
    }

    const pattern = streetPart(context, part);
    if (context.subject) return pattern;
    return new TextSampler(pattern, () => [ordinary(quietly(context))]);
  };
}

/** The piece of the row's street address that a regular expression finds, or else one of the pattern. */
export function pieceOfStreet(context: GeneratorContext, piece: RegExp, pattern: Pattern): Pattern {
  const line = streetLine(context);
  return computed((random) => piece.exec(drawText(line, random))?.[0] ?? drawText(pattern, random));
}
