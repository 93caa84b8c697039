/** The operations of the nREPL protocol. A session is a context of the engine. */
import { randomUUID } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import { kindOf, path } from '../../files/node.ts';
import { root, version } from '../../installation.ts';
import type { Code, Description, Reply, Status } from '../../repl/protocol.ts';
import type { EngineThread } from '../threads/engine-thread.ts';
import type { Message } from './framing.ts';

export type Respond = (response: Message) => Promise<void>;

interface Session {
  readonly context: string;
  /** Settled when all the evaluations that have been asked for are over. */
  queue: Promise<unknown>;
  running?: { readonly id: unknown };
}

/** Gives the last response, to whose statuses `done` is added. */
type Operation = (message: Message, session: Session, respond: Respond) => Response | Promise<Response>;
type Response = Message & { readonly status?: readonly string[] };

const STATUSES: Partial<Record<Status, readonly string[]>> = {
  interrupted: ['interrupted'],
  'no-namespace': ['namespace-not-found', 'error'],
};
const FARTHEST_PLACE = 1_000_000;

function text(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function place(value: unknown): number | undefined {
  return typeof value === 'number' && value >= 1 && value <= FARTHEST_PLACE ? value : undefined;
}

function versionEntry(number: string): Message {
  const [major, minor, incremental] = number.split('.').map((part) => parseInt(part));
  return { major, minor, incremental, 'version-string': number };
}

function responseFor(reply: Reply): Message | undefined {
  switch (reply.kind) {
    case 'output':
      return { [reply.descriptor === 1 ? 'out' : 'err']: reply.text };
    case 'value':
      return { value: reply.text, ns: reply.namespace };
    case 'failure':
      return {
        ex: `class ${reply.className}`,
        'root-ex': `class ${reply.rootClassName}`,
        status: ['eval-error'],
      };
    case 'need-input':
      return { status: ['need-input'] };
    case 'done':
      return undefined;
  }
}

/** Editors open a definition by its URL. */
function infoFrom({ file, arglists, ...rest }: Description): Message {
  const places = typeof file === 'string' ? [path.resolve(file), path.join(root, 'src', 'stdlib', file)] : [];
  const found = places.find((candidate) => kindOf(candidate) === 'file');
  return {
    ...rest,
    file: found ? pathToFileURL(found).href : file,
    arglists,
    'arglists-str': arglists ?? '',
  };
}

export class Operations {
  readonly #engine: EngineThread;
  readonly #sessions = new Map<string, Session>();

  readonly #operations: Readonly<Record<string, Operation>> = {
    clone: (_, parent) => {
      const session = this.#open(parent.context);
      this.#sessions.set(session.context, session);
      return { 'new-session': session.context };
    },

    close: async (_, session) => {
      this.#sessions.delete(session.context);
      await this.#close(session);
      return { status: ['session-closed'] };
    },

    describe: () => ({
      ops: Object.fromEntries(Object.keys(this.#operations).map((name) => [name, {}])),
      versions: {
        clove: versionEntry(version()),
        clojure: versionEntry('1.11.1'),
        nrepl: versionEntry('1.0.0'),
        node: versionEntry(process.versions.node),
      },
      aux: { 'current-ns': 'user' },
    }),

    'ls-sessions': () => ({ sessions: [...this.#sessions.keys()] }),

    eval: ({ id, code, ns, file, line, column }, session, respond) => {
      if (typeof code !== 'string') return { status: ['no-code', 'error'] };
      const origin = { namespace: text(ns), file: text(file), line: place(line), column: place(column) };
      return this.#evaluate(id, { text: code, ...origin }, session, respond);
    },

    'load-file': (message, session, respond) => {
      if (typeof message.file !== 'string') return { status: ['no-code', 'error'] };
      const file = text(message['file-path']) ?? text(message['file-name']);
      return this.#evaluate(message.id, { text: message.file, file, isWholeFile: true }, session, respond);
    },

    interrupt: async (message, { context, running }) => {
      const wanted = message['interrupt-id'];
      if (!this.#sessions.has(context)) return { status: ['session-ephemeral', 'error'] };
      if (!running) return { status: ['session-idle'] };
      if (wanted !== undefined && wanted !== running.id)
        return { status: ['interrupt-id-mismatch', 'error'] };
      await this.#engine.interrupt(context);
      return {};
    },

    /** The empty string ends the input. */
    stdin: async ({ stdin }, { context }) => {
      await this.#engine.request({ kind: 'input', context, text: text(stdin) || null });
      return {};
    },

    completions: async (message, { context }) => {
      const [prefix = '', namespace] = [text(message.prefix), text(message.ns)];
      const { completions } = await this.#engine.request({ kind: 'complete', context, prefix, namespace });
      return { completions };
    },

    lookup: async (message, { context }) => {
      const [name = '', namespace] = [text(message.sym), text(message.ns)];
      const { description } = await this.#engine.request({ kind: 'look-up', context, name, namespace });
      return { info: description ? infoFrom(description) : [] };
    },
  };

  constructor(engine: EngineThread) {
    this.#engine = engine;
  }

  /** A message without a session gets one for itself alone. */
  async serve(message: Message, respond: Respond): Promise<void> {
    const name = text(message.op) ?? '';
    const isEphemeral = message.session === undefined;
    if (!Object.hasOwn(this.#operations, name))
      return respond({ op: name, status: ['unknown-op', 'error', 'done'] });
    const session = isEphemeral ? this.#open() : this.#sessions.get(text(message.session) ?? '');
    if (!session) return respond({ status: ['unknown-session', 'error', 'done'] });
    const inSession: Respond = (response) => respond({ session: session.context, ...response });
    const { status = [], ...response } = await this.#operations[name](message, session, inSession);
    if (isEphemeral) void this.#close(session);
    await inSession({ ...response, status: [...status, 'done'] });
  }

  #open(parent?: string): Session {
    const context = randomUUID();
    void this.#engine.request({ kind: 'open', context, parent });
    return { context, queue: Promise.resolve() };
  }

  async #close({ context }: Session): Promise<void> {
    await this.#engine.interrupt(context);
    void this.#engine.request({ kind: 'close', context });
  }

  /** An evaluation that nothing waits before starts at once, so that an `interrupt` right behind it finds it. */
  #evaluate(id: unknown, code: Code, session: Session, respond: Respond): Promise<Response> {
    const listener = (reply: Reply): Promise<void> | void => {
      const response = responseFor(reply);
      return response && respond(response);
    };
    const start = async (): Promise<Response> => {
      const done = this.#engine.request({ kind: 'evaluate', context: session.context, code }, listener);
      session.running = { id };
      const { status } = await done;
      session.running = undefined;
      return { status: STATUSES[status], ns: status === 'no-namespace' ? code.namespace : undefined };
    };
    const finished = session.running ? session.queue.then(start) : start();
    session.queue = finished;
    return finished;
  }
}
