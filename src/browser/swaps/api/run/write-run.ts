import { needsNode } from '../../../refusals';

export async function writeRun(): Promise<never> {
  throw needsNode('write');
}
