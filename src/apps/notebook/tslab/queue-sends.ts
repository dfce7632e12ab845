import { setTimeout as sleep } from 'node:timers/promises';
import type { Server, Socket } from './internals';

/**
 * How long the first messages are held. A client's sockets connect one by one, up to 200 ms apart,
 * and a console that has missed the `idle` of its first cell waits for ever.
 */
const CONNECT_MS = 400;

/** Makes a server's sockets queue their sends: each takes one at a time, and tslab awaits none. */
export function queueSends(server: Server): void {
  // The server may be running already. It publishes a status before it answers any request.
  const { publishStatus } = server;
  server.publishStatus = function (status, parent) {
    for (const name of ['iopub', 'shell', 'control'] as const) {
      if (!(this[name] instanceof QueuedSocket)) this[name] = new QueuedSocket(this[name]);
    }
    publishStatus.call(this, status, parent);
  };
}

class QueuedSocket implements Socket {
  /** The sends that wait their turn. At first, the pause for the client counts as one. */
  private waitingCount = 1;
  private lastSend: Promise<unknown> = sleep(CONNECT_MS).then(() => this.waitingCount--);

  constructor(private readonly socket: Socket) {
    // Past its high-water mark a publisher drops messages. Zero means that there is no mark.
    Reflect.set(socket, 'sendHighWaterMark', 0);
  }

  send(frames: unknown): void {
    // Sending at once lets what a cell prints show while its loop still runs.
    if (this.waitingCount === 0 && this.trySend(frames)) return;

    this.waitingCount++;
    const sending = this.lastSend.then(() => {
      this.waitingCount--;
      return this.socket.send(frames);
    });
    this.waitFor(sending);
  }

  /** Says whether the socket took the message. It throws while it is busy with another. */
  private trySend(frames: unknown): boolean {
    try {
      this.waitFor(this.socket.send(frames));
      return true;
    } catch {
      return false;
    }
  }

  private waitFor(sending: unknown): void {
    // A client that has gone away is no reason to stop the kernel.
    this.lastSend = Promise.resolve(sending).catch(() => {});
  }

  close(): void {
    void this.lastSend.then(() => this.socket.close());
  }
}
