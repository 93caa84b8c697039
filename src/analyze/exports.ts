/** `^:export`: which vars a built module offers to JavaScript, and by what names. */
import type { Form, SymbolForm } from '../forms/form.ts';
import { isTruthy, lookup } from '../forms/inspect.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';
import { type Env, failure } from './env.ts';

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const IN_JAR = /\.(jar|zip):/i;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** `word-count` is `wordCount`, `valid?` is `isValid`, `save!` is `save` and `text->html` is `textToHtml`. */
export function javaScriptName(name: string): string {
  return name
    .replace(/^(?:(?:is|has)-)?.+\?$/, (whole) => (/^(is|has)-/.test(whole) ? whole : `is-${whole}`))
    .replace(/[?!]$/, '')
    .replaceAll('->', '-to-')
    .replace(/^-+/, '')
    .replace(/-+(.)/gu, (_, letter: string) => letter.toUpperCase());
}

export function noteExport(env: Env, info: VarInfo, definition: SymbolForm, docForm: Form | undefined): void {
  const mark = lookup(definition.meta, 'export');
  const span = definition.span ?? env.span;
  // A library marks its functions for ClojureScript's users. They are not exports of this program.
  if (!isTruthy(mark) || IN_JAR.test(span?.source.name ?? '')) return;
  const { exports } = env.unit.world;
  const name = mark?.kind === 'string' ? mark.value : javaScriptName(info.name);
  const refuse = (reason: string): never => {
    throw failure(env, definition, `Cannot export ${info.key} as ${JSON.stringify(name)}: ${reason}`, {
      hint: isFlagged(info, 'macro') ? undefined : 'Choose its name with ^{:export "name"}.',
    });
  };
  if (isFlagged(info, 'macro')) refuse('it is a macro');
  if (mark?.kind === 'string' ? !name.isWellFormed() : !isIdentifier(name))
    refuse('that is no JavaScript name');
  if (name === 'then') refuse('JavaScript would take the module for a promise');
  const earlier = exports.get(name);
  if (earlier && earlier.var !== info.key) refuse(`${earlier.var} has that name`);

  const doc = docForm ?? lookup(definition.meta, 'doc');
  exports.set(name, {
    name,
    var: info.key,
    span,
    definition,
    doc: doc?.kind === 'string' ? doc.value : undefined,
  });
}
