/** Copies a part of a syntax tree in full. Jest's jsdom has no `structuredClone`. */
export function copyTree<T>(tree: T): T {
  if (Array.isArray(tree)) return tree.map(copyTree) as T;
  if (typeof tree !== 'object' || tree === null) return tree;

  const entries = Object.entries(tree).map(([key, value]) => [key, copyTree(value)]);
  return Object.fromEntries(entries);
}
