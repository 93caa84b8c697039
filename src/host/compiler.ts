/** The way from running Clojure code to the compiler, in open mode. */
import type { Form, VectorForm } from '../forms/form.ts';

/** Work that runs code: Clojure calls what it yields, so no JavaScript frame keeps that code from blocking. */
export interface Job {
  /** A Clojure function that evaluates the next form, or null at the end. */
  advance(namespace: string): unknown;
  /** What to throw on, when that function has thrown. */
  abandon(thrown: unknown, namespace: string): unknown;
}

export interface Compiler {
  ask(request: string, args: readonly Form[], namespace: string): Form;
  begin(request: string, args: readonly Form[]): Job;
  quotedList(number: number): Form;
  markVar(key: string, isMacro: boolean, isPrivate: boolean): void;
}

let compiler: Compiler;

export function useCompiler(current: Compiler): void {
  compiler = current;
}

export function ask(request: string, args: VectorForm, namespace: string): Form {
  return compiler.ask(request, args.items, namespace);
}

export function begin(request: string, args: VectorForm): Job {
  return compiler.begin(request, args.items);
}

export function advance(job: Job, namespace: string): unknown {
  return job.advance(namespace);
}

export function abandon(job: Job, thrown: unknown, namespace: string): unknown {
  return job.abandon(thrown, namespace);
}

export function quotedList(number: number): Form {
  return compiler.quotedList(number);
}

export function markVar(namespace: string, name: string, isMacro: number, isPrivate: number): void {
  compiler.markVar(`${namespace}/${name}`, Boolean(isMacro), Boolean(isPrivate));
}
