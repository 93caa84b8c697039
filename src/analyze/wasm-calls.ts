/** The numeric functions of required Wasm modules. They are imported, so a call never passes through JavaScript. */
import type { SymbolForm } from '../forms/form.ts';
import type { NumericFunction, RequiredModule, WasmNumber } from '../ir/modules.ts';
import { callCore, type HostType, type Node } from '../ir/node.ts';
import { type Env, failure, newBinder } from './env.ts';
import type { JsPath } from './js.ts';

const HOST_TYPES: Readonly<Record<WasmNumber, HostType>> = {
  i32: 'i32',
  i64: 'long',
  f32: 'f32',
  f64: 'double',
};

export function checkWasmExport(
  env: Env,
  form: SymbolForm,
  { module }: RequiredModule,
  name: string | undefined,
): void {
  if (module.kind !== 'wasm' || name === undefined || module.exports.has(name)) return;
  throw failure(env, form, `${module.specifier} has no export named ${name}`, {
    hint: `It exports: ${[...module.exports.keys()].join(', ') || 'nothing'}.`,
  });
}

function signatureOf({ required, names }: JsPath): NumericFunction | undefined {
  const isWasm = required?.module.kind === 'wasm' && names.length === 1;
  return isWasm ? required.module.exports.get(names[0]) : undefined;
}

function hostCall(env: Env, path: JsPath, { params, result }: NumericFunction, args: readonly Node[]): Node {
  const { name, module } = path.required!;
  const bindings = args.map((arg, at) => ({
    ...newBinder(env, 'arg', 'any'),
    init: params[at] === 'i32' ? callCore('wasm-i32-argument', arg) : arg,
  }));
  const call: Node = {
    op: 'host',
    function: {
      module: name,
      name: path.names[0],
      params: params.map((type) => HOST_TYPES[type]),
      result: result ? HOST_TYPES[result] : 'void',
    },
    args: bindings.map(({ id }) => ({ op: 'local', id })),
  };
  const mayPrint = module.kind === 'wasm' && module.mayPrint;
  const body: Node = mayPrint ? { op: 'do', statements: [callCore('js-flush-output')], result: call } : call;
  return { op: 'let', bindings, body };
}

export function callWasm(env: Env, head: SymbolForm, path: JsPath, args: readonly Node[]): Node | undefined {
  const signature = signatureOf(path);
  if (!signature) return undefined;
  if (signature.params.length !== args.length) {
    throw failure(env, head, `Wrong number of args (${args.length}) passed to: ${path.names[0]}`, {
      hint: `Its parameters in ${path.required!.module.specifier} are [${signature.params.join(' ')}].`,
    });
  }
  return hostCall(env, path, signature, args);
}

export function wasmFunctionValue(env: Env, path: JsPath): Node | undefined {
  const signature = signatureOf(path);
  if (!signature) return undefined;
  const params = signature.params.map(() => newBinder(env, 'arg', 'any'));
  const args = params.map(({ id }): Node => ({ op: 'local', id }));
  const body = hostCall(env, path, signature, args);
  const name = `${env.owner}/${path.names[0]}`;
  return { op: 'fn', name, arities: [{ params, variadic: false, result: 'any', body }] };
}
