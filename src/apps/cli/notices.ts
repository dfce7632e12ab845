// What the commands say beside their output. It goes to standard error, so that the output can be piped.

import type { PreparedRun } from '../../api/run/prepare-run';
import { pluralize } from '../../core/text/count';
import { replayOptions } from '../../outputs/preview/replay-options';

/** Prints the flags that give the same data again, if the run's seed was drawn at random. */
export function printReplayFlags({ settings }: PreparedRun): void {
  if (settings.seeded) return;

  const flags = replayOptions(settings).map(([name, value]) => `--${name} ${value}`);
  console.error(`Replay with ${flags.join(' ')}`);
}

/** Prints how many rows a file got, if a person at a terminal is there to read it. */
export function printRowCount(destination: string, rows: number): void {
  if (process.stderr.isTTY) console.error(`${destination}  ${pluralize(rows, 'row')}`);
}
