/** A browser cannot stop code that is running, so the search is limited only by its number of draws. */
export const runWithTimeLimit = (search: () => string | undefined): string | undefined => search();
