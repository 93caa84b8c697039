import type { Stats } from 'node:fs';
import { flush } from './output.ts';

// Bytes cross as byte text: a string with one character for each.

let failure = '';
let readPositions: Map<number, number> | undefined;
let doomedPaths: string[] | undefined;

function fs(): typeof import('node:fs') {
  return process.getBuiltinModule('node:fs');
}

/** The C library's wording of an error, which is what Java reports. */
export function describeFailure(error: unknown): string {
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'Is a directory';
  if (code === 'ENAMETOOLONG') return 'File name too long';
  const text =
    process
      .getBuiltinModule('node:util')
      .getSystemErrorMap()
      .get(errno ?? 0)?.[1] ?? message;
  return text[0].toUpperCase() + text.slice(1);
}

function attempt<T>(action: () => T, fallback: T): T {
  try {
    return action();
  } catch (error) {
    failure = describeFailure(error);
    return fallback;
  }
}

function succeeds(action: () => void): boolean {
  return attempt(() => {
    action();
    return true;
  }, false);
}

function status(path: string): Stats | undefined {
  return attempt(() => fs().statSync(path, { throwIfNoEntry: false }), undefined);
}

export function isAvailable(): boolean {
  return globalThis.process?.getBuiltinModule !== undefined;
}

export function lastFailure(): string {
  return failure;
}

/** Returns a descriptor, or -1. */
export function open(path: string, mode: string): number {
  if (kind(path) === 'directory') {
    failure = 'Is a directory';
    return -1;
  }
  return attempt(() => fs().openSync(path, mode), -1);
}

/** Like `open`, with the C library's flags by name, as in `O_WRONLY O_CREAT`. */
export function openWithFlags(path: string, names: string): number {
  const known: Record<string, number> = fs().constants;
  const flags = names.split(' ').reduce((all, name) => all | (known[name] ?? 0), 0);
  return attempt(() => fs().openSync(path, flags), -1);
}

/** Returns up to `limit` bytes, none at the end, or null. */
export function read(descriptor: number, limit: number): string | null {
  // A prompt must show before the program waits for its answer.
  if (descriptor === 0) flush();
  const buffer = Buffer.allocUnsafe(limit);
  return attempt(() => {
    const count = readWhenReady(descriptor, buffer);
    readPositions ??= new Map();
    readPositions.set(descriptor, (readPositions.get(descriptor) ?? 0) + count);
    return buffer.toString('latin1', 0, count);
  }, null);
}

function readWhenReady(descriptor: number, buffer: Buffer): number {
  for (;;) {
    try {
      return fs().readSync(descriptor, buffer);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** How many bytes of a regular file are still unread. */
export function remaining(descriptor: number): number {
  return attempt(
    () => Math.max(0, fs().fstatSync(descriptor).size - (readPositions?.get(descriptor) ?? 0)),
    0,
  );
}

export function write(descriptor: number, byteText: string): boolean {
  return succeeds(() => fs().writeFileSync(descriptor, byteText, 'latin1'));
}

export function readAt(descriptor: number, position: number, limit: number): string | null {
  const buffer = Buffer.allocUnsafe(limit);
  return attempt(
    () => buffer.toString('latin1', 0, fs().readSync(descriptor, buffer, 0, limit, position)),
    null,
  );
}

export function writeAt(descriptor: number, position: number, byteText: string): boolean {
  return succeeds(() => {
    for (let done = 0; done < byteText.length;)
      done += fs().writeSync(descriptor, byteText.slice(done), position + done, 'latin1');
  });
}

export function resize(descriptor: number, length: number): boolean {
  return succeeds(() => fs().ftruncateSync(descriptor, length));
}

export function close(descriptor: number): void {
  readPositions?.delete(descriptor);
  succeeds(() => fs().closeSync(descriptor));
}

export function kind(path: string): 'file' | 'directory' | 'other' | null {
  const found = status(path);
  if (!found) return null;
  if (found.isDirectory()) return 'directory';
  return found.isFile() ? 'file' : 'other';
}

export function isLink(path: string): boolean {
  return attempt(() => fs().lstatSync(path).isSymbolicLink(), false);
}

export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [status(first), status(second)];
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

export function size(path: string): number {
  return status(path)?.size ?? 0;
}

export function modifiedTime(path: string): number {
  return status(path)?.mtime.getTime() ?? 0;
}

export function setModifiedTime(path: string, milliseconds: number): boolean {
  return succeeds(() => fs().utimesSync(path, fs().statSync(path).atime, new Date(milliseconds)));
}

export function allows(path: string, accessMode: number): boolean {
  return succeeds(() => fs().accessSync(path, accessMode));
}

export function list(path: string): string[] {
  return attempt(() => fs().readdirSync(path), []);
}

/** Makes an empty file, and fails if there is one already. */
export function create(path: string): boolean {
  return succeeds(() => fs().writeFileSync(path, '', { flag: 'wx' }));
}

export function makeDirectory(path: string): boolean {
  return succeeds(() => fs().mkdirSync(path));
}

/** Makes an empty file or directory that only its owner can use. */
export function createPrivate(path: string, isDirectory: boolean): boolean {
  return succeeds(() =>
    isDirectory ? fs().mkdirSync(path, 0o700) : fs().writeFileSync(path, '', { flag: 'wx', mode: 0o600 }),
  );
}

/** Copies a file's bytes and permissions, and fails if the target exists. */
export function copy(from: string, to: string): boolean {
  return succeeds(() => fs().copyFileSync(from, to, fs().constants.COPYFILE_EXCL));
}

/** Removes a file, a link or an empty directory. */
export function remove(path: string): boolean {
  return succeeds(() => (fs().lstatSync(path).isDirectory() ? fs().rmdirSync(path) : fs().unlinkSync(path)));
}

export function removeAtExit(path: string): void {
  if (!doomedPaths) process.on('exit', () => doomedPaths?.forEach(remove));
  doomedPaths ??= [];
  doomedPaths.unshift(path);
}

export function rename(from: string, to: string): boolean {
  return succeeds(() => fs().renameSync(from, to));
}

/** The absolute path, with links followed as far as it exists. */
export function canonicalPath(path: string): string {
  const paths = process.getBuiltinModule('node:path');
  const real = attempt<string | null>(() => fs().realpathSync.native(path), null);
  if (real !== null) return real;
  const parent = paths.dirname(path);
  return parent === path ? paths.resolve(path) : paths.join(canonicalPath(parent), paths.basename(path));
}

/** Paths are kept with single forward slashes, which Windows accepts too, and none at the end. */
export function normalPath(path: string): string {
  const separators = globalThis.process?.platform === 'win32' ? /[\\/]+/g : /\/+/g;
  return path.replace(separators, '/').replace(/(?<=.)\/$/s, '');
}

export function isAbsolute(path: string): boolean {
  return isAvailable() ? process.getBuiltinModule('node:path').isAbsolute(path) : path.startsWith('/');
}

export function randomDigits(): string {
  return String(crypto.getRandomValues(new BigUint64Array(1))[0]);
}
