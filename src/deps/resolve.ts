/** From deps.edn to a classpath, choosing versions as the Clojure CLI does. */
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { path } from '../files/node.ts';
import { locate, type Stores } from './locate.ts';
import { readManifest, type Coordinate, type Dependency, type Manifest } from './manifest.ts';
import { compareVersions, MavenRepository } from './maven.ts';

/** Libraries that Clove itself stands in for. */
const PROVIDED = new Set([
  'org.clojure/clojure',
  'org.clojure/clojurescript',
  'org.clojure/core.specs.alpha',
  'org.clojure/core.async',
]);

interface Request extends Dependency {
  /** The library that asks for it; absent if the project does. */
  readonly neededBy?: string;
}

interface Selection {
  readonly paths: string[];
  readonly warnings: Diagnostic[];
}

/** The project's paths, then its libraries, nearest first. */
export function projectClasspath(
  file: string,
  aliases: readonly string[],
  onWarning: (warning: Diagnostic) => void,
): string[] {
  const manifest = readManifest(file, aliases);
  const home = process.getBuiltinModule('node:os').homedir();
  const resolver = new Resolver(manifest, {
    maven: new MavenRepository(manifest.mavenRepository ?? path.join(home, '.m2', 'repository')),
    gitlibs: process.env.GITLIBS || path.join(home, '.gitlibs'),
  });
  let selection: Selection | undefined;
  while (!selection) selection = resolver.select();
  selection.warnings.forEach((warning) => onWarning(warning));
  return [...manifest.paths, ...selection.paths];
}

/** The project's own choice of a version holds. Among the libraries' choices, the newest does. */
class Resolver {
  readonly #manifest: Manifest;
  readonly #stores: Stores;
  readonly #upgrades = new Map<string, Coordinate>();

  constructor(manifest: Manifest, stores: Stores) {
    this.#manifest = manifest;
    this.#stores = stores;
  }

  /** Walks the graph breadth first. On meeting a newer version of what it took, it notes that and gives up. */
  select(): Selection | undefined {
    const selection: Selection = { paths: [], warnings: [] };
    const taken = new Map<string, { coordinate: Coordinate; isDirect: boolean }>();
    const queue: Request[] = [...this.#manifest.dependencies];
    for (const request of queue) {
      const { name, neededBy } = request;
      const earlier = taken.get(name);
      if (PROVIDED.has(name) || earlier?.isDirect) continue;
      const wanted = this.#coordinateOf(request);
      if (earlier) {
        if (!isNewer(wanted, earlier.coordinate)) continue;
        this.#upgrades.set(name, wanted);
        return undefined;
      }
      const coordinate = this.#upgrades.get(name) ?? wanted;
      taken.set(name, { coordinate, isDirect: !neededBy });
      const found = locate(name, coordinate, this.#stores);
      if ('missing' in found) {
        const error = notFound(request, coordinate, found.missing);
        if (!neededBy) throw error;
        // Many libraries list some that they never load, so this one may not be missed.
        selection.warnings.push({ ...error.diagnostic, severity: 'warning' });
      } else {
        selection.paths.push(...found.paths);
        queue.push(...requestsOf(request, found.dependencies));
      }
    }
    return selection;
  }

  #coordinateOf({ name, coordinate, span }: Request): Coordinate {
    const among = (list: readonly Dependency[]): Coordinate | undefined =>
      list.find((each) => each.name === name)?.coordinate;
    const chosen = among(this.#manifest.overrides) ?? coordinate ?? among(this.#manifest.defaults);
    if (!chosen) throw new CompileError(`${name} has no coordinate, and no alias gives it a default`, span);
    if (chosen.kind !== 'maven') return chosen;
    return { kind: 'maven', version: this.#stores.maven.concreteVersion(name, chosen.version) };
  }
}

function requestsOf(parent: Request, dependencies: readonly Dependency[]): Request[] {
  const isExcluded = (name: string): boolean =>
    [name.split('$')[0], `${name.split('/')[0]}/*`, '*/*'].some((pattern) =>
      parent.exclusions.includes(pattern),
    );
  return dependencies
    .filter(({ name }) => !isExcluded(name))
    .map((each) => ({
      ...each,
      exclusions: [...parent.exclusions, ...each.exclusions],
      neededBy: parent.name,
    }));
}

function isNewer(a: Coordinate, b: Coordinate): boolean {
  return a.kind === 'maven' && b.kind === 'maven' && compareVersions(a.version, b.version) > 0;
}

function notFound({ name, neededBy, span }: Request, coordinate: Coordinate, place: string): CompileError {
  const version = 'version' in coordinate ? ` ${coordinate.version}` : '';
  const need = neededBy ? `, which ${neededBy} needs` : '';
  const advice =
    coordinate.kind === 'local'
      ? ':local/root is relative to its deps.edn.'
      : 'Clove downloads nothing: `clojure -P` fetches what deps.edn lists.';
  return new CompileError(`Cannot find the dependency ${name}${version}${need}`, span, {
    hint: `There is no ${place}.\n${advice}`,
  });
}
