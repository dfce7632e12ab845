/** What scripts/build/browser-parts.mjs works out while it builds. */
declare module 'built:facts' {
  /** By topic and then by key, the part that holds a table, such as `realistic/de`. */
  export const PARTS_OF_TABLES: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** The text of the English tables that need no import, by a path such as `phones/US`. */
  export const BUILT_IN_TABLES: Readonly<Record<string, string>>;
  /** How the commonest characters are spelled in ASCII. */
  export const COMMON_SPELLINGS: Readonly<Record<string, string>>;
}
