/** The way from running Clojure code to the compiler, in open mode. */
import type { Form, VectorForm } from '../forms/form.ts';

export type Compiler = (request: string, args: readonly Form[], namespace: string) => Form;

let compiler: Compiler;

export function useCompiler(current: Compiler): void {
  compiler = current;
}

export function ask(request: string, args: VectorForm, namespace: string): Form {
  return compiler(request, args.items, namespace);
}
