import { Random } from '../../core/random/random';
import { computed, type Pattern } from './pattern';

interface Laned {
  readonly pattern: Pattern;
  /** The first lane that the pattern leaves free. */
  readonly nextLane: number;
}

/** Lets the row's shared bits make every pick and choice of a pattern, at any depth, from this lane up. */
export const inLanes = (firstLane: number, pattern: Pattern): Pattern =>
  assignLanes(firstLane, pattern).pattern;

/** Computes a text from a stream that two lanes of the row start. */
function computedInLanes(lane: number, draw: (random: Random) => string): Pattern {
  const shared = new Random();
  return computed((random) => {
    shared.counter = random.shared(lane);
    shared.stream = random.shared(lane + 1);
    shared.subject = random.subject;
    return draw(shared);
  });
}

function assignLanes(lane: number, pattern: Pattern): Laned {
  if (pattern.kind === 'words') return { pattern: { ...pattern, lane }, nextLane: lane + 1 };

  if (pattern.kind === 'choice') {
    // Only one branch is drawn, so they can all use the same lanes.
    const laned = pattern.branches.map((branch) => assignLanes(lane + 1, branch));
    return {
      pattern: { ...pattern, lane, branches: laned.map((branch) => branch.pattern) },
      nextLane: laned.reduce((most, branch) => Math.max(most, branch.nextLane), lane),
    };
  }
  if (pattern.kind === 'text') return { pattern, nextLane: lane };
  if (pattern.kind === 'computed') {
    return { pattern: computedInLanes(lane, pattern.draw), nextLane: lane + 2 };
  }

  const parts: Pattern[] = [];
  let nextLane = lane;
  for (const part of pattern.parts) {
    const laned = assignLanes(nextLane, part);
    parts.push(laned.pattern);
    nextLane = laned.nextLane;
  }
  return { pattern: { kind: 'sequence', parts }, nextLane };
}
