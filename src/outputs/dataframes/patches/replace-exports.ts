import type { DanfoBundle } from '../danfo-bundle';

/** Replaces some of danfo's exports. The others are inherited, since other patches change them. */
export function replaceExports(bundle: DanfoBundle, replacements: object): void {
  bundle.danfo = Object.create(bundle.danfo, Object.getOwnPropertyDescriptors(replacements));
}
