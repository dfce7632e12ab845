import { parseKernelError } from '../kernel-error';
import { loadCompiler } from '../parse-code';
import type { CellHistory } from './cell-history';
import { CellStreams } from './cell-streams';
import type { CellOutcome, ExecuteRequest, Handler, Message, Server, Socket } from './internals';
import { sendReply } from './send-reply';

/**
 * Adds what Jupyter's protocol asks for and tslab leaves out: a status in every reply, and for a
 * cell its `execute_input`, `execute_result` and `error` messages, and the error in its reply.
 */
export function completeReplies(server: Server, handler: Handler, history: CellHistory): void {
  server.handleExecute = function (socket, message) {
    return answerExecuteRequest(this, socket, message, history);
  };
  server.handleCommInfoRequest = function (socket, message) {
    sendReply(this, socket, message, 'comm_info_reply', { status: 'ok', comms: {} });
  };

  const { handleKernel } = handler;
  handler.handleKernel = function () {
    const info = handleKernel.call(this);
    // tslab names a version of TypeScript that it no longer uses.
    if (info.language_info.name === 'typescript')
      info.language_info.version = loadCompiler().version;
    return { status: 'ok', help_links: [], ...info };
  };
  handler.handleShutdown = ({ restart }) => ({ status: 'ok', restart });
}

async function answerExecuteRequest(
  server: Server,
  socket: Socket,
  message: Message,
  history: CellHistory,
): Promise<void> {
  const request = message.content as ExecuteRequest;
  const publish = (type: string, content: object): void => {
    if (!request.silent) sendReply(server, server.iopub, message, type, content);
  };
  const streams = new CellStreams((name, text) => publish('stream', { name, text }));

  const outcome: CellOutcome = {
    onStart(executionCount) {
      publish('execute_input', { code: request.code, execution_count: executionCount });
    },
    onFailure() {
      // A magic cell has set its error. That of any other cell has only been printed.
      if (outcome.error) return;
      const { error, otherWrites } = parseKernelError(streams.takeErrors());
      for (const text of otherWrites) streams.write('stderr', text);
      outcome.error = error;
    },
  };

  const reply = await server.handler.handleExecute(
    { ...request, outcome },
    (name, text) => streams.write(name, text),
    (content, isUpdate) => {
      streams.flush();
      publish(isUpdate ? 'update_display_data' : 'display_data', content);
    },
  );

  streams.flush();
  if (reply.status !== 'aborted' && !request.silent && request.store_history !== false) {
    const output = outcome.result?.['text/plain'] ?? null;
    history.add({ count: reply.execution_count, code: request.code, output });
  }
  if (outcome.result && reply.status === 'ok') {
    const { execution_count } = reply;
    publish('execute_result', { execution_count, data: outcome.result, metadata: {} });
  }
  if (outcome.error) publish('error', outcome.error);

  const details =
    reply.status === 'ok'
      ? { payload: [], user_expressions: outcome.expressions ?? {} }
      : outcome.error;
  sendReply(server, socket, message, 'execute_reply', { ...reply, ...details });
}
