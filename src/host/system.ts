import { flush } from './output.ts';

let givenArguments: readonly string[] | undefined;
let properties: Map<string, string> | undefined;

/** Sets what `*command-line-args*` holds, for a program that is not the script Node was started with. */
export function setProgramArguments(args: readonly string[]): void {
  givenArguments = args;
}

export function programArguments(): readonly string[] {
  return givenArguments ?? globalThis.process?.argv.slice(2) ?? [];
}

export function elapsedMilliseconds(): number {
  return performance.now();
}

/** Returns only where there is no process to end. */
export function exit(status: number): void {
  flush();
  globalThis.process?.exit(status);
}

export function variable(name: string): string | null {
  const value = globalThis.process?.env[name];
  return typeof value === 'string' ? value : null;
}

export function variableNames(): string[] {
  return Object.keys(globalThis.process?.env ?? {});
}

export function processorCount(): number {
  return globalThis.navigator?.hardwareConcurrency ?? 1;
}

/** A figure of the engine's heap in bytes, or -1 outside Node. */
export function heapBytes(figure: 'total_heap_size' | 'used_heap_size' | 'heap_size_limit'): number {
  return globalThis.process?.getBuiltinModule('node:v8').getHeapStatistics()[figure] ?? -1;
}

function nodeProperties(): Record<string, string> {
  const os = process.getBuiltinModule('node:os');
  const path = process.getBuiltinModule('node:path');
  const systemNames: Record<string, string> = { Darwin: 'Mac OS X', Windows_NT: 'Windows' };
  const architectures: Record<string, string> = { x64: 'amd64', arm64: 'aarch64' };
  return {
    'file.separator': path.sep,
    'path.separator': path.delimiter,
    'java.io.tmpdir': os.tmpdir(),
    'os.name': systemNames[os.type()] ?? os.type(),
    'os.arch': architectures[process.arch] ?? process.arch,
    'os.version': os.release(),
    'user.dir': process.cwd(),
    'user.home': os.homedir(),
    'user.name': process.env.USER ?? process.env.USERNAME ?? path.basename(os.homedir()),
  };
}

function allProperties(): Map<string, string> {
  properties ??= new Map(
    Object.entries({
      'line.separator': '\n',
      'file.separator': '/',
      'path.separator': ':',
      'file.encoding': 'UTF-8',
      // Libraries choose code by the version of Java, so this names the one that Clove follows.
      'java.version': '17',
      'java.specification.version': '17',
      'java.vm.name': 'Clove',
      ...(globalThis.process ? nodeProperties() : {}),
    }),
  );
  return properties;
}

export function property(name: string): string | null {
  return allProperties().get(name) ?? null;
}

export function setProperty(name: string, value: string | null): void {
  if (value === null) allProperties().delete(name);
  else allProperties().set(name, value);
}

export function propertyNames(): string[] {
  return [...allProperties().keys()];
}
