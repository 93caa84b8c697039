/** Replaces a build's files without ever leaving one half written. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import { fs, kindOf, path, reasonFor } from './node.ts';

export type Outputs = Readonly<Record<string, string | Uint8Array>>;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes every file beside its target, and only then renames them all. */
export function writeOutputs(folder: string, outputs: Outputs): void {
  const files = Object.entries(outputs).map(([name, content]) => ({
    target: path.join(folder, name),
    staged: path.join(folder, `.${name}.${process.pid}.tmp`),
    content,
  }));
  const blocked = files.find(({ target }) => kindOf(target) === 'folder');
  if (blocked) throw new CompileError(`Cannot write ${blocked.target}: it is a folder`, undefined);

  deferStopSignals();
  try {
    fs.mkdirSync(folder, { recursive: true });
    // Flushing now keeps the renames, between which the files do not match, from waiting on the disk.
    for (const { staged, content } of files) fs.writeFileSync(staged, content, { flush: true });
    for (const { staged, target } of files) fs.renameSync(staged, target);
  } catch (error) {
    for (const { staged } of files) if (kindOf(staged)) fs.rmSync(staged);
    throw new CompileError(`Cannot write to ${folder}: ${reasonFor(error)}`, undefined);
  }
}

/** A signal that has a listener waits for the running code to return. */
function deferStopSignals(): void {
  const release = (): void => STOP_SIGNALS.forEach((signal) => process.off(signal, stop));
  const stop = (signal: NodeJS.Signals): void => {
    release();
    process.kill(process.pid, signal);
  };
  STOP_SIGNALS.forEach((signal) => process.on(signal, stop));
  // Two turns, so that the event loop has polled for signals in between.
  setImmediate(() => setImmediate(release));
}
