/** Reads a local Maven repository. Nothing is downloaded. */
import type * as Xml from '@xmldom/xmldom';
import { CompileError } from '../diagnostics/diagnostic.ts';
import { decodeSourceLeniently } from '../files/decode.ts';
import { fs, kindOf, path, reasonFor, requireLazily } from '../files/node.ts';
import type { Source } from '../forms/form.ts';
import type { Dependency } from './manifest.ts';

const MAX_PARENTS = 20;

export class MavenRepository {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Where the jar belongs. `name` may end in `$classifier`. */
  jarFile(name: string, version: string): string {
    const [plainName, classifier] = name.split('$');
    return this.#file(plainName, version, classifier ? `-${classifier}.jar` : '.jar');
  }

  /** The newest version that is here, for `RELEASE`, `LATEST` or a range; any other stands for itself. */
  concreteVersion(name: string, version: string): string {
    if (!/^(RELEASE$|LATEST$|[[(])/.test(version)) return version;
    const folder = this.#artifactFolder(name.split('$')[0]);
    const present = kindOf(folder) === 'folder' ? fs.readdirSync(folder) : [];
    const usable = present.filter((each) => kindOf(this.jarFile(name, each)) && isInRange(each, version));
    return usable.sort(compareVersions).at(-1) ?? version;
  }

  dependenciesOf(name: string, version: string): Dependency[] {
    const pom = this.#readPom(name.split('$')[0], version);
    return pom ? this.dependenciesInPom(pom) : [];
  }

  /** What a POM needs at run time, with what it inherits from its parents. */
  dependenciesInPom(pom: Source): Dependency[] {
    const lineage = this.#lineage(parsePom(pom));
    const valueOf = (element: Xml.Element, tag: string): string =>
      interpolate(textAt(element, tag) ?? '', lineage);
    const nameOf = (element: Xml.Element): string =>
      `${valueOf(element, 'groupId')}/${valueOf(element, 'artifactId')}`;
    const listed = (...tags: string[]): Xml.Element[] =>
      lineage.flatMap((project) => elementsAt(project, ...tags, 'dependencies', 'dependency'));
    const managed = listed('dependencyManagement');

    return listed().flatMap((element): Dependency[] => {
      const name = nameOf(element);
      const defaults = managed.find((each) => nameOf(each) === name);
      const setting = (tag: string): string =>
        valueOf(element, tag) || (defaults ? valueOf(defaults, tag) : '');
      if (!['', 'compile', 'runtime'].includes(setting('scope')) || setting('optional') === 'true') return [];
      const classifier = setting('classifier');
      return [
        {
          name: classifier ? `${name}$${classifier}` : name,
          coordinate: { kind: 'maven', version: setting('version') || 'RELEASE' },
          exclusions: elementsAt(element, 'exclusions', 'exclusion').map(nameOf),
        },
      ];
    });
  }

  /** A project, then those of its ancestors that are here. */
  #lineage(project: Xml.Element): Xml.Element[] {
    const lineage = [project];
    while (lineage.length <= MAX_PARENTS) {
      const [parent] = elementsAt(lineage.at(-1)!, 'parent');
      if (!parent) break;
      const name = `${textAt(parent, 'groupId')}/${textAt(parent, 'artifactId')}`;
      const pom = this.#readPom(name, textAt(parent, 'version') ?? '');
      if (!pom) break;
      lineage.push(parsePom(pom));
    }
    return lineage;
  }

  #readPom(name: string, version: string): Source | undefined {
    return readPom(this.#file(name, version, '.pom'));
  }

  #artifactFolder(name: string): string {
    const [group, artifact] = name.split('/');
    return path.join(this.#folder, ...group.split('.'), artifact);
  }

  #file(name: string, version: string, ending: string): string {
    return path.join(this.#artifactFolder(name), version, `${name.split('/')[1]}-${version}${ending}`);
  }
}

export function readPom(file: string): Source | undefined {
  return kindOf(file) === 'file' ? decodeSourceLeniently(file, fs.readFileSync(file)) : undefined;
}

function parsePom({ name, text }: Source): Xml.Element {
  const { DOMParser } = requireLazily<typeof Xml>('@xmldom/xmldom');
  try {
    // Published POMs have small faults that Maven overlooks. Fatal ones are still thrown.
    return new DOMParser({ onError: () => {} }).parseFromString(text.trimStart(), 'text/xml')
      .documentElement!;
  } catch (error) {
    throw new CompileError(`Cannot read ${name} as a POM: ${reasonFor(error)}`, undefined);
  }
}

function elementsAt(element: Xml.Element, ...tags: string[]): Xml.Element[] {
  if (tags.length === 0) return [element];
  const children = [...element.childNodes].filter((child) => child.nodeName === tags[0]) as Xml.Element[];
  return children.flatMap((child) => elementsAt(child, ...tags.slice(1)));
}

function textAt(element: Xml.Element, ...tags: string[]): string | undefined {
  return elementsAt(element, ...tags)[0]?.textContent?.trim();
}

/** Fills in `${property}` and `${project.element}`. */
function interpolate(text: string, lineage: readonly Xml.Element[], within: readonly string[] = []): string {
  return text.replace(/\$\{([^}]+)\}/g, (reference, key: string) => {
    const field = /^(?:project|pom)\.(.+)/.exec(key)?.[1].split('.');
    const places = field ? [field, ['parent', ...field]] : [['properties', key]];
    const value = lineage.flatMap((project) => places.flatMap((tags) => textAt(project, ...tags) ?? []))[0];
    return value === undefined || within.includes(key)
      ? reference
      : interpolate(value, lineage, [...within, key]);
  });
}

/** Numbers compare as numbers, and a qualified version such as 1.0-beta2 comes before 1.0. */
export function compareVersions(a: string, b: string): number {
  const parts = (version: string): string[] => version.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
  const [left, right] = [parts(a), parts(b)];
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const [x, y] = [left[i] ?? '0', right[i] ?? '0'];
    const [xIsNumber, yIsNumber] = [/\d/.test(x), /\d/.test(y)];
    const order = xIsNumber && yIsNumber ? +x - +y : +xIsNumber - +yIsNumber || x.localeCompare(y, 'en');
    if (order !== 0) return order;
  }
  return 0;
}

function isInRange(version: string, range: string): boolean {
  const intervals = [...range.matchAll(/([[(])([^,\])]*)(?:,([^\])]*))?([\])])/g)];
  if (intervals.length === 0) return true;
  return intervals.some(([, opening, low, high = low, closing]) => {
    const above = low.trim() ? compareVersions(version, low) : 1;
    const below = high.trim() ? compareVersions(high, version) : 1;
    return (opening === '[' ? above >= 0 : above > 0) && (closing === ']' ? below >= 0 : below > 0);
  });
}
