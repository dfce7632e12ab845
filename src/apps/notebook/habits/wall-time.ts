/** Formats the line that `%time` prints. `startTime` is from `performance.now()`. */
export function formatWallTime(startTime: number): string {
  const milliseconds = performance.now() - startTime;
  if (milliseconds < 1000) return `Wall time: ${milliseconds.toFixed(0)} ms`;
  return `Wall time: ${(milliseconds / 1000).toFixed(2)} s`;
}
