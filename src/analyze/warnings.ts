/** Warns of calls that are certain to fail. As on the JVM, they compile, and throw if they are reached. */
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { argumentCount, type Arities, describeArities, UNQUOTE_HINT } from '../diagnostics/wording.ts';
import type { Expander } from '../expand/expander.ts';
import type { World } from '../expand/world.ts';
import { type Arity, type FnNode, type Node, type NodeOf, walk } from '../ir/node.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';

/** The parameters of an arity, as they are shown. */
interface Signature {
  readonly params: readonly string[];
  readonly variadic: boolean;
}

type Finding = Pick<Diagnostic, 'message' | 'hint'>;

/** A `try` that catches one of these expects its calls to fail. */
const EXPECTED_FAILURE = /\.(Arity|IllegalArgument|ClassCast)Exception$/;

/** What the latest `def` of each of the user's vars made it, if that is a function. */
const signatures = new WeakMap<VarInfo, readonly Signature[]>();

function signaturesOf(fn: FnNode): Signature[] {
  // A generated name stands for a destructuring pattern, or a %.
  const nameOf = ({ name }: Arity['params'][number]): string => (/__\d+/.test(name) ? '_' : name);
  return fn.arities.map(({ params, variadic }) => ({ params: params.map(nameOf), variadic }));
}

function signaturesOfVar(info: VarInfo): readonly Signature[] | undefined {
  if (['dynamic', 'redef', 'macro', 'static-member'].some((flag) => info.flags.some((own) => own === flag)))
    return undefined;
  if (!info.definition) return isFlagged(info, 'function') ? signatures.get(info) : undefined;
  const { init } = info.definition();
  return init.op === 'fn' ? signaturesOf(init) : undefined;
}

function checkArity(name: string, known: readonly Signature[], count: number): Finding | undefined {
  const rest = known.find(({ variadic }) => variadic);
  const arities: Arities = {
    fixed: known.filter(({ variadic }) => !variadic).map(({ params }) => params.length),
    required: rest && rest.params.length - 1,
  };
  if (arities.fixed.includes(count) || count >= (arities.required ?? Infinity)) return undefined;
  const calls = known.map(({ params, variadic }) => {
    const written = variadic ? params.toSpliced(-1, 0, '&') : params;
    return `(${[name, ...written].join(' ')})`;
  });
  return {
    message: `${name} is called with ${argumentCount(count)}, but takes ${describeArities(arities)}`,
    hint: `Call it as ${calls.join(' or ')}.`,
  };
}

function checkCall(
  world: World,
  locals: ReadonlyMap<number, Callee>,
  call: NodeOf<'invoke'>,
): Finding | undefined {
  const { fn, args } = call;
  if (fn.op === 'local') {
    const callee = locals.get(fn.id);
    return callee && checkArity(callee.name, signaturesOf(callee.fn), args.length);
  }
  if (fn.op === 'fn') return checkArity('fn', signaturesOf(fn), args.length);
  if (fn.op === 'literal' && fn.value.kind === 'keyword' && ![1, 2].includes(args.length)) {
    return {
      message: `A keyword is called with ${argumentCount(args.length)}, but takes 1 or 2 arguments`,
      hint: 'Give it the map to look in, and perhaps a default: (:key map default).',
    };
  }
  if (fn.op !== 'var') return undefined;
  if (/^clojure\.core\/unquote(-splicing)?$/.test(fn.var))
    return { message: 'This unquote is outside any syntax-quote, and will fail', hint: UNQUOTE_HINT };
  const info = world.var(fn.var);
  const known = signaturesOfVar(info);
  return known && checkArity(info.name, known, args.length);
}

interface Callee {
  readonly name: string;
  readonly fn: FnNode;
}

export function warnOfFailingCalls(expander: Expander, root: Node): void {
  const { world } = expander;
  const locals = new Map<number, Callee>();
  const visit = (node: Node): boolean => {
    if (node.op === 'def' && node.init?.op === 'fn')
      signatures.set(world.var(node.var), signaturesOf(node.init));
    // With the var in hand, a program can give it another function.
    if (node.op === 'the-var') signatures.delete(world.var(node.var));
    if (node.op === 'let' || node.op === 'letfn') {
      for (const { id, name, init } of node.bindings)
        if (init.op === 'fn') locals.set(id, { name, fn: init });
    }
    if (node.op === 'invoke' && node.at) {
      const finding = checkCall(world, locals, node);
      if (finding) expander.warn({ severity: 'warning', span: node.at, ...finding });
    }
    return node.op !== 'try' || !node.catches.some((clause) => EXPECTED_FAILURE.test(clause.class));
  };
  walk(root, visit);
}
