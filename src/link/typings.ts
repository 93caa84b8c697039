/** The .d.mts of a built module, from the hints and docstrings of its exports. */
import { isIdentifier, javaScriptName } from '../analyze/exports.ts';
import { tagOf } from '../analyze/hints.ts';
import type { Form, VectorForm } from '../forms/form.ts';
import { hasFlag, isSymbol, lookup, metaOf } from '../forms/inspect.ts';
import type { Export } from '../ir/modules.ts';

type Direction = 'in' | 'out';

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
   false finally for function if implements import in instanceof interface let new null package private protected
   public return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** The simple names of hints, then the type of an argument and the type of a result. */
const HINTS: readonly (readonly [RegExp, string, string])[] = [
  [/^(long|Long)$/, 'number | bigint', 'number'],
  [/^(int|short|byte|double|float|Integer|Double|Float|Number|Ratio|BigDecimal)$/, 'number', 'number'],
  [/^(BigInt|BigInteger)$/, 'bigint', 'bigint'],
  [/^(String|CharSequence)$/, 'string', 'string'],
  [/^(Keyword|Symbol|Character|char|UUID)$/, 'unknown', 'string'],
  [/^[bB]oolean$/, 'boolean', 'boolean'],
  [/^(I?Persistent(Vector|List)|ISeq|LazySeq|Sequential|List|Collection)$/, 'readonly unknown[]', 'any[]'],
  [/^(IPersistentMap|Persistent(Array|Hash|Tree)Map|Map)$/, 'object', 'Record<string, any>'],
  [/^(IPersistentSet|Persistent(Hash|Tree)Set|Set)$/, 'Iterable<unknown>', 'Set<any>'],
  [/^I?Fn$/, '(...args: any[]) => unknown', '(...args: any[]) => any'],
  [/^Date$/, 'unknown', 'Date'],
  [/^(Throwable|Exception|ExceptionInfo)$/, 'Error', 'Error'],
];

function declaredType(form: Form, direction: Direction): string | undefined {
  const written = lookup(metaOf(form), 'ts');
  if (written?.kind === 'string') return written.value;
  const tag = lookup(metaOf(form), 'tag');
  if (tag?.kind === 'symbol' && tag.ns === 'js' && tag.name.split('.').every(isIdentifier))
    return GENERIC_GLOBALS.get(tag.name) ?? tag.name;
  const name = tagOf(form)?.replace(/.*\./, '') ?? '';
  return HINTS.find(([names]) => names.test(name))?.[direction === 'in' ? 1 : 2];
}

const GENERIC_GLOBALS = new Map([
  ['Array', 'any[]'],
  ['Map', 'Map<any, any>'],
  ['Promise', 'Promise<any>'],
  ['Set', 'Set<any>'],
]);

function isUsable(name: string): boolean {
  return isIdentifier(name) && !RESERVED.has(name);
}

function parameterList({ items }: VectorForm): string {
  const used = new Set<string>();
  const parameters = items.flatMap((item, at) => {
    if (isSymbol(item, '&')) return [];
    let name = item.kind === 'symbol' ? javaScriptName(item.name) : item.kind === 'map' ? 'options' : 'items';
    if (!isUsable(name) || used.has(name)) name = `arg${at}`;
    used.add(name);
    const declared = declaredType(item, 'in');
    if (!isSymbol(items[at - 1], '&'))
      return [`${name}: ${declared ?? (item.kind === 'map' ? 'object' : 'unknown')}`];
    return [`...${name}: ${(lookup(metaOf(item), 'ts') && declared) ?? 'unknown[]'}`];
  });
  return parameters.join(', ');
}

function argumentLists(definition: Form): VectorForm[] {
  const quoted = lookup(metaOf(definition), 'arglists');
  const lists = quoted?.kind === 'list' ? quoted.items[1] : undefined;
  return lists && 'items' in lists ? lists.items.filter((item) => item.kind === 'vector') : [];
}

function comment(doc: string | undefined): string {
  if (!doc) return '';
  const lines = doc.replaceAll('*/', '*\\/').split(/\r?\n/);
  return `/**\n${lines.map((line) => ` * ${line.trim()}`.trimEnd()).join('\n')}\n */\n`;
}

function declaration({ name, definition, doc }: Export, index: number): string {
  const [keyword, local] = isUsable(name) ? ['export declare', name] : ['declare', `_export${index}`];
  const signatures = argumentLists(definition).map((params) => {
    const result = declaredType(params, 'out') ?? declaredType(definition, 'out') ?? 'any';
    const returned = hasFlag(definition, 'async') ? `Promise<${result}>` : result;
    return `function ${local}(${parameterList(params)}): ${returned};`;
  });
  if (signatures.length === 0)
    signatures.push(`const ${local}: ${declaredType(definition, 'out') ?? 'any'};`);
  const lines = signatures.map((signature) => `${comment(doc)}${keyword} ${signature}`);
  if (local !== name)
    lines.push(`export { ${local} as ${isIdentifier(name) ? name : JSON.stringify(name)} };`);
  return lines.join('\n');
}

export function typingsOf(exports: readonly Export[]): string {
  return `${exports.map(declaration).join('\n\n')}\n`;
}
