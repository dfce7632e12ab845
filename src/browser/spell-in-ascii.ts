import { COMMON_SPELLINGS } from 'built:facts';
import { importedParts } from './imported-parts';
import { needsImport } from './refusals';

const NOT_ASCII = /\P{ASCII}/gu;

/** Gives what any-ascii does, whose whole table would take almost half of a bundle. */
export function spellInAscii(text: string): string {
  const { anyAscii, spellings } = importedParts;
  if (anyAscii) return anyAscii(text);

  return text.replace(NOT_ASCII, (character) => {
    const spelling = COMMON_SPELLINGS[character] ?? spellings[character];
    if (spelling !== undefined) return spelling;
    throw needsImport(`The spelling of ${character} in ASCII`, 'ascii');
  });
}
