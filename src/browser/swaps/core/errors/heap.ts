// A browser does not tell how full its heap is, so there is nothing to check.

export function checkHeap(): void {}

export function checkHeapOccasionally(): void {}
