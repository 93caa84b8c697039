/** Reading, defining and assigning vars, each according to where its value is kept. */
import {
  booleanNode,
  type DefNode,
  isInert,
  NIL_NODE,
  type Node,
  type NodeOf,
  stringNode,
  thunk,
} from '../ir/node.ts';
import { instanceOf, isPrimitive, type Type, VAR } from '../ir/types.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';
import { share } from './bindings.ts';
import { callCore } from './calls.ts';
import { convert, declare } from './convert.ts';
import { elaborate } from './elaborate.ts';
import { FUNCTION_TYPE } from './functions.ts';
import type { Optimizer } from './optimizer.ts';
import type { Scope } from './scope.ts';
import { blockOf, booleanLiteral, NIL, type Step, type Typed } from './typed.ts';

export function varObject(key: string): Typed {
  return { op: 'var-object', type: instanceOf(VAR), var: key };
}

export function typeOfGlobal(info: VarInfo): Type {
  const init = info.definition?.().init;
  if (!init || isFlagged(info, 'dynamic') || isFlagged(info, 'redef')) return 'any';
  return info.type === 'any' && init.op === 'new' && !isFlagged(info, 'mutable')
    ? instanceOf(init.class)
    : info.type;
}

function globalValue(info: VarInfo): Typed {
  return { op: 'global', type: typeOfGlobal(info), var: info.key };
}

export function valueOfVar(scope: Scope, key: string): Typed {
  const { optimizer, inImage } = scope.frame;
  const info = optimizer.declarations.var(key);
  const storage = optimizer.storage(info, inImage);
  switch (storage.kind) {
    case 'var': {
      const current = convert(optimizer.classes, callCore(scope, 'var-value', [varObject(key)]), 'any');
      if (!info.definition || optimizer.linkage.mode === 'open' || optimizer.linkage.isExposed(info))
        return current;
      // Where nothing can bind or change the var, its first value is all there is of it.
      const { init } = info.definition();
      const root = init.op === 'literal' ? elaborate(scope, init) : globalValue(info);
      return {
        op: 'if-used',
        type: 'any',
        var: key,
        then: current,
        else: convert(optimizer.classes, root, 'any'),
      };
    }
    case 'function':
      return { op: 'function-value', type: FUNCTION_TYPE, var: key };
    case 'constant':
      return declare(optimizer.classes, elaborate(scope, storage.value), info.definition ? info.type : 'any');
    case 'lazy':
      return globalValue(info);
    case 'assigned': {
      const type = optimizer.typeOfDefinition(storage.init);
      const value = globalValue(info);
      return type === 'any' ? value : { op: 'convert', type, value, proven: !isPrimitive(type) };
    }
  }
}

export function elaborateSetVar(scope: Scope, node: NodeOf<'set-var'>): Typed {
  const { optimizer } = scope.frame;
  const info = optimizer.declarations.var(node.var);
  const value = elaborate(scope, node.value);
  if (!isFlagged(info, 'mutable')) {
    return callCore(scope, 'var-assign', [varObject(node.var), value]);
  }
  const steps: Step[] = [];
  const shared = share(steps, info.name, convert(optimizer.classes, value, typeOfGlobal(info)));
  return blockOf(
    [...steps, { value: { op: 'set-global', type: 'nil', var: node.var, value: shared } }],
    shared,
  );
}

/** Metadata is rarely read, so it is built on demand, unless building it has effects. */
function metaThunk(scope: Scope, name: string, meta: Node): Typed {
  if (isInert(meta)) return elaborate(scope, thunk(name, meta));
  return callCore(scope, 'thunk-of', [elaborate(scope, meta)]);
}

export function elaborateDef(scope: Scope, node: DefNode): Typed {
  const { optimizer } = scope.frame;
  const info = optimizer.declarations.var(node.var);
  const { kind } = optimizer.storage(info, false);
  if (kind === 'assigned' && node.init) {
    const value = convert(optimizer.classes, elaborate(scope, node.init), 'any');
    return { op: 'set-global', type: 'nil', var: node.var, value };
  }
  if (kind !== 'var') return NIL;

  const object = varObject(node.var);
  const steps: Step[] = [];
  if (node.init) steps.push({ value: callCore(scope, 'var-define', [object, elaborate(scope, node.init)]) });
  if (optimizer.linkage.isExposed(info)) {
    const meta = metaThunk(scope, info.key, node.meta);
    steps.push({ value: callCore(scope, 'var-describe', [object, meta, booleanLiteral(node.dynamic)]) });
  }
  return blockOf(steps, object);
}

function imageMetaThunk({ linkage }: Optimizer, info: VarInfo): Node {
  if (linkage.mode === 'closed') return thunk(info.key, info.definition!().meta);
  const args = [stringNode(info.ns), stringNode(info.name)];
  return { op: 'new', class: 'clove.lang.ImageMetadata', firstField: 0, args };
}

/** The code that makes a var's object. That of a user's var starts unbound. */
export function newVarObject(optimizer: Optimizer, info: VarInfo): Typed {
  const definition = info.definition?.();
  const isDirect = optimizer.storage(info, true).kind !== 'var';
  const root: Node = definition && isDirect ? { op: 'var', var: info.key } : (definition?.init ?? NIL_NODE);
  const args = [
    stringNode(info.ns),
    stringNode(info.name),
    root,
    booleanNode(definition !== undefined),
    booleanNode(isFlagged(info, 'dynamic')),
    definition && optimizer.linkage.isExposed(info) ? imageMetaThunk(optimizer, info) : NIL_NODE,
  ];
  const firstField = optimizer.classes.fieldsOf(VAR).length - optimizer.classes.get(VAR).fields.length;
  return optimizer.expression({ op: 'new', class: VAR, firstField, args }, true, instanceOf(VAR));
}
