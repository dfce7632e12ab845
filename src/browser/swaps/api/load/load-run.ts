import { needsNode } from '../../../refusals';

export async function loadRun(): Promise<never> {
  throw needsNode('load');
}
