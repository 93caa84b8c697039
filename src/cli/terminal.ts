/** A REPL's line editor. */
import os from 'node:os';
import readline from 'node:readline';
import { PassThrough } from 'node:stream';
import { fs, path } from '../files/node.ts';
import type { NeedInput } from '../repl/protocol.ts';

const HISTORY_LENGTH = 1000;
const LAST_NAME = /[^\s,()[\]{}"'`~@^;\\]*$/;

export interface TerminalHandlers {
  complete(prefix: string): Promise<string[]>;
  interrupt(): void;
}

function historyFile(): string {
  const { CLOVE_HISTORY, XDG_STATE_HOME } = process.env;
  return (
    CLOVE_HISTORY ?? path.join(XDG_STATE_HOME || path.join(os.homedir(), '.local/state'), 'clove/history')
  );
}

/** The newest entry comes first. A REPL works without a history that it cannot read or write. */
function readHistory(): string[] {
  try {
    return fs
      .readFileSync(historyFile(), 'utf8')
      .split('\n')
      .filter(Boolean)
      .slice(-HISTORY_LENGTH)
      .reverse();
  } catch {
    return [];
  }
}

function appendHistory(entries: readonly string[]): void {
  try {
    fs.mkdirSync(path.dirname(historyFile()), { recursive: true });
    fs.appendFileSync(historyFile(), entries.map((entry) => `${entry}\n`).join(''), { mode: 0o600 });
  } catch {
    // See readHistory.
  }
}

/** The lines of a form come back as one, unless a comment or a string keeps them apart. */
function entriesFor(lines: readonly string[]): string[] {
  const canJoin = lines.every((line) => !/[;"]/.test(line.replace(/\\.|"(\\.|[^"\\])*"/g, '')));
  return (canJoin ? [lines.map((line) => line.trim()).join(' ')] : lines).filter(
    (entry) => entry.trim() !== '',
  );
}

function promptFor({ purpose, namespace, unfinishedLine }: NeedInput): string {
  if (purpose === 'program') return unfinishedLine;
  return purpose === 'form' ? `${namespace}=> ` : `${'#_'.padStart(namespace.length)}=> `;
}

const CTRL_C = '\x03';
const CTRL_D = '\x04';
const UP_TO_LINE_END = new RegExp(`^[^\\r\\n${CTRL_D}]*(\\r\\n?|\\n)?`);

/**
 * The editor gets keys only while a line is wanted. So what is typed ahead or pasted appears after its own prompt,
 * and not amid the output of an earlier form.
 */
export class Terminal {
  readonly #editor: readline.Interface;
  readonly #keys = new PassThrough();
  /** The newest entry comes first. The editor has the same array. */
  readonly #history = readHistory();
  #typedAhead = '';
  #deliver?: (line: string | null) => void;
  /** The lines of the latest input, which are not yet in the history. */
  #recent: string[] = [];
  #earlierHistory = [...this.#history];

  constructor(handlers: TerminalHandlers) {
    const completer: readline.AsyncCompleter = (line, give) => {
      const [prefix] = LAST_NAME.exec(line)!;
      if (prefix === '') give(null, [['  '], '']);
      else void handlers.complete(prefix).then((names) => give(null, [names, prefix]));
    };
    this.#editor = readline.createInterface({
      input: this.#keys,
      output: process.stdout,
      terminal: true,
      history: this.#history,
      historySize: HISTORY_LENGTH,
      completer,
    });
    this.#editor.on('line', (line) => this.#accept(line));
    this.#editor.on('SIGTSTP', () => this.#suspend());
    process.stdin.setRawMode(true).setEncoding('utf8');
    process.stdin.on('end', () => process.exit());
    process.stdin.on('data', (keys: string) => {
      const interruptAt = keys.lastIndexOf(CTRL_C);
      this.#typedAhead = interruptAt < 0 ? this.#typedAhead + keys : keys.slice(interruptAt + 1);
      if (interruptAt >= 0) handlers.interrupt();
      this.#feed();
    });
  }

  /** Gives null for Ctrl-D. There is no answer after `cancel`. */
  readLine(need: NeedInput): Promise<string | null> {
    if (need.purpose === 'form') this.saveHistory();
    if (need.purpose === 'form' && need.unfinishedLine !== '') process.stdout.write('\n');
    return new Promise((resolve) => {
      this.#deliver = (line) => {
        if (line !== null && need.purpose !== 'program') this.#recent.push(line);
        resolve(line === null ? null : `${line}\n`);
      };
      this.#editor.setPrompt(promptFor(need));
      this.#editor.prompt();
      this.#feed();
    });
  }

  /** Drops the line that is being typed, if there is one, and tells whether there was. */
  cancel(): boolean {
    if (!this.#deliver) return false;
    const shown = this.#editor.getPrompt() + this.#editor.line;
    this.#deliver = undefined;
    this.#editor.write(null, { ctrl: true, name: 'e' });
    this.#editor.write(null, { ctrl: true, name: 'u' });
    process.stdout.write(`\r${shown}^C\n`);
    return true;
  }

  /** The editor has listed each line. This replaces those with the entries that they make. */
  saveHistory(): void {
    const entries = entriesFor(this.#recent.splice(0)).filter((entry) => entry !== this.#earlierHistory[0]);
    if (entries.length > 0) appendHistory(entries);
    this.#earlierHistory = [...entries.reverse(), ...this.#earlierHistory].slice(0, HISTORY_LENGTH);
    this.#history.splice(0, Infinity, ...this.#earlierHistory);
  }

  #accept(line: string | null): void {
    const deliver = this.#deliver;
    this.#deliver = undefined;
    deliver?.(line);
  }

  /** Passes on keys up to the end of a line. The editor would close for good at a Ctrl-D. */
  #feed(): void {
    while (this.#deliver && this.#typedAhead !== '') {
      const keys = UP_TO_LINE_END.exec(this.#typedAhead)![0] || CTRL_D;
      this.#typedAhead = this.#typedAhead.slice(keys.length);
      if (keys === CTRL_D && this.#editor.line === '') {
        process.stdout.write('\n');
        this.#accept(null);
      } else {
        // A tab amid pasted text is not a request to complete.
        this.#keys.write(keys.replace(/\t(?!$)/g, '  ').replace(/\r?\n$/, '\r'));
        if (/[\r\n]$/.test(keys)) return;
      }
    }
  }

  #suspend(): void {
    process.stdin.setRawMode(false);
    process.once('SIGCONT', () => {
      process.stdin.setRawMode(true);
      this.#editor.prompt(true);
    });
    process.kill(0, 'SIGTSTP');
  }
}
