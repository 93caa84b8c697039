/** The front end of `clove repl`, on a terminal or a pipe. */
import { version } from '../installation.ts';
import type { NeedInput, Reply } from '../repl/protocol.ts';
import { STDERR, STDOUT, writeTo } from './streams.ts';
import { Terminal } from './terminal.ts';
import { EngineThread } from './threads/engine-thread.ts';

const context = 'console';
const INTERRUPTED_EXIT_CODE = 130;
/** If an interrupt has not worked after this long, the next one ends the process. */
const STUCK_MILLISECONDS = 2000;

/** Gives whole lines, as many as have come. */
async function* pipedText(): AsyncGenerator<string> {
  let rest = '';
  let isStart = true;
  for await (const chunk of process.stdin.setEncoding('utf8') as AsyncIterable<string>) {
    const text: string = rest + (isStart ? chunk.replace(/^\ufeff/, '') : chunk);
    const end = text.lastIndexOf('\n') + 1;
    [rest, isStart] = [text.slice(end), false];
    if (end > 0) yield text.slice(0, end).replaceAll('\r\n', '\n');
  }
  if (rest !== '') yield rest;
}

class Repl {
  readonly #engine: EngineThread;
  readonly #terminal?: Terminal;
  readonly #piped = pipedText();
  #hasFinished = false;
  #waitsForForm = false;
  #interruptedAt?: number;

  constructor(engine: EngineThread, isInteractive: boolean) {
    this.#engine = engine;
    const complete = async (prefix: string): Promise<string[]> => {
      const { completions = [] } = await engine.request({ kind: 'complete', context, prefix });
      return completions.map(({ candidate }) => candidate);
    };
    if (isInteractive) this.#terminal = new Terminal({ complete, interrupt: () => this.#interrupt() });
    process.on('SIGINT', () => this.#interrupt());
    process.on('exit', () => this.#terminal?.saveHistory());
  }

  async run(): Promise<number> {
    const engine = this.#engine;
    let hasFailed = false;
    const listener = (reply: Reply): void => void (reply.kind === 'need-input' && this.#supply(reply));
    void engine.request({ kind: 'open', context });
    for (;;) {
      const { status } = await engine.request({ kind: 'read-evaluate-print', context }, listener);
      if (status === 'end-of-input') break;
      if (status === 'interrupted' && !this.#waitsForForm) writeTo(STDERR, 'Interrupted.\n');
      hasFailed ||= status !== 'ok';
      this.#interruptedAt = undefined;
      this.#waitsForForm = false;
    }
    if (this.#terminal) return 0;
    this.#hasFinished = true;
    if (hasFailed) process.exitCode = 1;
    await engine.request({ kind: 'finish', context });
    return engine.ended;
  }

  async #supply(need: NeedInput): Promise<void> {
    this.#waitsForForm = need.purpose !== 'program';
    const text = this.#terminal
      ? await this.#terminal.readLine(need)
      : (((await this.#piped.next()).value as string | undefined) ?? null);
    this.#waitsForForm = false;
    await this.#engine.request({ kind: 'input', context, text });
  }

  #interrupt(): void {
    if (this.#hasFinished || (this.#waitsForForm && !this.#terminal)) process.exit(INTERRUPTED_EXIT_CODE);
    this.#terminal?.cancel();
    if (this.#interruptedAt === undefined) {
      this.#interruptedAt = performance.now();
      void this.#engine.interrupt(context);
    } else if (performance.now() - this.#interruptedAt > STUCK_MILLISECONDS) {
      // Exiting would wait for the thread, which is in a call that cannot be terminated.
      process.kill(process.pid, 'SIGTERM');
    }
  }
}

/** Ends the process. On a pipe, the exit code is 1 if any form failed. */
export async function runConsole(classpath: readonly string[]): Promise<never> {
  const engine = new EngineThread(classpath);
  const isInteractive = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  if (isInteractive)
    writeTo(STDOUT, `Clove ${version()}. Try (doc map). Ctrl-C interrupts, and Ctrl-D exits.\n`);
  const exitCode = await Promise.race([new Repl(engine, isInteractive).run(), engine.ended]);
  process.exit(exitCode || process.exitCode);
}
