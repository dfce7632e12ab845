// The native build of SQLite, and the meaning of its result codes.

import { pathToFileURL } from 'node:url';
import type { DatabaseSyncInstance } from '@photostructure/sqlite';
import { loadDependency } from '../../../core/runtime/load-dependency';

type NativeModule = typeof import('@photostructure/sqlite');

const BUSY = 5;
const READ_ONLY = 8;
const CANNOT_OPEN = 14;
const LOCKING_PROTOCOL = 15;

/** How long one call waits for a lock. The driver calls again, and can be stopped between calls. */
const LOCK_WAIT_MS = 200;

/** The package is optional, so that fakermaker installs on platforms for which it has no build. */
export const loadNative = (): NativeModule =>
  loadDependency<NativeModule>('@photostructure/sqlite');

/** With `immutable`, SQLite takes no locks and looks at no journal. */
export function openNative(
  file: string,
  { readOnly, immutable }: { readOnly: boolean; immutable?: boolean },
): DatabaseSyncInstance {
  const { DatabaseSync } = loadNative();
  return new DatabaseSync(immutable ? `${pathToFileURL(file).href}?immutable=1` : file, {
    readOnly,
    timeout: LOCK_WAIT_MS,
    enableForeignKeyConstraints: true,
    // Most builds of SQLite take "text" for a string, so real triggers and views rely on it.
    enableDoubleQuotedStringLiterals: true,
    readBigInts: true,
    returnArrays: true,
  });
}

/** The primary result code, which is the low byte of an extended one. */
export const resultCodeOf = (error: unknown): number =>
  ((error as { errcode?: number } | null)?.errcode ?? 0) & 0xff;

/** Whether another program holds a lock, so that the same call may work later. */
export const isBusy = (error: unknown): boolean =>
  [BUSY, LOCKING_PROTOCOL].includes(resultCodeOf(error));

export const busyError = (): Error =>
  Object.assign(new Error('database is locked'), { errcode: BUSY });

/** Whether a read-only connection failed because a journal has to be played back or indexed first. */
export const needsRecovery = (error: unknown): boolean =>
  [READ_ONLY, CANNOT_OPEN].includes(resultCodeOf(error));
