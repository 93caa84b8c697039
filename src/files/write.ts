/** Replaces a build's files without ever leaving one half written. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import { fs, kindOf, path, reasonFor } from './node.ts';

export type Outputs = Readonly<Record<string, string | Uint8Array>>;

/** How a glue names a file beside it. */
export function urlLiteral(name: string): string {
  return JSON.stringify(`./${encodeURIComponent(name)}`);
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A name for a file on its way to `name`. The owner's id keeps builds that run at once apart. */
function temporaryName(name: string, purpose: string): string {
  return `.${name}.${process.pid}.${purpose}.tmp`;
}

/** Removes what killed builds of the same files left behind. */
function removeAbandoned(folder: string, outputs: Outputs): void {
  for (const file of fs.readdirSync(folder)) {
    const [, name, owner] = /^\.(.+)\.(\d+)\.\w+\.tmp$/.exec(file) ?? [];
    if (name in outputs && !isRunning(Number(owner))) fs.rmSync(path.join(folder, file), { force: true });
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * Files cannot be renamed all at once, and a glue runs only with its own modules. So where there is an earlier glue, it
 * is first replaced by one that loads spare copies of the new modules, which are returned beside it.
 */
function bridgeFor(glueName: string, outputs: Outputs): { glue: string; spares: Outputs } {
  let glue = outputs[glueName] as string;
  const spares: Record<string, string | Uint8Array> = {};
  for (const name of Object.keys(outputs).filter((each) => each.endsWith('.wasm'))) {
    const spare = temporaryName(name, 'spare');
    spares[spare] = outputs[name];
    glue = glue.replaceAll(urlLiteral(name), () => urlLiteral(spare));
  }
  return { glue, spares };
}

/** Writes every file beside its target, and only then renames them. The program runs at every moment in between. */
export function writeOutputs(folder: string, outputs: Outputs): void {
  const inFolder = (name: string): string => path.join(folder, name);
  const blocked = Object.keys(outputs).find((name) => kindOf(inFolder(name)) === 'folder');
  if (blocked) throw new CompileError(`Cannot write ${inFolder(blocked)}: it is a folder`, undefined);

  const glueName = Object.keys(outputs).find((name) => name.endsWith('.mjs'))!;
  const bridge = kindOf(inFolder(glueName)) && bridgeFor(glueName, outputs);
  const order = [...Object.keys(outputs).filter((name) => name !== glueName), glueName];
  const moves = order.map((name) => ({ name, staged: temporaryName(name, 'new'), content: outputs[name] }));
  if (bridge)
    moves.unshift({ name: glueName, staged: temporaryName(glueName, 'bridge'), content: bridge.glue });
  const spares = Object.entries(bridge?.spares ?? {}).map(([staged, content]) => ({ staged, content }));
  let isOnBridge = false;

  deferStopSignals();
  try {
    fs.mkdirSync(folder, { recursive: true });
    for (const { staged, content } of [...spares, ...moves])
      fs.writeFileSync(inFolder(staged), content, { flush: true });
    for (const { staged, name } of moves) {
      fs.renameSync(inFolder(staged), inFolder(name));
      if (bridge && name === glueName) isOnBridge = !isOnBridge;
    }
    removeAbandoned(folder, outputs);
  } catch (error) {
    throw new CompileError(`Cannot write to ${folder}: ${reasonFor(error)}`, undefined);
  } finally {
    for (const { staged } of isOnBridge ? moves : [...moves, ...spares]) {
      if (kindOf(inFolder(staged))) fs.rmSync(inFolder(staged));
    }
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
