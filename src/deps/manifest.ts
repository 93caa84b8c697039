/** Reads deps.edn. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import { displayPath, path } from '../files/node.ts';
import { readSource } from '../files/read.ts';
import type { Form, MapForm, Span } from '../forms/form.ts';
import { fullName } from '../forms/inspect.ts';
import { plainResolver } from '../reader/options.ts';
import { Reader } from '../reader/reader.ts';

export type Coordinate =
  | { readonly kind: 'local'; readonly root: string }
  | { readonly kind: 'maven'; readonly version: string }
  | { readonly kind: 'git'; readonly sha: string; readonly subfolder: string };

export interface Dependency {
  /** `group/artifact`. */
  readonly name: string;
  /** Absent where deps.edn says `nil`, leaving it to `:default-deps`. */
  readonly coordinate?: Coordinate;
  readonly exclusions: readonly string[];
  readonly span?: Span;
}

/** What a project or library puts on the classpath. */
export interface Contents {
  readonly paths: readonly string[];
  readonly dependencies: readonly Dependency[];
}

export interface Manifest extends Contents {
  readonly overrides: readonly Dependency[];
  readonly defaults: readonly Dependency[];
  readonly mavenRepository?: string;
}

export function readManifest(file: string, aliasNames: readonly string[] = []): Manifest {
  const folder = path.dirname(file);
  const top = readTopMap(file);
  const aliasTable = mapAt(top, 'aliases');
  const aliases = aliasNames.map((name) =>
    asMap(aliasNamed(aliasTable, name, top?.span), `The alias :${name}`),
  );

  const inAliases = (...keys: string[]): Form[] =>
    aliases.flatMap((alias) => keys.flatMap((key) => valueAt(alias, key) ?? []));
  const replaced = (key: string): Form[] => {
    const replacements = inAliases(`replace-${key}`, key);
    return replacements.length > 0 ? replacements : [valueAt(top, key) ?? []].flat();
  };
  const pathsIn = (forms: Form[]): string[] => forms.flatMap((form) => readPaths(form, aliasTable, []));
  const dependenciesIn = (forms: Form[]): Dependency[] => {
    const all = forms.flatMap((form) => readDependencies(form, folder));
    return [...new Map(all.map((dependency) => [dependency.name, dependency])).values()];
  };

  const ownPaths = replaced('paths');
  const paths = [
    ...pathsIn(inAliases('extra-paths')),
    ...(ownPaths.length > 0 ? pathsIn(ownPaths) : ['src']),
  ];
  const repository = stringAt(top, 'mvn/local-repo');
  return {
    paths: paths.map((entry) => path.resolve(folder, entry)),
    dependencies: dependenciesIn([...replaced('deps'), ...inAliases('extra-deps')]),
    overrides: dependenciesIn(inAliases('override-deps')),
    defaults: dependenciesIn(inAliases('default-deps')),
    mavenRepository: repository && path.resolve(folder, repository),
  };
}

function readTopMap(file: string): MapForm | undefined {
  const reader = new Reader(readSource(file, displayPath(file)), { resolver: plainResolver(), mode: 'edn' });
  const top = reader.read();
  const extra = top && reader.read();
  if (extra) throw new CompileError('deps.edn must hold one map and nothing after it', extra.span);
  return top && asMap(top, 'deps.edn');
}

function aliasNamed(table: MapForm | undefined, name: string, usedAt: Span | undefined): Form {
  const alias = valueAt(table, name);
  if (alias) return alias;
  const known = table?.entries.flatMap(([key]) => (key.kind === 'keyword' ? `:${fullName(key)}` : [])) ?? [];
  throw new CompileError(`deps.edn has no alias :${name}`, table?.span ?? usedAt, {
    hint: known.length > 0 ? `Its aliases are ${known.join(' ')}.` : undefined,
  });
}

/** A keyword among the paths stands for the alias of that name, which holds more of them. */
function readPaths(form: Form, aliases: MapForm | undefined, within: readonly string[]): string[] {
  return asSequence(form, 'The paths').flatMap((item) => {
    if (item.kind !== 'keyword') return asString(item, 'A path');
    const name = fullName(item);
    if (within.includes(name)) throw new CompileError(`The alias :${name} contains itself`, item.span);
    return readPaths(aliasNamed(aliases, name, item.span), aliases, [...within, name]);
  });
}

function readDependencies(form: Form, folder: string): Dependency[] {
  return asMap(form, 'The dependencies').entries.map(([key, value]) => {
    const name = libraryName(key);
    if (value.kind === 'nil') return { name, exclusions: [], span: key.span };
    const details = asMap(value, `The coordinate of ${name}`);
    const excluded = valueAt(details, 'exclusions');
    const exclusions = excluded ? asSequence(excluded, ':exclusions').map(libraryName) : [];
    return { name, coordinate: readCoordinate(name, details, folder), exclusions, span: key.span };
  });
}

function readCoordinate(name: string, details: MapForm, folder: string): Coordinate {
  const version = stringAt(details, 'mvn/version');
  if (version !== undefined) return { kind: 'maven', version };
  const subfolder = stringAt(details, 'deps/root') ?? '';
  const root = stringAt(details, 'local/root');
  if (root !== undefined) return { kind: 'local', root: path.resolve(folder, root, subfolder) };
  const sha = stringAt(details, 'git/sha') ?? stringAt(details, 'sha');
  if (sha) return { kind: 'git', sha, subfolder };
  throw new CompileError(
    `The coordinate of ${name} needs :mvn/version, :git/sha or :local/root`,
    details.span,
  );
}

function libraryName(form: Form): string {
  if (form.kind !== 'symbol') throw mustBe('A library', 'named by a symbol, such as medley/medley', form);
  return `${form.ns ?? form.name}/${form.name}`;
}

function valueAt(map: MapForm | undefined, key: string): Form | undefined {
  const value = map?.entries.find(([each]) => each.kind === 'keyword' && fullName(each) === key)?.[1];
  return value?.kind === 'nil' ? undefined : value;
}

function mapAt(map: MapForm | undefined, key: string): MapForm | undefined {
  const value = valueAt(map, key);
  return value && asMap(value, `:${key}`);
}

function stringAt(map: MapForm | undefined, key: string): string | undefined {
  const value = valueAt(map, key);
  return value && asString(value, `:${key}`);
}

function asMap(form: Form, subject: string): MapForm {
  if (form.kind !== 'map') throw mustBe(subject, 'a map', form);
  return form;
}

function asSequence(form: Form, subject: string): readonly Form[] {
  if (form.kind !== 'vector' && form.kind !== 'list' && form.kind !== 'set')
    throw mustBe(subject, 'a vector', form);
  return form.items;
}

function asString(form: Form, subject: string): string {
  if (form.kind !== 'string') throw mustBe(subject, 'a string', form);
  return form.value;
}

function mustBe(subject: string, expected: string, form: Form): CompileError {
  return new CompileError(`${subject} must be ${expected}`, form.span);
}
