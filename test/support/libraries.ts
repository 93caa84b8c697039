import fs from 'node:fs';
import path from 'node:path';
import { root } from './project.ts';

const folder = path.join(root, 'test/libraries');

/** Where Debian's packages put their jars. */
const JARS = '/usr/share/java';

/** The programs in test/libraries. A line `;; jars: a b` names the libraries that one uses. */
export function libraryPrograms() {
  return fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.clj'))
    .sort()
    .map((name) => {
      const file = path.join(folder, name);
      const jars = /^;; jars: (.*)$/m.exec(fs.readFileSync(file, 'utf8'))![1].split(' ');
      return {
        name: path.parse(name).name,
        file,
        classpath: [path.join(folder, 'support'), ...jars.map((jar) => path.join(JARS, `${jar}.jar`))],
        expectedFile: file.replace(/\.clj$/, '.out'),
      };
    });
}
