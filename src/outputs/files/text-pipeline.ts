import os from 'node:os';
import { nextTurn } from '../../core/runtime/pause';
import { ByteBuffer } from '../../engine/encode/byte-buffer';
import type { RowRun, Segment } from '../formats/format';
import type { ByteWriter } from './byte-writer';
import type { ProgressTracker } from './progress-tracker';
import { type Task, type TaskReply, WorkerPool } from './worker-pool';

/** Small enough to stay in the processor's cache between being made and being written. */
const TASK_BYTES = 2 ** 19;
/** A slow generator gets fewer rows a task, so that the run stays quick to stop. */
const TASK_MS = 20;
/** The rows of a segment's first task. Each later task is sized by how the last one went. */
const FIRST_TASK_ROWS = 16;
const MAX_TASK_GROWTH = 4;
/** A worker takes about this long to start, and as long again to warm up. */
const WORTH_WORKERS_MS = 700;
/** Beyond this many, the one thread that writes is the limit. */
const MAX_DEFAULT_THREADS = 8;

export interface Threading {
  /** The number of threads, with the main one. Unless it is given, workers start once the run shows that it is long. */
  readonly threads: number | undefined;
  /** Workers that were started while the source was being read. */
  readonly workerPool?: WorkerPool | undefined;
  /** What a worker needs to plan the same run. Nothing, if that cannot be sent. */
  workerData(): unknown;
}

/** A task whose bytes have not been written yet. */
interface PendingTask {
  readonly task: Task;
  isDone: boolean;
  /** A task that is done has none if its worker failed. */
  reply?: TaskReply | undefined;
}

/** Makes the rows of text files on several threads, and writes them in order. Only a few tasks run ahead. */
export class TextPipeline {
  private pool: WorkerPool | undefined;
  private isThreadCountSettled = false;
  private readonly spareMemory: ArrayBufferLike[] = [];
  private rowsPerTask = FIRST_TASK_ROWS;
  /** Ends the wait for a worker's reply. */
  private wake = (): void => {};

  constructor(
    private readonly progress: ProgressTracker,
    private readonly threading: Threading,
  ) {
    if (threading.threads !== undefined) this.startWorkers(threading.threads);
  }

  /** Writes the segments of one file. `file` is its index in the job, by which workers find it. */
  async write(file: number, segments: readonly Segment[], writer: ByteWriter): Promise<void> {
    for (const [index, segment] of segments.entries()) {
      if (typeof segment === 'string') await writer.write(Buffer.from(segment));
      else await this.writeRun(segment, { file, segment: index }, writer);
    }
  }

  close(): void {
    this.pool?.terminate();
  }

  private async writeRun(
    run: RowRun,
    id: Pick<Task, 'file' | 'segment'>,
    writer: ByteWriter,
  ): Promise<void> {
    const queue: PendingTask[] = [];
    const maxAhead = (): number => (this.pool?.capacity ?? 0) * 2;
    let nextRow = run.start;
    const canAddTask = (): boolean => nextRow < run.end && queue.length <= maxAhead();
    const addTask = (): PendingTask => {
      const start = nextRow;
      nextRow = Math.min(run.end, start + this.rowsPerTask);
      const pending = { task: { ...id, start, end: nextRow }, isDone: false };
      queue.push(pending);
      return pending;
    };

    this.rowsPerTask = FIRST_TASK_ROWS;
    while (nextRow < run.end || queue.length > 0) {
      // This thread does the first task, which shows how many rows a task should have.
      while (nextRow > run.start && canAddTask() && this.pool?.canTakeTask) {
        this.delegate(addTask(), this.pool);
      }

      if (queue[0]?.isDone) await this.writeResult(run, queue.shift() as PendingTask, writer);
      else if (canAddTask()) await this.perform(run, addTask());
      else await this.waitForReply();
    }
  }

  private waitForReply(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
    });
  }

  /** Memory is shared, not transferred: once any buffer has been detached, V8 checks for that at every access. */
  private takeMemory(): ArrayBufferLike {
    return this.spareMemory.pop() ?? new SharedArrayBuffer(TASK_BYTES * 1.25);
  }

  private delegate(pending: PendingTask, pool: WorkerPool): void {
    pool.assign({ task: pending.task, memory: this.takeMemory() }, (reply) => {
      pending.reply = reply;
      pending.isDone = true;
      this.wake();
    });
  }

  /** Does a task on this thread, and sizes the next tasks by its bytes and its time. */
  private async perform(run: RowRun, pending: PendingTask): Promise<void> {
    const { start, end } = pending.task;
    const buffer = new ByteBuffer(this.takeMemory());
    const startTime = performance.now();
    run.write(start, end, buffer);
    pending.reply = { memory: buffer.bytes.buffer, length: buffer.length };
    pending.isDone = true;

    const elapsed = performance.now() - startTime;
    const growth = Math.min(TASK_BYTES / buffer.length, TASK_MS / elapsed, MAX_TASK_GROWTH);
    this.rowsPerTask = Math.max(1, Math.floor((end - start) * growth));
    // Workers' replies come in only when the event loop turns.
    if (this.pool) await nextTurn();
  }

  private async writeResult(run: RowRun, pending: PendingTask, writer: ByteWriter): Promise<void> {
    if (!pending.reply) await this.perform(run, pending);
    const { memory, length } = pending.reply as TaskReply;
    await writer.write(new Uint8Array(memory, 0, length));
    this.spareMemory.push(memory);

    await this.progress.advance(run.table.name, pending.task.end - pending.task.start);
    if (!this.isThreadCountSettled && this.progress.msLeft > WORTH_WORKERS_MS) {
      this.startWorkers(Math.min(os.availableParallelism(), MAX_DEFAULT_THREADS));
    }
  }

  private startWorkers(threads: number): void {
    this.isThreadCountSettled = true;
    if (threads <= 1) return;
    const workerData = this.threading.workerData();
    if (!workerData) return;
    this.pool = this.threading.workerPool ?? new WorkerPool(threads - 1);
    this.pool.init(workerData);
  }
}
