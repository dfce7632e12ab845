import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Client } from 'pg';
import { loadDependency } from '../../../core/runtime/load-dependency';
import type { ByteWriter } from '../../files/byte-writer';

export type FillCopy = (output: ByteWriter) => Promise<void>;

/** Runs a `COPY … FROM STDIN` statement with the bytes that `fill` writes, and gives the number of rows added. */
export async function copyIn(client: Client, statement: string, fill: FillCopy): Promise<number> {
  const { from } = loadDependency<typeof import('pg-copy-streams')>('pg-copy-streams');
  const stream = client.query(from(statement));
  await send(stream, fill);
  return stream.rowCount;
}

/** One piece is always on its way, so that the server does not wait for the next to be made. */
async function send(stream: Writable, fill: FillCopy): Promise<void> {
  let failure: unknown;
  let sending: Promise<unknown> = Promise.resolve();
  // Once the server has refused a row, the stream must not be touched again.
  stream.on('error', (error) => {
    failure ??= error;
  });
  const ended = finished(stream).catch(() => {});
  const afterLastPiece = async (step: () => void): Promise<void> => {
    await Promise.race([sending, ended]);
    if (failure ?? stream.errored) throw failure ?? stream.errored;
    step();
  };
  const write = (bytes: Uint8Array): Promise<void> =>
    afterLastPiece(() => {
      sending = new Promise((resolve) => stream.write(Buffer.from(bytes), resolve));
    });
  await fill({ write, close() {} });
  await afterLastPiece(() => stream.end());
  await ended;
  if (failure) throw failure;
}
