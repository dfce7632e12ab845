import type { Pattern } from './pattern';

interface Laned {
  readonly pattern: Pattern;
  /** The first lane that the pattern leaves free. */
  readonly nextLane: number;
}

/** Lets the row's shared bits make every pick and choice of a pattern, at any depth, from this lane up. */
export const inLanes = (firstLane: number, pattern: Pattern): Pattern =>
  assignLanes(firstLane, pattern).pattern;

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
  if (pattern.kind !== 'sequence') return { pattern, nextLane: lane };

  const parts: Pattern[] = [];
  let nextLane = lane;
  for (const part of pattern.parts) {
    const laned = assignLanes(nextLane, part);
    parts.push(laned.pattern);
    nextLane = laned.nextLane;
  }
  return { pattern: { kind: 'sequence', parts }, nextLane };
}
