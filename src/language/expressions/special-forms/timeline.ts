import type { Call } from '../../../core/model/expression';
import { DATETIME } from '../../../core/model/type';
import { Random, subKey } from '../../../core/random/random';
import { SortedDraws } from '../../../core/random/sorted-draws';
import { SECOND } from '../../../core/values/calendar';
import { dateTimeIn } from '../../../core/values/zoned-date-time';
import { readArgument } from '../../../generators/bind';
import { type GeneratorContext, refuseArguments } from '../../../generators/generator';
import {
  TIMELINE_PARAMETERS,
  type TimelineArguments,
} from '../../../generators/timeline/timeline-parameters';
import { TimelineRanges } from '../../../generators/timeline/timeline-ranges';
import type { AddedPlace, Compiled, Draw, Scope } from '../compiled';
import { type CompiledArguments, compileArguments } from '../generator-call';
import type { SpecialForm } from './special-form';

const NAME = 'timeline';
/** How many added rows use up half of the time that is left after a group's planned ones. */
const STEPS_TO_HALFWAY = 20;

/** `timeline('-1y', 'now', growth=3)`: datetimes with a shape, in order within each group of rows. */
export const TIMELINE: SpecialForm = {
  name: NAME,
  signature:
    "timeline(start='-30y', end='now', growth=1, months=None, weekdays=None, hours=None, " +
    'peaks=None, zone=None, ordered=True, tzinfo=None)',
  summary:
    'Datetimes that are in order within each group of rows, with growth, seasons and peaks in a time zone.',
  argumentsDescribeRow: true,
  allowsBareWords: true,
  compile: compileTimeline,
};

/** Gives a row's arguments, or null if a bound is null. */
type ArgumentReader = (random: Random, row: number) => TimelineArguments | null;

function compileTimeline(call: Call, scope: Scope): Compiled {
  const context = scope.contextFor(undefined);
  const args = compileArguments(NAME, { parameters: TIMELINE_PARAMETERS }, call, scope, context);
  if (args.varying.some(({ name }) => name === 'ordered')) {
    refuseArguments('ordered must be the same in every row.', 'Write True or False.');
  }

  const ranges = new TimelineRanges();
  // A range that is known to be empty is refused now, and not when its first row is reached.
  if (args.varying.length === 0) ranges.rangeFor(args.fixed as TimelineArguments);

  scope.note('random');
  const readArguments = createArgumentReader(args, context);
  const createDraw = args.fixed.ordered ? drawInOrder : drawInAnyOrder;
  return { type: DATETIME, draw: createDraw(readArguments, ranges, scope) };
}

function createArgumentReader(
  { fixed, varying }: CompiledArguments,
  context: GeneratorContext,
): ArgumentReader {
  if (varying.length === 0) return () => fixed as TimelineArguments;

  // Every key is there from the start, so that all the copies have one shape.
  const blank = { ...fixed, ...Object.fromEntries(varying.map(({ name }) => [name, null])) };
  return (random, row) => {
    const values: Record<string, unknown> = { ...blank };
    for (const { name, parameter, draw } of varying) {
      const value = draw(random, row);
      if (value === null && parameter.defaultValue !== null) return null;
      values[name] = readArgument(NAME, name, parameter, value, context);
    }
    return values as TimelineArguments;
  };
}

function drawInAnyOrder(readArguments: ArgumentReader, ranges: TimelineRanges): Draw {
  return (random, row) => {
    const args = readArguments(random, row);
    if (!args) return null;
    return dateTimeIn(args.tzinfo, ranges.rangeFor(args).secondAt(random.float()) * SECOND);
  };
}

function drawInOrder(readArguments: ArgumentReader, ranges: TimelineRanges, scope: Scope): Draw {
  const { key, isRepeated, isUnique, isRedraw } = scope.sharedStreams();
  if (isRepeated) {
    refuseArguments(
      'A timeline has one moment for each row, so every item of this list would be the same.',
      'Give it ordered=False, and put sorted(…) around the list.',
    );
  }
  scope.note('positional');
  scope.note('timeline');
  const groups = scope.rowGroups();
  const fractions = new SortedDraws(key);
  const argumentsKey = subKey(key, 'arguments');

  function lastFraction(
    range: ReturnType<TimelineRanges['rangeFor']>,
    start: number,
    size: number,
  ): number {
    const drawn = fractions.at(start + size - 1, start, start + size);
    return isUnique ? range.spaceOut(drawn, size - 1, size) : drawn;
  }

  return (random, row) => {
    const added = groups.addedPlaceOf(row);
    const start = added?.plannedStart ?? groups.firstRowOf(row);
    const size = added?.plannedSize ?? groups.sizeOf(row);
    // An argument that draws must do so once for the whole group, or its rows would not be in order.
    const args = readArguments(new Random().seek(argumentsKey, start, 0), row);
    if (!args) return null;

    const range = ranges.rangeFor(args);
    if (added) {
      const fraction = addedFraction(
        random,
        added,
        size > 0 ? lastFraction(range, start, size) : 0,
      );
      return dateTimeIn(args.tzinfo, range.secondAt(fraction) * SECOND);
    }
    const drawn = isRedraw(random, row)
      ? fractions.redraw(random, row, start, start + size)
      : fractions.at(row, start, start + size);
    const fraction = isUnique ? range.spaceOut(drawn, row - start, size) : drawn;
    return dateTimeIn(args.tzinfo, range.secondAt(fraction) * SECOND);
  };
}

/** Rows that are added to a group come after its last, in ever smaller steps, so that they never pass the end. */
function addedFraction(random: Random, place: AddedPlace, last: number): number {
  const steps = place.countBefore - place.plannedSize + random.float();
  return last + ((1 - last) * steps) / (steps + STEPS_TO_HALFWAY);
}
