import type { Combinations } from './combinations';
import { tooFewValues, type UniqueTest } from './constraint-test';
import { checkPassSize, PAUSE_EVERY, sharedArray, type Work } from './passes';

/**
 * The combination for each row of a shuffle whose domains reject some of their indexes. A row keeps
 * its own combination if it can, and else gets the next good one from past the last row's.
 */
export function* replaceRejected(combinations: Combinations, test: UniqueTest): Work<Float64Array> {
  const rows = test.rowsWanted;
  const remedy = `Ask for fewer rows, or ${test.howToDrop}.`;
  checkPassSize(`Keeping ${test.label} unique`, rows, Float64Array.BYTES_PER_ELEMENT, remedy);

  const combinationsByRank = sharedArray(Float64Array, rows);
  let spare = rows;
  let unfilledRows = 0;
  for (let rank = 0; rank < rows; rank++) {
    let combination = combinations.at(rank);
    while (combinations.rejects(combination) && spare < combinations.size) {
      combination = combinations.at(spare++);
    }
    if (spare === combinations.size && combinations.rejects(combination)) unfilledRows++;
    combinationsByRank[rank] = combination;
    if (rank % PAUSE_EVERY === 0) yield;
  }

  if (unfilledRows > 0) throw tooFewValues(test, rows - unfilledRows, true);
  return combinationsByRank;
}
