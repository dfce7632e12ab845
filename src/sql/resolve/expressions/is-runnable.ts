import { calleeOf, childrenOf, type Expression } from '../../../core/model/expression';

/**
 * The functions whose calls only mark something about a column in translated SQL. They can guide
 * its generator, but cannot be run.
 */
const MARKERS: readonly string[] = [
  'untranslated',
  'matches_regex',
  'json_kind',
  'is_json',
  'has_key',
  'json_field',
  'items_in',
  'start_of',
  'is_ordinary',
];

/** Whether translated SQL has no markers, and so can be evaluated. */
export function isRunnable(node: Expression): boolean {
  return !MARKERS.includes(calleeOf(node) ?? '') && childrenOf(node).every(isRunnable);
}
