// A column such as 1,250 and 2,500 can be read with either decimal mark. The file's other columns tell which.

import { NUMBER_READERS } from './spelled-values';

export type DecimalMark = '.' | ',';

/** The decimal mark of each column that the file settles. `columns` has the texts that are not missing. */
export function decimalMarks(
  columns: ReadonlyMap<string, readonly string[]>,
  prefersDecimalComma: boolean,
): Map<string, DecimalMark> {
  const fits = [...columns].map(([name, texts]) => ({ name, marks: marksThatFit(texts) }));
  const proven = new Set(fits.flatMap(({ marks }) => (marks.length === 1 ? marks : [])));
  if (proven.size !== 1) return new Map();

  const [mark] = proven;
  // Where the comma is not the custom, one column of 1,2 and 3,4 may well hold lists.
  const agreeing = fits.filter(({ marks }) => marks.includes(mark));
  if (mark === ',' && !prefersDecimalComma && agreeing.length < 2) return new Map();

  const settled = agreeing.filter(({ marks }) => mark === ',' || marks.length > 1);
  return new Map(settled.map(({ name }) => [name, mark]));
}

/** The marks with which a column is all numbers. One that has no point and no comma gets none. */
function marksThatFit(texts: readonly string[]): DecimalMark[] {
  if (!texts.some((text) => /[.,]/.test(text))) return [];
  const fitsWith = (mark: DecimalMark): boolean =>
    texts.every((text) => NUMBER_READERS[mark].some((read) => read(text) !== undefined));

  if (fitsWith('.')) return fitsWith(',') ? ['.', ','] : ['.'];
  // Points alone, as in 192.168.100.200, prove nothing.
  return texts.some((text) => text.includes(',')) && fitsWith(',') ? [','] : [];
}
