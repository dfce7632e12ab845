import { needsNode } from '../../../refusals';

export function buildFrames(): never {
  throw needsNode('Making DataFrames, as fakedata and frames do,');
}
