/** `require`, `refer` and their kin, which change the compiler's namespaces. Their arguments are data. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Namespace, World } from '../expand/world.ts';
import { symbol } from '../forms/build.ts';
import type { Form, SymbolForm } from '../forms/form.ts';
import { isKeyword, isTruthy } from '../forms/inspect.ts';
import { printForm } from '../forms/print.ts';
import { isFlagged } from '../ir/vars.ts';

/** One namespace that `require` or `use` names. */
export interface Libspec {
  readonly name: SymbolForm;
  readonly options: ReadonlyMap<string, Form>;
}

function fail(
  message: string,
  form: Form | undefined,
  exceptionClass = 'java.lang.Exception',
  hint?: string,
): never {
  throw new CompileError(message, form?.span, { exceptionClass, hint });
}

export function requireSymbol(form: Form | undefined): SymbolForm {
  if (form?.kind === 'symbol') return form;
  return fail(
    `Expected a symbol, but got ${form ? printForm(form) : 'nothing'}`,
    form,
    'java.lang.ClassCastException',
  );
}

function itemsOf(form: Form | undefined): readonly Form[] {
  if (form === undefined || form.kind === 'nil') return [];
  return 'items' in form
    ? form.items
    : fail(`Expected a collection of symbols, but got ${printForm(form)}`, form);
}

export function optionsOf(forms: readonly Form[]): Map<string, Form> {
  const options = new Map<string, Form>();
  for (let at = 0; at < forms.length; at += 2) {
    const [key, value] = [forms[at], forms[at + 1]];
    if (key.kind !== 'keyword' || !value) {
      fail(
        `Expected an option and its value, but got ${printForm(key)}`,
        key,
        'java.lang.IllegalArgumentException',
      );
    }
    options.set(key.name, value);
  }
  return options;
}

export function libspecsOf(form: Form, prefix = ''): Libspec[] {
  if (form.kind === 'keyword') return [];
  const [head, ...rest] = 'items' in form ? form.items : [form];
  const { name, span } = requireSymbol(head ?? form);
  if (rest.length > 0 && rest[0].kind !== 'keyword')
    return rest.flatMap((inner) => libspecsOf(inner, `${prefix}${name}.`));
  return [{ name: { ...symbol(prefix + name), span }, options: optionsOf(rest) }];
}

export function existingNamespace(world: World, name: SymbolForm): Namespace {
  return world.namespaces.get(name.name) ?? fail(`No namespace: ${name.name} found`, name);
}

export function addAlias(world: World, alias: SymbolForm, target: Namespace): void {
  const earlier = world.current.aliases.get(alias.name);
  if (earlier && earlier !== target) {
    const message = `Alias ${alias.name} already exists in namespace ${world.current.name}, aliasing ${earlier.name}`;
    fail(message, alias, 'java.lang.IllegalStateException');
  }
  world.current.aliases.set(alias.name, target);
}

export function refer(world: World, source: Namespace, options: ReadonlyMap<string, Form>): void {
  const chosen = options.get('refer') ?? options.get('only');
  const excluded = new Set(itemsOf(options.get('exclude')).map((name) => requireSymbol(name).name));
  const renames = options.get('rename');
  const entries = renames?.kind === 'map' ? renames.entries : [];
  const newNames = new Map(entries.map(([from, to]) => [requireSymbol(from).name, requireSymbol(to).name]));
  const named = (form: Form): ReturnType<World['var']> => {
    const { name } = requireSymbol(form);
    const info = source.vars.get(name);
    if (info?.ns !== source.name) fail(`${name} does not exist`, form, 'java.lang.IllegalAccessError');
    return isFlagged(info, 'private')
      ? fail(`${name} is not public`, form, 'java.lang.IllegalAccessError')
      : info;
  };
  const { vars, name: currentName } = world.current;
  for (const info of !chosen || isKeyword(chosen, 'all')
    ? world.publicsOf(source)
    : itemsOf(chosen).map(named)) {
    const name = newNames.get(info.name) ?? info.name;
    // A namespace's own var stays, as when it is loaded again.
    if (!excluded.has(info.name) && vars.get(name)?.ns !== currentName) vars.set(name, info);
  }
}

/** Applies a libspec's options once its namespace is loaded. */
export function applyLibspec(world: World, { name, options }: Libspec, refersAll: boolean): void {
  const namespace = world.namespace(name.name);
  for (const option of ['as', 'as-alias']) {
    if (isTruthy(options.get(option))) addAlias(world, requireSymbol(options.get(option)), namespace);
  }
  if (refersAll || options.has('refer')) refer(world, namespace, options);
}
