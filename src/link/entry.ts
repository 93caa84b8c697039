import { CompileError } from '../diagnostics/diagnostic.ts';
import { coreSymbol, list, map, quote, symbol } from '../forms/build.ts';
import type { Form, MapEntry } from '../forms/form.ts';
import { callCore, stringNode } from '../ir/node.ts';
import { Reader } from '../reader/reader.ts';
import type { Steps } from './loader.ts';
import { requireSymbol } from './namespace-operations.ts';
import type { Entry } from './program.ts';
import type { Session } from './session.ts';
import { DATA_READERS } from './virtual-sources.ts';

const MAIN = '-main';

/** A built module that is imported, rather than run, leaves its `-main` alone. */
function callMain(namespace: string, isBuilt: boolean): Form {
  const call = list(coreSymbol('apply'), symbol(MAIN, namespace), coreSymbol('*command-line-args*'));
  return isBuilt ? list(symbol('if'), list(coreSymbol('entry-point?')), call) : call;
}

function* exportSteps({ world }: Session): Steps {
  for (const { name, var: key, span } of world.exports.values()) {
    const node = callCore('js-add-export', stringNode(name), { op: 'var', var: key });
    yield { node, span, namespace: world.current.name, wantsValue: false };
  }
}

/** Prints the value of each form of a source, unless it is nil. */
function* printingValues(steps: Steps<unknown>): Steps {
  let step = steps.next();
  while (!step.done) {
    const form = step.value;
    yield form.wantsValue ? { ...form, node: callCore('print-result', form.node), wantsValue: false } : form;
    step = steps.next();
  }
}

/** Installs the classpath's data readers. As on the JVM, each is unbound until the program loads its namespace. */
export function* dataReaderSteps({ classpath, loader, world }: Session): Steps {
  const source = classpath(DATA_READERS);
  const readers = source && new Reader(source, { resolver: world }).read();
  if (readers?.kind !== 'map') return;
  const theVar = (name: Form): Form => list(symbol('var'), name);
  const entries = readers.entries.map(([tag, reader]): MapEntry => {
    const { ns, name } = requireSymbol(reader);
    if (!world.findVar({ ns, name })) world.intern(world.namespace(ns!), name);
    return [quote(tag), theVar(reader)];
  });
  const target = theVar(coreSymbol('*data-readers*'));
  yield* loader.form(list(coreSymbol('alter-var-root'), target, coreSymbol('merge'), map(entries)), false);
}

/** The forms of a program from its start. With `callsMain`, a source's `-main` is called after it, if it has one. */
export function* entrySteps(session: Session, entry: Entry, callsMain: boolean): Steps {
  const { loader, world } = session;
  yield* dataReaderSteps(session);
  switch (entry.kind) {
    case 'expression':
      yield* printingValues(loader.source(entry.source, true));
      if (callsMain) yield* exportSteps(session);
      return;
    case 'source':
      yield* loader.source(entry.source);
      if (callsMain) yield* exportSteps(session);
      if (callsMain && world.vars.has(`${world.current.name}/${MAIN}`))
        yield* loader.form(callMain(world.current.name, true), false);
      return;
    case 'namespace':
      yield* loader.namespace(symbol(entry.name));
      if (callsMain) yield* exportSteps(session);
      if (world.vars.has(`${entry.name}/${MAIN}`)) yield* loader.form(callMain(entry.name, callsMain), false);
      else if (!callsMain) {
        throw new CompileError(`${entry.name} has no ${MAIN} function`, undefined, {
          hint: `Define (defn ${MAIN} [& args] ...).`,
        });
      }
  }
}
