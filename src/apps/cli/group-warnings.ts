import { formatCount } from '../../core/text/count';
import { areOfOneKind, readWarning, type Warning, wordsOnlyIn } from './warning-kinds';

/** How many places an entry names besides that of its first warning. */
const PLACES_NAMED = 4;

/** One entry for each kind of warning: the first in full, then a count of the rest and their first places. */
export function groupWarnings(messages: readonly string[]): string[] {
  const groups: Warning[][] = [];
  for (const warning of messages.map(readWarning)) {
    const group = groups.find(([first]) => areOfOneKind(first, warning));
    if (group) group.push(warning);
    else groups.push([warning]);
  }
  return groups.map(entryOf);
}

function entryOf([first, ...others]: readonly Warning[]): string {
  if (others.length === 0) return first.message;

  const placeOf = (warning: Warning): string =>
    warning.place ?? wordsOnlyIn(warning, first).join(' ');
  const places = [...new Set(others.map(placeOf))];
  const named = places.length > PLACES_NAMED ? [...places.slice(0, PLACES_NAMED), '…'] : places;
  const count = formatCount(others.length);
  return `${first.message} (${count} more like it: ${named.join(', ')}; see --all-warnings)`;
}
