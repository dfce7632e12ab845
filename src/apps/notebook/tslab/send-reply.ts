import type { Message, Server, Socket } from './internals';

/** Sends a message whose parent is a request. */
export function sendReply(
  server: Server,
  socket: Socket,
  parent: Message,
  type: string,
  content: object,
): void {
  const message = parent.createReply();
  message.header.msg_type = type;
  message.content = { ...content };
  message.signAndSend(server.connInfo.key, socket);
}
