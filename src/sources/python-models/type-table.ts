/** A map from each name to its SQL type, out of lists of names that are separated by spaces. */
export function typeTable(namesByType: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(namesByType).flatMap(([type, names]) =>
      names.split(' ').map((name): [string, string] => [name, type]),
    ),
  );
}
