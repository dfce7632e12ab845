/** A browser does not say how much memory a page may use. This is the usual limit of one on a desktop. */
const ASSUMED_HEAP_BYTES = 4 * 2 ** 30;

export default {
  getHeapStatistics: () => ({ heap_size_limit: ASSUMED_HEAP_BYTES, used_heap_size: 0 }),
};
