import { type ReadDialect, STANDARD } from './read-dialect';

/** SQL that shows no sign of any dialect. It takes those forms of others that do no harm. */
export const generic: ReadDialect = {
  ...STANDARD,
  name: 'generic',

  bracketNames: 'unless a subscript',
  dotsInBackticks: true,
  separatorLines: true,
  sqlPlusSettings: true,
  alterVerbCarriesOver: true,
  underscoreMakesArray: true,
};
