import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { SourceSpan } from '../../core/model/source-span';
import type { LengthRange } from '../guess/length-check';

/** Each size of a map is written out, so a wide range of sizes gets only this many. */
const MAX_MAP_SIZES = 8;

/** A list of the first few of the items. */
export function listOfFirst(
  items: Expression[],
  lengths: LengthRange,
  span: SourceSpan,
): Expression {
  const build = new Builder(span);
  const target: Expression = { kind: 'list', items, span };
  if (lengths.shortest === lengths.longest) return target;

  const stop = build.call('randint', [build.value(lengths.shortest), build.value(lengths.longest)]);
  return { kind: 'slice', target, start: null, stop, step: null, span };
}

/** A dict of the first few of the entries. */
export function dictOfFirst(
  entries: (readonly [Expression, Expression])[],
  lengths: LengthRange,
  span: SourceSpan,
): Expression {
  const build = new Builder(span);
  const { shortest, longest } = lengths;
  const dictOfSize = (size: number): Expression => ({
    kind: 'dict',
    entries: entries.slice(0, size),
    span,
  });

  const sizeCount = Math.min(longest - shortest + 1, MAX_MAP_SIZES);
  let dict = dictOfSize(shortest);
  for (let index = 1; index < sizeCount; index++) {
    const size = shortest + Math.round(((longest - shortest) * index) / (sizeCount - 1));
    // This size is as likely as each of the smaller ones.
    const isChosen = build.compare(build.call('uniform'), '<', build.value(1 / (index + 1)));
    dict = build.conditional(isChosen, dictOfSize(size), dict);
  }
  return dict;
}
