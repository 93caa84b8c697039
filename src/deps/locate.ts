/** Finds a dependency on this machine. */
import { Jar } from '../files/jar.ts';
import { fs, kindOf, path } from '../files/node.ts';
import { readManifest, type Contents, type Coordinate } from './manifest.ts';
import { readPom, type MavenRepository } from './maven.ts';

export interface Stores {
  readonly maven: MavenRepository;
  readonly gitlibs: string;
}

export interface Missing {
  /** Where it was expected. */
  readonly missing: string;
}

export function locate(name: string, coordinate: Coordinate, { maven, gitlibs }: Stores): Contents | Missing {
  switch (coordinate.kind) {
    case 'maven': {
      const jar = maven.jarFile(name, coordinate.version);
      if (!kindOf(jar)) return { missing: jar };
      return { paths: [jar], dependencies: maven.dependenciesOf(name, coordinate.version) };
    }
    case 'git': {
      // With a tag, deps.edn may give only the start of the commit's name.
      const folder = path.join(gitlibs, 'libs', name);
      const commits = kindOf(folder) === 'folder' ? fs.readdirSync(folder) : [];
      const commit = commits.find((each) => each.startsWith(coordinate.sha)) ?? coordinate.sha;
      return locateRoot(path.join(folder, commit, coordinate.subfolder), maven);
    }
    case 'local':
      return locateRoot(coordinate.root, maven);
  }
}

function locateRoot(root: string, maven: MavenRepository): Contents | Missing {
  const kind = kindOf(root);
  if (!kind) return { missing: root };
  if (kind === 'file') {
    const jar = new Jar(root);
    const pom = jar.names().find((name) => /^META-INF\/.*\/pom\.xml$/.test(name));
    return { paths: [root], dependencies: pom ? maven.dependenciesInPom(jar.find(pom)!) : [] };
  }
  const manifest = path.join(root, 'deps.edn');
  if (kindOf(manifest)) return readManifest(manifest);
  const pom = readPom(path.join(root, 'pom.xml'));
  return {
    paths: ['src', 'src/main/clojure'].map((folder) => path.join(root, folder)).filter(kindOf),
    dependencies: pom ? maven.dependenciesInPom(pom) : [],
  };
}
