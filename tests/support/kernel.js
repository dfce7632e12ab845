// A Jupyter client: starts a kernel and speaks the wire protocol to it over ZeroMQ.
import { spawn } from 'node:child_process';
import { createHmac, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Dealer, Subscriber } from 'zeromq';
import { scratch } from './command';

const DELIMITER = '<IDS|MSG>';

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => net.createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

export class Kernel {
  requests = new Map();
  key = randomUUID();

  /** `argv` is as in a kernel spec. */
  static async start(argv, cwd) {
    const kernel = new Kernel();
    const [shell_port, iopub_port, control_port, stdin_port, hb_port] = await freePorts(5);
    const connection = {
      transport: 'tcp',
      ip: '127.0.0.1',
      key: kernel.key,
      signature_scheme: 'hmac-sha256',
      shell_port,
      iopub_port,
      control_port,
      stdin_port,
      hb_port,
    };
    const file = path.join(
      scratch({ 'connection.json': JSON.stringify(connection) }),
      'connection.json',
    );
    kernel.process = spawn(
      argv[0],
      argv.slice(1).map((part) => part.replace('{connection_file}', file)),
      { cwd, stdio: 'inherit' },
    );
    kernel.shell = kernel.listen(new Dealer({ linger: 0 }), shell_port);
    kernel.iopub = kernel.listen(new Subscriber({ linger: 0 }), iopub_port);
    kernel.iopub.subscribe();
    // A subscriber misses what is published before it has joined.
    while (!(await Promise.race([kernel.request('kernel_info_request', {}), sleep(1000)]))) {
      if (kernel.process.exitCode !== null) throw new Error('The kernel did not start.');
    }
    return kernel;
  }

  sign(parts) {
    return parts
      .reduce((hmac, part) => hmac.update(part), createHmac('sha256', this.key))
      .digest('hex');
  }

  listen(socket, port) {
    socket.connect(`tcp://127.0.0.1:${port}`);
    (async () => {
      for await (const frames of socket) {
        const [signature, ...parts] = frames
          .slice(frames.findIndex((frame) => String(frame) === DELIMITER) + 1)
          .map(String);
        if (signature !== this.sign(parts)) throw new Error('A message has a bad signature.');
        const [header, parent, , content] = parts.map((part) => JSON.parse(part));
        this.requests.get(parent.msg_id)?.(header.msg_type, content);
      }
    })();
    return socket;
  }

  /** Settles when the reply has come and the kernel is idle again. */
  request(type, content, onMessage) {
    const header = {
      msg_id: randomUUID(),
      msg_type: type,
      session: 'test',
      username: 'test',
      version: '5.3',
    };
    const parts = [header, {}, {}, content].map((part) => JSON.stringify(part));
    const result = { messages: [] };
    return new Promise((resolve) => {
      let idle = false;
      this.requests.set(header.msg_id, (kind, body) => {
        if (kind.endsWith('_reply')) Object.assign(result, { reply: body, replyType: kind });
        else if (kind === 'status') idle = body.execution_state === 'idle';
        else result.messages.push({ type: kind, ...body });
        onMessage?.(kind, body);
        if (idle && result.reply) resolve(result);
      });
      this.sending = Promise.resolve(this.sending).then(() =>
        this.shell.send([DELIMITER, this.sign(parts), ...parts]),
      );
    });
  }

  async execute(code, onMessage) {
    const { reply, messages } = await this.request(
      'execute_request',
      { code, silent: false },
      onMessage,
    );
    const stream = (name) =>
      messages.map((message) => (message.name === name ? message.text : '')).join('');
    const displays = messages.filter((message) => message.data).map((message) => message.data);
    return {
      reply,
      messages,
      displays,
      stdout: stream('stdout'),
      stderr: stream('stderr'),
      error: messages.find((message) => message.type === 'error'),
    };
  }

  /** What a cell prints, and then its result. It must succeed. */
  async printed(code) {
    const { reply, stdout, stderr, messages } = await this.execute(code);
    if (reply.status !== 'ok') throw new Error(`${reply.status}: ${reply.evalue} ${stderr}`);
    const result = messages.find((message) => message.type === 'execute_result');
    return (stdout + (result?.data['text/plain'] ?? '')).trim();
  }

  stop() {
    this.shell.close();
    this.iopub.close();
    this.process.kill('SIGKILL');
  }
}
