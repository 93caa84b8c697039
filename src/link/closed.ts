/** Links a whole program into one module that holds only what the program can reach. */
import { Emitter } from '../emit/emitter.ts';
import { FunctionBuilder } from '../emit/function-builder.ts';
import { coreFunctionOf } from '../emit/functions.ts';
import type { World } from '../expand/world.ts';
import { callCore, isInert, type Node, stringNode } from '../ir/node.ts';
import { isFlagged } from '../ir/vars.ts';
import { Optimizer } from '../optimize/optimizer.ts';
import { call, sequence } from '../wasm/build.ts';
import { type Encoded, encodeModule } from '../wasm/encode.ts';
import type { Body, Func, Import } from '../wasm/tree.ts';
import { ClosedLinkage } from './closed-linkage.ts';
import { liveForms } from './dead-forms.ts';
import { compileModule } from './engine-limits.ts';
import { type TopLevel, withinStack } from './loader.ts';
import type { ImageFiles, Program } from './program.ts';
import { type RecordedProgram, recordProgram } from './recording.ts';
import { TRACED_MODULE } from './trace-glue.ts';

export interface LinkedProgram extends Encoded {
  readonly imports: readonly Import[];
}

const PROCEDURE = { params: [], results: [] } as const;

const ENTER_MAIN_TASK: Node = {
  op: 'if-used',
  var: 'clojure.core/task-operations',
  body: callCore('enter-main-task'),
};

/** Keeps `*ns*` up to date, in a program that reads it. */
function withNamespaces(forms: readonly TopLevel[]): Node[] {
  let current = 'user';
  return forms.flatMap(({ node, namespace }): Node[] => {
    if (namespace === current || (node.op === 'def' && (!node.init || isInert(node.init)))) return [node];
    current = namespace;
    return [
      { op: 'if-used', var: 'clojure.core/*ns*', body: callCore('set-namespace', stringNode(namespace)) },
      node,
    ];
  });
}

/** Lets a program that reads data find its records by name. Other programs pay nothing. */
function withRecordRegistry(world: World, nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    const info = node.op === 'def' ? world.var(node.var) : undefined;
    if (!info || !isFlagged(info, 'static-member') || !['create', 'getBasis'].includes(info.name))
      return [node];
    const name = stringNode(`${world.classes.get(info.ns).name}/${info.name}`);
    const body = callCore('register-record-member', name, { op: 'var', var: info.key });
    return [node, { op: 'if-used', var: 'clojure.core/record-members', body }];
  });
}

/** Each form is a function of its own, which keeps functions small. */
function mainFunction(emitter: Emitter, nodes: readonly Node[]): Func {
  const { optimizer } = emitter;
  const needsCode = (node: Node): boolean =>
    node.op !== 'def' ||
    !['function', 'constant'].includes(optimizer.storage(optimizer.declarations.var(node.var), false).kind);
  const calls = nodes.filter(needsCode).map((node) => {
    const body = (): Body => {
      const builder = new FunctionBuilder(emitter, []);
      return builder.finish(builder.effect(optimizer.expression(node, false)));
    };
    return call(emitter.func(emitter.uniqueName('top-level'), PROCEDURE, body));
  });
  return emitter.func('main', PROCEDURE, () => ({ locals: [], code: sequence(...calls) }));
}

export function linkProgram(files: ImageFiles, program: Program): LinkedProgram {
  return linkClosed(recordProgram(files, program));
}

/** In a program that should be linked open, the calls that need the compiler will throw. */
export function linkClosed({ session, forms }: RecordedProgram, isTraced = false): LinkedProgram {
  const { world, kernel } = session.image;
  const all = withNamespaces(forms);
  const live = withinStack(undefined, () => liveForms(world, withRecordRegistry(world, all)));
  const nodes = all.filter((node) => live.has(node));
  return withinStack(undefined, () => {
    const emitter = new Emitter(
      new Optimizer(world, new ClosedLinkage(world.classes, nodes, isTraced)),
      kernel,
      {
        kind: 'closed',
      },
    );
    emitter.export('main', mainFunction(emitter, [ENTER_MAIN_TASK, ...withRecordRegistry(world, nodes)]));
    emitter.export('report', coreFunctionOf(emitter, 'report-uncaught', 1));
    const module = { ...emitter.finish(), name: isTraced ? TRACED_MODULE : undefined };
    const encoded = encodeModule(module, 'everything');
    // Binaryen aborts on a module that is not valid, so the engine sees it first.
    compileModule(encoded);
    return { ...encoded, imports: module.imports.map(([, source]) => source) };
  });
}
