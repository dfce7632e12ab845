// Where the parts of a catalog were written. Each table, column, constraint, index and warning
// carries its own span, so the span goes wherever the part does, also into a filtered copy of the
// catalog. The property is not enumerable: JSON and deep comparisons see only the declared fields.

import type { SourceSpan } from '../../core/model/source-span';
import { copyTree } from './copy-tree';

const SPAN = Symbol('span');

/** Records where a part of a catalog was written, and returns the part. */
export function setSpan<Part extends object>(part: Part, span: SourceSpan | undefined): Part {
  return Object.defineProperty(part, SPAN, { value: span, configurable: true });
}

/** Where a part of a catalog was written. A copy that is made with `...` has no span. */
export function spanOf(part: object): SourceSpan | undefined {
  return (part as { [SPAN]?: SourceSpan })[SPAN];
}

/** Deep copies of some parts of a catalog, which keep the spans of their originals. */
export function cloneWithSpans<Part extends object>(parts: readonly Part[]): Part[] {
  return parts.map((part) => setSpan(copyTree(part), spanOf(part)));
}
