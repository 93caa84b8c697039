import type { AddressInfo, Server } from 'node:net';
import { CompileError } from '../../diagnostics/diagnostic.ts';
import { fs, reasonFor } from '../../files/node.ts';
import { defineCommand, UsageError } from '../command.ts';
import { CLASSPATH_OPTIONS, classpathFrom } from '../input.ts';
import { printDiagnostic } from '../report.ts';
import { STDOUT, writeTo } from '../streams.ts';

const LOOPBACK = '127.0.0.1';
const PORT_FILE = '.nrepl-port';

function listen(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const reason = error.code === 'EADDRINUSE' ? 'it is in use' : reasonFor(error);
      reject(new CompileError(`Cannot listen on port ${port}: ${reason}`, undefined));
    });
    server.listen(port, LOOPBACK, () => resolve((server.address() as AddressInfo).port));
  });
}

/** Editors find the server by this file. It is removed at exit, unless another server has taken it over. */
function announce(port: number): void {
  try {
    fs.writeFileSync(PORT_FILE, String(port));
  } catch (error) {
    return printDiagnostic({
      severity: 'warning',
      message: `Cannot write ${PORT_FILE}: ${reasonFor(error)}`,
    });
  }
  process.on('exit', () => {
    if (fs.existsSync(PORT_FILE) && fs.readFileSync(PORT_FILE, 'utf8') === String(port)) fs.rmSync(PORT_FILE);
  });
}

export const nrepl = defineCommand({
  usage: 'nrepl',
  summary: 'Serve a REPL to editors, on loopback',
  declare: (parser) =>
    parser.options({
      port: {
        type: 'number',
        alias: 'p',
        requiresArg: true,
        describe: 'The port to listen on',
        defaultDescription: 'a free one',
      },
      ...CLASSPATH_OPTIONS,
    }),
  async execute({ port = 0, ...options }) {
    if (!Number.isInteger(port) || port < 0 || port > 65535)
      throw new UsageError('--port takes a number from 0 to 65535.');
    const { EngineThread } = await import('../threads/engine-thread.ts');
    const { nreplServer } = await import('../nrepl/server.ts');
    const engine = new EngineThread(await classpathFrom(options, []));
    const actual = await listen(nreplServer(engine), port);
    announce(actual);
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));
    // Editors that start a server wait for a line of this shape.
    writeTo(
      STDOUT,
      `nREPL server started on port ${actual} on host ${LOOPBACK} - nrepl://${LOOPBACK}:${actual}\n`,
    );
    process.exit(await engine.ended);
  },
});
