/** The sockets of an nREPL server. */
import net from 'node:net';
import { printDiagnostic, reportFailure } from '../report.ts';
import type { EngineThread } from '../threads/engine-thread.ts';
import { encode, type Message, MessageReader, ProtocolError } from './framing.ts';
import { Operations, type Respond } from './operations.ts';

function converse(socket: net.Socket, operations: Operations): void {
  const reader = new MessageReader();
  const serve = (message: Message): void => {
    const respond: Respond = (response) =>
      new Promise((resolve) => {
        if (!socket.writable) return resolve();
        socket.write(encode({ id: message.id, session: message.session, ...response }), () => resolve());
      });
    operations.serve(message, respond).catch((error: unknown) => {
      reportFailure(error);
      return respond({ status: ['error', 'done'] });
    });
  };
  socket.setNoDelay();
  // An editor may go away at any time. Its sessions stay, for it to come back to.
  socket.on('error', () => undefined);
  socket.on('data', (chunk: Buffer) => {
    try {
      for (const message of reader.add(chunk)) serve(message);
    } catch (error) {
      if (!(error instanceof ProtocolError)) throw error;
      // This also keeps a web page from having code evaluated, as an HTTP request is never a dictionary.
      printDiagnostic({ severity: 'warning', message: `Closed a connection: ${error.message}` });
      socket.destroy();
    }
  });
}

export function nreplServer(engine: EngineThread): net.Server {
  const operations = new Operations(engine);
  return net.createServer((socket) => converse(socket, operations));
}
