import { getOrCreate } from '../../../core/runtime/once';

/** A shard's file, such as `towns.part-1-of-4.csv`. Shards count from 0. */
const SHARD_FILE = /^(.*)\.part-(\d+)-of-(\d+)\.[^/\\]+$/;

/** Warns where some files are shards of a table, and others of its shards are not among them. */
export function warnOfMissingShards(
  files: readonly string[],
  warn: (message: string) => void,
): void {
  const tables = new Map<string, { count: number; shards: Set<number> }>();
  for (const file of files) {
    const [, table, shard, count] = SHARD_FILE.exec(file) ?? [];
    if (table === undefined) continue;
    const { shards } = getOrCreate(tables, table, () => ({
      count: Number(count),
      shards: new Set<number>(),
    }));
    shards.add(Number(shard));
  }

  for (const [table, { count, shards }] of tables) {
    if (shards.size >= count) continue;
    let missing = 0;
    while (shards.has(missing)) missing++;
    warn(
      `Only ${shards.size} of the ${count} shards of ${table} are there, so rows are missing. ` +
        `The first to add is that of --shard ${missing}/${count}.`,
    );
  }
}
