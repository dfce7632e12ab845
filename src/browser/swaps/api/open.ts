import { needsNode } from '../../refusals';

export async function open(): Promise<never> {
  throw needsNode('open');
}
