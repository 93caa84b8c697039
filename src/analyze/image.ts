/** Analyses the image. Order does not matter there, so all names are declared before any code is looked at. */
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { Expander, NO_LOCALS, type Runtime } from '../expand/expander.ts';
import { builtinMacros } from '../expand/macros/index.ts';
import { CORE, type Namespace, simpleName, World } from '../expand/world.ts';
import { symbol } from '../forms/build.ts';
import type { ListForm, Source, SymbolForm } from '../forms/form.ts';
import { fullName, hasFlag, isSymbol } from '../forms/inspect.ts';
import { declareArrayClasses } from '../ir/arrays.ts';
import type { ClassInfo } from '../ir/classes.ts';
import { type Arity, type HostType, NIL_NODE, type Node, walk } from '../ir/node.ts';
import { type Definition, isFlagged, type VarInfo } from '../ir/vars.ts';
import { Reader } from '../reader/reader.ts';
import { analyzeMethod, declareAbstractMethod, fieldOf, parseClassBody } from './class-bodies.ts';
import { selectorOfMethod, signatureOf } from './class-bodies.ts';
import { analyzeDef, definedName, internDefined } from './definitions.ts';
import { type Env, failure, newBinder, topLevelEnv } from './env.ts';
import { analyzeArity } from './functions.ts';
import { hintOf } from './hints.ts';
import { requireClass, requireVar } from './symbols.ts';

interface Item {
  readonly namespace: Namespace;
  readonly form: ListForm;
}

type Step = (env: Env, form: ListForm, name: SymbolForm) => void;

const CLASS_FORMS = ['defclass', 'definterface', 'extend-class'];
const DEFINING_FORMS = ['def', 'defn', 'defn-', 'defmacro'];

function refuse(): never {
  throw new CompileError(
    'The image can use only the macros and tags that are built into the compiler',
    undefined,
  );
}

const NO_RUNTIME: Runtime = {
  runMacro: (macro, form) => {
    throw new CompileError(
      `The image cannot use the macro ${macro.key}, which is written in Clojure`,
      form.span,
    );
  },
  readTagged: refuse,
  handleOf: refuse,
  varHolding: refuse,
};

function headOf(form: ListForm): string {
  return form.items[0]?.kind === 'symbol' ? form.items[0].name : '';
}

class ImageAnalysis {
  readonly world = new World();
  readonly errors: Diagnostic[] = [];
  readonly #expander = new Expander(this.world, NO_RUNTIME);
  readonly #definitions = new Map<VarInfo, { init: Node; meta: Node; overloads: Arity[] }>();
  readonly #simpleNames = new Map<string, ClassInfo>();

