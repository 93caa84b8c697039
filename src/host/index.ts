/** Every host capability, for open mode. A build imports only the functions that it reaches. */
import * as bigint from './bigint.ts';
import * as character from './character.ts';
import * as compiler from './compiler.ts';
import * as crypto from './crypto.ts';
import * as date from './date.ts';
import * as deadlock from './deadlock.ts';
import * as errors from './errors.ts';
import * as files from './files.ts';
import * as format from './format.ts';
import * as forms from './forms.ts';
import * as guard from './guard.ts';
import * as identity from './identity.ts';
import * as jsModules from './js-modules.ts';
import * as jsObjects from './js-objects.ts';
import * as jsValues from './js-values.ts';
import * as normalization from './normalization.ts';
import * as number from './number.ts';
import * as output from './output.ts';
import * as packed from './packed.ts';
import * as processes from './processes.ts';
import * as quoting from './quoting.ts';
import * as reader from './reader.ts';
import * as regex from './regex.ts';
import * as repl from './repl.ts';
import * as string from './string.ts';
import * as stringLists from './string-lists.ts';
import * as system from './system.ts';
import * as tasks from './tasks.ts';
import * as time from './time.ts';
import * as traces from './traces.ts';
import * as uri from './uri.ts';
import * as uuid from './uuid.ts';
import * as workers from './workers.ts';
import { stringConstants } from './instance.ts';
import * as stringBuiltins from './string-builtins.ts';

const CAPABILITIES = {
  bigint,
  character,
  compiler,
  crypto,
  date,
  deadlock,
  errors,
  files,
  format,
  forms,
  guard,
  identity,
  'js-modules': jsModules,
  'js-objects': jsObjects,
  'js-values': jsValues,
  normalization,
  number,
  output,
  packed,
  processes,
  quoting,
  reader,
  regex,
  repl,
  string,
  'string-lists': stringLists,
  system,
  tasks,
  time,
  traces,
  uri,
  uuid,
  workers,
  'wasm:js-string': stringBuiltins,
  "'": stringConstants,
};

/** Any other module, such as `Math`, is the global of that name. */
export function hostImports(more: object = {}): WebAssembly.Imports {
  const known: Record<string, unknown> = { ...CAPABILITIES, ...more };
  const find = (module: string): unknown =>
    module.startsWith(jsModules.MODULE_PREFIX)
      ? jsModules.moduleNamed(module)
      : (known[module] ?? Reflect.get(globalThis, module));
  return new Proxy({}, { get: (_, module: string) => find(module) });
}
