import fs from 'node:fs';
import path from 'node:path';
import { root } from './project.ts';

export const languageFolder = path.join(root, 'test/language');

/** The programs in test/language. A line `;; tags: a b` marks one: see test/language.test.ts. */
export function languagePrograms() {
  return fs
    .readdirSync(languageFolder)
    .filter((name) => name.endsWith('.clj'))
    .sort()
    .map((name) => {
      const file = path.join(languageFolder, name);
      const source = fs.readFileSync(file, 'utf8');
      const tags = /^;; tags: (.*)$/m.exec(source)?.[1].split(/\s+/) ?? [];
      return {
        name: path.parse(name).name,
        file,
        source,
        tags,
        expectedFile: file.replace(/\.clj$/, '.out'),
      };
    });
}
