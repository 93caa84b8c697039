/**
 * The messages between a REPL's front end, a terminal or an nREPL server, and its engine. The engine runs Clojure
 * on a thread of its own, so that the front end can always answer, and can stop it.
 */
import type { Descriptor } from '../host/output.ts';

/** Code from an editor. */
export interface Code {
  readonly text: string;
  /** By default, the context's. */
  readonly namespace?: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** It is loaded as a file is, and only its last value is wanted. */
  readonly isWholeFile?: boolean;
}

/** A context is one user's REPL: a namespace, dynamic bindings and an input. It does one evaluation at a time. */
export type Request = { readonly context: string } & (
  | { readonly kind: 'open'; readonly parent?: string }
  | { readonly kind: 'close' }
  | { readonly kind: 'evaluate'; readonly code: Code }
  /** Reads a form from the context's input, evaluates it, and prints to the process's own streams. */
  | { readonly kind: 'read-evaluate-print' }
  /** Null ends the input. */
  | { readonly kind: 'input'; readonly text: string | null }
  /** Without `force`, waiting code gets an InterruptedException. With it, the code never goes on. */
  | { readonly kind: 'interrupt'; readonly force: boolean }
  | { readonly kind: 'complete'; readonly prefix: string; readonly namespace?: string }
  | { readonly kind: 'look-up'; readonly name: string; readonly namespace?: string }
  /** Lets the thread end when the tasks that are left have. */
  | { readonly kind: 'finish' }
);

export type Status = 'ok' | 'failed' | 'interrupted' | 'no-namespace' | 'end-of-input';

export interface Completion {
  readonly candidate: string;
  readonly type: 'function' | 'macro' | 'var' | 'special-form' | 'namespace' | 'class' | 'static-method';
  readonly ns?: string;
}

export type Description = Readonly<Record<string, string | number>>;

/** The last reply to a request. */
export interface Done {
  readonly kind: 'done';
  readonly status: Status;
  readonly completions?: readonly Completion[];
  readonly description?: Description;
}

export interface NeedInput {
  readonly kind: 'need-input';
  readonly purpose: 'form' | 'rest-of-form' | 'program';
  readonly namespace: string;
  /** What has been printed since the last line break. */
  readonly unfinishedLine: string;
}

export type Reply =
  | { readonly kind: 'output'; readonly descriptor: Descriptor; readonly text: string }
  | { readonly kind: 'value'; readonly text: string; readonly namespace: string }
  | { readonly kind: 'failure'; readonly className: string; readonly rootClassName: string }
  | NeedInput
  | Done;

export type Numbered<Message> = Message & { readonly id: number };

/** The slots of the integers that the two threads share. */
export const SHARED = {
  /** Not zero after the front end has had the engine's running code terminated. */
  wasTerminated: 0,
  /** The weight of the output that has been sent and not yet passed on. */
  backlog: 1,
  /** The number of the latest request that the engine has seen. Its answer may be behind much output. */
  latestRequest: 2,
} as const;

/** A message costs about as much as this many characters in it. */
const MESSAGE_WEIGHT = 256;

export function weightOf(output: string): number {
  return MESSAGE_WEIGHT + output.length;
}
