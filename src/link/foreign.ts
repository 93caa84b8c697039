/** `(:require ["pkg" :as p])`: a JavaScript or Wasm module, as a namespace. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { World } from '../expand/world.ts';
import type { Form, StringForm } from '../forms/form.ts';
import { printForm } from '../forms/print.ts';
import { MODULE_PREFIX, offerModule } from '../host/js-modules.ts';
import type { ForeignModule, RequiredModule } from '../ir/modules.ts';
import { callCore, type Node, stringNode } from '../ir/node.ts';
import { addAlias, optionsOf, requireSymbol } from './namespace-operations.ts';
import type { ModuleFinder } from './program.ts';

const OPTIONS = ['as', 'refer', 'rename', 'default'];

export interface ModuleSpec {
  readonly specifier: StringForm;
  readonly options: ReadonlyMap<string, Form>;
}

export function moduleSpecOf(form: Form): ModuleSpec | undefined {
  const [specifier, ...rest] = form.kind === 'vector' || form.kind === 'list' ? form.items : [form];
  return specifier?.kind === 'string' ? { specifier, options: optionsOf(rest) } : undefined;
}

function identityOf(module: ForeignModule): string {
  return module.file ?? module.specifier;
}

/** Names say nothing of where files are, so that a build is the same everywhere. */
function register(
  world: World,
  finder: ModuleFinder,
  specifier: StringForm,
  written: string,
): RequiredModule {
  const { module, load } = finder(written, specifier.span);
  const same = [...world.requiredModules.values()].find(
    (other) => identityOf(other.module) === identityOf(module),
  );
  if (same) return { ...same, path: [] };
  let name = MODULE_PREFIX + written;
  while (world.requiredModules.has(name)) name += "'";
  const required = { name, module, path: [] };
  world.requiredModules.set(name, required);
  offerModule(name, load);
  return required;
}

function referMembers(world: World, namespace: string, module: ForeignModule, { options }: ModuleSpec): void {
  const refer = (member: string, as: string): void =>
    void world.current.vars.set(as, world.declareVar(namespace, member));
  const referred = options.get('refer');
  if (referred && !('items' in referred)) {
    throw new CompileError(`:refer takes a vector of names here, not ${printForm(referred)}`, referred.span);
  }
  const renames = options.get('rename');
  const newNames = new Map(
    (renames?.kind === 'map' ? renames.entries : []).map(([from, to]) => [
      requireSymbol(from).name,
      requireSymbol(to).name,
    ]),
  );
  for (const { name, span } of (referred?.items ?? []).map(requireSymbol)) {
    if (module.kind === 'wasm' && !module.exports.has(name))
      throw new CompileError(`${module.specifier} has no export named ${name}`, span);
    refer(name, newNames.get(name) ?? name);
  }
  if (options.has('default')) refer('default', requireSymbol(options.get('default')).name);
}

/** Gives the code that loads the module, for open mode. In a build, the glue has imported it already. */
export function requireModule(world: World, finder: ModuleFinder | undefined, spec: ModuleSpec): Node {
  const { specifier, options } = spec;
  if (!finder) throw new CompileError(`No module can be required here: ${specifier.value}`, specifier.span);
  for (const [option, value] of options) {
    if (OPTIONS.includes(option)) continue;
    throw new CompileError(`:${option} does not apply to a JavaScript or Wasm module`, value.span, {
      hint: 'The options are :as, :refer, :rename and :default.',
    });
  }
  const [, written, suffix] = /^(.*?)(?:\$(default(?:\.[^/]+)?|\w+))?$/s.exec(specifier.value)!;
  const required = register(world, finder, specifier, written);
  const namespace = world.namespace(suffix ? `${required.name}$${suffix}` : required.name);
  world.requiredModules.set(namespace.name, { ...required, path: suffix?.split('.') ?? [] });

  if (options.has('as')) addAlias(world, requireSymbol(options.get('as')), namespace);
  referMembers(world, namespace.name, required.module, spec);
  return callCore('js-load-module', stringNode(required.name));
}
