import { setTimeout as sleep } from 'node:timers/promises';
import type { ExecuteReply, Handler } from './internals';

/** The time that the cells which were sent along with a failed one get to arrive. */
const ARRIVAL_MS = 50;

/**
 * Makes a failed cell abort only the cells that were sent with it, and only if the client asks for
 * that. tslab aborts all that comes for a while, whatever was asked for and whenever it was sent.
 */
export function queueCells(handler: Handler): void {
  // Cells are numbered as they arrive.
  let lastReceived = 0;
  let lastAborted = 0;

  handler.handleExecute = function (request, writeStream, writeDisplay) {
    lastReceived++;
    const cellNumber = lastReceived;

    const abort = (): ExecuteReply => ({ status: 'aborted', execution_count: this.execCount });
    const runQueuedCell = async (): Promise<ExecuteReply> => {
      if (cellNumber <= lastAborted) return abort();
      // tslab is about to count this cell, and the protocol says that it does not count.
      if (request.silent || request.store_history === false) this.execCount--;

      try {
        await this.handleExecuteImpl(request, writeStream, writeDisplay);
        return { status: 'ok', execution_count: this.execCount };
      } catch (error) {
        // For a cell that failed, tslab throws only its count. An Error is the kernel's own.
        if (error instanceof Error) console.error(error);
        request.outcome?.onFailure();

        if (request.stop_on_error !== false && !request.silent) {
          await sleep(ARRIVAL_MS);
          lastAborted = lastReceived;
        }
        return { status: 'error', execution_count: this.execCount };
      }
    };
    return this.execQueue.add(runQueuedCell).catch(abort);
  };
}
