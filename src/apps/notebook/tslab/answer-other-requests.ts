import type { CellHistory, HistoryRequest } from './cell-history';
import type { Message, Server, Socket } from './internals';
import { sendReply } from './send-reply';

/** The requests that tslab answers well. For an unknown one it prints a warning into a cell. */
const TSLAB_REQUEST = /^(kernel_info|execute|comm_info|shutdown)_request$/;

/** How long the last replies get to leave, before a cell's timers are cut short. */
const EXIT_MS = 500;

/** Answers the messages that tslab does not know, and sends an error for a malformed request. */
export function answerOtherRequests(server: Server, history: CellHistory): void {
  const { handleShellMessage, publishStatus, close } = server;

  // tslab keeps its parser to itself. A message first shows when `busy` is published for it, and
  // throwing it from there is the only way to keep it from tslab's own dispatch.
  let isReceiving = false;
  server.publishStatus = function (status, parent) {
    publishStatus.call(this, status, parent);
    if (isReceiving && !TSLAB_REQUEST.test(parent.header.msg_type)) throw new Diverted(parent);
  };

  server.handleShellMessage = async function (socket, ...frames) {
    isReceiving = true;
    const handling = handleShellMessage.call(this, socket, ...frames);
    isReceiving = false;
    try {
      await handling;
    } catch (error) {
      if (!(error instanceof Diverted)) throw error;
      answer(this, socket, error.request, history);
      this.publishStatus('idle', error.request);
    }
  };

  server.close = function () {
    setTimeout(() => process.exit(0), EXIT_MS).unref();
    close.call(this);
  };
}

class Diverted {
  constructor(readonly request: Message) {}
}

function answer(server: Server, socket: Socket, message: Message, history: CellHistory): void {
  const type = message.header.msg_type;
  if (type === 'comm_open') {
    // The kernel has no comm targets, and the protocol asks it to close what it cannot serve.
    const content = { comm_id: Reflect.get(message.content, 'comm_id'), data: {} };
    sendReply(server, server.iopub, message, 'comm_close', content);
    return;
  }

  let content: object | undefined;
  try {
    content = buildReply(server, message, history);
  } catch (error) {
    const { name, message: evalue } = error as Error;
    content = { status: 'error', ename: name, evalue, traceback: [] };
  }
  if (content) sendReply(server, socket, message, type.replace('_request', '_reply'), content);
}

/** Builds the content of a reply. An unknown message gets none. */
function buildReply(
  { handler }: Server,
  message: Message,
  history: CellHistory,
): object | undefined {
  const request = message.content as HistoryRequest & { code: string; cursor_pos: number };
  switch (message.header.msg_type) {
    case 'is_complete_request':
      return handler.handleIsComplete(request);
    case 'inspect_request':
      return handler.handleInspect(request);
    case 'complete_request':
      return handler.handleComplete(request);
    case 'history_request':
      return { status: 'ok', history: history.answer(request) };
    case 'interrupt_request':
      process.emit('SIGINT', 'SIGINT');
      return { status: 'ok' };
    default:
      return undefined;
  }
}
