// danfo's error for an unknown column suggests no other. The patches report it with this.
import { wrongCall } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';
import type { Frame } from '../danfo-bundle';

/** Checks that a frame has a column, or each of a list of them, and returns the names as a list. */
export function checkColumns(frame: Frame, nameOrNames: unknown, label = 'This frame'): string[] {
  const names = [nameOrNames].flat() as string[];
  for (const name of names) {
    if (!frame.$columns.includes(name)) {
      throw wrongCall(`${label} has no column ${name}.`, suggest(String(name), frame.$columns));
    }
  }
  return names;
}

/** Checks that no two columns of a result would have one name. */
export function checkDistinctNames(names: readonly string[], remedy: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw wrongCall(`Two columns would be named ${name}.`, remedy);
    seen.add(name);
  }
}