  constructor(sources: readonly Source[]) {
    const { world } = this;
    world.imageClasses = this.#simpleNames;
    declareArrayClasses(world.classes);
    for (const info of world.classes.all()) this.#simpleNames.set(info.key, info);
    for (const name of builtinMacros.keys()) world.intern(world.current, name).flags = ['macro'];

    const names = this.#read(sources);
    this.#each(names, ['defclass', 'definterface'], this.#declareClass);
    this.#each(names, CLASS_FORMS, this.#setSupertypes);
    this.#each(names, [...DEFINING_FORMS, 'defhost'], this.#declareVar);
    // Syntax-quote resolves names as it is read, so the sources are read again now that the names are known.
    const items = this.#read(sources);
    this.#each(items, CLASS_FORMS, this.#declareMembers);
    const depth = ({ form }: Item): number => {
      const info = form.items[1]?.kind === 'symbol' && world.findClass(form.items[1].name);
      return info ? world.classes.ancestors(info.key).size : 0;
    };
    const classItems = items.filter(({ form }) => CLASS_FORMS.includes(headOf(form)));
    this.#each(
      classItems.sort((a, b) => depth(a) - depth(b)),
      ['defclass', 'extend-class'],
      this.#defineMethods,
    );
    this.#each(items, DEFINING_FORMS, this.#defineVar);
    this.#each(items, ['defhost'], this.#defineHost);
    this.#each(items, ['defoverload'], this.#defineOverload);
    this.#markChangeableVars();
  }

  #attempt(form: ListForm | undefined, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      this.errors.push({ ...error.diagnostic, span: error.diagnostic.span ?? form?.span });
    }
  }

  #read(sources: readonly Source[]): Item[] {
    const { world } = this;
    const items: Item[] = [];
    const allowed = [...CLASS_FORMS, ...DEFINING_FORMS, 'defhost', 'defoverload'];
    for (const source of sources) {
      this.#attempt(undefined, () => {
        const reader = new Reader(source, { resolver: world });
        for (let form = reader.read(); form; form = reader.read()) {
          const [head, name] = form.kind === 'list' ? form.items : [];
          const namespace = name?.kind === 'list' ? name.items[1] : name;
          if ((isSymbol(head, 'ns') || isSymbol(head, 'in-ns')) && namespace?.kind === 'symbol') {
            world.current = world.namespace(namespace.name);
          } else if (form.kind === 'list' && allowed.includes(headOf(form)) && name?.kind === 'symbol') {
            items.push({ namespace: world.current, form });
          } else throw new CompileError('The image holds only definitions', form.span);
        }
      });
    }
    return items;
  }

  #each(items: readonly Item[], heads: readonly string[], step: Step): void {
    for (const { namespace, form } of items) {
      if (!heads.includes(headOf(form))) continue;
      this.world.current = namespace;
      this.#attempt(form, () =>
        step.call(this, topLevelEnv(this.#expander, form.span), form, form.items[1] as SymbolForm),
      );
    }
  }

  #declareClass(env: Env, form: ListForm, name: SymbolForm): void {
    const known = hasFlag(name, 'by-full-name') ? name.name : simpleName(name.name);
    if (this.#simpleNames.has(known)) throw failure(env, name, `A second class is named ${known}`);
    const marked = (['abstract', 'open'] as const).find((kind) => hasFlag(name, kind)) ?? 'final';
    const info = this.world.classes.declare(
      name.name,
      headOf(form) === 'definterface' ? 'interface' : marked,
      true,
    );
    this.#simpleNames.set(known, info);
  }

  #setSupertypes(env: Env, form: ListForm, name: SymbolForm): void {
    const info = requireClass(env, name);
    const body = parseClassBody(env, form.items.slice(2));
    info.layout ??= body.layout;
    if (body.parent) {
      const parent = requireClass(env, body.parent);
      if (parent.kind === 'final' || parent.kind === 'interface')
        throw failure(env, body.parent, `${parent.name} is not open`);
      info.parent = parent.key;
    }
    info.interfaces = [
      ...new Set([...info.interfaces, ...body.interfaces.map((other) => requireClass(env, other).key)]),
    ];
  }

  #declareMembers(env: Env, form: ListForm, name: SymbolForm): void {
    const info = requireClass(env, name);
    const body = parseClassBody(env, form.items.slice(2));
    if (headOf(form) === 'defclass') info.fields = body.fields.map((field) => fieldOf(env, field));
    if (headOf(form) === 'definterface')
      for (const method of body.methods) declareAbstractMethod(env, info, method);
  }

  #defineMethods(env: Env, form: ListForm, name: SymbolForm): void {
    const { classes } = this.world;
    const info = requireClass(env, name);
    const fields = classes.fieldsOf(info.key).map((field) => [symbol(field.name), field] as const);
    for (const method of parseClassBody(env, form.items.slice(2)).methods) {
      this.#attempt(method.form, () => {
        const selector = selectorOfMethod(env, method);
        if (info.methods.get(selector)?.code)
          throw failure(env, method.form, `${info.name} has ${selector} already`);
        const signature = signatureOf(env, info, method, classes.declaration(info.key, selector));
        const arity = analyzeMethod(env, signature, method, fields);
        info.methods.set(selector, { ...signature, code: () => arity });
      });
    }
  }

  #asDef(form: ListForm): ListForm {
    return headOf(form) === 'def' ? form : (this.#expander.expandOnce(form, NO_LOCALS) as ListForm);
  }

  #declareVar(env: Env, form: ListForm, written: SymbolForm): void {
    const isHost = headOf(form) === 'defhost';
    const name = isHost ? written : definedName(env, this.#asDef(form));
    const info = internDefined(env, name);
    if (this.#definitions.has(info)) throw failure(env, written, `${fullName(name)} is defined twice`);
    if (isHost) info.flags = ['private', 'inline'];
    if (headOf(form) !== 'def') info.flags = [...info.flags, 'function'];
    info.type = hintOf(env, name);
    const definition = { init: NIL_NODE, meta: NIL_NODE, overloads: [] };
    this.#definitions.set(info, definition);
    info.definition = (): Definition => definition;
  }

  #defineVar(env: Env, form: ListForm): void {
    const node = analyzeDef(env, this.#asDef(form));
    const info = this.world.var(node.var);
    const isHidden = isFlagged(info, 'private') || isFlagged(info, 'static-member');
    Object.assign(this.#definitions.get(info)!, {
      init: node.init ?? NIL_NODE,
      meta: isHidden ? NIL_NODE : node.meta,
    });
  }

  #defineHost(env: Env, form: ListForm, name: SymbolForm): void {
    const [, , path, params, result] = form.items;
    if (path?.kind !== 'string' || params?.kind !== 'vector' || result?.kind !== 'symbol') {
      throw failure(env, form, 'Write (defhost name "module/function" [types] type)');
    }
    const slash = path.value.lastIndexOf('/');
    const host = {
      module: path.value.slice(0, slash),
      name: path.value.slice(slash + 1),
      params: params.items.map((param) => (param as SymbolForm).name as HostType),
      result: result.name as HostType,
    };
    const binders = host.params.map(() => newBinder(env, 'arg', 'any'));
    const body: Node = { op: 'host', function: host, args: binders.map(({ id }) => ({ op: 'local', id })) };
    const info = requireVar(env, name);
    this.#definitions.get(info)!.init = {
      op: 'fn',
      name: info.key,
      arities: [{ params: binders, variadic: false, result: 'any', body }],
    };
  }

  #defineOverload(env: Env, form: ListForm, name: SymbolForm): void {
    const owner = name.ns === null ? undefined : this.world.findClass(name.ns);
    const info = (owner && this.world.findStaticMember(owner, name.name)) ?? requireVar(env, name);
    const params = form.items[2];
    if (params?.kind !== 'vector') throw failure(env, form, 'Write (defoverload name [params] body)');
    this.#definitions
      .get(info)!
      .overloads.push(analyzeArity({ ...env, owner: info.key }, params, form.items.slice(3)));
  }

  /** The image may change a var that it takes the object of, unless it holds a function. */
  #markChangeableVars(): void {
    const mark = (node: Node): void => {
      const info = node.op === 'the-var' ? this.world.var(node.var) : undefined;
      if (info && !isFlagged(info, 'function') && !isFlagged(info, 'dynamic'))
        info.flags = [...info.flags, 'redef'];
    };
    for (const { init } of this.#definitions.values()) walk(init, mark);
    for (const info of this.world.vars.values()) {
      if (!info.definition)
        this.errors.push({ severity: 'error', message: `The image does not define ${info.key}` });
    }
    this.world.current = this.world.namespace(CORE);
  }
}

export function analyzeImage(sources: readonly Source[]): { world: World; errors: Diagnostic[] } {
  return new ImageAnalysis(sources);
}
