// What the browser's build asks about memory. A browser does not tell, so a page is taken to have 4 GB.

const PAGE_BYTES = 2 ** 32;

export const constrainedMemory = (): number => PAGE_BYTES;

export default { totalmem: constrainedMemory };
