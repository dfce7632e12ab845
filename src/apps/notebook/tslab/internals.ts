// The parts of tslab's private classes that the patches in this folder use, under tslab's names.

import type { KernelError } from '../kernel-error';
import type { StreamName } from './cell-streams';
import type { MimeBundle } from './kernel-extension';

/** A ZeroMQ socket. */
export interface Socket {
  send(frames: unknown): unknown;
  close(): void;
}

/** A message of Jupyter's protocol. */
export interface Message {
  header: { msg_type: string };
  content: object;
  createReply(): Message;
  signAndSend(key: string, socket: Socket): void;
}

/** tslab's `ZmqServer`, which reads messages from the sockets and answers them. */
export interface Server {
  handler: Handler;
  connInfo: { key: string };
  iopub: Socket;
  shell: Socket;
  control: Socket;
  handleShellMessage(socket: Socket, ...frames: Buffer[]): Promise<void>;
  close(): void;
  publishStatus(status: string, parent: Message): void;
  handleExecute(socket: Socket, message: Message): Promise<void>;
  handleCommInfoRequest(socket: Socket, message: Message): void;
}

/** tslab's `JupyterHandlerImpl`, which turns the content of a request into that of its reply. */
export interface Handler {
  executor: Executor;
  execCount: number;
  execQueue: { add<T>(task: () => Promise<T>): Promise<T> };
  handleKernel(): { language_info: { name: string; version: string } };
  handleShutdown(request: { restart: boolean }): object;
  handleIsComplete(request: { code: string }): object;
  handleComplete(request: CursorRequest): { cursor_start: number; cursor_end: number };
  handleInspect(request: CursorRequest): { status: string; data: MimeBundle };
  /** Queues a cell. */
  handleExecute(
    request: ExecuteRequest,
    writeStream: WriteStream,
    writeDisplay: WriteDisplay,
  ): Promise<ExecuteReply>;
  /** Counts and runs a cell, and throws if the cell fails. */
  handleExecuteImpl(
    request: ExecuteRequest,
    writeStream: WriteStream,
    writeDisplay: WriteDisplay,
  ): Promise<unknown>;
}

/** Compiles and runs the code of cells. */
export interface Executor {
  execute(code: string): Promise<boolean>;
  locals: Record<string, unknown>;
}

/** The `__tslab__` global, through which a cell's compiled code imports and exports. */
export interface CellRuntime {
  exports: object;
  require: NodeJS.Require;
  /** Not tslab's: whether `require` has been patched. */
  resolvesFakermaker?: boolean;
}

export function getCellRuntime(): CellRuntime {
  return Reflect.get(globalThis, '__tslab__');
}

export type WriteStream = (name: StreamName, text: string) => void;
export type WriteDisplay = (content: object, isUpdate: boolean) => void;

/** A request for completion or help. */
export interface CursorRequest {
  code: string;
  /** The protocol counts this in code points, and tslab in UTF-16 units. */
  cursor_pos: number;
}

export interface ExecuteRequest {
  code: string;
  silent?: boolean;
  store_history?: boolean;
  stop_on_error?: boolean;
  user_expressions?: Record<string, string>;
  /** Not tslab's. It is missing for the cell that applies the patches, which is running already. */
  outcome?: CellOutcome;
}

export interface ExecuteReply {
  status: 'ok' | 'error' | 'aborted';
  execution_count: number;
}

/** How a running cell reports back to the patched server, which publishes its messages. */
export interface CellOutcome {
  error?: KernelError;
  /** The value of the cell's last expression. */
  result?: MimeBundle;
  /** The results of the request's `user_expressions`. */
  expressions?: object;
  onStart(executionCount: number): void;
  onFailure(): void;
}
